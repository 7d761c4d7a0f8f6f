(** Set functions on n items, and the class OXS of B. Lehmann, D. Lehmann and N. Nisan,
    doi:10.1016/j.geb.2005.02.006. A set is a point whose coordinates are 0 or 1. *)

From Coq Require Import List QArith Qminmax.
From Assignval Require Import Goods.
Open Scope Q_scope.

Definition is_set (n : nat) (x : list nat) : Prop := Forall2 le x (repeat 1%nat n).

Definition monotone (n : nat) (f : goods_table) : Prop :=
  forall x y, is_set n y -> Forall2 le x y -> f x <= f y.

(** An agent with unit demand values a set at its best item, and the empty set at 0. *)
Fixpoint unit_demand (w : list Q) (x : list nat) : Q :=
  match w, x with
  | a :: w, k :: x => if (k =? 0)%nat then unit_demand w x else Qmax a (unit_demand w x)
  | _, _ => 0
  end.

(** The set x can be divided among the agents so that their values sum to v. *)
Inductive divides (n : nat) : list (list Q) -> list nat -> Q -> Prop :=
| divides_nothing : divides n nil (repeat O n) 0
| divides_part w agents part rest v :
    length part = n -> divides n agents rest v ->
    divides n (w :: agents) (add_points part rest) (unit_demand w part + v).

(** Some agents, however many, value each set at f when it is divided best. *)
Definition OXS (n : nat) (f : goods_table) : Prop :=
  exists agents, Forall (fun w => length w = n /\ Forall (Qle 0) w) agents /\
    forall x, is_set n x ->
      (exists v, divides n agents x v /\ v == f x) /\ (forall v, divides n agents x v -> v <= f x).
