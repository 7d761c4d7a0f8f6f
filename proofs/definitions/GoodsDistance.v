(** How far bids in n goods are from a table of any shape. The table is a list of
    entries, each a point and its value. The distance is the largest difference
    between an entry's value and the value that the bids give to its point. *)

From Coq Require Import List QArith Qabs.
From Assignval Require Import Goods.
Open Scope Q_scope.

Definition entry : Type := list nat * Q.

(** Phi units of supply are enough for every point of the table. *)
Definition within_simplex (n phi : nat) (entries : list entry) : Prop :=
  forall x v, In (x, v) entries -> in_simplex n phi x.

Definition goods_bids_at_distance (n phi : nat) (bids : list goods_bid) entries (d : Q) : Prop :=
  within_simplex n phi entries /\
  exists g, goods_represents n phi bids g /\
    (exists x v, In (x, v) entries /\ Qabs (v - g x) == d) /\
    (forall x v, In (x, v) entries -> Qabs (v - g x) <= d).

(** Every assignment valuation, whatever its Phi, is off by at least the bound somewhere. *)
Definition no_goods_bids_nearer (n : nat) (entries : list entry) (bound : Q) : Prop :=
  forall phi g, within_simplex n phi entries -> goods_assignment_valuation n phi g ->
    exists x v, In (x, v) entries /\ bound <= Qabs (v - g x).
