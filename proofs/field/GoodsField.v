(** In n goods too, weights from a larger field represent no more rational tables, and
    a no holds over every ordered field ([goods_check_no_real]). *)

From Coq Require Import List Arith ZArith QArith Setoid.
From Assignval Require Import Goods OrderedField FieldGoods Points Units GoodsChecker Transfer.
Open Scope Q_scope.

Lemma goods_feasible_over_listed K n bids x : listed (goods_feasible_over K n bids x).
Proof.
  apply listed_and.
  { intros y. destruct (list_eq_dec Nat.eq_dec (fold_right add_points (repeat O n) y) x); auto. }
  apply listed_Forall2. intros b. eexists. apply simplex_iff.
Qed.

Lemma weights_linear K (ws w : list _) :
  incl ws w ->
  exists ws_at : list Q -> list Q,
    (forall q, length (ws_at q) = length ws) /\
    forall x, tracks K w (dot_over K ws x) (fun q => dot (ws_at q) x).
Proof.
  induction ws as [| a ws IH].
  { exists (fun _ => nil). split; [easy | intros x; apply tracks_zero]. }
  intros [[u Hu]%tracks_variable (others & Hlength & Hlinear)%IH]%incl_cons_inv.
  exists (fun q => u q :: others q). split; [intros q; cbn; now f_equal |].
  intros [| k x]; [apply tracks_zero | apply tracks_add; auto using tracks_times].
Qed.

Lemma goods_bids_linear K (bids : list (list _ * Z)) w :
  incl (flat_map fst bids) w ->
  exists bids_at : list Q -> list goods_bid,
    (forall q, Forall2 (fun b c => length (fst b) = length (fst c) /\ snd b = snd c)
                       (bids_at q) bids) /\
    forall y, tracks K w (goods_weight_over K bids y) (fun q => goods_weight (bids_at q) y).
Proof.
  induction bids as [| [ws s] bids IH].
  { exists (fun _ => nil). split; [constructor | intros y; apply tracks_zero]. }
  intros [(ws_at & Hlength & Hdot)%weights_linear (others & Hlike & Hlinear)%IH]%incl_app_inv.
  exists (fun q => (ws_at q, s) :: others q). split; [constructor; cbn; auto |].
  intros [| row y]; [apply tracks_zero | apply tracks_add; [apply Hdot | apply Hlinear]].
Qed.

(** Bids over K that give f on finitely many points can be replaced by rational ones. *)
Lemma goods_rational_weights_on (K : ordered_field) n phi (points : list nat -> Prop) f bids :
  listed points ->
  Forall (fun b => length (fst b) = n /\ (0 < snd b)%Z) bids ->
  fold_right Z.add 0%Z (map snd bids) = Z.of_nat phi ->
  (forall x, points x ->
     let allowed := goods_feasible_over K n bids x in
     (exists y, allowed y /\ goods_weight_over K bids y == of_Q K (f x))%K /\
     (forall y, allowed y -> goods_weight_over K bids y <= of_Q K (f x))%K) ->
  exists rational, usable_bids n phi rational /\
    forall x, points x ->
      (exists y, goods_feasible n rational x y /\ goods_weight rational y == f x) /\
      (forall y, goods_feasible n rational x y -> goods_weight rational y <= f x).
Proof.
  intros Hlisted Hpos Hsum Hmax.
  destruct (goods_bids_linear K bids _ (incl_refl _)) as (bids_at & Hlike & Hlinear).
  edestruct rationally_exists as [q Hq].
  { eapply (rationally_forall K _ points _ Hlisted). intros x Hx%Hmax.
    exact (rationally_maximum K _ _ _ _ _ (goods_feasible_over_listed _ _ _ _) Hlinear Hx). }
  exists (bids_at q). specialize (Hlike q). split; [split |].
  - clear - Hlike Hpos. induction Hlike as [| b c ? ? [E1 E2]]; inversion Hpos; constructor; auto.
    now rewrite E1, E2.
  - rewrite <- Hsum. clear - Hlike. induction Hlike as [| b c ? ? [_ E]]; cbn; congruence.
  - enough (E : forall x y, goods_feasible n (bids_at q) x y <-> goods_feasible_over K n bids x y)
      by (setoid_rewrite E; exact Hq).
    intros x y. apply and_iff_compat_l. clear - Hlike. revert y.
    induction Hlike as [| b c ? ? [_ E] _ IH]; split; inversion 1; subst; constructor;
      solve [congruence | now apply IH].
Qed.

Theorem goods_rational_weights_suffice : forall K n phi f,
  goods_assignment_valuation_over K n phi f -> goods_assignment_valuation n phi f.
Proof.
  intros K n phi f (over & Hpos & Hsum & Hmax).
  apply (goods_rational_weights_on K n phi) in Hmax as (bids & [? ?] & ?); trivial.
  - now exists bids.
  - eexists. apply simplex_iff.
Qed.

Theorem goods_check_no_real : forall n phi f e,
  goods_refutes n phi f e = true ->
  forall K : ordered_field, ~ goods_assignment_valuation_over K n phi f.
Proof. intros n phi f e H%goods_check_no K Hf%goods_rational_weights_suffice. auto. Qed.
