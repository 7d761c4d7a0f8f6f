(** An ordered field, such as the reals, and the rationals inside it. Equality is
    any congruence, so that Q with [==] is one. Nothing need be decidable. *)

From Coq Require Import ZArith QArith Morphisms.

Record field_operations := {
  carrier :> Type;
  field_eq : carrier -> carrier -> Prop;       field_le : carrier -> carrier -> Prop;
  field_zero : carrier;                        field_one : carrier;
  field_add : carrier -> carrier -> carrier;   field_mul : carrier -> carrier -> carrier;
  field_opp : carrier -> carrier;              field_inv : carrier -> carrier }.

Declare Scope K_scope.
Delimit Scope K_scope with K.
Infix "==" := (field_eq _) : K_scope.          Infix "<=" := (field_le _) : K_scope.
Notation "0" := (field_zero _) : K_scope.      Notation "1" := (field_one _) : K_scope.
Infix "+" := (field_add _) : K_scope.          Infix "*" := (field_mul _) : K_scope.
Notation "- x" := (field_opp _ x) : K_scope.   Notation "/ x" := (field_inv _ x) : K_scope.
Open Scope K_scope.

Record ordered_field := {
  F :> field_operations;
  equality_laws : Equivalence (field_eq F);
  add_proper : Proper (field_eq F ==> field_eq F ==> field_eq F) (field_add F);
  mul_proper : Proper (field_eq F ==> field_eq F ==> field_eq F) (field_mul F);
  opp_proper : Proper (field_eq F ==> field_eq F) (field_opp F);
  add_commutes : forall x y : F, x + y == y + x;
  add_associates : forall x y z : F, x + (y + z) == (x + y) + z;
  add_zero : forall x : F, 0 + x == x;
  add_opposite : forall x : F, x + - x == 0;
  mul_commutes : forall x y : F, x * y == y * x;
  mul_associates : forall x y z : F, x * (y * z) == (x * y) * z;
  mul_one : forall x : F, 1 * x == x;
  mul_inverse : forall x : F, ~ x == 0 -> x * / x == 1;
  mul_distributes : forall x y z : F, (x + y) * z == x * z + y * z;
  one_not_zero : ~ (1 : F) == 0;
  le_both_ways : forall x y : F, x == y <-> x <= y /\ y <= x;
  le_transitive : forall x y z : F, x <= y -> y <= z -> x <= z;
  le_total : forall x y : F, x <= y \/ y <= x;
  le_add : forall x y z : F, x <= y -> x + z <= y + z;
  le_mul : forall x y : F, 0 <= x -> 0 <= y -> 0 <= x * y }.

Fixpoint of_nat (K : ordered_field) (n : nat) : K :=
  match n with O => 0 | S m => 1 + of_nat K m end.
Definition of_Z K (z : Z) := of_nat K (Z.to_nat z) + - of_nat K (Z.to_nat (- z)).
Definition of_Q K (q : Q) := of_Z K (Qnum q) * / of_Z K (Zpos (Qden q)).

Close Scope K_scope.
