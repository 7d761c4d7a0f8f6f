(** What the program can say about an auction: the sentence that it prints
    ([clearing_wording]), and what that sentence means ([true_of_auction]). *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Auctions Files.
Import ListNotations.

Record clearing_claim := {
  claimed_rule : price_rule;
  claimed_prices : list Q;
  claimed_bundles : list (list Z);  (* one for each bidder *)
  assumes_convexity : bool }.

(** The list x1, ..., xn as a function of the good. Good 0 is "nothing". *)
Definition by_good {A} (zero : A) (x : list A) (j : nat) : A := nth j (zero :: x) zero.

(** This holds if those lists are valid. The program does not test it. *)
Definition negative_lists_are_convex (n : nat) (bidders : list (list lot)) : Prop :=
  forall bids, In bids bidders -> Exists (fun b => snd b < 0)%Z bids -> convex_utility n bids.

Definition true_of_auction n (bidders : list (list lot)) (offers : list lot) (c : clearing_claim) :=
  (assumes_convexity c = true -> negative_lists_are_convex n bidders) ->
  let p := by_good 0%Q (claimed_prices c) in
  (exists deliveries,
     equilibrium n bidders offers p (map (by_good 0%Z) (claimed_bundles c)) deliveries) /\
  extreme_prices n (claimed_rule c) bidders offers p.

Definition clearing_wording (c : clearing_claim) : text :=
  (if assumes_convexity c
   then "if each list with a negative bid has a convex utility, which was NOT tested, then "
   else "")
  ++ "the " ++ match claimed_rule c with Lowest => "lowest" | Highest => "highest" end
  ++ " equilibrium prices are " ++ print_vector print_Q (claimed_prices c)
  ++ ". In one equilibrium at these prices, the bidders get these bundles:"
  ++ newline :: join newline (map (print_vector print_Z) (claimed_bundles c)).
