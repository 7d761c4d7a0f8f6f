(** The laws of OrderedField.v can be met without axioms, by Q. Over every ordered
    field, one table is an assignment valuation and another is none. *)

From Coq Require Import List ZArith QArith Morphisms Lqa.
From Assignval Require Import Definitions OrderedField FieldWeights.
From Assignval Require Import Checker FieldSoundness Extension Examples.
Open Scope Q_scope.

Definition rationals : ordered_field.
Proof.
  apply (Build_ordered_field (Build_field_operations Q Qeq Qle 0 1 Qplus Qmult Qopp Qinv));
    cbn; try exact _; intros; solve [now apply Qmult_inv_r | lra | nra].
Defined.

Example of_Q_rationals : of_Q rationals (-3 # 4) == -3 # 4.
Proof. reflexivity. Qed.

Example three_bids_yes_over K : assignment_valuation_over K 3 three_bids.
Proof. apply field_is_immaterial, three_bids_yes. Qed.

Example negative_cell_no_over K : ~ assignment_valuation_over K 2 negative_cell.
Proof. now apply (check_no_real _ _ (Prices 1 1 1)). Qed.
