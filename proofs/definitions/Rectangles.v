(** A table in two goods that is given only for x1 <= a and x2 <= b. *)

From Coq Require Import QArith.
From Assignval Require Import Definitions.
Open Scope Q_scope.

Definition in_rectangle (phi a b x1 x2 : nat) : Prop := (x1 <= a /\ x2 <= b /\ x1 + x2 <= phi)%nat.

(** Some assignment valuation on T_Phi agrees with f there. *)
Definition rectangle_assignment_valuation (phi a b : nat) (f : table) : Prop :=
  exists g, assignment_valuation phi g /\
    forall x1 x2, in_rectangle phi a b x1 x2 -> g x1 x2 == f x1 x2.
