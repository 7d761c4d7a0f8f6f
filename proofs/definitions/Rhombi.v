(** The rhombus inequalities. A table is called concave when it satisfies them
    all; by Proposition 2.2 of the paper, that is M-natural-concavity. *)

From Coq Require Import QArith.
From Assignval Require Import Definitions.
Open Scope Q_scope.

Definition concave (phi : nat) (f : table) : Prop :=
  forall k h, (k + h + 2 <= phi)%nat ->
    f k h + f (S k) (S h) <= f (S k) h + f k (S h) /\                (* (2.3) *)
    f k (S h) + f (S (S k)) h <= f (S k) (S h) + f (S k) h /\        (* (2.4) *)
    f (S k) h + f k (S (S h)) <= f (S k) (S h) + f k (S h).          (* (2.5) *)
