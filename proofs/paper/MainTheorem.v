(** Propositions 2.2 and 2.5 and Theorem 1.2 as the paper states them, over the
    rationals. The words are defined in Definitions.v, Rhombi.v, Cells.v and
    ExchangeProperty.v. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Rhombi Cells ExchangeProperty.
From Assignval Require Import Assignments Utility Dimension Increments Sweep Theorems.
Open Scope Q_scope.

(** f is M-natural-concave if and only if it satisfies (2.3), (2.4) and (2.5). *)
Theorem proposition_2_2 : forall phi f, M_natural_concave phi f <-> concave phi f.
Proof.
  intros phi f. split.
  - intros H k h Hkh. repeat split.
    1: destruct (H (S k, S h) (k, h) One) as [[_ E] | ([] & L & E)].
    7: destruct (H (S (S k), h) (k, S h) One) as [[_ E] | ([] & L & E)].
    13: destruct (H (k, S (S h)) (S k, h) Two) as [[_ E] | ([] & L & E)].
    all: cbn in *; solve [lia | lra].
  - intros Hf [x1 x2] [y1 y2] i. unfold size. cbn [fst snd]. intros Hx Hy Hi.
    destruct i; cbn in Hi; [destruct x1 as [| k] | destruct x2 as [| h]]; try lia.
    + destruct (le_lt_dec (y1 + y2) (k + x2)).
      * left. pose proof (increment_1 phi f y1 y2 k x2 Hf ltac:(lia)). cbn. split; [lia | lra].
      * right. exists Two. destruct y2 as [| h]; [lia |].
        pose proof (increment_across phi f y1 h k x2 Hf ltac:(lia)). cbn. split; [lia | lra].
    + destruct (le_lt_dec (y1 + y2) (x1 + h)).
      * left. pose proof (increment_2 phi f y1 y2 x1 h Hf ltac:(lia)). cbn. split; [lia | lra].
      * right. exists One. destruct y1 as [| k]; [lia |].
        pose proof (increment_across phi f x1 h k y2 Hf ltac:(lia)). cbn. split; [lia | lra].
Qed.

(** Two points with the same sum as two maximizers, and no less value, are maximizers. *)
Lemma exchanged_maximizers phi f p1 p2 x1 x2 y1 y2 a1 a2 b1 b2 :
  let D := maximizer_set phi f p1 p2 in
  D x1 x2 -> D y1 y2 -> f x1 x2 + f y1 y2 <= f a1 a2 + f b1 b2 ->
  (a1 + a2 <= phi /\ b1 + b2 <= phi /\ x1 + y1 = a1 + b1 /\ x2 + y2 = a2 + b2)%nat ->
  D a1 a2 /\ D b1 b2.
Proof.
  intros D [_ Hx] [_ Hy] Hvalue (Ha & Hb & E1 & E2).
  apply (f_equal (fun n => inject_Z (Z.of_nat n))) in E1, E2.
  assert (Hcost : forall p m n m' n', inject_Z (Z.of_nat (m + n)) = inject_Z (Z.of_nat (m' + n')) ->
            p * inject_Z (Z.of_nat m) + p * inject_Z (Z.of_nat n)
            == p * inject_Z (Z.of_nat m') + p * inject_Z (Z.of_nat n')).
  { intros p m n m' n'. rewrite !Nat2Z.inj_add, !inject_Z_plus, <- !Qmult_plus_distr_r.
    now intros ->. }
  apply (Hcost p1) in E1. apply (Hcost p2) in E2.
  pose proof (Hy a1 a2 Ha). pose proof (Hy b1 b2 Hb).
  split; (split; [easy |]); intros z1 z2 Hz%Hx; lra.
Qed.

(** f is M-natural-concave if and only if every D_f(p) is an M-natural-convex set. *)
Theorem proposition_2_5 : forall phi f,
  M_natural_concave phi f <-> forall p1 p2, M_natural_convex (maximizer_set phi f p1 p2).
Proof.
  intros phi f. split; [| intros H; now apply proposition_2_2, convex_sets_concave].
  intros Hf p1 p2. split.
  - destruct (utility_attained phi f p1 p2) as (x1 & x2 & Hx & E). exists (x1, x2).
    split; trivial. intros y1 y2 Hy%(utility_ge _ f p1 p2). now rewrite E in Hy.
  - intros x y i Hx Hy Hi. pose proof (proj1 Hx) as Sx. pose proof (proj1 Hy) as Sy.
    destruct (Hf x y i Sx Sy Hi) as [[Hroom H] | (j & Hj & H)];
      [left | right; exists j; split; trivial];
      apply (exchanged_maximizers _ _ _ _ _ _ _ _ _ _ _ _ Hx Hy H); clear Hx Hy H.
    + destruct x, y, i; cbn in *; lia.
    + destruct x, y, i, j; cbn in *; lia.
Qed.

(** f with f(0,0) = 0 is an assignment valuation if and only if every D_f(p) is an
    M-natural-convex set of positive type or zero type. *)
Theorem theorem_1_2 : forall phi f,
  f O O == 0 ->
  (assignment_valuation phi f <->
   forall p1 p2, let D := maximizer_set phi f p1 p2 in
     M_natural_convex D /\ (positive_type D \/ zero_type D)).
Proof.
  intros phi f Horigin. rewrite corollary_3_5, <- proposition_2_2, proposition_2_5. split.
  - intros (_ & Hconvex & Hnonneg) p1 p2 D. split; [apply Hconvex |].
    destruct (excess_well_defined phi f p1 p2) as [(e & He & _) Harea].
    destruct (Z.eq_dec e 0) as [-> | Hne]; [now do 2 right | left].
    split; [now apply (Harea e) | exists e]. pose proof (Hnonneg _ _ _ He). split; [easy | lia].
  - intros H. split; [easy | split; [apply H |]]. intros p1 p2 e He.
    destruct (excess_well_defined phi f p1 p2) as [(e0 & _ & Hunique) Harea].
    pose proof (Hunique _ He).
    destruct (H p1 p2) as [_ [(_ & e' & He'%Hunique & Hpos) | [Hflat | Hzero%Hunique]]]; try lia.
    apply Z.nlt_ge. intros Hneg. apply Hflat, (Harea e He). lia.
Qed.
