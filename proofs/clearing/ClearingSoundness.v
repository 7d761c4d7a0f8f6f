(** The checker for a clearing is sound ([clearing_check_sound]). If it accepts, the prices,
    bundles and sales are an equilibrium, and no equilibrium has a lower price for any good,
    or under the other rule a higher one. A list with a negative bid is assumed to have a
    convex utility, which is what makes it valid. The checker does not test that.

    Take two equilibria. The regrets of all bidders and offers in the first, at the prices of
    the second, cancel those of the second at the prices of the first. None is negative, so
    all are 0 ([no_regret]). Then each pin shows that one price moves as far as another. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Sums Auctions Summation ClearingChecker Holdings Orders.
Import ListNotations.
Open Scope Q_scope.

Lemma paired_terms {A B} (F : A -> Q) (G : B -> Q) (R : A -> B -> Prop) l k :
  Forall2 R l k -> (forall a b, R a b -> 0 <= F a + G b) ->
  0 <= sum_over F l + sum_over G k /\
  forall a b, In (a, b) (combine l k) -> F a + G b <= sum_over F l + sum_over G k.
Proof.
  intros H HR. induction H as [| a b l k Hab%HR _ [Hsum IH]]; [easy |]. cbn [sum_over combine].
  split; [lra |]. intros c d [[= <- <-] | Hin%IH]; lra.
Qed.

Lemma combine_projections {A B} (l : list (A * B)) : combine (map fst l) (map snd l) = l.
Proof. induction l as [| [a b] l IH]; cbn; congruence. Qed.

Lemma combine_mapped {A B C} (h : B -> C) (l : list A) : forall k,
  combine l (map h k) = map (fun e => (fst e, h (snd e))) (combine l k).
Proof. induction l; intros [| b k]; cbn; f_equal; auto. Qed.

Lemma Forall2_of_pairs {A B} (R : A -> B -> Prop) l : forall k,
  length l = length k -> (forall a b, In (a, b) (combine l k) -> R a b) -> Forall2 R l k.
Proof. induction l; intros [| b k] E H; try easy. cbn in *. constructor; auto. Qed.

Section Equilibria.
  Variables (n : nat) (bidders : list (list lot)) (offers : list lot).

  Let change p q :=
    sum_over (fun bids => bidder_utility n bids q - bidder_utility n bids p) bidders
    + sum_over (fun l => inject_Z (snd l) * (top_gain n q Selling l - top_gain n p Selling l))
               offers.

  Lemma change_back p q : change q p == - change p q.
  Proof.
    subst change. cbv beta. induction bidders; cbn [sum_over]; [| lra].
    induction offers; cbn [sum_over] in *; lra.
  Qed.

  (** The regrets sum to the change in what all gain, since the payments cancel. *)
  Lemma regret_le_change p q bundles deliveries :
    equilibrium n bidders offers p bundles deliveries -> q O == 0 ->
    0 <= change p q /\
    (forall bids x, In (bids, x) (combine bidders bundles) ->
      bidder_regret n p q bids x <= change p q) /\
    (forall l parts, In (l, parts) (combine offers deliveries) ->
      lot_regret n p q Selling l parts <= change p q).
  Proof.
    intros (Hp & Hdemand & Hdeliver & Hgoods) Hq. set (extra x := payment n q x - payment n p x).
    assert (E : sum_over extra bundles
                + sum_over (fun parts => -1 * extra (units_in parts)) deliveries == 0).
    { assert (Hextra : forall x,
        extra x == sum_over (fun j => (q j - p j) * inject_Z (x j)) (seq 1 n)).
      { intros x. unfold extra, payment. induction (seq 1 n); cbn [sum_over]; lra. }
      rewrite sum_over_scale.
      enough (sum_over extra bundles == sum_over (fun parts => extra (units_in parts)) deliveries)
        by lra.
      rewrite (sum_over_eq _ _ _ (fun x _ => Hextra x)),
        (sum_over_eq _ _ _ (fun x _ => Hextra (units_in x))).
      rewrite (sum_over_swap _ bundles), (sum_over_swap _ deliveries). apply sum_over_eq.
      intros j Hj%in_seq.
      rewrite !sum_over_scale. apply Qmult_comp; [easy | apply Hgoods; lia]. }
    destruct (paired_terms (fun bids => bidder_utility n bids q - bidder_utility n bids p)
                extra _ _ _ Hdemand) as [Hbuyers Hbuyer].
    { intros bids x H. specialize (H q Hq). unfold extra. lra. }
    destruct
      (paired_terms (fun l => inject_Z (snd l) * (top_gain n q Selling l - top_gain n p Selling l))
                (fun parts => -1 * extra (units_in parts)) _ _ _ Hdeliver) as [Hsellers Hseller].
    { intros l parts H. now apply (lot_regret_nonneg n p q Hp Hq Selling), delivers_iff. }
    unfold change, bidder_regret, lot_regret, extra, lot in *. cbn [side_sign].
    split; [lra | split; [intros bids x H%Hbuyer | intros l parts H%Hseller]; lra].
  Qed.

  Theorem no_regret p q bundles deliveries bundles' deliveries' :
    equilibrium n bidders offers p bundles deliveries ->
      equilibrium n bidders offers q bundles' deliveries' ->
    (forall bids x, In (bids, x) (combine bidders bundles) -> bidder_regret n p q bids x <= 0) /\
    (forall l parts, In (l, parts) (combine offers deliveries) ->
      lot_regret n p q Selling l parts <= 0).
  Proof.
    intros H H'. destruct (regret_le_change _ q _ _ H (proj1 H')) as (_ & Hbuyer & Hseller).
    destruct (regret_le_change _ p _ _ H' (proj1 H)) as [Hback _]. rewrite change_back in Hback.
    split; [intros bids x Hin%Hbuyer | intros l parts Hin%Hseller]; lra.
  Qed.
End Equilibria.

Section Pins.
  Variables (n : nat) (p q : nat -> Q).
  Hypotheses (Hp : p O == 0) (Hq : q O == 0).

  Lemma fills_regrets bids x fills : award_check n p bids (x, Fills fills) = true ->
    fills_check n p Buying bids fills = true /\ 0 <= bidder_regret n p q bids (bundle_of x) /\
    forall h, In h (holdings bids fills) ->
      lot_regret n p q Buying (fst h) (snd h) <= bidder_regret n p q bids (bundle_of x).
  Proof.
    unfold award_check. cbn [fst snd]. rewrite !andb_true_iff, forallb_forall.
    setoid_rewrite Z.eqb_eq.
    intros (_ & [_ Hfills] & E%(bidder_regret_sum n p q)). rewrite holdings_lots in E.
    assert (H : forall h, In h (holdings bids fills) ->
      0 <= lot_regret n p q Buying (fst h) (snd h))
      by eauto using lot_regret_nonneg, fills_hold_best.
    split; [easy | split; [| intros h Hh]]; rewrite E;
      [now apply sum_over_nonneg | exact (term_le_sum_over _ _ _ H Hh)].
  Qed.

  Lemma mix_is_for_negative_bids bids x shares : award_check n p bids (x, Mix shares) = true ->
    has_negative_bid bids = true /\ mix_check n p bids (bundle_of x) shares = true.
  Proof. now intros [_ H%andb_true_iff]%andb_true_iff. Qed.

  Lemma payment_swapped r x i j : r O == 0 -> (i <= n)%nat -> (j <= n)%nat ->
    payment n r (swapped x i j) == payment n r x - r i + r j.
  Proof.
    intros Hr Hi Hj. rewrite <- (single_good n r i), <- (single_good n r j) by easy. unfold payment.
    induction (seq 1 n) as [| g l IH]; cbn [sum_over]; [ring |]. rewrite IH. unfold swapped, Z.sub.
    rewrite !inject_Z_plus, inject_Z_opp. destruct (i =? g)%nat, (j =? g)%nat; ring.
  Qed.

  Variables (awarded : list (list lot * (list Z * award))) (offers : list lot) (sold : list fill).
  Hypothesis Hawarded : forall bids x a, In (bids, (x, a)) awarded ->
    award_check n p bids (x, a) = true /\ bidder_regret n p q bids (bundle_of x) <= 0 /\
    (has_negative_bid bids = true -> convex_utility n bids).
  Hypothesis Hsold : fills_check n p Selling offers sold = true.
  Hypothesis Hoffers :
    forall h, In h (holdings offers sold) -> lot_regret n p q Selling (fst h) (snd h) <= 0.

  Lemma reason_sound why i j : (i <= n)%nat -> (j <= n)%nat ->
    reason_check n p awarded offers sold why i j = true -> q i - p i <= q j - p j.
  Proof.
    intros Hi Hj. destruct why as [b k | b shares | k]; cbn [reason_check].
    - destruct (numbered b awarded) as [[bids [x [fills | ?]]] |] eqn:E; try easy.
      apply numbered_in, Hawarded in E as ((Hfills & _ & Hle)%fills_regrets & Hnone & _).
      intros H%(no_regret_swap n p q Hp Hq);
        [cbn [side_sign] in H; lra | easy | intros h Hh%Hle; lra].
    - destruct (numbered b awarded) as [[bids [x [? | ?]]] |] eqn:E; try easy.
      apply numbered_in, Hawarded in E
        as ([Hnegative _]%mix_is_for_negative_bids & Hnone & Hconvex).
      intros H%(mix_demanded n p bids Hp (Hconvex Hnegative) _ _ q); [| easy].
      unfold bidder_regret in *. rewrite !payment_swapped in H by easy. lra.
    - intros H%(no_regret_swap n p q Hp Hq); [cbn [side_sign] in H; lra | easy ..].
  Qed.

  Lemma pins_sound rule pins :
    let extreme j := match rule with Lowest => p j <= q j | Highest => q j <= p j end in
    forall tied, pins_check n p awarded offers sold rule tied pins = true ->
      (forall j, In j tied -> (j <= n)%nat /\ extreme j) -> forall j, In j (seq 1 n) -> extreme j.
  Proof.
    induction pins as [| [j i why] pins IH]; intros extreme tied; cbn [pins_check].
    { rewrite forallb_forall. now intros H Htied j [_ ?]%H%has_good_iff%Htied. }
    rewrite !andb_true_iff, Nat.leb_le, (has_good_iff i). intros [[[[Hj _] Hi] Hwhy] Hlater] Htied.
    apply (IH _ Hlater). intros k [<- | Hk]; [| now apply Htied]. apply Htied in Hi as [Hi Hby].
    split; [easy |]. unfold extreme in *. destruct rule; apply reason_sound in Hwhy; trivial; lra.
  Qed.
End Pins.

Theorem clearing_check_sound : forall n bidders offers c,
  clearing_check n bidders offers c = true ->
  (forall bids, In bids bidders -> has_negative_bid bids = true -> convex_utility n bids) ->
  equilibrium n bidders offers (price_in c) (bundles_in c) (deliveries_in offers c) /\
  extreme_prices n (clearing_rule c) bidders offers (price_in c).
Proof.
  intros n bidders offers c H Hconvex. unfold clearing_check in H.
  rewrite !andb_true_iff, !forallb_forall, !Nat.eqb_eq in H.
  destruct H as [[[[[_ Hlength] Hawards] Hsold] Hgoods] Hpins].
  assert (Hp : price_in c O == 0) by easy. set (p := price_in c) in *.
  assert (Hpairs : combine offers (deliveries_in offers c) = holdings offers (clearing_sold c)).
  { rewrite <- (holdings_lots offers (clearing_sold c)) at 1. apply combine_projections. }
  assert (Hequilibrium : equilibrium n bidders offers p (bundles_in c) (deliveries_in offers c)).
  { split; [easy | split; [| split]].
    - unfold bundles_in. apply Forall2_of_pairs; [now rewrite map_length |]. rewrite combine_mapped.
      intros ? ? ([bids [x a]] & [= <- <-] & Hin)%in_map_iff q Hq.
      enough (0 <= bidder_regret n p q bids (bundle_of x)) by (unfold bidder_regret in *; lra).
      pose proof (Hawards _ Hin) as H. apply in_combine_l in Hin. destruct a.
      + now apply (fills_regrets n p q) in H.
      + apply mix_is_for_negative_bids in H as [? H]. eauto using mix_demanded.
    - apply Forall2_of_pairs.
      + rewrite <- (holdings_lots offers (clearing_sold c)) at 1. unfold deliveries_in.
        now rewrite !map_length.
      + rewrite Hpairs. intros l parts H%(fills_hold_best _ _ _ _ _ _ Hsold).
        now apply delivers_iff.
    - intros j Hj. assert (H : In j (seq 1 n)) by (apply in_seq; lia).
      apply Hgoods, andb_true_iff in H as [Hfloor Hbalance%Z.eqb_eq]. split.
      + apply existsb_exists in Hfloor
          as ([k r] & (l & Hl)%in_flat_map & [<-%Nat.eqb_eq ?%Qle_bool_iff]%andb_true_iff).
        now exists l, r.
      + rewrite <- (units_in_flat_map (fun parts => parts)), flat_map_concat_map, map_id,
          <- Hbalance. clear.
        induction (bundles_in c) as [| x l IH]; [easy |]. cbn [sum_over fold_right].
        now rewrite inject_Z_plus, IH. }
  split; [easy |]. intros q bundles deliveries Hother j Hj.
  destruct (no_regret _ _ _ _ _ _ _ _ _ Hequilibrium Hother) as [Hbuyers Hsellers].
  destruct Hother as (Hq & _ & _ & Hfloors). rewrite Hpairs in Hsellers.
  refine (pins_sound n p q Hp Hq _ _ _ _ Hsold _ _ _ _ Hpins _ j _); [| | | apply in_seq; lia].
  - intros bids x a Hin. split; [exact (Hawards _ Hin) | split; [| eauto using in_combine_l]].
    apply Hbuyers. unfold bundles_in. rewrite combine_mapped. apply in_map_iff.
    now exists (bids, (x, a)).
  - intros [l parts]. apply Hsellers.
  - intros k [<- | Hk]; [split; [lia | destruct (clearing_rule c); lra] |].
    destruct (clearing_rule c); [| easy]. apply filter_In in Hk as [Hk%in_seq Hfloor].
    split; [lia |].
    destruct (Hfloors k) as [(l & r & Hl & Hr & Hle) _]; [lia |]. rewrite forallb_forall in Hfloor.
    assert (H : In (k, r) (flat_map (choices n) offers)) by (apply in_flat_map; eauto).
    apply Hfloor in H. cbn [fst snd] in H. rewrite Nat.eqb_refl in H. apply Qle_bool_iff in H. lra.
Qed.
