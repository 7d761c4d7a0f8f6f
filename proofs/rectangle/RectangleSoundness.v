(** The checker for rectangles is sound ([rectangle_check_yes], [rectangle_check_no]).

    For the prices, let an assignment valuation g extend f. Its utility is at least
    that of f. A maximizer of f with x1 < a and x2 < b has all its neighbours in the
    rectangle, so it maximizes g too, and there the utilities are equal. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Rectangles Maxima Assignments Rebuild Rhombi Exchange.
From Assignval Require Import Utility Checker Soundness Concavity Increments RectangleChecker.
Open Scope Q_scope.

Lemma in_rectangle_points phi a b x1 x2 :
  In (x1, x2) (rectangle_points phi a b) <-> in_rectangle phi a b x1 x2.
Proof.
  unfold rectangle_points, in_rectangle. rewrite in_flat_map. split.
  - intros (h & Hh%in_seq & (k & [= -> ->] & Hk%in_seq)%in_map_iff). lia.
  - intros Hx. exists x2. split; [| apply (in_map (fun k => (k, x2)))]; apply in_seq; lia.
Qed.

Theorem rectangle_check_yes : forall phi a b f bids,
  rectangle_check phi a b f (RectangleBids bids) = true -> rectangle_assignment_valuation phi a b f.
Proof.
  intros phi a b f bids. cbn [rectangle_check].
  rewrite <- andb_lazy_alt, !andb_true_iff, positive_supplies_iff, Z.eqb_eq, forallb_forall.
  intros [[Hpos Hsum] H]. exists (rebuild bids). split.
  - exists bids. apply represents_iff. auto using rebuild_optimal.
  - intros x1 x2 Hx%in_rectangle_points. apply Qeq_bool_iff, (H _ Hx).
Qed.

Lemma concave_exchange phi g z1 z2 i j k l :
  concave phi g -> (z1 + z2 + 2 <= phi /\ i <= 2 /\ j <= 2 /\ k <= 2 /\ l <= 2)%nat ->
  let point s t := one_more s (one_more t (z1, z2)) in
  let F s t := g (fst (point s t)) (snd (point s t)) in
  F i j + F k l <= F i k + F j l \/ F i j + F k l <= F i l + F j k.
Proof.
  intros Hg (Hz%Hg & H).
  assert (Hgoods : forall s, (s <= 2 -> s = 0 \/ s = 1 \/ s = 2)%nat) by lia.
  destruct H as ([-> | [-> | ->]]%Hgoods & [-> | [-> | ->]]%Hgoods &
                 [-> | [-> | ->]]%Hgoods & [-> | [-> | ->]]%Hgoods); cbn [one_more fst snd]; lra.
Qed.

Section Extended.
  Variables (phi a b : nat) (f g : table).
  Hypothesis Hagree : forall x1 x2, in_rectangle phi a b x1 x2 -> g x1 x2 == f x1 x2.

  Lemma surplus_agrees p1 p2 x1 x2 :
    in_rectangle phi a b x1 x2 -> surplus g p1 p2 x1 x2 == surplus f p1 p2 x1 x2.
  Proof. intros E%Hagree. unfold surplus. lra. Qed.

  Lemma rectangle_utility_le p1 p2 : rectangle_utility phi a b f p1 p2 <= utility phi g p1 p2.
  Proof.
    unfold rectangle_utility.
    edestruct (max_of_attained (A := nat * nat)) as ([x1 x2] & Hx%in_rectangle_points & ->).
    - apply (in_rectangle_points phi a b O O). red. lia.
    - cbn [fst snd]. rewrite <- surplus_agrees by easy. apply utility_ge, Hx.
  Qed.

  Lemma attained_inside_ge p1 p2 :
    concave phi g -> attained_inside phi a b f p1 p2 = true ->
    utility phi g p1 p2 <= rectangle_utility phi a b f p1 p2.
  Proof.
    intros Hg ([x1 x2] & Hx%in_rectangle_points & H)%existsb_exists.
    apply andb_true_iff in H as [Hinside Hbest%Qle_bool_iff].
    assert (Hall : forall y1 y2, in_rectangle phi a b y1 y2 ->
                     surplus g p1 p2 y1 y2 <= rectangle_utility phi a b f p1 p2).
    { intros y1 y2 Hy. rewrite surplus_agrees by easy. apply in_rectangle_points in Hy.
      exact (max_of_ge (fun x => surplus f p1 p2 (fst x) (snd x)) _ _ Hy). }
    destruct (utility_attained phi g p1 p2) as (z1 & z2 & Hz & ->).
    eapply Qle_trans; [| apply Hall, Hx].
    apply (local_maximum phi); [now apply surplus_concave | apply Hx | | easy].
    intros y1 y2 Hy Hnext. rewrite (surplus_agrees _ _ x1 x2) by easy.
    eapply Qle_trans; [| exact Hbest].
    rewrite andb_true_iff, !Nat.ltb_lt in Hinside.
    apply Hall. unfold in_rectangle, neighbour in *. lia.
  Qed.
End Extended.

Theorem rectangle_check_no : forall phi a b f e,
  rectangle_refutes phi a b f e = true -> ~ rectangle_assignment_valuation phi a b f.
Proof.
  intros phi a b f e H (g & [bids [Hpos Hg]%represents_iff] & Hagree).
  pose proof (proposition_2_1 _ _ _ Hg) as Hconcave.
  destruct e as [| | z1 z2 i j k l | p1 p2 e]; cbn [rectangle_refutes rectangle_check forallb] in H;
    rewrite ?andb_true_iff, ?negb_true_iff, <- ?not_true_iff_false, ?orb_true_iff,
      ?Qle_bool_iff, ?Qeq_bool_iff, ?Nat.leb_le in H.
  - discriminate.
  - apply H. rewrite <- Hagree by (red; lia). exact (optimal_origin _ _ _ Hg).
  - destruct H as [[Hrange Hcaps] []].
    assert (Hsame : forall s t, let x := one_more s (one_more t (z1, z2)) in
              within_caps a b x = true -> g (fst x) (snd x) == f (fst x) (snd x)).
    { intros s t x Hx. apply andb_true_iff in Hx as [H1%Nat.leb_le H2%Nat.leb_le].
      apply Hagree. repeat split; trivial. clear - Hrange. subst x.
      destruct s as [| [| []]], t as [| [| []]]; cbn; lia. }
    cbn zeta in Hsame. rewrite <- !Hsame by apply Hcaps.
    apply (concave_exchange phi); [easy | tauto].
  - destruct H as [[[[He%Qnot_le_lt Hfails] H1] H2] H3]. apply Hfails.
    apply (attained_inside_ge _ _ _ _ _ Hagree _ _ Hconcave) in H1, H2, H3.
    pose proof (rectangle_utility_le _ _ _ _ _ Hagree) as Hle.
    pose proof (Hle (p1 + e) p2). pose proof (Hle p1 (p2 + e)). pose proof (Hle (p1 - e) (p2 - e)).
    pose proof (six_prices_nonneg _ _ _ p1 p2 e Hpos Hg He). unfold six_prices in *. lra.
Qed.
