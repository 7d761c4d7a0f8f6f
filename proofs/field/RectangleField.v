(** A no on a rectangle holds over every ordered field ([rectangle_check_no_real]). *)

From Coq Require Import Lia.
From Assignval Require Import Rectangles OrderedField FieldRectangles.
From Assignval Require Import RectangleChecker RectangleSoundness FieldSoundness.

Theorem rectangle_check_no_real : forall phi a b f e,
  rectangle_refutes phi a b f e = true ->
  forall K : ordered_field, ~ rectangle_assignment_valuation_over K phi a b f.
Proof.
  intros phi a b f e H%rectangle_check_no K (bids & Hpos & Hsum & Hmax).
  apply H, (rational_weights_on K _ _ _ bids); trivial; unfold in_rectangle; lia.
Qed.
