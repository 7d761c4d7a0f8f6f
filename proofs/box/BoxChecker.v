(** The checker for a table on a box. It accepts

    - bids, when their supplies are positive and sum to Phi, and they give f at
      every point of the box;
    - the origin, when f is not 0 there;
    - an exchange, when its six points lie in the box and its inequality fails;
    - sets S_1, ..., S_k of goods with a price p and a positive step e, when k > 0, the
      inequality below fails, and every term with a positive coefficient on its left
      side has a free price.

    Write U(S) for the largest value on the box of f(x) - p.x + e x(S). The inequality is

      sum over non-empty J of (-1)^(|J|+1) U(union of the S_i with i in J)  >=  U(empty),

    with equal unions collected. A price is free when, for each good whose cap is below
    Phi, some point that attains the maximum has less of that good than its cap. *)

From Coq Require Import Bool List Arith ZArith QArith.
From Assignval Require Import Goods Maxima Points Units GoodsRebuild.
Import ListNotations.
Open Scope Q_scope.

Inductive box_evidence :=
| BoxBids (bids : list goods_bid)
| BoxOrigin
| BoxExchange (z : list nat) (i j k l : nat)
| BoxSets (p : list Q) (step : Q) (sets : list (list nat)).

Fixpoint box_points (phi : nat) (caps : list nat) : list (list nat) :=
  match caps with
  | [] => [[]]
  | c :: caps =>
    flat_map (fun k => map (cons k) (box_points (phi - k) caps)) (seq 0 (S (min c phi)))
  end.

(** x and y have one length, and x is nowhere above y. *)
Fixpoint below (x y : list nat) : bool :=
  match x, y with
  | [], [] => true
  | k :: x, h :: y => (k <=? h)%nat && below x y
  | _, _ => false
  end.

(** As [stored] and [goods_rebuild], but on the box, which can be far smaller than T_Phi. *)
Fixpoint box_stored (phi : nat) (caps : list nat) (g : goods_table) : goods_table :=
  match caps with
  | [] => let v := Qred (g []) in fun _ => v
  | c :: caps =>
      let slices :=
        map (fun k => box_stored (phi - k) caps (fun x => g (k :: x))) (seq 0 (S (min c phi))) in
      fun x => nth (hd O x) slices (fun _ => 0) (tl x)
  end.

Fixpoint box_rebuild (caps : list nat) (units : list (list Q)) : goods_table :=
  match units with
  | [] => fun _ => 0
  | w :: others =>
      let g := box_rebuild caps others in
      let n := length caps in
      let phi := length units in
      box_stored phi caps
        (fun x => max_of (fun j => weight_of w j + g (drop j x)) (goods_held n phi x))
  end.

(** A set of goods is a list of flags, one for each of the goods 0, ..., n. *)
Definition flags_of (n : nat) (goods : list nat) : list bool :=
  map (fun j => existsb (Nat.eqb j) goods) (seq 0 (S n)).

(** Whole coefficients of sets, in a tree that branches on one good after another. *)
Inductive set_tree := NoSets | Coefficient (c : Z) | Branch (without with_it : set_tree).

(** s + sign * t *)
Fixpoint add_trees (sign : Z) (s t : set_tree) {struct t} : set_tree :=
  match t, s with
  | NoSets, _ => s
  | Coefficient d, Coefficient c => Coefficient (c + sign * d)
  | Coefficient d, _ => Coefficient (sign * d)
  | Branch t0 t1, Branch s0 s1 => Branch (add_trees sign s0 t0) (add_trees sign s1 t1)
  | Branch t0 t1, _ => Branch (add_trees sign NoSets t0) (add_trees sign NoSets t1)
  end.

(** Replaces each set by its union with the given one. *)
Fixpoint unite (flags : list bool) (t : set_tree) : set_tree :=
  match flags, t with
  | true :: flags, Branch t0 t1 => Branch NoSets (unite flags (add_trees 1 t0 t1))
  | false :: flags, Branch t0 t1 => Branch (unite flags t0) (unite flags t1)
  | _, _ => t
  end.

Fixpoint empty_set (depth : nat) : set_tree :=
  match depth with O => Coefficient 1 | S depth => Branch (empty_set depth) NoSets end.

(** The right side of the inequality less the left. *)
Definition unions (n : nat) (sets : list (list nat)) : set_tree :=
  fold_right (fun goods t => add_trees (-1) t (unite (flags_of n goods) t)) (empty_set (S n)) sets.

(** The sets whose coefficient is not 0. *)
Fixpoint tree_terms (t : set_tree) : list (list bool * Z) :=
  match t with
  | NoSets => []
  | Coefficient c => if (c =? 0)%Z then [] else [([], c)]
  | Branch t0 t1 => map (fun e => (false :: fst e, snd e)) (tree_terms t0)
                    ++ map (fun e => (true :: fst e, snd e)) (tree_terms t1)
  end.

(** x(S), where x is listed from good 0. *)
Fixpoint units_among (flags : list bool) (x : list nat) : nat :=
  match flags, x with
  | flag :: flags, k :: x => if flag then k + units_among flags x else units_among flags x
  | _, _ => O
  end.

(** [map h (filter test l)] in reverse. The loop is a tail call, so a long list needs no stack. *)
Definition select {A B} (test : A -> bool) (h : A -> B) (l : list A) : list B :=
  fold_left (fun chosen a => if test a then h a :: chosen else chosen) l [].

Section Sets.
  Variables (phi : nat) (caps : list nat) (step : Q).

  (** Each point of the box, listed from good 0, with f(x) - p.x. *)
  Definition net_values (f : goods_table) (p : list Q) : list (list nat * Q) :=
    select (fun _ => true) (fun x => ((phi - list_sum x)%nat :: x, Qred (f x - dot p x)))
           (box_points phi caps).

  Definition raised (flags : list bool) (e : list nat * Q) : Q :=
    snd e + step * inject_Z (Z.of_nat (units_among flags (fst e))).

  (** [u] is U(S). *)
  Definition free_price (values : list (list nat * Q)) (flags : list bool) (u : Q) : bool :=
    let best := select (fun e => Qle_bool u (raised flags e)) fst values in
    forallb (fun j => let c := nth j caps O in
                      (phi <=? c)%nat || existsb (fun x => nth (S j) x O <? c)%nat best)
            (seq 0 (length caps)).

  Definition sets_check (f : goods_table) (p : list Q) (sets : list (list nat)) : bool :=
    let values := net_values f p in
    let terms := map (fun e => (e, max_of (raised (fst e)) values))
                     (tree_terms (unions (length caps) sets)) in
    forallb (fun '(flags, c, u) => if (0 <? c)%Z then true else free_price values flags u) terms
    && negb (Qle_bool (fold_right (fun '(_, c, u) sum => Qred (inject_Z c * u + sum)) 0 terms) 0).
End Sets.

Definition box_check (phi : nat) (caps : list nat) (f : goods_table) (e : box_evidence) : bool :=
  let n := length caps in
  match e with
  | BoxBids bids =>
      (* Only [if] keeps [vm_compute] from counting a huge supply in unary. *)
      if usable_check n (Z.of_nat phi) bids
      then let g := box_rebuild caps (units_of bids) in
           forallb (fun x => Qeq_bool (g x) (f x)) (box_points phi caps)
      else false
  | BoxOrigin => negb (Qeq_bool (f (repeat O n)) 0)
  | BoxExchange z i j k l =>
      let F a b := f (bump a (bump b z)) in
      ((length z =? n) && (list_sum z + 2 <=? phi)
       && (i <=? n) && (j <=? n) && (k <=? n) && (l <=? n))%nat
      && forallb (fun '(a, b) => below (bump a (bump b z)) caps)
                 [(i, j); (k, l); (i, k); (j, l); (i, l); (j, k)]
      && negb (Qle_bool (F i j + F k l) (F i k + F j l) || Qle_bool (F i j + F k l) (F i l + F j k))
  | BoxSets p step sets =>
      (length p =? n)%nat && negb (Qle_bool step 0) && (0 <? length sets)%nat
      && forallb (forallb (fun j => j <=? n)%nat) sets && sets_check phi caps step f p sets
  end.

Definition box_refutes (phi : nat) (caps : list nat) (f : goods_table) (e : box_evidence) : bool :=
  match e with BoxBids _ => false | _ => box_check phi caps f e end.
