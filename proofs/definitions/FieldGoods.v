(** Goods.v again, for bids whose weights lie in an ordered field K. The table stays
    rational. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Goods OrderedField.

Section Over.
  Variable K : ordered_field.

  Fixpoint dot_over (w : list K) (x : list nat) : K :=
    match w, x with a :: w, k :: x => a * of_Z K (Z.of_nat k) + dot_over w x | _, _ => 0 end%K.

  Definition goods_feasible_over n (bids : list (list K * Z)) x (y : list (list nat)) : Prop :=
    fold_right add_points (repeat O n) y = x /\
    Forall2 (fun b row => in_simplex n (Z.to_nat (snd b)) row) bids y.

  Definition goods_weight_over (bids : list (list K * Z)) (y : list (list nat)) : K :=
    fold_right (field_add K) 0%K (map (fun '(b, row) => dot_over (fst b) row) (combine bids y)).

  Definition goods_assignment_valuation_over (n phi : nat) (f : goods_table) : Prop :=
    exists bids : list (list K * Z),
      Forall (fun b => length (fst b) = n /\ (0 < snd b)%Z) bids /\
      fold_right Z.add 0%Z (map snd bids) = Z.of_nat phi /\
      forall x, in_simplex n phi x ->
        let allowed := goods_feasible_over n bids x in
        (exists y, allowed y /\ goods_weight_over bids y == of_Q K (f x))%K /\
        (forall y, allowed y -> goods_weight_over bids y <= of_Q K (f x))%K.
End Over.
