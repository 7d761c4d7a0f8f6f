(** Boxes.v again, for bids whose weights lie in an ordered field K. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Goods Boxes OrderedField FieldGoods.

Definition box_assignment_valuation_over (K : ordered_field) phi caps (f : goods_table) : Prop :=
  exists bids : list (list K * Z),
    Forall (fun b => length (fst b) = length caps /\ (0 < snd b)%Z) bids /\
    fold_right Z.add 0%Z (map snd bids) = Z.of_nat phi /\
    forall x, in_box phi caps x ->
      let allowed := goods_feasible_over K (length caps) bids x in
      (exists y, allowed y /\ goods_weight_over K bids y == of_Q K (f x))%K /\
      (forall y, allowed y -> goods_weight_over K bids y <= of_Q K (f x))%K.
