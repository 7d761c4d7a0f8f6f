(** A monotone set function on n items is OXS exactly when it is an assignment valuation on
    its box, with caps of 1 and Phi = n ([oxs_iff]).

    The best division of a set among agents is the best assignment of a part of it, one item
    to an agent. With n more agents that value nothing, it is the best assignment of all of
    it. An agent that is idle in the best assignment of all n items is of no use for fewer
    ([idle_unit_removed]), so n agents are enough. *)

From Coq Require Import List Permutation Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Goods Boxes SetFunctions Maxima Points Units GoodsRebuild.
From Assignval Require Import GoodsExchange GoodsConcavity BoxRebuild.
Import ListNotations.
Open Scope Q_scope.

Lemma nth_add_points x : forall y j, length x = length y ->
  length (add_points x y) = length x /\ nth j (add_points x y) O = (nth j x O + nth j y O)%nat.
Proof.
  unfold add_points. induction x as [| k x IH]; intros [| h y] j E; try easy; [now destruct j |].
  injection E as E. destruct (IH y (pred j) E), j; cbn in *; auto.
Qed.

Lemma add_origin x : add_points (repeat O (length x)) x = x.
Proof. unfold add_points. induction x; cbn; congruence. Qed.

Lemma add_points_assoc x :
  forall y z, add_points x (add_points y z) = add_points (add_points x y) z.
Proof. unfold add_points. induction x; intros [| h y] [| m z]; cbn; f_equal; auto; lia. Qed.

Lemma below_is_part x y :
  Forall2 le x y <-> exists rest, length rest = length x /\ y = add_points rest x.
Proof.
  unfold add_points. split.
  - induction 1 as [| k h x y ? _ (rest & ? & ->)]; [now exists [] |].
    exists ((h - k)%nat :: rest). cbn. split; f_equal; lia.
  - intros (rest & E & ->). revert rest E.
    induction x; intros [| h rest] E; try easy; cbn; constructor; [lia | auto].
Qed.

Lemma below_transitive x y z : Forall2 le x y -> Forall2 le y z -> Forall2 le x z.
Proof.
  rewrite !nowhere_above. intros [? H] [? H']. split; [congruence | eauto using Nat.le_trans].
Qed.

Lemma below_sum x y : Forall2 le x y -> (list_sum x <= list_sum y)%nat.
Proof. induction 1; rewrite ?list_sum_cons; lia. Qed.

Lemma sum_of_ones n : list_sum (repeat 1%nat n) = n.
Proof. induction n; cbn; auto. Qed.

Lemma set_in_simplex n phi x : is_set n x -> (n <= phi)%nat -> in_simplex n phi x.
Proof.
  intros H Hphi. pose proof (below_sum _ _ H) as Hsum. apply nowhere_above in H as [E _].
  rewrite repeat_length in E. rewrite sum_of_ones in Hsum. split; lia.
Qed.

Lemma set_in_box n x : is_set n x <-> in_box n (repeat 1%nat n) x.
Proof. split; [split; [easy | now apply (set_in_simplex n)] | now intros []]. Qed.

Lemma unit_demand_spec w : forall x,
  (forall j, (0 < nth j x O)%nat -> nth j w 0 <= unit_demand w x) /\ 0 <= unit_demand w x /\
  (unit_demand w x == 0 \/ exists j, (0 < nth j x O)%nat /\ unit_demand w x == nth j w 0).
Proof.
  induction w as [| a w IH]; intros x; [split; [now intros [| j] | cbn; lra] |].
  destruct x as [| k x]; [split; [now intros [| j] | cbn; lra] |]. cbn [unit_demand].
  destruct (IH x) as (Hall & Hzero & Hattained), k as [| k]; cbn [Nat.eqb].
  - split; [intros [| j]; [easy | apply Hall] | split; [easy |]].
    destruct Hattained as [| [j ?]]; [now left | right; now exists (S j)].
  - split; [intros [| j]; [| intros ?%Hall]; cbn [nth]; lra_by_maxima | split; [lra_by_maxima |]].
    destruct (Q.max_dec a (unit_demand w x)) as [E | E]; setoid_rewrite E;
      [right; exists O; split; [cbn; lia | easy] |].
    destruct Hattained as [| [j ?]]; [now left | right; now exists (S j)].
Qed.

Lemma unit_demand_clipped w : forall x, unit_demand (map (Qmax 0) w) x == unit_demand w x.
Proof.
  induction w as [| a w IH]; intros [| [| k] x]; cbn [map unit_demand Nat.eqb]; try easy.
  rewrite IH. destruct (unit_demand_spec w x) as (_ & H & _). lra_by_maxima.
Qed.

Section Oxs.
  Variable n : nat.

  Lemma divides_clipped agents x v :
    divides n (map (map (Qmax 0)) agents) x v -> exists u, divides n agents x u /\ u == v.
  Proof.
    revert x v.
    induction agents as [| w agents IH]; inversion 1 as [| ? ? part rest t Hpart Hrest]; subst.
    { now exists 0. }
    apply IH in Hrest as (u & Hu & E). eexists. split; [constructor; eauto |].
    now rewrite unit_demand_clipped, E.
  Qed.

  Lemma bump_below part rest y j :
    length part = n -> length rest = n -> Forall2 le y rest -> (j <= n)%nat ->
    (j = O \/ 0 < nth (pred j) part O)%nat -> Forall2 le (bump j y) (add_points part rest).
  Proof.
    rewrite !nowhere_above. intros Hpart Hrest [Hy Hle] Hj Hheld.
    pose proof (fun i => nth_add_points part rest i ltac:(congruence)) as Hadd. split.
    - unfold bump. rewrite change_length, (proj1 (Hadd O)). congruence.
    - intros i. rewrite (proj2 (Hadd i)), nth_bump by lia. specialize (Hle i).
      destruct (Nat.eqb_spec j (S i)) as [-> | _]; cbn [pred] in *; lia.
  Qed.

  (** Each agent uses one item of its part at most. *)
  Lemma divides_takes agents x v :
    divides n agents x v -> exists y, Forall2 le y x /\ takes n agents y v.
  Proof.
    induction 1 as [| w agents part rest v Hpart _ (y & Hle & Hy)].
    { exists (repeat O n). split; [now apply nowhere_above | now constructor]. }
    assert (Hrest : length rest = n).
    { apply takes_in_simplex in Hy as [<- _]. now apply nowhere_above in Hle. }
    assert (exists j, (j <= n /\ (j = O \/ 0 < nth (pred j) part O))%nat /\
      unit_demand w part == weight_of w j)
      as (j & [Hj Hheld] & E).
    { destruct (unit_demand_spec w part) as (_ & _ & [E | (j & Hj & E)]); [exists O | exists (S j)];
        (split; [cbn [pred] | exact E]); [lia |].
      destruct (le_lt_dec n j); [rewrite nth_overflow in Hj |]; lia. }
    exists (bump j y). split; [now apply bump_below | apply (takes_cons n j v); trivial; lra].
  Qed.

  Lemma takes_divides agents x v :
    takes n agents x v -> exists u, divides n (map (map (Qmax 0)) agents) x u /\ v <= u.
  Proof.
    induction 1 as [| j t w agents x v Hj [Hx _]%takes_in_simplex (u & Hu & Hle) Hv].
    { exists 0. split; [constructor | lra]. }
    replace (bump j x) with (add_points (bump j (repeat O n)) x)
      by now rewrite add_bump, <- Hx, add_origin.
    eexists.
    split; [constructor; [unfold bump; now rewrite change_length, repeat_length | exact Hu] |].
    rewrite unit_demand_clipped.
    destruct (unit_demand_spec w (bump j (repeat O n))) as (Hall & Hzero & _).
    destruct j as [| j]; unfold weight_of in Hv; cbn [nth] in Hv; [lra |].
    enough (nth j w 0 <= unit_demand w (bump (S j) (repeat O n))) by lra.
    apply Hall. rewrite nth_bump, Nat.eqb_refl by now rewrite repeat_length. lia.
  Qed.

  (** The first agent takes any further items. *)
  Lemma divides_more agents x y v :
    divides n agents y v -> length y = n -> Forall2 le y x -> agents <> [] ->
    exists u, divides n agents x u /\ v <= u.
  Proof.
    intros [| w others part rest t Hpart Hrest] Hy (more & Hmore & ->)%below_is_part Hsome;
      [easy |].
    pose proof (fun j => nth_add_points more part j ltac:(congruence)) as Hadd.
    rewrite add_points_assoc. eexists.
    split; [constructor; [rewrite (proj1 (Hadd O)); congruence | exact Hrest] |].
    destruct (unit_demand_spec w (add_points more part)) as (Hall & Hzero & _).
    destruct (unit_demand_spec w part) as (_ & _ & [-> | (j & Hj & ->)]); apply Qplus_le_l;
      [easy |].
    apply Hall. rewrite (proj2 (Hadd j)). lia.
  Qed.

  Lemma idle_unit units x v : takes n units x v -> (list_sum x < length units)%nat ->
    exists w others, Permutation (w :: others) units /\ takes n others x v.
  Proof.
    induction 1 as [| j u w units x v Hj Hx IH Hv]; [easy |]. destruct j as [| j].
    { unfold bump. rewrite change_nothing. exists w, units. split; [easy |].
      apply (takes_eq _ _ _ _ _ Hx). cbn in Hv. lra. }
    pose proof (count_takes n _ _ _ _ O Hx Hj) as E. cbn [count chi Nat.eqb length] in *.
    intros Hless.
    destruct IH as (idle & others & Hperm & Hothers); [lia |]. exists idle, (w :: others).
    split; [now rewrite perm_swap, Hperm | now apply (takes_cons n (S j) u)].
  Qed.

  Lemma idle_joins w units x v : takes n units x v -> takes n (w :: units) x v.
  Proof.
    intros H. rewrite <- (change_nothing S x). apply (takes_cons n O v); [lia | easy | cbn; ring].
  Qed.

  (** An item adds no less to a set than to the set of all the other items. *)
  Theorem idle_unit_removed w others v :
    let all := repeat 1%nat n in
    takes n others all v -> (forall u, takes n (w :: others) all u -> u <= v) ->
    forall x t, is_set n x -> takes n (w :: others) x t -> exists u, takes n others x u /\ t <= u.
  Proof.
    intros all Hv Hbest x t Hx Ht. inversion Ht as [| j s ? ? r ? Hj Hr E]; subst.
    destruct j as [| j].
    { exists s. unfold bump. rewrite change_nothing. cbn in E. split; [easy | lra]. }
    pose proof (goods_rebuild_most n others) as Hg. set (g := goods_rebuild n others) in *.
    pose proof (takes_in_simplex _ _ _ _ Hv) as Hall.
    pose proof (takes_in_simplex _ _ _ _ Hr) as Hin.
    assert (Hle : forall i, ((if j =? i then 1 else 0) + nth i r O <= nth i all O)%nat).
    { intros i. apply nowhere_above in Hx as [_ Hx]. specialize (Hx i).
      now rewrite nth_bump in Hx by (destruct Hin; lia). }
    assert (Hmore : (count (length others) r (S j) < count (length others) all (S j))%Z).
    { specialize (Hle j). rewrite Nat.eqb_refl in Hle. cbn [count]. lia. }
    destruct (exchange_property n others g Hg all r (S j) Hall Hin Hmore) as ([| k] & Hk & Htrade);
      [| specialize (Hle k); cbn [count] in Hk; lia].
    pose proof (count_nonneg _ _ _ O Hall). pose proof (count_nonneg _ _ _ (S j) Hin).
    destruct (move_spec n _ O (S j) r Hin) as [[Hmoved _]%Hg _]; [lia | easy |].
    destruct (move_spec n _ (S j) O all Hall) as [[Hless _]%Hg _]; [lia | lia |].
    destruct (bump_drop n (length others) (S j) all) as (_ & Eall & _);
      [destruct Hall; split; lia | cbn [count] in *; lia |].
    replace (move O (S j) r) with (bump (S j) r) in *
      by (unfold move, drop; now rewrite change_nothing).
    replace (move (S j) O all) with (drop (S j) all) in * by (symmetry; apply change_nothing).
    eexists. split; [exact Hmoved |].
    apply (takes_cons n (S j) _ w _ _ _ Hj) with (2 := Qeq_refl _) in Hless.
    rewrite Eall in Hless. apply Hbest in Hless. apply (Hg _ Hall) in Hv. apply (Hg _ Hin) in Hr.
    lra.
  Qed.

  Definition gives_sets (units : list (list Q)) (f : goods_table) : Prop :=
    Forall (fun w => length w = n) units /\ forall x, is_set n x -> most n units x (f x).

  Lemma n_units_suffice f extra :
    forall units, length units = (extra + n)%nat -> gives_sets units f ->
    exists units, length units = n /\ gives_sets units f.
  Proof.
    induction extra as [| extra IH]; intros units Hlength H; [now exists units |].
    destruct H as [Hweights Hf], (Hf (repeat 1%nat n)) as [Hall Hbest]; [now apply nowhere_above |].
    apply idle_unit in Hall as (w & others & Hperm & Hall); [| rewrite sum_of_ones; lia].
    pose proof (takes_permuted n _ _ Hperm) as Hto.
    pose proof (takes_permuted n _ _ (Permutation_sym Hperm)) as Hfrom.
    rewrite <- Hperm in Hweights, Hlength. apply (IH others); [cbn in Hlength; lia |].
    split; [now inversion Hweights |]. intros x Hx. destruct (Hf x Hx) as [Hreach%Hfrom Hbound].
    assert (Hle : forall u, takes n others x u -> u <= f x) by auto using idle_joins.
    split; [| easy].
    apply (idle_unit_removed w others _ Hall) in Hreach as (u & Hu & Hge); auto.
    apply (takes_eq _ _ _ _ _ Hu), Qle_antisym; auto.
  Qed.

  Lemma sets_on_box units f :
    length units = n -> gives_sets units f -> box_assignment_valuation n (repeat 1%nat n) f.
  Proof.
    intros Hlength [Hweights Hf]. unfold box_assignment_valuation. rewrite repeat_length.
    pose proof (goods_rebuild_most n units) as Hg. exists (goods_rebuild n units). split.
    - exists (map (fun w => (w, 1%Z)) units). apply goods_represents_iff. split; [split |].
      + apply Forall_map. now refine (Forall_impl _ _ Hweights).
      + rewrite <- Hlength. clear. induction units; cbn [map fold_right snd length]; lia.
      + replace (units_of _) with units; [easy |]. clear.
        induction units as [| w l IH]; [easy | exact (f_equal (cons w) IH)].
    - intros x Hx%set_in_box.
      apply (most_eq n units x); [apply Hg, set_in_simplex; [easy | lia] | auto].
  Qed.

  Lemma oxs_on_box f : OXS n f -> box_assignment_valuation n (repeat 1%nat n) f.
  Proof.
    intros (agents & Hagents & Hf).
    assert (Hzero : forall x, dot (repeat 0 n) x == 0).
    { clear. induction n as [| m IH]; intros [| k x]; cbn [repeat dot]; rewrite ?IH; ring. }
    destruct (n_units_suffice f (length agents) (repeat (repeat 0 n) n ++ agents))
      as (units & Hlength & H);
      [rewrite app_length, repeat_length; lia | split | now apply (sets_on_box units)].
    { apply Forall_app. split; [| now refine (Forall_impl _ _ Hagents)].
      apply Forall_forall. intros w ->%repeat_spec. apply repeat_length. }
    intros x Hx. destruct (Hf x Hx) as [(v & Hv & E) Hbound]. split.
    - apply divides_takes in Hv as (y & (rest & Hrest & ->)%below_is_part & Hy).
      apply takes_repeat. exists rest, y, v. rewrite Hzero. split; [| repeat split; trivial; lra].
      apply set_in_simplex; [| easy]. refine (below_transitive _ _ _ _ Hx). apply nowhere_above.
      split; [symmetry; now apply (nth_add_points _ _ O) | intros j;
        rewrite (proj2 (nth_add_points _ _ j Hrest)); lia].
    - intros u (rest & y & t & [Hrest _] & Hy & Ex & Eu)%takes_repeat. rewrite Hzero in Eu.
      destruct (takes_in_simplex _ _ _ _ Hy) as [Hlength _].
      apply takes_divides in Hy as (s & (s' & Hs & Es)%divides_clipped & Hle).
      destruct agents as [| w agents].
      { assert (v = 0 /\ s' = 0) as [-> ->] by (inversion Hv; now inversion Hs). lra. }
      apply (divides_more _ x) in Hs as (r & Hr%Hbound & ?); [lra | easy | | easy].
      apply below_is_part. exists rest. split; congruence.
  Qed.

  Lemma box_is_oxs f : monotone n f -> box_assignment_valuation n (repeat 1%nat n) f -> OXS n f.
  Proof.
    intros Hmonotone (g & [bids [Hbids Hg]%goods_represents_iff] & Hf). rewrite repeat_length in *.
    pose proof (units_length _ _ _ Hbids) as Hlength. exists (map (map (Qmax 0)) (units_of bids)).
    split.
    { apply Forall_map, Forall_forall. intros w (b & Hb & ->%repeat_spec)%in_flat_map.
      rewrite map_length.
      destruct Hbids as [Hbids _]. rewrite Forall_forall in Hbids. split; [now apply Hbids |].
      apply Forall_map, Forall_forall. intros. apply Q.le_max_l. }
    assert (Hmost : forall x, is_set n x -> most n (units_of bids) x (f x)).
    { intros x Hx.
      eapply most_eq; [apply Hg, set_in_simplex; [easy | lia] | now apply Hf, set_in_box]. }
    intros x Hx.
    assert (Hbound : forall v, divides n (map (map (Qmax 0)) (units_of bids)) x v -> v <= f x).
    { intros v (u & (y & Hle & Hy)%divides_takes & <-)%divides_clipped.
      apply (Hmost y (below_transitive _ _ _ Hle Hx)) in Hy. specialize (Hmonotone y x Hx Hle).
      lra. }
    split; [| easy]. destruct (takes_divides _ _ _ (proj1 (Hmost x Hx))) as (u & Hu & Hle).
    exists u. auto using Qle_antisym.
  Qed.
End Oxs.

Theorem oxs_iff :
  forall n f, monotone n f -> OXS n f <-> box_assignment_valuation n (repeat 1%nat n) f.
Proof. split; [apply oxs_on_box | now apply box_is_oxs]. Qed.
