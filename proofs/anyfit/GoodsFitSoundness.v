(** The checker for a fit to a table of any shape is sound. If it accepts, the bids are at
    exactly the stated distance ([goods_fit_check_distance]), and every assignment valuation
    is off by at least the lower bound at some point of the table ([goods_fit_check_sound]).

    Let an assignment valuation g be within d of the table. A slack is not negative for g,
    and between g and the table it changes by at most d times the sum of the absolute values
    of its coefficients. So a slack that is very negative for the table makes d large. *)

From Coq Require Import Bool List Arith ZArith QArith Qabs Lia Lqa.
From Assignval Require Import Goods GoodsDistance Sums Maxima Summation Points Units GoodsExchange.
From Assignval Require Import GoodsConcavity GoodsFitChecker CheckedValue Rules.
Import ListNotations.
Open Scope Q_scope.

Lemma apply_form_sum h l : apply_form h l == combination h l.
Proof. induction l as [| [x c] l IH]; [easy |]. cbn [apply_form]. now rewrite Qred_correct, IH. Qed.

Lemma combination_cons h x c l : combination h ((x, c) :: l) = c * h x + combination h l.
Proof. reflexivity. Qed.

Lemma combination_scaled h y l : combination h (scale_form y l) == y * combination h l.
Proof.
  unfold combination, scale_form. rewrite sum_over_map, <- sum_over_scale.
  apply sum_over_eq. intros e _. cbn [fst snd]. ring.
Qed.

Lemma combination_collected h l : combination h (collect_terms l) == combination h l.
Proof.
  induction l as [| [x c] l IH]; [easy |]. rewrite combination_cons, <- IH. clear IH.
  cbn [collect_terms fold_right fst snd]. fold (collect_terms l).
  induction (collect_terms l) as [| [y d] k IH]; [easy |]. cbn [collect_term].
  destruct (same_point x y) eqn:E; rewrite !combination_cons; [| lra].
  apply same_point_iff in E as ->. rewrite Qred_correct. ring.
Qed.

Lemma collected_points (P : list nat -> Prop) l :
  Forall (fun e => P (fst e)) l -> Forall (fun e => P (fst e)) (collect_terms l).
Proof.
  induction 1 as [| e l He _ IH]; [constructor |]. cbn [collect_terms fold_right].
  fold (collect_terms l). induction IH as [| [y d] k]; cbn [collect_term]; [auto |].
  destruct (same_point _ y); auto.
Qed.

(** If the six points of an exchange lie in T_Phi, then either z + 2 <= Phi, or at most one of
    the four goods is not 0, and the two sides of the inequality are the same. *)
Lemma exchange_within n units g z i j k l :
  table_of_units n units g -> (i <= n /\ j <= n /\ k <= n /\ l <= n)%nat ->
  Forall (fun '(a, b) => in_simplex n (length units) (bump a (bump b z)))
         [(i, j); (k, l); (i, k); (j, l); (i, l); (j, k)] ->
  let F a b := g (bump a (bump b z)) in
  F i j + F k l <= F i k + F j l \/ F i j + F k l <= F i l + F j k.
Proof.
  intros Hg Hgoods Hpoints F. rewrite Forall_forall in Hpoints.
  assert (Hz : length z = n).
  { destruct (Hpoints (i, j)) as [E _]; [now left |]. unfold bump in E.
    now rewrite !change_length in E. }
  destruct (le_lt_dec (list_sum z + 2) (length units)) as [Hroom | Hfull].
  { apply (exchange_inequality n units g (length units - 2)); trivial; [| split]; lia. }
  assert (H : forall a b, In (a, b) [(i, j); (k, l); (i, k); (j, l); (i, l); (j, k)] ->
                (a <= n -> b <= n -> a = O \/ b = O)%nat).
  { intros a b [_ Hsum]%Hpoints Ha Hb. pose proof (count_bump 1 (bump b z) a O) as E.
    rewrite (count_bump O z) in E by lia. unfold bump at 1 in E. rewrite change_length in E.
    cbn [count] in E. pose proof (chi_cases a O). pose proof (chi_cases b O). lia. }
  destruct Hgoods as (Hi & Hj & Hk & Hl).
  assert ((i = O \/ j = O) /\ (k = O \/ l = O) /\ (i = O \/ k = O) /\ (j = O \/ l = O) /\
          (i = O \/ l = O) /\ (j = O \/ k = O)) as Hzeros by (repeat split; apply H; cbn; auto 8).
  clear - Hzeros. left. unfold F, bump.
  destruct i, j, k, l; try (exfalso; lia); rewrite !change_nothing; lra.
Qed.

Section Bound.
  Variables (n : nat) (entries : list entry) (units : list (list Q)) (g : goods_table) (d : Q).
  Hypothesis Hg : table_of_units n units g.
  Hypothesis Hwithin : within_simplex n (length units) entries.
  Hypothesis Hd : 0 <= d.
  Hypothesis Hnear : forall x v, In (x, v) entries -> Qabs (v - g x) <= d.

  Lemma entry_found x :
    In (x, table_of_entries entries x) entries \/
    table_of_entries entries x = 0 /\ existsb (fun e => same_point (fst e) x) entries = false.
  Proof.
    unfold table_of_entries. destruct (find _ _) as [[y v] |] eqn:E.
    - left. now apply find_some in E as [? <-%same_point_iff].
    - right. split; [easy |]. apply not_true_iff_false. intros (e & He & H)%existsb_exists.
      now rewrite (find_none _ _ E e He) in H.
  Qed.

  Lemma listed_near x : is_listed n entries x = true ->
    in_simplex n (length units) x /\
    let bound := if is_origin n x then 0 else d in
    - bound <= listed_value n entries x - g x <= bound.
  Proof.
    unfold is_listed, listed_value. destruct (is_origin n x) eqn:E.
    - apply same_point_iff in E as <-. split; [apply origin_in_simplex |].
      pose proof (origin_value _ _ _ Hg). cbv zeta. lra.
    - destruct (entry_found x) as [Hin | [_ ->]]; [| easy].
      split; [eauto | now apply Qabs_Qle_condition, Hnear].
  Qed.

  Lemma form_near l : Forall (fun e => is_listed n entries (fst e) = true) l ->
    combination g l <= combination (listed_value n entries) l + d * coefficient_norm n l.
  Proof.
    induction 1 as [| [x c] l [_ Hx]%listed_near _ IH]; [cbn; lra |].
    rewrite !combination_cons. cbn [coefficient_norm fst] in *.
    destruct (is_origin n x); cbv zeta in Hx; [| rewrite Qred_correct].
    { setoid_replace (g x) with (listed_value n entries x) by lra. lra. }
    enough (c * (g x - listed_value n entries x) <= d * Qabs c) by lra.
    clear IH. apply Qabs_case; intros; nra.
  Qed.

  Lemma norm_nonneg l : 0 <= coefficient_norm n l.
  Proof.
    induction l as [| [x c] l IH]; [easy |]. cbn [coefficient_norm]. pose proof (Qabs_nonneg c).
    destruct (is_origin n x); rewrite ?Qred_correct; lra.
  Qed.

  Lemma parts_make_spec x parts : parts_make n x parts = true ->
    (forall e, In e parts -> 0 <= snd e) /\
    forall j, (j < n)%nat -> combination (amount_of j) parts == amount_of j x.
  Proof.
    unfold parts_make. rewrite andb_true_iff, !forallb_forall. intros [Hsigns Hsums]. split.
    - intros e He. now apply Qle_bool_iff, Hsigns.
    - intros j Hj. rewrite <- apply_form_sum. apply Qeq_bool_iff, Hsums, in_seq. lia.
  Qed.

  Lemma slack_nonneg r : rule_check n entries r = true -> 0 <= combination g (rule_slack r).
  Proof.
    intros [Hlisted H]%andb_true_iff. rewrite forallb_forall in Hlisted.
    assert (Hin : forall x c, In (x, c) (rule_slack r) -> in_simplex n (length units) x).
    { now intros x c [? _]%Hlisted%listed_near. }
    clear Hlisted. destruct r as [z i k l | x parts | x parts]; cbn [rule_slack] in *.
    - cbn [forallb] in H. rewrite !andb_true_iff, !Nat.leb_le in H. rewrite !combination_cons.
      cbn [combination sum_over].
      destruct (exchange_within n units g z i i k l Hg); [tauto | | lra ..].
      repeat apply Forall_cons; try apply Forall_nil; eapply Hin; cbn; auto.
    - apply andb_true_iff in H as [[Hsigns Hsums]%parts_make_spec Htotal%Qle_bool_iff].
      rewrite apply_form_sum in Htotal. rewrite combination_cons, combination_scaled.
      enough (combination g parts <= g x) by lra.
      apply (mix_inequality n units); eauto with datatypes. intros e He. split; auto.
      eapply Hin. right. exact (in_map _ _ _ He).
    - apply andb_true_iff in H as [[Hsigns Hsums]%parts_make_spec Hbelow]. rewrite combination_cons.
      enough (g x <= combination g parts) by lra.
      apply (cover_inequality n units); eauto with datatypes.
      + intros [y c] He. split; eauto with datatypes.
      + intros e j He Hj. rewrite forallb_forall in Hbelow. apply Hbelow in He.
        rewrite forallb_forall in He. apply Nat.leb_le, He, in_seq. lia.
  Qed.

  Lemma bound_le_distance L proof : goods_bound_check n entries L proof = true -> L <= d.
  Proof.
    intros [_ H]%andb_true_iff. destruct proof as [| z i j k l | terms];
      rewrite ?andb_true_iff, ?negb_true_iff, <- ?not_true_iff_false, ?Qle_bool_iff in H.
    - destruct (entry_found (repeat O n)) as [Hin%Hnear | [E _]]; [| rewrite E in H; cbn in H; lra].
      rewrite (origin_value _ _ _ Hg) in Hin. unfold Qminus in Hin. rewrite Qplus_0_r in Hin. lra.
    - destruct H as [[[Hgoods Hlisted] Hfirst] Hsecond]. cbn [forallb] in Hgoods, Hlisted.
      rewrite !andb_true_iff, !Nat.leb_le in Hgoods.
      assert (Hclose : forall x, is_listed n entries x = true ->
                in_simplex n (length units) x /\ - d <= listed_value n entries x - g x <= d).
      { intros x [Hx H]%listed_near. split; [easy |].
        destruct (is_origin n x); cbv zeta in H; lra. }
      do 6 apply andb_true_iff in Hlisted as [[? ?]%Hclose Hlisted].
      destruct (exchange_within n units g z i j k l Hg); [tauto | auto 8 | lra ..].
    - destruct H as [[Hterms Hnorm] Hsum]. rewrite forallb_forall in Hterms.
      setoid_rewrite andb_true_iff in Hterms. rewrite apply_form_sum in Hsum.
      set (l := flat_map _ terms) in *.
      assert (Hslack : 0 <= combination g (collect_terms l)).
      { rewrite combination_collected. unfold combination, l. rewrite sum_over_flat_map.
        apply sum_over_nonneg. intros t [Hy%Qle_bool_iff Hr%slack_nonneg]%Hterms.
        fold (combination g (scale_form (snd t) (rule_slack (fst t)))).
        rewrite combination_scaled. now apply Qmult_le_0_compat. }
      enough (Hl : Forall (fun e => is_listed n entries (fst e) = true) (collect_terms l))
        by (apply form_near in Hl; nra).
      apply (collected_points (fun x => is_listed n entries x = true)), Forall_forall.
      intros e (t & [_ [Hr _]%andb_true_iff]%Hterms & (e' & <- & He)%in_map_iff)%in_flat_map.
      rewrite forallb_forall in Hr. exact (Hr e' He).
  Qed.
End Bound.

Theorem goods_fit_check_distance : forall n phi entries bids d L proof,
  goods_fit_check n phi entries bids d L proof = true ->
  goods_bids_at_distance n (Z.to_nat phi) bids entries d.
Proof.
  intros n phi entries bids d L proof. unfold goods_fit_check, usable_check.
  rewrite <- andb_lazy_alt, !andb_true_iff, !forallb_forall, Z.eqb_eq.
  setoid_rewrite andb_true_iff. setoid_rewrite Nat.eqb_eq. intros [[[Hbids Hsum] Hentries] [H _]].
  assert (Hpositive : Forall (fun b : goods_bid => length (fst b) = n /\ (0 < snd b)%Z) bids).
  { apply Forall_forall. now intros b [? ?%Z.ltb_lt]%Hbids. }
  split; [intros x v [?%Nat.eqb_eq ?%Z.leb_le]%Hentries%andb_true_iff; split; lia |].
  apply distance_check_sound; [split; trivial | now apply andb_true_iff].
  rewrite Z2Nat.id; [easy |]. rewrite <- Hsum.
  clear - Hpositive. induction Hpositive; cbn [map fold_right]; lia.
Qed.

Theorem goods_fit_check_sound : forall n phi entries bids d L proof,
  goods_fit_check n phi entries bids d L proof = true -> no_goods_bids_nearer n entries L.
Proof.
  intros n phi entries bids d L proof H units g Hwithin
    [others [<-%units_length Hg]%goods_represents_iff].
  destruct (goods_fit_check_distance _ _ _ _ _ _ _ H) as (_ & _ & _ & (y & w & Hsome & _) & _).
  destruct (best_of (fun e : entry => Qabs (snd e - g (fst e))) _ _ Hsome) as ([x v] & Hin & Hfar).
  exists x, v. split; [easy |]. unfold goods_fit_check in H.
  rewrite <- andb_lazy_alt, (andb_true_iff _ (_ && _)),
    (andb_true_iff (distance_check _ _ _ _)) in H.
  refine (bound_le_distance n entries _ g _ Hg Hwithin (Qabs_nonneg _) _ L proof _); [| apply H].
  exact (fun x v => Hfar (x, v)).
Qed.
