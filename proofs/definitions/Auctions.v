(** An auction of the goods 1, ..., n, and its equilibrium prices. Good 0 is "nothing":
    its weight, reserve and price are 0. Prices and bundles are functions of the good. *)

From Coq Require Import List ZArith QArith Qminmax.
From Assignval Require Import Sums.
Open Scope Q_scope.

(** A bid has weights and a supply, which may be negative. An offer has reserves and a
    quantity. [None] is a blank: it rules that good out. A bidder is a list of bids. *)
Definition lot : Type := list (option Q) * Z.

Section Auction.
  Variable n : nat.

  (** The goods that a bid or offer allows, each with its weight or reserve. *)
  Definition choices (l : lot) : list (nat * Q) :=
    (O, 0) :: flat_map (fun '(j, w) => match w with Some w => (j, w) :: nil | None => nil end)
                       (combine (seq 1 n) (fst l)).

  (** What a bidder gains at prices p, when each bid takes its best choice. *)
  Definition bidder_utility (bids : list lot) (p : nat -> Q) : Q :=
    sum_over (fun b => inject_Z (snd b)
                       * fold_right Qmax 0 (map (fun c => snd c - p (fst c)) (choices b))) bids.

  Definition convex_utility (bids : list lot) : Prop :=
    forall p q t, p O == 0 -> q O == 0 -> 0 <= t <= 1 ->
      bidder_utility bids (fun j => (1 - t) * p j + t * q j)
      <= (1 - t) * bidder_utility bids p + t * bidder_utility bids q.

  Definition payment (p : nat -> Q) (x : nat -> Z) : Q :=
    sum_over (fun j => p j * inject_Z (x j)) (seq 1 n).

  (** A bundle x is worth the least, over all prices, of utility plus payment for x. It is
      demanded at p if buying it gains the whole utility, that is, if p attains that least. *)
  Definition demands (p : nat -> Q) (bids : list lot) (x : nat -> Z) : Prop :=
    forall q, q O == 0 ->
      bidder_utility bids p + payment p x <= bidder_utility bids q + payment q x.

  (** The parts, each a good and its units, split the offer among its most profitable choices. *)
  Definition delivers (p : nat -> Q) (offer : lot) (parts : list (nat * Z)) : Prop :=
    sum_over (fun part => inject_Z (snd part)) parts == inject_Z (snd offer) /\
    forall j units, In (j, units) parts -> (0 < units)%Z /\
      exists c, In (j, c) (choices offer) /\
        forall k d, In (k, d) (choices offer) -> p k - d <= p j - c.

  Definition units_in (parts : list (nat * Z)) (j : nat) : Z :=
    fold_right (fun part sum => if (fst part =? j)%nat then snd part + sum else sum)%Z 0%Z parts.

  (** No price is below its floor, the least reserve for that good; each bidder demands its
      bundle; each offer is delivered; and of each good as much is bought as is sold. *)
  Definition equilibrium bidders offers (p : nat -> Q) bundles deliveries : Prop :=
    p O == 0 /\ Forall2 (demands p) bidders bundles /\ Forall2 (delivers p) offers deliveries /\
    forall j, (1 <= j <= n)%nat ->
      (exists offer c, In offer offers /\ In (j, c) (choices offer) /\ c <= p j) /\
      sum_over (fun x => inject_Z (x j)) bundles
      == sum_over (fun parts => inject_Z (units_in parts j)) deliveries.

  Inductive price_rule := Lowest | Highest.

  (** No equilibrium has a lower, or a higher, price for any good. *)
  Definition extreme_prices (rule : price_rule) bidders offers (p : nat -> Q) : Prop :=
    forall q bundles deliveries, equilibrium bidders offers q bundles deliveries ->
      forall j, (1 <= j <= n)%nat ->
        match rule with Lowest => p j <= q j | Highest => q j <= p j end.
End Auction.
