(** A no on a box holds over every ordered field ([box_check_no_real]). *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Goods Boxes OrderedField FieldBoxes Units GoodsRebuild.
From Assignval Require Import BoxChecker BoxRebuild BoxSoundness GoodsField.
Open Scope Q_scope.

Theorem box_check_no_real : forall phi caps f e,
  box_refutes phi caps f e = true ->
  forall K : ordered_field, ~ box_assignment_valuation_over K phi caps f.
Proof.
  intros phi caps f e H%box_check_no K (over & Hpos & Hsum & Hmax).
  apply (goods_rational_weights_on K _ phi) in Hmax as (bids & Hbids & Hf); trivial.
  2: { eexists. apply box_points_iff. }
  pose proof (goods_rebuild_most (length caps) (units_of bids)) as Hg.
  apply H. eexists. split; [exists bids; apply goods_represents_iff; eauto |].
  apply units_length in Hbids as <-. intros x Hx.
  apply (most_eq _ _ _ _ _ (Hg x (box_in_simplex _ _ _ Hx))). apply Hf in Hx as [Hreach Hbound].
  split; [now apply takes_iff | intros u (y & Hy & <-)%takes_iff; auto].
Qed.
