(** The maximum (2.1) in a form fit for induction on the bids.

    [attains bids x1 x2 v] says that some feasible y for x has weight v. Bids
    represent f exactly when their supplies are positive and, at each point,
    f is the largest value attained ([represents_iff]). *)

From Coq Require Import List ZArith QArith Lia Lqa.
From Assignval Require Import Definitions.
Open Scope Q_scope.

(** [lra] takes [inject_Z (a + b)] for an atom unless it is split first. *)
Ltac push_inject_Z :=
  unfold Z.sub in *;
  repeat (rewrite inject_Z_plus in * || rewrite inject_Z_opp in * );
  change (inject_Z 0) with 0 in *; change (inject_Z 1) with 1 in *.

Definition total_supply (bids : list bid) : Z := sum_Z (map supply bids).

Definition positive_supplies (bids : list bid) : Prop :=
  Forall (fun b => 0 < supply b)%Z bids.

Lemma total_supply_cons b bids :
  total_supply (b :: bids) = (supply b + total_supply bids)%Z.
Proof. reflexivity. Qed.

Inductive attains : list bid -> Z -> Z -> Q -> Prop :=
| attains_nil v : v == 0 -> attains nil 0 0 v
| attains_cons y1 y2 r1 r2 r b bids x1 x2 v :
    attains bids r1 r2 r ->
    (0 <= y1 /\ 0 <= y2 /\ y1 + y2 <= supply b /\ x1 = y1 + r1 /\ x2 = y2 + r2)%Z ->
    v == w1 b * inject_Z y1 + w2 b * inject_Z y2 + r ->
    attains (b :: bids) x1 x2 v.

Lemma attains_cons_inv b bids x1 x2 v :
  attains (b :: bids) x1 x2 v ->
  exists y1 y2 r1 r2 r,
    attains bids r1 r2 r /\
    (0 <= y1 /\ 0 <= y2 /\ y1 + y2 <= supply b /\ x1 = y1 + r1 /\ x2 = y2 + r2)%Z /\
    v == w1 b * inject_Z y1 + w2 b * inject_Z y2 + r.
Proof. inversion 1; subst; eauto 8. Qed.

Lemma attains_eq bids x1 x2 v x1' x2' v' :
  attains bids x1 x2 v -> x1 = x1' -> x2 = x2' -> v == v' -> attains bids x1' x2' v'.
Proof.
  intros H <- <- E. destruct H; econstructor; eauto; lra.
Qed.

Lemma attains_range bids x1 x2 v :
  attains bids x1 x2 v -> (0 <= x1 /\ 0 <= x2 /\ x1 + x2 <= total_supply bids)%Z.
Proof. induction 1; [cbn | rewrite total_supply_cons]; lia. Qed.

Lemma attains_origin bids x1 x2 v :
  attains bids x1 x2 v -> x1 = 0%Z -> x2 = 0%Z -> v == 0.
Proof.
  induction 1 as [| y1 y2 r1 r2 r b bids x1 x2 v Hr IH Hy Hv]; intros E1 E2; trivial.
  apply attains_range in Hr.
  assert (y1 = 0 /\ y2 = 0)%Z as [-> ->] by lia.
  rewrite Hv, IH by lia. ring.
Qed.

Lemma attains_iff bids x1 x2 v :
  attains bids x1 x2 v <-> exists y, feasible bids x1 x2 y /\ weight bids y == v.
Proof.
  split.
  - induction 1 as [v Hv | y1 y2 r1 r2 r b bids x1 x2 v _ IH Hy Hv].
    + exists nil. repeat split; [constructor | now symmetry].
    + destruct IH as (y & (<- & <- & Hall) & Hr). exists ((y1, y2) :: y).
      split; [repeat split; [easy.. |] |].
      * now constructor.
      * now rewrite Hv, <- Hr.
  - intros (y & (<- & <- & Hall) & Hv). revert v Hv.
    induction Hall as [| b [y1 y2] bids y Hy _ IH]; intros v Hv.
    + now constructor.
    + eapply (attains_cons y1 y2); [now apply IH | easy | now rewrite <- Hv].
Qed.

Definition optimal (phi : nat) (bids : list bid) (f : table) : Prop :=
  total_supply bids = Z.of_nat phi /\
  forall x1 x2, (x1 + x2 <= phi)%nat ->
    attains bids (Z.of_nat x1) (Z.of_nat x2) (f x1 x2) /\
    forall v, attains bids (Z.of_nat x1) (Z.of_nat x2) v -> v <= f x1 x2.

Lemma represents_iff phi bids f :
  represents phi bids f <-> positive_supplies bids /\ optimal phi bids f.
Proof.
  split; intros (Hpos & Hsum & Hmax); do 2 (split; trivial);
    intros x1 x2 Hx; destruct (Hmax x1 x2 Hx) as [Hreach Hbound]; split.
  - now apply attains_iff.
  - intros v (y & Hy & <-)%attains_iff. auto.
  - now apply attains_iff.
  - intros y Hy. apply Hbound, attains_iff. now exists y.
Qed.

Definition same_table (phi : nat) (f g : table) : Prop :=
  forall x1 x2, (x1 + x2 <= phi)%nat -> f x1 x2 == g x1 x2.

Lemma optimal_same_table phi bids f g :
  optimal phi bids f -> optimal phi bids g <-> same_table phi f g.
Proof.
  intros [Hsum Hf]. split.
  - intros [_ Hg] x1 x2 Hx.
    destruct (Hf x1 x2 Hx), (Hg x1 x2 Hx). apply Qle_antisym; auto.
  - intros E. split; trivial. intros x1 x2 Hx.
    destruct (Hf x1 x2 Hx) as [Hreach Hbound]. split.
    + eapply attains_eq; eauto.
    + intros v Hv. rewrite <- (E x1 x2 Hx). auto.
Qed.

Lemma optimal_origin phi bids f : optimal phi bids f -> f 0%nat 0%nat == 0.
Proof.
  intros [_ Hf]. destruct (Hf 0 0)%nat as [H _]; [lia |].
  now apply attains_origin in H.
Qed.
