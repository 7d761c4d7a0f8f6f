(** Coq's reals are an ordered field, in which [of_Q] is the standard [Q2R]. So a no
    excludes real weights ([check_no_R]).

    This file alone rests on axioms: those from which the standard library builds R.
    No other file imports it. *)

From Coq Require Import ZArith QArith Rdefinitions Raxioms RIneq Morphisms Lia Lra.
From Assignval Require Import Definitions OrderedField FieldWeights Checker FieldSoundness.

Definition reals : ordered_field.
Proof.
  apply (Build_ordered_field (Build_field_operations R eq Rle 0%R 1%R Rplus Rmult Ropp Rinv));
    cbn; try exact _; intros; solve [lra | now apply Rinv_r | now apply Rmult_le_pos].
Defined.

Lemma of_nat_reals n : of_nat reals n = INR n.
Proof. induction n as [| n IH]; [easy |]. rewrite S_INR, <- IH. apply Rplus_comm. Qed.

Lemma of_Z_reals z : of_Z reals z = IZR z.
Proof.
  unfold of_Z. rewrite !of_nat_reals, !INR_IZR_INZ. cbn. rewrite <- opp_IZR, <- plus_IZR.
  f_equal. lia.
Qed.

Theorem of_Q_reals : forall q, of_Q reals q = Q2R q.
Proof. intros q. unfold of_Q. now rewrite !of_Z_reals. Qed.

Theorem check_no_R : forall phi f e,
  refutes phi f e = true -> ~ assignment_valuation_over reals phi f.
Proof. intros phi f e H. exact (check_no_real phi f e H reals). Qed.
