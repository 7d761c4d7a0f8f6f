(** How far bids are from a table f: the largest |f - g| on T_Phi, where g is the
    table of the bids. *)

From Coq Require Import QArith Qabs.
From Assignval Require Import Definitions.
Open Scope Q_scope.

Definition bids_at_distance (phi : nat) (bids : list bid) (f : table) (d : Q) : Prop :=
  exists g, represents phi bids g /\
    (exists x1 x2, (x1 + x2 <= phi)%nat /\ Qabs (f x1 x2 - g x1 x2) == d) /\
    (forall x1 x2, (x1 + x2 <= phi)%nat -> Qabs (f x1 x2 - g x1 x2) <= d).

(** Every assignment valuation is off by at least the bound somewhere. *)
Definition no_bids_nearer (phi : nat) (f : table) (bound : Q) : Prop :=
  forall g, assignment_valuation phi g ->
    exists x1 x2, (x1 + x2 <= phi)%nat /\ bound <= Qabs (f x1 x2 - g x1 x2).
