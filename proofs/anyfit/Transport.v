(** A search for the best assignment of a point, and for prices that show it to be the
    best. Nothing is proved about it, and nothing need be: its answer is checked.

    It goes from the best assignment of one point to that of the next, by moving units
    along the most profitable path from a good that has too many. Weights are whole
    numbers, and lists in this file have an entry for each of the goods 0, ..., n. *)

From Coq Require Import Bool List Arith ZArith.
Import ListNotations.
Open Scope Z_scope.

(** A bid's weights, and the units of each good that it holds. *)
Definition holder : Type := list Z * list Z.

(** A path's profit and its moves. In the move (b, i, j), bid b gives up good i for j. *)
Definition route : Type := Z * list (nat * nat * nat).

Definition profit_of (r : option route) : Z := match r with Some r => fst r | None => 0 end.

(** The best route to a good that the bid holds, less that good's weight; and the good. *)
Fixpoint best_exit (i : nat) (weights held : list Z) (routes : list (option route))
    : option (route * nat) :=
  match weights, held, routes with
  | w :: weights, h :: held, r :: routes =>
      let later := best_exit (S i) weights held routes in
      match (if 0 <? h then r else None), later with
      | None, _ => later
      | Some (v, moves), Some (u, _, _) => if u <? v - w then Some (v - w, moves, i) else later
      | Some (v, moves), None => Some (v - w, moves, i)
      end
  | _, _, _ => None
  end.

Fixpoint extend_routes (b i j : nat) (exit : route) (weights : list Z) routes
    : list (option route) :=
  match weights, routes with
  | w :: weights, r :: routes =>
      let v := fst exit + w in
      (if match r with Some (u, _) => u <? v | None => true end
       then Some (v, (b, i, j) :: snd exit) else r)
      :: extend_routes b i (S j) exit weights routes
  | _, _ => []
  end.

Fixpoint relax_all (b : nat) (holders : list holder) routes : list (option route) :=
  match holders with
  | [] => routes
  | (weights, held) :: others =>
      relax_all (S b) others
        match best_exit 0 weights held routes with
        | Some (exit, i) => extend_routes b i 0 exit weights routes
        | None => routes
        end
  end.

(** The method of Bellman and Ford. It stops at a round that changes no profit. *)
Fixpoint relax_rounds (rounds : nat) (holders : list holder) routes : list (option route) :=
  match rounds with
  | O => routes
  | S rounds =>
      let next := relax_all 0 holders routes in
      if forallb (fun '(r, s) => match r with Some (u, _) => u =? profit_of s | None => false end)
                 (combine routes next)
      then next else relax_rounds rounds holders next
  end.

Definition routes_from (n source : nat) (holders : list holder) : list (option route) :=
  relax_rounds (S n) holders
    (map (fun j => if (j =? source)%nat then Some (0, []) else None) (seq 0 (S n))).

Fixpoint update_at {A} (h : A -> A) (i : nat) (l : list A) : list A :=
  match l, i with
  | [], _ => []
  | a :: l, O => h a :: l
  | a :: l, S i => a :: update_at h i l
  end.

Definition transfer (amount : Z) (i j : nat) (x : list Z) : list Z :=
  update_at (Z.add amount) j (update_at (Z.add (- amount)) i x).

Fixpoint first_index (test : Z -> bool) (x : list Z) : option nat :=
  match x with
  | [] => None
  | k :: x => if test k then Some O else option_map S (first_index test x)
  end.

(** The bids, and the profit of the last route to each good, which serves as its price. *)
Definition transport : Type := list holder * list Z.

(** [excess] is what the bids hold of each good, less what they should. *)
Fixpoint settle (fuel n : nat) (excess : list Z) (state : transport) : transport :=
  match fuel, first_index (Z.ltb 0) excess, first_index (Z.gtb 0) excess with
  | S fuel, Some source, Some target =>
      let routes := routes_from n source (fst state) in
      let moves := match nth target routes None with Some r => snd r | None => [] end in
      let amount :=
        fold_left (fun least '(b, i, _) => Z.min least (nth i (snd (nth b (fst state) ([], []))) 0))
                  moves (Z.min (nth source excess 0) (- nth target excess 0)) in
      let holders :=
        fold_left (fun holders '(b, i, j) =>
                     update_at (fun h => (fst h, transfer amount i j (snd h))) b holders)
                  moves (fst state) in
      settle fuel n (transfer amount source target excess) (holders, map profit_of routes)
  | _, _, _ => state
  end.

(** The assignment of the origin. The bids' weights leave out good 0. *)
Definition idle_transport (n : nat) (bids : list (list Z * Z)) : transport :=
  let holders := map (fun b => (0 :: fst b, snd b :: repeat 0 n)) bids in
  (holders, map profit_of (routes_from n 0 holders)).

(** From the assignment of the point x to that of y. Points leave out good 0. *)
Definition transport_to (n : nat) (x y : list nat) (state : transport) : transport :=
  let excess := map (fun '(k, h) => Z.of_nat k - Z.of_nat h) (combine x y) in
  settle (list_sum x + list_sum y) n (- fold_right Z.add 0 excess :: excess) state.

(** The assignment and the prices, without good 0. *)
Definition transport_rows (state : transport) : list (list nat) :=
  map (fun h => map Z.to_nat (tl (snd h))) (fst state).

Definition transport_prices (state : transport) : list Z :=
  map (fun v => v - hd 0 (snd state)) (tl (snd state)).
