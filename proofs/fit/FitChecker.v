(** The checker for a fit: bids, their distance from f, and a proof that no bids are
    nearer than a bound L. Slacks and utilities are those of f with f(0,0) set to 0.

    - The origin proves L <= |f(0,0)|.
    - Prices prove L when the six-price inequality fails by at least 6L.
    - A tree supposes that some assignment valuation is nearer than L, and splits on
      whether a rhombus is in its flat tiling. A leaf is a sum of slacks that is too
      negative, or a set of inverted triangles with too few upright ones to take. *)

From Coq Require Import Bool List Arith ZArith QArith Qabs.
From Assignval Require Import Definitions Maxima Assignments Rebuild Utility Checker Lozenges.
Import ListNotations.
Open Scope Q_scope.

Inductive node :=
| Split (r : rhombus)
| Sum (terms : list (rhombus * Q))
| Hall (triangles : list (nat * nat)).

Inductive fit_proof := FitOrigin | FitPrices (p1 p2 step : Q) | FitTree (nodes : list node).

Definition point_dec (x y : nat * nat) : {x = y} + {x <> y}.
Proof. decide equality; apply Nat.eq_dec. Defined.

Definition rhombus_dec (r s : rhombus) : {r = s} + {r <> s}.
Proof. repeat (apply Nat.eq_dec || decide equality). Defined.

Definition among (r : rhombus) (l : list rhombus) : bool :=
  if in_dec rhombus_dec r l then true else false.

Definition zero_at_origin (f : table) : table :=
  fun x1 x2 => match x1, x2 with O, O => 0 | _, _ => f x1 x2 end.

(** A linear form in the values, with one coefficient for each point. *)
Definition form := list ((nat * nat) * Q).

Fixpoint add_term (x : nat * nat) (c : Q) (l : form) : form :=
  match l with
  | [] => [(x, c)]
  | (y, d) :: others =>
      if point_dec x y then (y, Qred (c + d)) :: others else (y, d) :: add_term x c others
  end.

Definition sum_of_slacks : list (rhombus * Q) -> form :=
  fold_right (fun '(r, y) l =>
    let '(a, b, (c, d)) := corners r in
    add_term a (- y) (add_term b (- y) (add_term c y (add_term d y l)))) [].

Fixpoint form_value (f : table) (l : form) : Q :=
  match l with [] => 0 | (x, c) :: others => Qred (c * value_at f x + form_value f others) end.

(** The sum of the absolute values of the coefficients, the origin's aside. *)
Fixpoint form_norm (l : form) : Q :=
  match l with
  | [] => 0
  | (x, c) :: others =>
      if point_dec x (O, O) then form_norm others else Qred (Qabs c + form_norm others)
  end.

Section Tree.
  Variables (phi : nat) (f : table) (L : Q).

  Definition in_table (x : nat * nat) : bool := (fst x + snd x + 2 <=? phi)%nat.

  (** [ins] and [outs] are the rhombi put in and out of the tiling on the way to a leaf. *)
  Definition sum_leaf (ins : list rhombus) (terms : list (rhombus * Q)) : bool :=
    let l := sum_of_slacks terms in
    let N := form_norm l in
    (length (nodup rhombus_dec (map fst terms)) =? length terms)%nat
    && forallb (fun '(r, y) => in_table (inverted r) && (Qle_bool 0 y || among r ins)) terms
    && negb (Qle_bool N 0) && Qle_bool (form_value f l) (- (L * N)).

  Definition overlap (r s : rhombus) : bool :=
    if point_dec (inverted r) (inverted s) then true
    else if point_dec (upright r) (upright s) then true else false.

  Definition possible (ins outs : list rhombus) (r : rhombus) : bool :=
    among r ins
    || negb (among r outs) && negb (existsb (overlap r) ins) && negb (Qle_bool (4 * L) (slack f r)).

  Definition rhombi_of (x : nat * nat) : list rhombus :=
    map (fun i => (i, fst x, snd x)) [Ineq_2_3; Ineq_2_4; Ineq_2_5].

  Definition hall_leaf (ins outs : list rhombus) (triangles : list (nat * nat)) : bool :=
    let reached := map upright (filter (possible ins outs) (flat_map rhombi_of triangles)) in
    (length (nodup point_dec triangles) =? length triangles)%nat && forallb in_table triangles
    && (length (nodup point_dec reached) <? length triangles)%nat.

  (** The nodes are in preorder. [pending] has the cases that are still open, the next first. *)
  Fixpoint tree_check (pending : list (list rhombus * list rhombus)) (nodes : list node) : bool :=
    match pending, nodes with
    | [], [] => true
    | (ins, outs) :: later, Split r :: rest =>
        in_table (inverted r) && negb (among r (ins ++ outs))
        && tree_check ((r :: ins, outs) :: (ins, r :: outs) :: later) rest
    | (ins, _) :: later, Sum terms :: rest => sum_leaf ins terms && tree_check later rest
    | (ins, outs) :: later, Hall triangles :: rest =>
        hall_leaf ins outs triangles && tree_check later rest
    | _, _ => false
    end.
End Tree.

Definition bound_check (phi : nat) (f : table) (L : Q) (proof : fit_proof) : bool :=
  Qle_bool 0 L &&
  match proof with
  | FitOrigin => Qle_bool L (Qabs (f O O))
  | FitPrices p1 p2 step =>
      negb (Qle_bool step 0)
      && Qle_bool (six_prices (utility phi (zero_at_origin f)) p1 p2 step) (- (6 * L))
  | FitTree nodes => tree_check phi (zero_at_origin f) L [([], [])] nodes
  end.

Definition distance (phi : nat) (f g : table) : Q :=
  max_of (fun x => Qabs (value_at f x - value_at g x)) (points phi).

Definition fit_check (phi : nat) (f : table) (bids : list bid) (d L : Q)
    (proof : fit_proof) : bool :=
  if forallb (fun b => 0 <? supply b)%Z bids && (total_supply bids =? Z.of_nat phi)%Z
  then Qeq_bool (distance phi f (rebuild bids)) d && bound_check phi f L proof
  else false.
