(** The checker for a fit to a table of any shape: bids, their distance from the table,
    and a proof that no bids are nearer than a bound L. Proofs read the table with the
    origin present and worth 0, and every point whose value they read must be in it.

    - The origin proves L <= |f(origin)|, or L = 0.
    - An exchange proves L when its inequality fails by at least 4L.
    - A sum adds up rules, each of which has a slack that is not negative for any
      assignment valuation. It proves L when the sum is at most -L N, where N > 0 adds
      the absolute values of its coefficients, the origin's aside.

    The value that the bids give to a point is found by a search. It counts only if the
    assignment that was found earns as much as the prices that were found allow. *)

From Coq Require Import Bool List Arith ZArith QArith Qabs Qminmax.
From Assignval Require Import Goods GoodsDistance Points Units Transport.
Import ListNotations.
Open Scope Q_scope.

Inductive fit_rule :=
| RhombusRule (z : list nat) (i k l : nat)
| MixRule (x : list nat) (parts : list (list nat * Q))
| CoverRule (x : list nat) (parts : list (list nat * Q)).

Inductive goods_fit_proof :=
| GoodsFitOrigin
| GoodsFitExchange (z : list nat) (i j k l : nat)
| GoodsFitSum (terms : list (fit_rule * Q)).

(** * The distance *)

(** Weights are multiplied by a common denominator, since whole numbers are faster. *)
Definition common_denominator (bids : list goods_bid) : positive :=
  Z.to_pos (fold_right (fun w d => Z.lcm (Zpos (Qden w)) d) 1%Z (flat_map fst bids)).

Definition scale_weight (D : positive) (w : Q) : Z := Qnum w * (Zpos D / Zpos (Qden w)).

Definition scale_bids (D : positive) : list goods_bid -> list (list Z * Z) :=
  map (fun b => (map (scale_weight D) (fst b), snd b)).

Fixpoint whole_dot (w : list Z) (x : list nat) : Z :=
  match w, x with a :: w, k :: x => Z.of_nat k * a + whole_dot w x | _, _ => 0 end%Z.

Fixpoint whole_weight (bids : list (list Z * Z)) (y : list (list nat)) : Z :=
  match bids, y with
  | b :: bids, row :: y => whole_dot (fst b) row + whole_weight bids y
  | _, _ => 0
  end%Z.

Fixpoint best_surplus (w p : list Z) : Z :=
  match w, p with a :: w, c :: p => Z.max (a - c) (best_surplus w p) | _, _ => 0 end%Z.

(** No assignment of x earns more than this, whatever the prices p. *)
Definition price_bound (bids : list (list Z * Z)) (p : list Z) (x : list nat) : Z :=
  fold_right (fun b sum => snd b * best_surplus (fst b) p + sum)%Z (whole_dot p x) bids.

Fixpoint rows_fit (n : nat) (bids : list (list Z * Z)) (y : list (list nat)) : bool :=
  match bids, y with
  | [], [] => true
  | b :: bids, row :: y =>
      (length row =? n)%nat && (Z.of_nat (list_sum row) <=? snd b)%Z && rows_fit n bids y
  | _, _ => false
  end.

Definition checked_value n bids (x : list nat) (y : list (list nat)) (p : list Z) : option Z :=
  let v := whole_weight bids y in
  if rows_fit n bids y && same_point (fold_right add_points (repeat O n) y) x
     && (length p =? n)%nat && (price_bound bids p x =? v)%Z
  then Some v else None.

(** The greatest of [d] and the entries' differences. [state] is the assignment of [last]. *)
Fixpoint farthest n D bids (last : list nat) (state : transport) (d : Q) (entries : list entry)
    : option Q :=
  match entries with
  | [] => Some d
  | (x, v) :: others =>
      let state := transport_to n last x state in
      match checked_value n bids x (transport_rows state) (transport_prices state) with
      | Some u => farthest n D bids x state (Qmax d (Qabs (v - (u # D)))) others
      | None => None
      end
  end.

Definition distance_check (n : nat) (entries : list entry) (bids : list goods_bid) (d : Q) : bool :=
  let D := common_denominator bids in
  let whole := scale_bids D bids in
  forallb (fun b => forallb (fun w => Qeq_bool (scale_weight D w # D) w) (fst b)) bids &&
  match entries, farthest n D whole (repeat O n) (idle_transport n whole) 0 entries with
  | _ :: _, Some found => Qeq_bool found d
  | _, _ => false
  end.

(** * The lower bound *)

(** A linear form in the values: points, each with a coefficient. *)
Definition goods_form := list (list nat * Q).

Definition scale_form (y : Q) : goods_form -> goods_form := map (fun e => (fst e, y * snd e)).

Definition rule_slack (r : fit_rule) : goods_form :=
  match r with
  | RhombusRule z i k l =>
      let at_goods a b := bump a (bump b z) in
      [(at_goods i k, 1); (at_goods i l, 1); (at_goods i i, -1); (at_goods k l, -1)]
  | MixRule x parts => (x, 1) :: scale_form (-1) parts
  | CoverRule x parts => (x, -1) :: parts
  end.

Fixpoint apply_form (f : goods_table) (l : goods_form) : Q :=
  match l with [] => 0 | (x, c) :: others => Qred (c * f x + apply_form f others) end.

Fixpoint collect_term (x : list nat) (c : Q) (l : goods_form) : goods_form :=
  match l with
  | [] => [(x, c)]
  | (y, d) :: others =>
      if same_point x y then (y, Qred (c + d)) :: others else (y, d) :: collect_term x c others
  end.

Definition collect_terms : goods_form -> goods_form :=
  fold_right (fun e => collect_term (fst e) (snd e)) [].

Section Bound.
  Variables (n : nat) (entries : list entry) (L : Q).

  Definition is_origin (x : list nat) : bool := same_point (repeat O n) x.

  Definition is_listed (x : list nat) : bool :=
    if is_origin x then true else existsb (fun e => same_point (fst e) x) entries.

  Definition listed_value (x : list nat) : Q :=
    if is_origin x then 0 else table_of_entries entries x.

  Fixpoint coefficient_norm (l : goods_form) : Q :=
    match l with
    | [] => 0
    | (x, c) :: others =>
        if is_origin x then coefficient_norm others else Qred (Qabs c + coefficient_norm others)
    end.

  (** No part has a negative coefficient, and together the parts make x. *)
  Definition parts_make (x : list nat) (parts : goods_form) : bool :=
    forallb (fun e => Qle_bool 0 (snd e)) parts
    && forallb (fun j => let amount y := inject_Z (Z.of_nat (nth j y O)) in
                         Qeq_bool (apply_form amount parts) (amount x)) (seq 0 n).

  Definition rule_check (r : fit_rule) : bool :=
    forallb (fun e => is_listed (fst e)) (rule_slack r) &&
    match r with
    | RhombusRule _ i k l => forallb (fun j => j <=? n)%nat [i; k; l]
    | MixRule x parts => parts_make x parts && Qle_bool (apply_form (fun _ => 1) parts) 1
    | CoverRule x parts =>
        parts_make x parts
        && forallb (fun e => forallb (fun j => nth j (fst e) O <=? nth j x O)%nat (seq 0 n)) parts
    end.

  Definition goods_bound_check (proof : goods_fit_proof) : bool :=
    Qle_bool 0 L &&
    match proof with
    | GoodsFitOrigin => Qle_bool L (Qabs (table_of_entries entries (repeat O n)))
    | GoodsFitExchange z i j k l =>
        let F a b := listed_value (bump a (bump b z)) in
        forallb (fun j => j <=? n)%nat [i; j; k; l]
        && forallb (fun '(a, b) => is_listed (bump a (bump b z)))
                   [(i, j); (k, l); (i, k); (j, l); (i, l); (j, k)]
        && Qle_bool (F i k + F j l + 4 * L) (F i j + F k l)
        && Qle_bool (F i l + F j k + 4 * L) (F i j + F k l)
    | GoodsFitSum terms =>
        let slacks := flat_map (fun t => scale_form (snd t) (rule_slack (fst t))) terms in
        let l := collect_terms slacks in
        let N := coefficient_norm l in
        forallb (fun t => Qle_bool 0 (snd t) && rule_check (fst t)) terms
        && negb (Qle_bool N 0) && Qle_bool (apply_form listed_value l) (- (L * N))
    end.
End Bound.

(** Phi is not a [nat], because it may be far larger than the table. *)
Definition goods_fit_check (n : nat) (phi : Z) (entries : list entry) (bids : list goods_bid)
    (d L : Q) (proof : goods_fit_proof) : bool :=
  if usable_check n phi bids
     && forallb (fun '(x, _) => (length x =? n)%nat && (Z.of_nat (list_sum x) <=? phi)%Z) entries
  then distance_check n entries bids d && goods_bound_check n entries L proof
  else false.
