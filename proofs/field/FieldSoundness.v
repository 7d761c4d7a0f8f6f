(** Weights from a larger field represent no more rational tables
    ([rational_weights_suffice]). So a no that the checker accepts holds over every
    ordered field ([check_no_real]).

    That given bids represent f is a finite system of linear inequalities in their
    weights, once an optimal y is chosen at each point. *)

From Coq Require Import List ZArith QArith Setoid Lia.
From Assignval Require Import Definitions OrderedField FieldWeights.
From Assignval Require Import Assignments Rebuild Checker Soundness Embedding Transfer.
Open Scope Q_scope.

Lemma feasible_over_listed K bids x1 x2 : listed (feasible_over K bids x1 x2).
Proof.
  do 2 (apply listed_and; [intros y; lia |]). apply listed_Forall2. intros [w s].
  pose (range := map Z.of_nat (seq 0 (S (Z.to_nat s)))).
  apply (listed_within _ (list_prod range range)); intros [y1 y2]; cbn [snd]; [| lia].
  intros Hy. apply in_prod; apply in_map_iff; [exists (Z.to_nat y1) | exists (Z.to_nat y2)];
    rewrite in_seq; lia.
Qed.

Lemma same_supplies_feasible K bids bids' x1 x2 y :
  map supply bids' = map snd bids -> feasible bids' x1 x2 y <-> feasible_over K bids x1 x2 y.
Proof.
  intros E. do 2 apply and_iff_compat_l. revert bids y E.
  induction bids' as [| b' bids' IH]; intros [| b bids] y [=];
    split; inversion 1 as [| ? [y1 y2]]; subst; constructor; firstorder congruence.
Qed.

Lemma bids_linear K (bids : list (bid_over K)) w :
  incl (flat_map (fun '(a1, a2, _) => a1 :: a2 :: nil) bids) w ->
  exists bids_at : list Q -> list bid,
    (forall q, map supply (bids_at q) = map snd bids) /\
    forall y, tracks K w (weight_over K bids y) (fun q => weight (bids_at q) y).
Proof.
  induction bids as [| [[a1 a2] s] bids IH].
  { exists (fun _ => nil). split; [easy | intros y; apply tracks_zero]. }
  intros [[u1 H1]%tracks_variable [[u2 H2]%tracks_variable Hothers]%incl_cons_inv]%incl_cons_inv.
  destruct (IH Hothers) as (others & Hsupplies & Hlinear).
  exists (fun q => (u1 q, u2 q, s) :: others q). split; [intros q; cbn; now f_equal |].
  intros [| [y1 y2] y]; [apply tracks_zero |].
  apply tracks_add; [apply tracks_add; now apply tracks_times | apply Hlinear].
Qed.

(** For a table that is given on any part of T_Phi. *)
Theorem rational_weights_on K (inside : nat -> nat -> Prop) phi (f : table) bids :
  (forall x1 x2, inside x1 x2 \/ ~ inside x1 x2) ->
  (forall x1 x2, inside x1 x2 -> x1 + x2 <= phi)%nat ->
  Forall (fun b => 0 < snd b)%Z bids -> sum_Z (map snd bids) = Z.of_nat phi ->
  (forall x1 x2, inside x1 x2 -> maximum_over K bids x1 x2 (f x1 x2)) ->
  exists g, assignment_valuation phi g /\ forall x1 x2, inside x1 x2 -> g x1 x2 == f x1 x2.
Proof.
  intros Hdec Hinside Hpos Hsum Hmax.
  destruct (bids_linear K bids _ (incl_refl _)) as (bids_at & Hsupplies & Hlinear).
  edestruct rationally_exists as [q Hq].
  { eapply (rationally_forall K _ (fun x => inside (fst x) (snd x))).
    - apply (listed_within _ (points phi)); intros [x1 x2]; rewrite ?in_points; auto.
    - intros x Hx%Hmax.
      exact (rationally_maximum K _ _ _ _ _ (feasible_over_listed _ _ _ _) Hlinear Hx). }
  assert (Hrepresents : represents phi (bids_at q) (rebuild (bids_at q))).
  { rewrite <- (Forall_map snd (Z.lt 0)), <- (Hsupplies q), Forall_map in Hpos.
    rewrite <- (Hsupplies q) in Hsum. apply represents_iff. auto using rebuild_optimal. }
  exists (rebuild (bids_at q)). split; [now exists (bids_at q) |]. intros x1 x2 Hx.
  destruct (Hq (x1, x2) Hx) as [(y & Hy & Ey) Hf].
  destruct (proj2 (proj2 Hrepresents) x1 x2 (Hinside _ _ Hx)) as [(z & Hz & Ez) Hg].
  apply Qle_antisym; [rewrite <- Ez; apply Hf | rewrite <- Ey; apply Hg];
    now apply (same_supplies_feasible K bids (bids_at q)).
Qed.

Theorem rational_weights_suffice : forall K phi f,
  assignment_valuation_over K phi f -> assignment_valuation phi f.
Proof.
  intros K phi f (bids & Hpos & Hsum & Hmax).
  destruct (rational_weights_on K (fun x1 x2 => x1 + x2 <= phi)%nat phi f bids)
    as (g & [bids' [Hpos' Hg]%represents_iff] & Hsame); trivial; [lia |].
  exists bids'. apply represents_iff. split; trivial. now apply (optimal_same_table _ _ g).
Qed.

Theorem check_no_real : forall phi f e,
  refutes phi f e = true -> forall K : ordered_field, ~ assignment_valuation_over K phi f.
Proof. intros phi f e H%check_no K Hf%rational_weights_suffice. auto. Qed.
