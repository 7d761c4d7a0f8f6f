(** Rectangles.v again, for bids whose weights lie in an ordered field K. *)

From Coq Require Import List ZArith.
From Assignval Require Import Definitions Rectangles OrderedField FieldWeights.

Definition rectangle_assignment_valuation_over (K : ordered_field) (phi a b : nat) (f : table) :=
  exists bids : list (bid_over K),
    Forall (fun b => 0 < snd b)%Z bids /\ sum_Z (map snd bids) = Z.of_nat phi /\
    forall x1 x2, in_rectangle phi a b x1 x2 -> maximum_over K bids x1 x2 (f x1 x2).
