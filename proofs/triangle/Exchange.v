(** Proposition 2.1: an assignment valuation is concave ([proposition_2_1]).

    Count idleness as a third good. Of two assignments for the far corners of a
    rhombus, one uses more of some good, and so it does at some bid. Swapping
    one unit of that bid between the two keeps their total weight, and gives
    assignments for the near corners. *)

From Coq Require Import List ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Assignments Rhombi.
Open Scope Q_scope.

Inductive good := Idle | Good1 | Good2.

(** The coordinates of the characteristic vector of a good. *)
Definition chi1 (i : good) : Z := match i with Good1 => 1 | _ => 0 end.
Definition chi2 (i : good) : Z := match i with Good2 => 1 | _ => 0 end.

(** For [Idle] this leaves out the supply, which cancels in a comparison. *)
Definition amount (i : good) (x1 x2 : Z) : Z :=
  match i with Idle => - (x1 + x2) | Good1 => x1 | Good2 => x2 end.

Lemma other_good i y1 y2 z1 z2 :
  (amount i z1 z2 < amount i y1 y2)%Z ->
  exists j, j <> i /\ (amount j y1 y2 < amount j z1 z2)%Z.
Proof.
  intros H.
  assert (z1 + z2 < y1 + y2 \/ y1 < z1 \/ y2 < z2 \/ (y1 = z1 /\ y2 = z2))%Z
    as [L | [L | [L | [-> ->]]]] by lia;
    [exists Idle | exists Good1 | exists Good2 | lia];
    (split; [intros <- |]; cbn in *; lia).
Qed.

Lemma exchange i bids : forall x1 x2 v x1' x2' v',
  attains bids x1 x2 v -> attains bids x1' x2' v' ->
  (amount i x1' x2' < amount i x1 x2)%Z ->
  exists j t, j <> i /\
    attains bids (x1 - chi1 i + chi1 j) (x2 - chi2 i + chi2 j) (v + t) /\
    attains bids (x1' + chi1 i - chi1 j) (x2' + chi2 i - chi2 j) (v' - t).
Proof.
  induction bids as [| b bids IH]; intros x1 x2 v x1' x2' v'.
  { inversion 1. inversion 1. lia. }
  intros (y1 & y2 & r1 & r2 & r & Hr & Hy & Hv)%attains_cons_inv
         (z1 & z2 & s1 & s2 & s & Hs & Hz & Hv')%attains_cons_inv Hmore.
  destruct (Z_lt_le_dec (amount i z1 z2) (amount i y1 y2)) as [Hhere | Hlater].
  - destruct (other_good _ _ _ _ _ Hhere) as (j & Hj & Hless).
    exists j, (w1 b * inject_Z (chi1 j - chi1 i) + w2 b * inject_Z (chi2 j - chi2 i)).
    split; [exact Hj | split].
    + eapply (attains_cons (y1 - chi1 i + chi1 j) (y2 - chi2 i + chi2 j));
        [exact Hr | destruct i, j; cbn in *; lia | push_inject_Z; lra].
    + eapply (attains_cons (z1 + chi1 i - chi1 j) (z2 + chi2 i - chi2 j));
        [exact Hs | destruct i, j; cbn in *; lia | push_inject_Z; lra].
  - destruct (IH _ _ _ _ _ _ Hr Hs) as (j & t & Hj & Hr' & Hs').
    { destruct i; cbn in *; lia. }
    exists j, t. split; [exact Hj | split].
    + eapply (attains_cons y1 y2); [exact Hr' | lia | lra].
    + eapply (attains_cons z1 z2); [exact Hs' | lia | lra].
Qed.

(** The far corners are x and x', and the near ones are a and b: moving a unit
    of x from good i to either other good lands on one of them. *)
Lemma rhombus_by_exchange phi bids f i x1 x2 x1' x2' a1 a2 b1 b2 :
  optimal phi bids f ->
  (x1 + x2 <= phi /\ x1' + x2' <= phi /\ a1 + a2 <= phi /\ b1 + b2 <= phi)%nat ->
  (x1 + x1' = a1 + b1 /\ x2 + x2' = a2 + b2)%nat ->
  (amount i (Z.of_nat x1') (Z.of_nat x2') < amount i (Z.of_nat x1) (Z.of_nat x2))%Z ->
  (forall j, j <> i ->
     let lands_on c1 c2 := (Z.of_nat x1 - chi1 i + chi1 j = Z.of_nat c1 /\
                            Z.of_nat x2 - chi2 i + chi2 j = Z.of_nat c2)%Z in
     lands_on a1 a2 \/ lands_on b1 b2) ->
  f x1 x2 + f x1' x2' <= f a1 a2 + f b1 b2.
Proof.
  intros [_ Hf] (Hx & Hx' & Ha & Hb) Hcentre Hmore Hlands.
  apply Hf in Hx as [Hx _], Hx' as [Hx' _], Ha as [_ Ha], Hb as [_ Hb].
  destruct (exchange i _ _ _ _ _ _ _ Hx Hx' Hmore) as (j & t & Hj & Hy & Hy').
  destruct (Hlands j Hj) as [E | E].
  - enough (f x1 x2 + t <= f a1 a2 /\ f x1' x2' - t <= f b1 b2) by lra.
    split; [apply Ha | apply Hb]; (eapply attains_eq; [| | | reflexivity]);
      [exact Hy | lia | lia | exact Hy' | lia | lia].
  - enough (f x1 x2 + t <= f b1 b2 /\ f x1' x2' - t <= f a1 a2) by lra.
    split; [apply Hb | apply Ha]; (eapply attains_eq; [| | | reflexivity]);
      [exact Hy | lia | lia | exact Hy' | lia | lia].
Qed.

Theorem proposition_2_1 phi bids f : optimal phi bids f -> concave phi f.
Proof.
  intros Hf k h Hkh. repeat split.
  1: apply (rhombus_by_exchange phi bids f Idle).
  6: rewrite Qplus_comm; apply (rhombus_by_exchange phi bids f Good1).
  11: rewrite Qplus_comm; apply (rhombus_by_exchange phi bids f Good2).
  all: try solve [exact Hf | cbn [amount]; lia].
  all: intros [] Hj; cbn [chi1 chi2]; solve [congruence | lia].
Qed.
