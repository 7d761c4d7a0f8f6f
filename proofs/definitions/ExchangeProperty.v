(** M-natural-concave functions (Section 2.1), M-natural-convex sets and their types
    (Section 2.2), in the paper's words. The sets are those of points x >= 0. *)

From Coq Require Import ZArith QArith.
From Assignval Require Import Definitions Cells.
Open Scope nat_scope.

(** N = {1, 2}. *)
Inductive index := One | Two.

(** x(i), x(N), x + chi_i and x - chi_i. The last is used only where x(i) > 0. *)
Definition coordinate (x : nat * nat) i := match i with One => fst x | Two => snd x end.
Definition size (x : nat * nat) := fst x + snd x.
Definition up i '(x1, x2) := match i with One => (S x1, x2) | Two => (x1, S x2) end.
Definition down i '(x1, x2) := match i with One => (pred x1, x2) | Two => (x1, pred x2) end.

(** (M-natural-EXC) *)
Definition M_natural_concave (phi : nat) (f : table) : Prop :=
  let f x := f (fst x) (snd x) in
  forall x y i, size x <= phi -> size y <= phi -> coordinate x i > coordinate y i ->
    (size y < phi /\ (f x + f y <= f (down i x) + f (up i y))%Q) \/
    (exists i', coordinate x i' < coordinate y i' /\
       (f x + f y <= f (up i' (down i x)) + f (down i' (up i y)))%Q).

Definition M_natural_convex (D : point_set) : Prop :=
  let D x := D (fst x) (snd x) in
  (exists x, D x) /\
  forall x y i, D x -> D y -> coordinate x i > coordinate y i ->
    (D (down i x) /\ D (up i y)) \/
    (exists i', coordinate x i' < coordinate y i' /\ D (up i' (down i x)) /\ D (down i' (up i y))).

Definition positive_type (D : point_set) : Prop :=
  two_dimensional D /\ exists e, has_excess D e /\ (0 < e)%Z.

Definition zero_type (D : point_set) : Prop := ~ two_dimensional D \/ has_excess D 0.

Open Scope Q_scope.
