(** A bidder whose utility is convex demands what any order of the goods gives
    ([order_demanded]), and so any average of such bundles ([mix_demanded]).

    Raise the prices a little, and the more the later a good stands in the order. Then each
    bid has one best good, which is the first of those that it had. So near the new prices the
    utility is linear, and a convex function lies above every plane that it follows for a while. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Sums Auctions Summation ClearingChecker Holdings.
Import ListNotations.
Open Scope Q_scope.

(** P holds of every positive t that is small enough. *)
Definition for_small (P : Q -> Prop) : Prop := exists e, 0 < e /\ forall t, 0 < t <= e -> P t.

Lemma small_always (P : Q -> Prop) : (forall t, 0 < t -> P t) -> for_small P.
Proof. intros H. exists 1. split; [easy | now intros t [?%H _]]. Qed.

Lemma small_positive a b (P : Q -> Prop) : 0 < a -> (forall t, 0 < a + t * b -> P t) -> for_small P.
Proof.
  intros Ha H. destruct (Qlt_le_dec b 0); [| apply small_always; intros t Ht; apply H; nra].
  assert (exists e, e * b == - (1 # 2) * a) as [e He] by (exists (- (1 # 2) * a / b); field; lra).
  exists e. split; [nra | intros t Ht; apply H; nra].
Qed.

Lemma small_forall {A} (P : A -> Q -> Prop) l :
  (forall a, In a l -> for_small (P a)) -> for_small (fun t => forall a, In a l -> P a t).
Proof.
  induction l as [| a l IH]; intros H; [now apply small_always |].
  destruct (H a (in_eq _ _)) as (d & ? & Ha), IH as (e & ? & Hl); auto with datatypes.
  destruct (Qlt_le_dec d e); [exists d | exists e]; (split; [easy |]);
    intros t Ht b [<- | Hb]; (apply Ha || apply Hl); trivial; lra.
Qed.

Lemma small_exists P : for_small P -> exists t, 0 < t <= 1 /\ P t.
Proof.
  intros (e & ? & H). destruct (Qlt_le_dec e 1); [exists e | exists 1]; (split; [| apply H]; lra).
Qed.

Fixpoint place_in (order : list nat) (j : nat) : Q :=
  match order with [] => 0 | k :: later => if (k =? j)%nat then 0 else 1 + place_in later j end.

Lemma found_first test order j k :
  find test order = Some j -> test k = true -> k <> j -> place_in order j < place_in order k.
Proof.
  intros Hj Hk Hne. induction order as [| a order IH]; [easy |]. cbn [find place_in] in *.
  assert (0 <= place_in order k).
  { clear. induction order as [| b l IH]; cbn [place_in]; [| destruct (b =? k)%nat]; lra. }
  destruct (test a) eqn:Ha.
  - injection Hj as ->. rewrite Nat.eqb_refl. destruct (Nat.eqb_spec j k); [congruence | lra].
  - specialize (IH Hj). apply find_some in Hj as [_ Hj].
    destruct (Nat.eqb_spec a j), (Nat.eqb_spec a k); try congruence. lra.
Qed.

Section Orders.
  Variables (n : nat) (p : nat -> Q) (bids : list lot).
  Hypothesis Hp : p O == 0.
  Hypothesis Hconvex : convex_utility n bids.

  Let bests := map (fun b => (best_goods n p Buying b, snd b)) bids.

  Section Order.
    Variable order : list nat.
    Hypothesis Horder : forall j, (j <= n)%nat -> In j order.

    Let taken b :=
      match find (fun j => has_good j (best_goods n p Buying b)) order with
      | Some j => j
      | None => O
      end.

    Lemma taken_first b :
      In (taken b) (best_goods n p Buying b) /\
      forall k, In k (best_goods n p Buying b) -> k <> taken b ->
        place_in order (taken b) < place_in order k.
    Proof.
      unfold taken. destruct (find _ _) as [j |] eqn:E.
      - split; [now apply find_some in E as [_ ?%has_good_iff] |].
        intros k Hk%has_good_iff. exact (found_first _ _ _ _ E Hk).
      - destruct (top_attained n p Buying b Hp) as ([j w] & Hj & Htop).
        apply (fun E => find_none _ _ E j (Horder _ (choice_in_range _ _ _ Hj))),
          not_true_iff_false in E.
        destruct E. apply has_good_iff, best_goods_iff. exists w. split; [easy | lra].
    Qed.

    (** How far the choice c is, at the prices r, behind the good that the bid takes. *)
    Let lead r b c := top_gain n p Buying b + p (taken b) - r (taken b) - side_gain Buying r c.

    Let settled r :=
      forall b, In b bids -> forall c, In c (choices n b) -> fst c = taken b \/ 0 < lead r b c.

    Lemma settled_no_regret r : r O == 0 -> settled r ->
      bidder_regret n p r bids (units_in (order_gives bests order)) == 0.
    Proof.
      intros Hr Hsettled. unfold bidder_regret, order_gives, bests. rewrite map_map. cbn [fst snd].
      change (map _ bids) with (map (fun b => (taken b, snd b)) bids).
      rewrite !utility_as_tops, !payment_of_parts, !sum_over_map; trivial.
      2, 3: intros e (b & <- & _)%in_map_iff; eapply best_in_range, taken_first.
      rewrite <-
        (sum_over_zero (fun b => inject_Z (snd b) * unit_regret n p r Buying b (taken b)) bids).
      { unfold unit_regret. clear. induction bids; cbn [sum_over side_sign fst snd] in *; lra. }
      intros b Hb. enough (unit_regret n p r Buying b (taken b) == 0) as -> by ring.
      apply Qle_antisym; [| apply unit_regret_nonneg, taken_first]. unfold unit_regret.
      destruct (top_attained n r Buying b Hr) as (c & Hc & ->).
      pose proof (gain_le_top n p Buying _ _ Hc).
      destruct (Hsettled b Hb c Hc) as [<- | ?]; unfold lead in *; cbn [side_gain side_sign] in *;
        lra.
    Qed.

    Lemma settled_nearby : exists r, r O == 0 /\ settled r.
    Proof.
      set (r t j := p j + t * (place_in order j - place_in order O)).
      destruct (small_exists (fun t => settled (r t))) as (t & _ & H);
        [| exists (r t); split; [unfold r; lra | easy]].
      apply small_forall. intros b _. apply small_forall. intros [k w] Hc. unfold lead, r.
      cbn [side_gain fst snd].
      destruct (Nat.eq_dec k (taken b)) as [| Hk]; [apply small_always; auto |].
      destruct (Qlt_le_dec (w - p k) (top_gain n p Buying b)).
      - apply (small_positive (top_gain n p Buying b - (w - p k))
          (place_in order k - place_in order (taken b)));
          [| right]; lra.
      - apply taken_first in Hk; [| apply best_goods_iff; eauto].
        apply (gain_le_top n p Buying) in Hc. cbn [side_gain fst snd] in Hc. apply small_always.
        right. nra.
    Qed.

    Theorem order_demanded q :
      q O == 0 -> 0 <= bidder_regret n p q bids (units_in (order_gives bests order)).
    Proof.
      intros Hq. destruct settled_nearby as (r & Hr & Hsettled).
      destruct (small_exists (fun t => settled (fun j => (1 - t) * r j + t * q j)))
        as (t & Ht & Hnext).
      { apply small_forall. intros b Hb. apply small_forall. intros c Hc.
        destruct (Hsettled b Hb c Hc) as [| Hlead]; [apply small_always; auto |].
        apply (small_positive _ (lead q b c - lead r b c) _ Hlead). unfold lead. cbn [side_gain].
        right. lra. }
      apply settled_no_regret in Hsettled, Hnext; trivial; [| rewrite Hr, Hq; ring].
      pose proof (Hconvex r q t Hr Hq ltac:(lra)) as Hbelow. unfold bidder_regret in *.
      set (x := units_in _) in *.
      assert (E : payment n (fun j => (1 - t) * r j + t * q j) x
        == (1 - t) * payment n r x + t * payment n q x).
      { unfold payment. rewrite <- !sum_over_scale, <- sum_over_plus. apply sum_over_eq.
        intros; ring. }
      apply (Qmult_le_l _ _ t); [easy | nra].
    Qed.
  End Order.

  Theorem mix_demanded x shares q :
    mix_check n p bids x shares = true -> q O == 0 -> 0 <= bidder_regret n p q bids x.
  Proof.
    unfold mix_check. fold bests. rewrite !andb_true_iff, !forallb_forall.
    setoid_rewrite Qeq_bool_iff.
    assert (E : forall F, fold_right (fun e sum => Qred (fst e * F (snd e) + sum)) 0
                            (map (fun e => (fst e, order_gives bests (snd e))) shares)
                          == sum_over (fun e => fst e * F (order_gives bests (snd e))) shares).
    { intros F. induction shares as [| e l IH]; [easy |]. cbn [map fold_right sum_over fst snd].
      now rewrite Qred_correct, IH. }
    intros [[Hshares Htotal] Hx] Hq. rewrite (E (fun _ => 1)) in Htotal.
    assert (Hsum : 0 <= sum_over (fun e =>
      fst e * bidder_regret n p q bids (units_in (order_gives bests (snd e)))) shares).
    { apply sum_over_nonneg. intros e He%Hshares.
      rewrite !andb_true_iff, negb_true_iff, <- not_true_iff_false, Qle_bool_iff,
        forallb_forall in He.
      apply Qmult_le_0_compat; [apply Qlt_le_weak, Qnot_le_lt, He |].
      apply order_demanded; [| easy].
      intros j Hj. apply has_good_iff, He, in_seq. lia. }
    eapply Qle_trans; [exact Hsum | apply Qle_lteq; right]. unfold bidder_regret.
    rewrite !(payment_average n fst (fun e => units_in (order_gives bests (snd e))) shares _ x)
      by (intros j <-%Hx; symmetry; apply (E (fun parts => inject_Z (units_in parts j)))).
    generalize (bidder_utility n bids q - bidder_utility n bids p). intros u.
    rewrite <- (Qmult_1_r u) at 1. rewrite <- Htotal. generalize bests. clear. intros bests.
    induction shares; cbn [sum_over]; lra.
  Qed.
End Orders.
