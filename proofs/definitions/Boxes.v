(** A table in n goods that is given only on a box: the points of T_Phi that have
    at most c_j units of each good j. The list [caps] is c_1, ..., c_n. *)

From Coq Require Import List QArith.
From Assignval Require Import Goods.
Open Scope Q_scope.

Definition in_box (phi : nat) (caps x : list nat) : Prop :=
  Forall2 le x caps /\ (list_sum x <= phi)%nat.

(** Some assignment valuation on T_Phi agrees with f on the box. *)
Definition box_assignment_valuation (phi : nat) (caps : list nat) (f : goods_table) : Prop :=
  exists g, goods_assignment_valuation (length caps) phi g /\
    forall x, in_box phi caps x -> g x == f x.
