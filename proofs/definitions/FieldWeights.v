(** Definitions.v again, for bids whose weights lie in an ordered field K. The
    table stays rational. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions OrderedField.

Section Over.
  Variable K : ordered_field.

  (** w(i,1), w(i,2) and the supply. *)
  Definition bid_over : Type := K * K * Z.

  Definition feasible_over (bids : list bid_over) (x1 x2 : Z) (y : list (Z * Z)) : Prop :=
    sum_Z (map fst y) = x1 /\ sum_Z (map snd y) = x2 /\
    Forall2 (fun b '(y1, y2) => 0 <= y1 /\ 0 <= y2 /\ y1 + y2 <= snd b)%Z bids y.

  Definition weight_over (bids : list bid_over) (y : list (Z * Z)) : K :=
    fold_right (field_add K) 0%K
      (map (fun '((a1, a2, _), (y1, y2)) => a1 * of_Z K y1 + a2 * of_Z K y2)%K (combine bids y)).

  (** At x, the maximum (2.1) is v. *)
  Definition maximum_over (bids : list bid_over) (x1 x2 : nat) (v : Q) : Prop :=
    let allowed := feasible_over bids (Z.of_nat x1) (Z.of_nat x2) in
    (exists y, allowed y /\ weight_over bids y == of_Q K v)%K /\
    (forall y, allowed y -> weight_over bids y <= of_Q K v)%K.

  Definition assignment_valuation_over (phi : nat) (f : table) : Prop :=
    exists bids : list bid_over,
      Forall (fun b => 0 < snd b)%Z bids /\ sum_Z (map snd bids) = Z.of_nat phi /\
      forall x1 x2, (x1 + x2 <= phi)%nat -> maximum_over bids x1 x2 (f x1 x2).
End Over.
