(** The checker for the clearing of an auction. It accepts when

    - no price is below its floor, and of each good as much is bought as is sold;
    - each bidder with no negative bid has fills, which split each bid among its best
      goods and sum to the bidder's bundle, and the offers are split in the same way;
    - each other bidder has a mix: an average of what some orders of the goods give,
      where under an order each bid takes the first of its best goods;
    - pins tie the price of every good to one that cannot fall, or cannot rise.

    It does not test that a list with negative bids is valid. *)

From Coq Require Import Bool List Arith ZArith QArith Qminmax FMapPositive.
From Assignval Require Import Auctions.
Import ListNotations.
Open Scope Q_scope.

(** The number of a bid or offer, from 1; a good; and its units. *)
Definition fill : Type := N * nat * Z.

(** Shares, each with an order of the goods. *)
Definition mix : Type := list (Q * list nat).

Inductive award := Fills (fills : list fill) | Mix (shares : mix).

Inductive pin_reason :=
  ByBid (bidder bid : N) | ByMix (bidder : N) (shares : mix) | ByOffer (offer : N).

Record pin := { pin_good : nat; pin_by : nat; pin_why : pin_reason }.

Record clearing := {
  clearing_rule : price_rule;
  clearing_prices : list Q;
  clearing_awards : list (list Z * award);  (* each bidder's bundle, and how it is made *)
  clearing_sold : list fill;
  clearing_pins : list pin }.

(** The lists of a certificate leave out good 0. *)
Definition price_in (c : clearing) (j : nat) : Q := nth j (0 :: clearing_prices c) 0.
Definition bundle_of (x : list Z) (j : nat) : Z := nth j (0%Z :: x) 0%Z.

Definition has_negative_bid : list lot -> bool := existsb (fun b => snd b <? 0)%Z.

Definition has_good (j : nat) : list nat -> bool := existsb (Nat.eqb j).

Fixpoint no_repeats (goods : list nat) : bool :=
  match goods with [] => true | j :: others => negb (has_good j others) && no_repeats others end.

Fixpoint numbered {A} (k : N) (l : list A) : option A :=
  match l with [] => None | a :: l => if (k =? 1)%N then Some a else numbered (N.pred k) l end.

Definition total_units (parts : list (nat * Z)) : Z :=
  fold_right (fun e => Z.add (snd e)) 0%Z parts.

(** Each bid or offer with the goods that it holds. What is left over holds good 0. *)
Definition holdings (lots : list lot) (fills : list fill) : list (lot * list (nat * Z)) :=
  let find k table := match PositiveMap.find k table with Some parts => parts | None => [] end in
  let table :=
    fold_left (fun table '(k, j, units) =>
                 PositiveMap.add (N.succ_pos k) ((j, units) :: find (N.succ_pos k) table) table)
              fills (PositiveMap.empty _) in
  (fix from k lots :=
     match lots with
     | [] => []
     | l :: lots =>
         let parts := find (N.succ_pos k) table in
         let rest := (snd l - total_units parts)%Z in
         (l, if (rest =? 0)%Z then parts else (O, rest) :: parts) :: from (N.succ k) lots
     end) 1%N lots.

(** Whether a lot is a bid or an offer. *)
Inductive side := Buying | Selling.

Definition side_gain (s : side) (p : nat -> Q) (c : nat * Q) : Q :=
  match s with Buying => snd c - p (fst c) | Selling => p (fst c) - snd c end.

Section Checker.
  Variables (n : nat) (p : nat -> Q).

  Definition top_gain (s : side) (l : lot) : Q :=
    fold_right Qmax 0 (map (side_gain s p) (choices n l)).

  Definition best_goods (s : side) (l : lot) : list nat :=
    let top := top_gain s l in
    map fst (filter (fun c => Qle_bool top (side_gain s p c)) (choices n l)).

  Definition holding_check (s : side) (h : lot * list (nat * Z)) : bool :=
    let best := best_goods s (fst h) in
    (total_units (snd h) =? snd (fst h))%Z && no_repeats (map fst (snd h))
    && forallb (fun part => (0 <? snd part)%Z && has_good (fst part) best) (snd h).

  Definition fills_check (s : side) (lots : list lot) (fills : list fill) : bool :=
    let last := fold_left (fun k _ => N.succ k) lots 0%N in
    forallb (fun '(k, j, _) => (1 <=? k)%N && (k <=? last)%N && (1 <=? j)%nat) fills
    && forallb (holding_check s) (holdings lots fills).

  (** What an order gives to bids, each of which comes as its best goods and its supply. *)
  Definition order_gives (bests : list (list nat * Z)) (order : list nat) : list (nat * Z) :=
    map (fun b => (match find (fun j => has_good j (fst b)) order with Some j => j | None => O end,
                   snd b)) bests.

  Definition mix_check (bids : list lot) (x : nat -> Z) (shares : mix) : bool :=
    let bests := map (fun b => (best_goods Buying b, snd b)) bids in
    let given := map (fun e => (fst e, order_gives bests (snd e))) shares in
    let average F := fold_right (fun e sum => Qred (fst e * F (snd e) + sum)) 0 given in
    forallb (fun e => negb (Qle_bool (fst e) 0) && (length (snd e) =? S n)%nat
                      && forallb (fun j => has_good j (snd e)) (seq 0 (S n))) shares
    && Qeq_bool (average (fun _ => 1)) 1
    && forallb (fun j => Qeq_bool (average (fun parts => inject_Z (units_in parts j)))
                                  (inject_Z (x j))) (seq 1 n).

  Definition award_check (bids : list lot) (a : list Z * award) : bool :=
    (length (fst a) =? n)%nat &&
    match snd a with
    | Fills fills =>
        let parts := flat_map snd (holdings bids fills) in
        negb (has_negative_bid bids) && fills_check Buying bids fills
        && forallb (fun j => units_in parts j =? bundle_of (fst a) j)%Z (seq 1 n)
    | Mix shares => has_negative_bid bids && mix_check bids (bundle_of (fst a)) shares
    end.

  (** The lot numbered k holds a unit of i, and j is among its best goods. *)
  Definition would_swap (s : side) (lots : list lot) (fills : list fill) (k : N) (i j : nat) :=
    match numbered k (holdings lots fills) with
    | Some (l, parts) => has_good i (map fst parts) && has_good j (best_goods s l)
    | None => false
    end.

  Definition swapped (x : nat -> Z) (i j g : nat) : Z :=
    (x g - (if (i =? g)%nat then 1 else 0) + (if (j =? g)%nat then 1 else 0))%Z.

  Variables (awarded : list (list lot * (list Z * award))) (offers : list lot) (sold : list fill).

  (** From p to any other equilibrium, the price of j rises at least as much as that of i. *)
  Definition reason_check (why : pin_reason) (i j : nat) : bool :=
    match why with
    | ByBid b k =>
        match numbered b awarded with
        | Some (bids, (_, Fills fills)) => would_swap Buying bids fills k i j
        | _ => false
        end
    | ByMix b shares =>
        match numbered b awarded with
        | Some (bids, (x, Mix _)) => mix_check bids (swapped (bundle_of x) i j) shares
        | _ => false
        end
    | ByOffer k => would_swap Selling offers sold k j i
    end.

  (** [tied] lists the goods whose prices are known to be the lowest, or the highest. *)
  Fixpoint pins_check (rule : price_rule) (tied : list nat) (pins : list pin) : bool :=
    match pins with
    | [] => forallb (fun j => has_good j tied) (seq 1 n)
    | {| pin_good := j; pin_by := i; pin_why := why |} :: later =>
        (j <=? n)%nat && negb (has_good j tied) && has_good i tied
        && match rule with Lowest => reason_check why i j | Highest => reason_check why j i end
        && pins_check rule (j :: tied) later
    end.
End Checker.

Definition bundles_in (c : clearing) : list (nat -> Z) :=
  map (fun a => bundle_of (fst a)) (clearing_awards c).

Definition deliveries_in (offers : list lot) (c : clearing) : list (list (nat * Z)) :=
  map snd (holdings offers (clearing_sold c)).

Definition clearing_check (n : nat) (bidders : list (list lot)) (offers : list lot) (c : clearing)
    : bool :=
  let p := price_in c in
  let awarded := combine bidders (clearing_awards c) in
  let reserves := flat_map (choices n) offers in
  let bought j := fold_right (fun x => Z.add (x j)) 0%Z (bundles_in c) in
  let delivered := concat (deliveries_in offers c) in
  let at_floor j := forallb (fun r => negb (fst r =? j)%nat || Qle_bool (p j) (snd r)) reserves in
  (length (clearing_prices c) =? n)%nat && (length (clearing_awards c) =? length bidders)%nat
  && forallb (fun a => award_check n p (fst a) (snd a)) awarded
  && fills_check n p Selling offers (clearing_sold c)
  && forallb (fun j => existsb (fun r => (fst r =? j)%nat && Qle_bool (snd r) (p j)) reserves
                       && (bought j =? units_in delivered j)%Z) (seq 1 n)
  && pins_check n p awarded offers (clearing_sold c) (clearing_rule c)
       (O :: match clearing_rule c with Lowest => filter at_floor (seq 1 n) | Highest => [] end)
       (clearing_pins c).
