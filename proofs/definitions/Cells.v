(** The paper's notions beyond (2.1) and the rhombi: maximizer sets, their
    dimension and excess l_LH - l_UH, condition (MS>=), and the bids (3.1)-(3.2). *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions.
Open Scope Q_scope.

Definition point_set := nat -> nat -> Prop.

(** D_f(p), Section 2.3. *)
Definition maximizer_set (phi : nat) (f : table) (p1 p2 : Q) : point_set :=
  let net x1 x2 := f x1 x2 - (p1 * inject_Z (Z.of_nat x1) + p2 * inject_Z (Z.of_nat x2)) in
  fun x1 x2 =>
    (x1 + x2 <= phi)%nat /\ forall y1 y2, (y1 + y2 <= phi)%nat -> net y1 y2 <= net x1 x2.

Definition collinear (a1 a2 b1 b2 c1 c2 : nat) : Prop :=
  let minus m n := (Z.of_nat m - Z.of_nat n)%Z in
  (minus b1 a1 * minus c2 a2 = minus c1 a1 * minus b2 a2)%Z.

Definition two_dimensional (D : point_set) : Prop :=
  exists a1 a2 b1 b2 c1 c2, D a1 a2 /\ D b1 b2 /\ D c1 c2 /\ ~ collinear a1 a2 b1 b2 c1 c2.

(** A tight pair of bounds in (2.6): the least and the largest value of c on D. *)
Definition tight (D : point_set) (c : nat -> nat -> Z) (lambda mu : Z) : Prop :=
  (forall x1 x2, D x1 x2 -> lambda <= c x1 x2 <= mu)%Z /\
  (exists x1 x2, D x1 x2 /\ c x1 x2 = lambda) /\
  (exists x1 x2, D x1 x2 /\ c x1 x2 = mu).

(** l_LH(D) - l_UH(D) = e, with the lengths of (2.8). *)
Definition has_excess (D : point_set) (e : Z) : Prop :=
  exists lambda1 mu1 lambda2 mu2 lambda0 mu0,
    tight D (fun x1 _ => Z.of_nat x1) lambda1 mu1 /\
    tight D (fun _ x2 => Z.of_nat x2) lambda2 mu2 /\
    tight D (fun x1 x2 => Z.of_nat (x1 + x2)) lambda0 mu0 /\
    let l_LH := (mu1 - (lambda0 - lambda2))%Z in
    let l_UH := ((mu0 - mu2) - lambda1)%Z in
    e = (l_LH - l_UH)%Z.

(** For a concave table, (MS>=): every maximizer set is of positive or zero type. *)
Definition no_negative_excess (phi : nat) (f : table) : Prop :=
  forall p1 p2 e, has_excess (maximizer_set phi f p1 p2) e -> (0 <= e)%Z.

Definition bid_at (p1 p2 : Q) (b : bid) : Prop := w1 b == p1 /\ w2 b == p2.

(** (2.2) *)
Definition distinct_weights (bids : list bid) : Prop :=
  ForallOrdPairs (fun b b' => ~ bid_at (w1 b) (w2 b) b') bids.

(** (3.1)-(3.2): one bid for each maximizer set of positive type, with its slope
    for weights and its excess for supply. *)
Definition positive_cell_bids (phi : nat) (f : table) (bids : list bid) : Prop :=
  distinct_weights bids /\
  (forall b, In b bids ->
     has_excess (maximizer_set phi f (w1 b) (w2 b)) (supply b) /\ (0 < supply b)%Z) /\
  (forall p1 p2 e, has_excess (maximizer_set phi f p1 p2) e -> (0 < e)%Z ->
     exists b, In b bids /\ bid_at p1 p2 b).
