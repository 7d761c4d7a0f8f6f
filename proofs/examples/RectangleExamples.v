(** One rectangle extends to an assignment valuation, over every ordered field, and a
    concave one does not. The condition on the maxima cannot be left out. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions Rectangles OrderedField FieldRectangles Utility.
From Assignval Require Import RectangleChecker RectangleSoundness Extension RectangleField.
Import ListNotations.
Open Scope Q_scope.

Definition square := table_of_rows [[0; 2]; [2; 3]].

Example square_yes : rectangle_assignment_valuation 2 1 1 square.
Proof. now apply (rectangle_check_yes _ _ _ _ [(1, 1, 1%Z); (2, 2, 1%Z)]). Qed.

Example square_yes_over K : rectangle_assignment_valuation_over K 2 1 1 square.
Proof.
  destruct square_yes as (g & [bids H] & Hagree). exists (embed_bids K bids).
  split; [apply Forall_map, H | split; [rewrite <- embed_supplies; apply H |]].
  intros x1 x2 Hx. apply (embed_maximum K 2 bids g); auto. apply Hx.
Qed.

(** The six prices alone would refute it. *)
Example square_breaks_six_prices : six_prices (rectangle_utility 2 1 1 square) 1 1 1 < 0.
Proof. reflexivity. Qed.

Definition plateau := table_of_rows [[0; 2; 2]; [2; 3; 3]; [2; 3; 3]].

Example plateau_no : ~ rectangle_assignment_valuation 4 2 2 plateau.
Proof. now apply (rectangle_check_no _ _ _ _ (RectanglePrices 1 1 1)). Qed.

Example plateau_no_over K : ~ rectangle_assignment_valuation_over K 4 2 2 plateau.
Proof. now apply (rectangle_check_no_real _ _ _ _ (RectanglePrices 1 1 1)). Qed.
