(** What a bid or offer would regret at other prices.

    Let a lot, that is a bid or an offer, hold its best goods at the prices p. Its regret at
    the prices q is what it would gain there by choosing afresh. The regret is a sum over
    the units held, and no term is negative ([lot_regret_nonneg]). If the regret is 0, then a
    good that is held has become no worse than any other best good ([no_regret_swap]). *)

From Coq Require Import Bool List Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Sums Auctions Summation ClearingChecker.
Import ListNotations.
Open Scope Q_scope.

Definition side_sign (s : side) : Q := match s with Buying => 1 | Selling => -1 end.

Lemma has_good_iff j goods : has_good j goods = true <-> In j goods.
Proof.
  unfold has_good. rewrite existsb_exists. setoid_rewrite Nat.eqb_eq.
  split; [now intros (k & ? & ->) | eauto].
Qed.

Lemma total_units_sum parts :
  sum_over (fun e => inject_Z (snd e)) parts == inject_Z (total_units parts).
Proof.
  induction parts as [| e l IH]; [easy |]. cbn [sum_over]. now rewrite IH, <- inject_Z_plus.
Qed.

Lemma units_in_sum parts j :
  inject_Z (units_in parts j)
  == sum_over (fun e => if (fst e =? j)%nat then inject_Z (snd e) else 0) parts.
Proof.
  induction parts as [| e l IH]; [easy |]. cbn [units_in fold_right sum_over]. fold (units_in l j).
  destruct (fst e =? j)%nat; rewrite ?inject_Z_plus; lra.
Qed.

Lemma units_in_flat_map {A} (h : A -> list (nat * Z)) l j :
  inject_Z (units_in (flat_map h l) j) == sum_over (fun a => inject_Z (units_in (h a) j)) l.
Proof.
  rewrite units_in_sum, sum_over_flat_map. apply sum_over_eq. intros. now rewrite units_in_sum.
Qed.

Lemma holdings_lots lots fills : map fst (holdings lots fills) = lots.
Proof. unfold holdings. generalize 1%N. induction lots; intros k; cbn [map fst]; f_equal; auto. Qed.

Lemma numbered_in {A} (l : list A) a : forall k, numbered k l = Some a -> In a l.
Proof.
  induction l as [| b l IH]; intros k; cbn [numbered]; [easy |].
  destruct (k =? 1)%N; [intros [= ->]; now left | right; eauto].
Qed.

Section Holdings.
  Variable n : nat.

  Lemma choice_in_range l c : In c (choices n l) -> (fst c <= n)%nat.
  Proof.
    intros [<- | ([j [w |]] & Hj%in_combine_l%in_seq & H)%in_flat_map]; [cbn; lia | | easy].
    destruct H as [<- | []]. cbn. lia.
  Qed.

  Lemma single_good p j : p O == 0 -> (j <= n)%nat ->
    sum_over (fun g => if (j =? g)%nat then p g else 0) (seq 1 n) == p j.
  Proof.
    intros Hp. induction n as [| m IH]; intros Hj; [now replace j with O by lia |].
    rewrite seq_S, sum_over_app. cbn [sum_over Nat.add].
    destruct (Nat.eqb_spec j (S m)) as [-> | ?]; [| rewrite IH by lia; ring].
    rewrite sum_over_zero; [ring |]. intros g Hg%in_seq.
    now destruct (Nat.eqb_spec (S m) g); [lia |].
  Qed.

  Lemma payment_of_parts p parts : p O == 0 -> (forall e, In e parts -> fst e <= n)%nat ->
    payment n p (units_in parts) == sum_over (fun e => inject_Z (snd e) * p (fst e)) parts.
  Proof.
    intros Hp Hparts. unfold payment.
    set (part j e := if (fst e =? j)%nat then inject_Z (snd e) else 0).
    rewrite (sum_over_eq _ (fun j => sum_over (fun e => p j * part j e) parts))
      by (intros; now rewrite units_in_sum, sum_over_scale).
    rewrite sum_over_swap. apply sum_over_eq. intros e He%Hparts.
    rewrite <- (single_good p _ Hp He), <- sum_over_scale. apply sum_over_eq. intros g _.
    unfold part. destruct (fst e =? g)%nat; ring.
  Qed.

  (** Payment is linear in the bundle. *)
  Lemma payment_average {A} (share : A -> Q) (y : A -> nat -> Z) l p x :
    (forall j, In j (seq 1 n) ->
      sum_over (fun a => share a * inject_Z (y a j)) l == inject_Z (x j)) ->
    payment n p x == sum_over (fun a => share a * payment n p (y a)) l.
  Proof.
    intros H. unfold payment.
    rewrite (sum_over_eq _ (fun j => sum_over (fun a => p j * (share a * inject_Z (y a j))) l))
      by (intros; now rewrite sum_over_scale, H).
    rewrite sum_over_swap. apply sum_over_eq. intros a _. rewrite <- sum_over_scale.
    apply sum_over_eq. intros; ring.
  Qed.

  Lemma gain_le_top p s l c : In c (choices n l) -> side_gain s p c <= top_gain n p s l.
  Proof.
    unfold top_gain. induction (choices n l) as [| d k IH]; [easy |]. intros H.
    apply Q.max_le_iff. destruct H as [-> | H]; auto using Qle_refl.
  Qed.

  Lemma top_attained p s l :
    p O == 0 -> exists c, In c (choices n l) /\ top_gain n p s l == side_gain s p c.
  Proof.
    intros Hp.
    enough (top_gain n p s l == 0 \/
            exists c, In c (choices n l) /\ top_gain n p s l == side_gain s p c)
      as [E | ?]; trivial.
    { exists (O, 0). split; [now left | destruct s; cbn [side_gain fst snd]; lra]. }
    unfold top_gain. induction (choices n l) as [| c k IH]; [now left |]. cbn [map fold_right].
    destruct (Q.max_dec (side_gain s p c) (fold_right Qmax 0 (map (side_gain s p) k))) as [E | E];
      setoid_rewrite E; [right; exists c | destruct IH as [? | (d & ? & ?)]];
      eauto with datatypes qarith.
  Qed.

  Lemma best_goods_iff p s l j :
    In j (best_goods n p s l) <->
      exists w, In (j, w) (choices n l) /\ top_gain n p s l <= side_gain s p (j, w).
  Proof.
    unfold best_goods. rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite Qle_bool_iff.
    split; [intros ([k w] & <- & H); now exists w | intros (w & H); now exists (j, w)].
  Qed.

  Lemma best_in_range p s l j : In j (best_goods n p s l) -> (j <= n)%nat.
  Proof. now intros (w & H%choice_in_range & _)%best_goods_iff. Qed.

  Definition holds_best p s (l : lot) (parts : list (nat * Z)) : Prop :=
    sum_over (fun e => inject_Z (snd e)) parts == inject_Z (snd l) /\
    forall e, In e parts -> (0 < snd e)%Z /\ In (fst e) (best_goods n p s l).

  Lemma delivers_iff p offer parts :
    p O == 0 -> delivers n p offer parts <-> holds_best p Selling offer parts.
  Proof.
    intros Hp. apply and_iff_compat_l. setoid_rewrite best_goods_iff. split.
    - intros H [j u] (Hu & c & Hc & Hbest)%H. split; [easy |]. exists c. split; [easy |].
      destruct (top_attained p Selling offer Hp) as ([k d] & Hk & ->). now apply Hbest.
    - intros H j u (Hu & c & Hc & Hbest)%H. split; [easy |]. exists c. split; [easy |].
      intros k d Hk%(gain_le_top p Selling). exact (Qle_trans _ _ _ Hk Hbest).
  Qed.

  Lemma fills_hold_best p s lots fills h :
    fills_check n p s lots fills = true -> In h (holdings lots fills) ->
      holds_best p s (fst h) (snd h).
  Proof.
    intros [_ H]%andb_true_iff Hh. rewrite forallb_forall in H. apply H in Hh. clear H.
    unfold holding_check in Hh. rewrite !andb_true_iff, Z.eqb_eq, forallb_forall in Hh.
    destruct Hh as [[Htotal _] Hparts]. split; [now rewrite total_units_sum, Htotal |].
    now intros e [?%Z.ltb_lt ?%has_good_iff]%Hparts%andb_true_iff.
  Qed.

  Variables p q : nat -> Q.
  Hypotheses (Hp : p O == 0) (Hq : q O == 0).

  (** The regret of one unit of good j, of a lot, and of a bidder. *)
  Definition unit_regret s l j : Q :=
    top_gain n q s l - top_gain n p s l + side_sign s * (q j - p j).

  Definition lot_regret s (l : lot) (parts : list (nat * Z)) : Q :=
    inject_Z (snd l) * (top_gain n q s l - top_gain n p s l)
    + side_sign s * (payment n q (units_in parts) - payment n p (units_in parts)).

  Definition bidder_regret (bids : list lot) (x : nat -> Z) : Q :=
    bidder_utility n bids q - bidder_utility n bids p + (payment n q x - payment n p x).

  Lemma unit_regret_nonneg s l j : In j (best_goods n p s l) -> 0 <= unit_regret s l j.
  Proof.
    intros (w & Hw%(gain_le_top q s) & Hbest)%best_goods_iff. unfold unit_regret.
    destruct s; cbn [side_gain side_sign fst snd] in *; lra.
  Qed.

  Lemma lot_regret_sum s l parts : holds_best p s l parts ->
    lot_regret s l parts == sum_over (fun e => inject_Z (snd e) * unit_regret s l (fst e)) parts.
  Proof.
    intros [Htotal Hparts]. unfold lot_regret, unit_regret.
    rewrite <- Htotal, !payment_of_parts by (trivial; now intros e [_ ?%best_in_range]%Hparts).
    clear. induction parts as [| e k IH]; cbn [sum_over]; rewrite <- ?IH; ring.
  Qed.

  Lemma part_regret_nonneg s l parts : holds_best p s l parts ->
    forall e, In e parts -> 0 <= inject_Z (snd e) * unit_regret s l (fst e).
  Proof.
    intros [_ H] e [Hu Hj%unit_regret_nonneg]%H.
    apply Qmult_le_0_compat; [rewrite <- (Zle_Qle 0); lia | easy].
  Qed.

  Theorem lot_regret_nonneg s l parts : holds_best p s l parts -> 0 <= lot_regret s l parts.
  Proof.
    intros H. rewrite lot_regret_sum by easy. now apply sum_over_nonneg, part_regret_nonneg.
  Qed.

  Theorem no_regret_swap s lots fills k i j :
    fills_check n p s lots fills = true ->
    (forall h, In h (holdings lots fills) -> lot_regret s (fst h) (snd h) <= 0) ->
    would_swap n p s lots fills k i j = true ->
      side_sign s * (q i - p i) <= side_sign s * (q j - p j).
  Proof.
    intros Hfills Hnone. unfold would_swap.
    destruct (numbered _ _) as [[l parts] |] eqn:Hh; [| easy].
    apply numbered_in in Hh. pose proof (fills_hold_best _ _ _ _ _ Hfills Hh) as H.
    apply Hnone in Hh.
    rewrite andb_true_iff, !has_good_iff. intros [(e & <- & He)%in_map_iff Hj%unit_regret_nonneg].
    cbn [fst snd] in *. rewrite lot_regret_sum in Hh by easy.
    pose proof (term_le_sum_over _ _ _ (part_regret_nonneg _ _ _ H) He) as Hterm. cbv beta in Hterm.
    apply H, proj1 in He. rewrite Zlt_Qlt in He. change (inject_Z 0) with 0 in He.
    assert (unit_regret s l (fst e) <= 0) by nra. unfold unit_regret in *. lra.
  Qed.

  Lemma utility_as_tops bids r :
    bidder_utility n bids r = sum_over (fun b => inject_Z (snd b) * top_gain n r Buying b) bids.
  Proof. reflexivity. Qed.

  Theorem bidder_regret_sum (held : list (lot * list (nat * Z))) x :
    (forall j, In j (seq 1 n) -> units_in (flat_map snd held) j = x j) ->
    bidder_regret (map fst held) x == sum_over (fun h => lot_regret Buying (fst h) (snd h)) held.
  Proof.
    intros Hx. unfold bidder_regret. rewrite !utility_as_tops, !sum_over_map.
    rewrite !(payment_average (fun _ => 1) (fun h => units_in (snd h)) held _ x).
    - unfold lot_regret. clear. induction held as [| h l IH]; cbn [sum_over side_sign] in *; lra.
    - intros j <-%Hx. rewrite units_in_flat_map. apply sum_over_eq. intros; ring.
    - intros j <-%Hx. rewrite units_in_flat_map. apply sum_over_eq. intros; ring.
  Qed.
End Holdings.
