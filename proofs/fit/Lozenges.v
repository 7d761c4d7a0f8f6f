(** Rhombi as pairs of triangles, and tilings by them.

    The upright triangle at (k, h) has corners (k, h), (k+1, h) and (k, h+1). The
    inverted one has corners (k+1, h), (k, h+1) and (k+1, h+1). Each rhombus at (k, h)
    joins that inverted triangle to an upright one. *)

From Coq Require Import Arith QArith.
From Assignval Require Import Definitions Checker.
Open Scope Q_scope.

Definition rhombus : Type := inequality * nat * nat.

Definition inverted (r : rhombus) : nat * nat := let '(_, k, h) := r in (k, h).

Definition upright (r : rhombus) : nat * nat :=
  match r with
  | (Ineq_2_3, k, h) => (k, h) | (Ineq_2_4, k, h) => (S k, h) | (Ineq_2_5, k, h) => (k, S h)
  end.

(** The corners on the left of the inequality, and those on the right. *)
Definition corners (r : rhombus) : (nat * nat) * (nat * nat) * ((nat * nat) * (nat * nat)) :=
  match r with
  | (Ineq_2_3, k, h) => ((k, h), (S k, S h), ((S k, h), (k, S h)))
  | (Ineq_2_4, k, h) => ((k, S h), (S (S k), h), ((S k, S h), (S k, h)))
  | (Ineq_2_5, k, h) => ((S k, h), (k, S (S h)), ((S k, S h), (k, S h)))
  end.

Definition value_at (f : table) (x : nat * nat) : Q := f (fst x) (snd x).

Definition slack (f : table) (r : rhombus) : Q :=
  let '(a, b, (c, d)) := corners r in value_at f c + value_at f d - (value_at f a + value_at f b).

Definition has_inverted (phi : nat) (x : nat * nat) : Prop := (fst x + snd x + 2 <= phi)%nat.

(** [tile x] is the rhombus of the inverted triangle at x. No upright triangle is
    used twice, and no rhombus of the tiling has slack. *)
Definition flat_tiling (phi : nat) (g : table) (tile : nat * nat -> rhombus) : Prop :=
  forall x, has_inverted phi x ->
    inverted (tile x) = x /\ slack g (tile x) == 0 /\
    forall y, has_inverted phi y -> upright (tile x) = upright (tile y) -> x = y.
