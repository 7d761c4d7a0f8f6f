(** Two auctions of one unit each of two goods. One has positive bids and is cleared at its
    lowest prices. The other has a negative bid, in a list whose utility is shown to be convex,
    and is cleared at its highest prices. The checker rejects altered clearings. *)

From Coq Require Import List ZArith QArith Qminmax Lqa.
From Assignval Require Import Sums Auctions Maxima ClearingChecker ClearingSoundness.
Import ListNotations.
Open Scope Q_scope.

Definition one_of_each : list lot := [([Some 0; None], 1%Z); ([None; Some 0], 1%Z)].
Definition all_sold : list fill := [(1%N, 1%nat, 1%Z); (2%N, 2%nat, 1%Z)].

Definition two_bidders : list (list lot) :=
  [[([Some 5; None], 1%Z)]; [([Some 4; Some 2], 1%Z); ([None; Some 1], 1%Z)]].

Definition two_awards :=
  [([1; 0]%Z, Fills [(1%N, 1%nat, 1%Z)]); ([0; 1]%Z, Fills [(1%N, 2%nat, 1%Z)])].
Definition two_pins := [Build_pin 2 0 (ByBid 2 2); Build_pin 1 2 (ByBid 2 1)].
Definition lowest := Build_clearing Lowest [3; 1] two_awards all_sold two_pins.

Example lowest_prices :
  equilibrium 2 two_bidders one_of_each (price_in lowest) (bundles_in lowest)
    (deliveries_in one_of_each lowest)
  /\ extreme_prices 2 Lowest two_bidders one_of_each (price_in lowest).
Proof.
  apply (clearing_check_sound _ _ _ lowest); [reflexivity | now intros bids [<- | [<- | []]]].
Qed.

(** The first prices are an equilibrium too, but not the lowest. *)
Example lowest_rejects :
  map (clearing_check 2 two_bidders one_of_each)
    [Build_clearing Lowest [4; 2] two_awards all_sold two_pins;
     Build_clearing Highest [3; 1] two_awards all_sold two_pins;
     Build_clearing Lowest [3; 1] (rev two_awards) all_sold two_pins;
     Build_clearing Lowest [3; 1] two_awards (tl all_sold) two_pins;
     Build_clearing Lowest [3; 1] two_awards all_sold (rev two_pins);
     Build_clearing Lowest [3; 1] two_awards all_sold (removelast two_pins)]
  = repeat false 6.
Proof. now vm_compute. Qed.

Definition signed_list : list lot :=
  [([Some 2; Some 1], 1%Z); ([Some 1; Some 2], 1%Z); ([Some 2; Some 2], (-1)%Z);
    ([Some 3; Some 3], 1%Z)].

(** The list's utility is the greatest of value less payment over these bundles. *)
Definition signed_values : list (Q * Q * Q) :=
  [(0, 0, 0); (1, 0, 3); (0, 1, 3); (2, 0, 4); (1, 1, 5); (0, 2, 4)].

Lemma signed_utility p : p O == 0 ->
  let u := bidder_utility 2 signed_list p in
  let net '(x1, x2, v) := v - x1 * p 1%nat - x2 * p 2%nat in
  Forall (fun e => net e <= u) signed_values /\ Exists (fun e => u <= net e) signed_values.
Proof.
  intros Hp u net. unfold signed_values.
  rewrite !Forall_cons_iff, Forall_nil_iff, !Exists_cons, Exists_nil.
  assert (Hbid : forall a b, Qmax (0 - p O) (Qmax a (Qmax b 0)) == Qmax 0 (Qmax a b))
    by (intros; lra_by_maxima).
  assert (E : u == u) by easy. unfold u at 2 in E. cbv -[Qmax Qplus Qminus Qmult Qeq u] in E.
  rewrite !Hbid in E. clear Hbid Hp. unfold net. clearbody u. revert E. lra_by_maxima.
Qed.

Example signed_list_convex : convex_utility 2 signed_list.
Proof.
  intros p q t Hp Hq Ht.
  destruct (signed_utility (fun j => (1 - t) * p j + t * q j))
    as [_ ([[x1 x2] v] & Hin & Hbest)%Exists_exists];
    [rewrite Hp, Hq; ring |].
  apply signed_utility, proj1 in Hp, Hq. rewrite Forall_forall in Hp, Hq.
  specialize (Hp _ Hin). specialize (Hq _ Hin). cbv beta iota zeta in *. nra.
Qed.

Definition by_order (order : list nat) : mix := [(1, order)].

Definition highest (a : award) :=
  Build_clearing Highest [2; 2] [([1; 1]%Z, a)] all_sold
    [Build_pin 1 0 (ByMix 1 (by_order [0; 2; 1]%nat));
      Build_pin 2 0 (ByMix 1 (by_order [0; 1; 2]%nat))].

Example highest_prices :
  extreme_prices 2 Highest [signed_list] one_of_each (fun j => nth j [0; 2; 2] 0).
Proof.
  apply (clearing_check_sound _ _ _
    (highest (Mix [(1 # 2, [1; 2; 0]%nat); (1 # 2, [2; 1; 0]%nat)])));
    [reflexivity | intros bids [<- | []] _; apply signed_list_convex].
Qed.

Example highest_rejects :
  map (fun a => clearing_check 2 [signed_list] one_of_each (highest a))
    [Mix (by_order [1; 0; 2]%nat); Mix (by_order [1; 2]%nat);
      Mix [(2, [1; 2; 0]%nat); (-1, [2; 1; 0]%nat)];
     Fills [(1%N, 1%nat, 1%Z); (2%N, 2%nat, 1%Z)]]
  = repeat false 4.
Proof. now vm_compute. Qed.
