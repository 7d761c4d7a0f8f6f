(** The words of ExchangeProperty.v each hold of something and fail of something. *)

From Coq Require Import List ZArith QArith Lia.
From Assignval Require Import Definitions Rhombi Cells ExchangeProperty.
From Assignval Require Import Excess Recognition Theorems MainTheorem Examples.
Import ListNotations.
Open Scope Q_scope.

Example negative_cell_exchanges : M_natural_concave 2 negative_cell.
Proof. apply proposition_2_2, negative_cell_concave. Qed.

Example complements_do_not : ~ M_natural_concave 2 (table_of_rows [[0; 1; 1]; [1; 3]; [1]]).
Proof. now intros H%proposition_2_2%rhombi_hold_iff. Qed.

Example inverted_triangle_convex : M_natural_convex (maximizer_set 2 negative_cell 1 1).
Proof. apply proposition_2_5, negative_cell_exchanges. Qed.

Example two_corners_not_convex : ~ M_natural_convex (fun x1 x2 => x1 = x2 /\ x1 <= 1)%nat.
Proof. intros [_ H]. destruct (H (1, 1) (0, 0) One)%nat as [| [[] ?]]; cbn in *; lia. Qed.

Example bid_has_positive_type : positive_type (maximizer_set 3 three_bids 1 1).
Proof.
  assert (H : has_excess (maximizer_set 3 three_bids 1 1) 1) by now apply has_excess_iff.
  split; [now apply (proj2 (excess_well_defined _ _ _ _) _ H) | now exists 1%Z].
Qed.

Example parallelogram_has_zero_type :
  let D := maximizer_set 3 three_bids 1 2 in two_dimensional D /\ zero_type D.
Proof.
  split; [| right; now apply has_excess_iff]. exists 0%nat, 1%nat, 1%nat, 1%nat, 0%nat, 2%nat.
  rewrite !maximizer_set_iff. vm_compute. intuition discriminate.
Qed.

Example inverted_triangle_has_neither :
  let D := maximizer_set 2 negative_cell 1 1 in ~ positive_type D /\ ~ zero_type D.
Proof.
  intros D. destruct (excess_well_defined 2 negative_cell 1 1) as [(e & _ & Hunique) Harea].
  pose proof (Hunique _ negative_cell_excess) as ->.
  split; [intros (_ & e & H%Hunique & Hpos); lia | intros [H | H%Hunique]; [| lia]].
  apply H, (Harea _ negative_cell_excess). lia.
Qed.
