(** The checker for a box is sound. It accepts exactly the bids whose table agrees with
    f on the box ([box_check_bids], [box_check_yes]), and the other kinds of evidence
    only if there are no such bids ([box_check_no]).

    For sets of goods, let g be an assignment valuation that extends f. Its maximum over
    T_Phi is at least that of f over the box, and at a free price the two are equal
    ([free_maximum]). So the inequality of the unions carries over from g to f. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Boxes Sums Maxima Summation Points Units GoodsRebuild.
From Assignval Require Import GoodsExchange GoodsUtility GoodsConcavity BoxChecker.
From Assignval Require Import BoxRebuild Unions.
Open Scope Q_scope.

Theorem box_check_bids phi caps f bids :
  box_check phi caps f (BoxBids bids) = true <->
  exists g, goods_represents (length caps) phi bids g /\ forall x, in_box phi caps x -> g x == f x.
Proof.
  cbn [box_check]. rewrite <- andb_lazy_alt, andb_true_iff, usable_check_iff, forallb_forall.
  setoid_rewrite goods_represents_iff. setoid_rewrite box_points_iff. setoid_rewrite Qeq_bool_iff.
  pose proof (goods_rebuild_most (length caps) (units_of bids)) as Hmost. split.
  - intros [Hbids H]. eexists. split; [split; [exact Hbids | exact Hmost] |].
    apply units_length in Hbids as <-. intros x Hx. rewrite <- box_rebuild_same; auto.
  - intros (g & [Hbids Hg] & H). split; [exact Hbids |]. apply units_length in Hbids as <-.
    intros x Hx. rewrite box_rebuild_same, <- H by easy. apply box_in_simplex in Hx.
    now apply (most_eq _ _ _ _ _ (Hmost x Hx)), Hg.
Qed.

Theorem box_check_yes : forall phi caps f bids,
  box_check phi caps f (BoxBids bids) = true -> box_assignment_valuation phi caps f.
Proof.
  intros phi caps f bids (g & Hg & H)%box_check_bids. exists g. split; [now exists bids | easy].
Qed.

Lemma in_select {A B} test (h : A -> B) l b :
  In b (select test h l) <-> exists a, h a = b /\ In a l /\ test a = true.
Proof.
  replace (select test h l) with (rev (map h (filter test l))).
  { rewrite <- in_rev, in_map_iff. now setoid_rewrite filter_In. }
  unfold select. rewrite <- (app_nil_r (rev _)). generalize (@nil B).
  induction l as [| a l IH]; intros chosen; [easy |]. cbn [filter fold_left]. rewrite <- IH.
  destruct (test a); [cbn [map rev]; now rewrite <- app_assoc | easy].
Qed.

Lemma dot_lowered e q : forall s x, length q = length x ->
  dot (lowered e q s) x == dot q x - e * inject_Z (Z.of_nat (units_among s x)).
Proof.
  induction q as [| a q IH]; intros [| flag s] [| k x] E; try discriminate;
    cbn [lowered dot units_among Z.of_nat]; try ring.
  rewrite IH by now injection E. destruct flag; rewrite ?Nat2Z.inj_add, ?inject_Z_plus; ring.
Qed.

Section Sets.
  Variables (caps : list nat) (units : list (list Q)) (f g : goods_table) (p : list Q) (step : Q).
  Let n := length caps.
  Let phi := length units.
  Hypothesis Hg : table_of_units n units g.
  Hypothesis Hf : forall x, in_box phi caps x -> g x == f x.
  Hypothesis Hp : length p = n.

  Let values := net_values phi caps f p.
  Let value_of x := ((phi - list_sum x)%nat :: x, Qred (f x - dot p x)).
  Let prices s := lowered step (0 :: p) s.
  Let U s := max_of (raised step s) values.

  Lemma prices_length s : length (prices s) = S n.
  Proof. unfold prices. rewrite lowered_length. cbn. now f_equal. Qed.

  Lemma in_values e : In e values <-> exists x, value_of x = e /\ in_box phi caps x.
  Proof.
    unfold values, net_values. rewrite in_select. setoid_rewrite box_points_iff.
    split; intros (x & H); now exists x.
  Qed.

  Lemma raised_value s x :
    in_box phi caps x -> raised step s (value_of x) == g x - cost phi (prices s) x.
  Proof.
    intros Hx. rewrite (Hf x Hx). apply box_in_simplex in Hx as [Hlength Hsum].
    assert (E : cost phi (prices s) x == dot (prices s) ((phi - list_sum x)%nat :: x)).
    { unfold cost, prices. destruct s; cbn [lowered hd tl dot count]; now rewrite Nat2Z.inj_sub. }
    rewrite E. unfold prices, raised, value_of. cbn [fst snd].
    rewrite dot_lowered, Qred_correct by (cbn [length]; fold n in Hlength; congruence).
    cbn [dot]. ring.
  Qed.

  Lemma box_maximum s x : in_box phi caps x -> g x - cost phi (prices s) x <= U s.
  Proof. intros Hx. rewrite <- raised_value by easy. apply max_of_ge, in_values. now exists x. Qed.

  Lemma maximum_le_gains s : U s <= gains units (prices s).
  Proof.
    destruct (max_of_attained (raised step s) values (value_of (repeat O n)))
      as (e & (x & <- & Hx)%in_values & E).
    { apply in_values. eauto using origin_in_box. }
    unfold U. rewrite E, raised_value by easy.
    now apply (takes_le_gains n _ (prices_length s)), Hg, box_in_simplex.
  Qed.

  Let cap j := Z.of_nat (nth j (phi :: caps) O).

  Lemma in_box_capped x : in_box phi caps x <-> capped_by n units cap x.
  Proof.
    unfold in_box, capped_by, in_simplex, cap. rewrite nowhere_above. fold phi n. split.
    - intros [[E H] Hsum]. split; [easy |].
      intros [| j] _; cbn [count nth]; [| specialize (H j)]; lia.
    - intros [[E Hsum] H]. repeat split; trivial. intros j. specialize (H (S j)).
      cbn [count nth] in H.
      destruct (le_lt_dec n j); [rewrite (nth_overflow x) |]; lia.
  Qed.

  Lemma free_maximum s :
    free_price phi caps step values s (U s) = true -> gains units (prices s) <= U s.
  Proof.
    unfold free_price. rewrite forallb_forall. intros Hfree.
    destruct (gains_taken n _ (prices_length s) units) as (y & v & Hv & <-).
    pose proof (takes_in_simplex _ _ _ _ Hv) as Hy. apply (Hg y Hy) in Hv.
    enough (g y - cost phi (prices s) y <= U s) by (unfold phi in *; lra).
    apply (descent n units g Hg cap); [| | exact Hy]; fold phi.
    { intros x Hx%in_box_capped. now apply box_maximum. }
    intros [| j] Hj Hcap; unfold cap in Hcap; cbn [nth] in Hcap; [lia |].
    assert (Hin : In j (seq 0 n)) by (apply in_seq; lia).
    apply Hfree, orb_true_iff in Hin as [?%Nat.leb_le | Hbest]; [lia |].
    apply existsb_exists in Hbest
      as (? & (e & <- & (x & <- & Hx)%in_values & Hbest)%in_select & Hroom%Nat.ltb_lt).
    rewrite Qle_bool_iff, raised_value in Hbest by easy. apply in_box_capped in Hx.
    exists x. split; [easy | split; [easy |]]. intros k Hk. destruct Hx as [Hx Hcaps].
    destruct (move_spec n phi k (S j) x Hx Hk Hj) as (Hmoved & Hcounts & _).
    apply box_maximum, in_box_capped. split; [easy |]. intros i Hi%Hcaps. fold phi in Hi |- *.
    rewrite Hcounts. pose proof (chi_cases k i).
    destruct (chi_cases (S j) i) as [[<- ?] | ?]; [| lia].
    unfold cap. cbn [count nth fst value_of] in *. lia.
  Qed.

  Lemma sets_hold goods sets : 0 <= step -> sets_check phi caps step f p (goods :: sets) <> true.
  Proof.
    intros Hstep. unfold sets_check. fold values n.
    rewrite andb_true_iff, negb_true_iff, <- not_true_iff_false, Qle_bool_iff. intros [Hfree []].
    eapply Qle_trans;
      [| apply (unions_inequality n units step (0 :: p) goods sets Hstep); cbn; auto].
    induction (tree_terms _) as [| [s c] terms IH]; [easy |].
    cbn [map forallb fold_right sum_over fst snd] in *. apply andb_true_iff in Hfree as [Hs Hfree].
    rewrite Qred_correct. apply Qplus_le_compat; [| now apply IH]. fold (U s) (prices s) in Hs |- *.
    pose proof (maximum_le_gains s) as Hle. destruct (Z.ltb_spec 0 c) as [Hc | _].
    - rewrite !(Qmult_comm (inject_Z c)). apply Qmult_le_compat_r; [easy |].
      rewrite <- (Zle_Qle 0). lia.
    - now rewrite (Qle_antisym _ _ Hle (free_maximum s Hs)); apply Qle_refl.
  Qed.
End Sets.

Theorem box_check_no : forall phi caps f e,
  box_refutes phi caps f e = true -> ~ box_assignment_valuation phi caps f.
Proof.
  intros phi caps f e H (g & [bids [Hlength%units_length Hg]%goods_represents_iff] & Hf).
  destruct e as [| | z i j k l | p step sets]; cbn [box_refutes box_check] in H;
    rewrite ?andb_true_iff, ?negb_true_iff, <- ?not_true_iff_false, ?orb_true_iff,
      ?Qle_bool_iff, ?Qeq_bool_iff, ?Nat.leb_le, ?Nat.eqb_eq in H.
  - discriminate.
  - rewrite <- Hf in H by apply origin_in_box. exact (H (origin_value _ _ _ Hg)).
  - destruct H as [[Hinside Hbelow] []]. rewrite forallb_forall in Hbelow.
    assert (Hz : in_simplex (length caps) (phi - 2) z) by (split; lia).
    rewrite <- !Hf; [apply (exchange_inequality _ _ g (phi - 2) z i j k l Hg); trivial; lia | ..].
    all: split; [apply below_iff, (Hbelow (_, _)); cbn; tauto |].
    all: replace phi with (S (S (phi - 2))) by lia; apply (bump_in_simplex (length caps)); [lia |].
    all: apply bump_in_simplex; [lia | exact Hz].
  - destruct H as [[[[Hp Hstep] Hsets] _] H], sets; [easy |]. subst phi.
    revert H. apply (sets_hold _ _ _ g); trivial. lra.
Qed.
