(** The sum of a function over a list. *)

From Coq Require Import List QArith.
Open Scope Q_scope.

Fixpoint sum_over {A} (F : A -> Q) (l : list A) : Q :=
  match l with nil => 0 | a :: others => F a + sum_over F others end.
