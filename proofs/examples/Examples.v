(** Neither side of [corollary_3_5] is empty.

    [three_bids] is an assignment valuation. [negative_cell] is concave and 0 at
    the origin, but has a maximizer set of excess -1 and is no assignment
    valuation. That cannot happen with a smaller Phi.

    Both verdicts come from the checker, which does not use the characterization. *)

From Coq Require Import List ZArith QArith Lia.
From Assignval Require Import Definitions Rhombi Checker Soundness Cells SignedBids Excess.
From Assignval Require Import Characterization Recognizer Recognition Theorems.
Import ListNotations.
Open Scope Q_scope.

(** * A yes *)

Definition three_bids := table_of_rows [[0; 2; 3; 3]; [3; 4; 5]; [5; 6]; [6]].

Example three_bids_yes : assignment_valuation 3 three_bids.
Proof. now apply (check_yes _ _ [(0, 2, 1%Z); (1, 1, 1%Z); (2, 3, 1%Z)]). Qed.

Example three_bids_conditions :
  three_bids O O == 0 /\ concave 3 three_bids /\ no_negative_excess 3 three_bids.
Proof. apply corollary_3_5, three_bids_yes. Qed.

Example three_bids_recognized :
  option_map (same_bids [(0, 2, 1%Z); (1, 1, 1%Z); (2, 3, 1%Z)]) (recognize 3 three_bids)
  = Some true.
Proof. reflexivity. Qed.

(** Fractions, negative values and a supply above 1. *)
Example one_bid_recognized :
  recognize 2 (table_of_rows [[0; 1 # 2; 1]; [-3; -5 # 2]; [-6]]) = Some [(1 # 2, -3, 2%Z)].
Proof. reflexivity. Qed.

(** * The smallest negative cell *)

Definition negative_cell := table_of_rows [[0; 2; 2]; [2; 3]; [2]].

Example negative_cell_concave : negative_cell O O == 0 /\ concave 2 negative_cell.
Proof. split; [| apply rhombi_hold_iff]; reflexivity. Qed.

(** D_f(1,1) is the upper-right triangle T_ur(1,1). *)
Example negative_cell_points x1 x2 :
  maximizer_set 2 negative_cell 1 1 x1 x2 <-> In (x1, x2) [(1, 0); (0, 1); (1, 1)]%nat.
Proof. apply maximizer_set_iff. Qed.

Example negative_cell_excess : has_excess (maximizer_set 2 negative_cell 1 1) (-1).
Proof. now apply has_excess_iff. Qed.

Example negative_cell_fails : ~ no_negative_excess 2 negative_cell.
Proof. intros H. now apply (H _ _ _ negative_cell_excess). Qed.

Example negative_cell_no : ~ assignment_valuation 2 negative_cell.
Proof. now apply (check_no _ _ (Prices 1 1 1)). Qed.

Example negative_cell_rejected : recognize 2 negative_cell = None.
Proof. reflexivity. Qed.

Example negative_cell_smallest phi f : (phi < 2)%nat -> f O O == 0 -> no_negative_excess phi f.
Proof.
  intros Hphi Horigin. assert (Hf : concave phi f) by (intros k h Hkh; lia).
  apply no_negative_excess_iff. intros p1 p2. rewrite excess_counts_triangles by easy.
  apply supply_at_nonneg. destruct phi as [| [| n]]; [repeat constructor.. | lia].
Qed.

(** * Step 1 *)

Example origin_rejected : recognize 1 (table_of_rows [[1; 1]; [1]]) = None.
Proof. reflexivity. Qed.

Example rhombus_rejected : recognize 2 (table_of_rows [[0; 1; 1]; [1; 3]; [1]]) = None.
Proof. reflexivity. Qed.

(** * Comparing bid lists *)

Example same_bids_ignores_order_and_form :
  same_bids [(1 # 2, 0, 1%Z); (3, 4, 2%Z)] [(3, 4, 2%Z); (2 # 4, 0, 1%Z)] = true.
Proof. reflexivity. Qed.

Example same_bids_sees_differences :
  let b := (1, 2, 1%Z) in
  existsb (same_bids [b]) [[]; [b; b]; [(0, 2, 1%Z)]; [(1, 0, 1%Z)]; [(1, 2, 2%Z)]] = false.
Proof. reflexivity. Qed.
