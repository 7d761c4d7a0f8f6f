(** If the checker accepts a fit, its bids are at the stated distance
    ([fit_check_distance]), and no bids are nearer than the bound ([fit_check_sound]). *)

From Coq Require Import Bool List Arith ZArith QArith Qabs Lia Lqa.
From Assignval Require Import Definitions Distance Maxima Assignments Rebuild Exchange Utility.
From Assignval Require Import Checker Soundness Lozenges Tiling FitChecker TreeSoundness.
Open Scope Q_scope.

Lemma distance_is_largest phi f g :
  (exists x1 x2, (x1 + x2 <= phi)%nat /\ Qabs (f x1 x2 - g x1 x2) == distance phi f g) /\
  (forall x1 x2, (x1 + x2 <= phi)%nat -> Qabs (f x1 x2 - g x1 x2) <= distance phi f g).
Proof.
  unfold distance. set (gap := fun x : nat * nat => _). split.
  - destruct (max_of_attained gap (points phi) (O, O)) as ([x1 x2] & Hx%in_points & E);
      [apply in_points; lia | now exists x1, x2].
  - intros x1 x2 Hx%in_points. exact (max_of_ge gap _ _ Hx).
Qed.

Lemma utility_moves phi f g L p1 p2 :
  (forall x1 x2, (x1 + x2 <= phi)%nat -> - L < f x1 x2 - g x1 x2 < L) ->
  - L < utility phi f p1 p2 - utility phi g p1 p2 < L.
Proof.
  intros Hnear. destruct (utility_attained phi f p1 p2) as (x1 & x2 & Hx & Ef).
  destruct (utility_attained phi g p1 p2) as (y1 & y2 & Hy & Eg).
  pose proof (utility_ge phi g p1 p2 _ _ Hx). pose proof (utility_ge phi f p1 p2 _ _ Hy).
  apply Hnear in Hx, Hy. unfold surplus in *. lra.
Qed.

Theorem bound_check_sound phi f L proof :
  bound_check phi f L proof = true -> no_bids_nearer phi f L.
Proof.
  intros [_ H]%andb_true_iff g Hg.
  destruct (distance_is_largest phi f g) as [(x1 & x2 & Hx & E) Hlargest].
  exists x1, x2. split; trivial. rewrite E. apply Qnot_lt_le. intros Hless. clear x1 x2 Hx E.
  destruct (flat_tiling_exists _ _ Hg) as [tile Htile], Hg as [bids [Hpos Hg]%represents_iff].
  pose proof (optimal_origin _ _ _ Hg) as Horigin.
  assert (Hnear : forall x1 x2, (x1 + x2 <= phi)%nat -> - L < zero_at_origin f x1 x2 - g x1 x2 < L).
  { intros x1 x2 Hx%Hlargest%Qabs_Qle_condition. destruct x1, x2; cbn [zero_at_origin]; lra. }
  destruct proof as [| p1 p2 e | nodes].
  - apply Qle_bool_iff in H. specialize (Hlargest O O (Nat.le_0_l _)).
    setoid_replace (f O O - g O O) with (f O O) in Hlargest by lra. lra.
  - rewrite andb_true_iff, negb_true_iff, <- not_true_iff_false, !Qle_bool_iff in H.
    destruct H as [He%Qnot_le_lt H]. pose proof (six_prices_nonneg _ _ _ p1 p2 e Hpos Hg He).
    pose proof (fun q1 q2 => utility_moves _ _ _ _ q1 q2 Hnear) as M. unfold six_prices in *.
    pose proof (M (p1 - e) p2). pose proof (M p1 (p2 - e)). pose proof (M (p1 + e) (p2 + e)).
    pose proof (M (p1 + e) p2). pose proof (M p1 (p2 + e)). pose proof (M (p1 - e) (p2 - e)). lra.
  - apply (tree_excludes _ _ g _ tile (proposition_2_1 _ _ _ Hg) Htile) in H.
    + apply H. now left.
    + now symmetry.
    + intros x. apply Hnear.
Qed.

Lemma fit_check_parts phi f bids d L proof :
  fit_check phi f bids d L proof = true ->
  represents phi bids (rebuild bids) /\ distance phi f (rebuild bids) == d /\
  bound_check phi f L proof = true.
Proof.
  unfold fit_check. rewrite <- andb_lazy_alt, !andb_true_iff.
  rewrite positive_supplies_iff, Z.eqb_eq, Qeq_bool_iff, represents_iff.
  intuition auto using rebuild_optimal.
Qed.

Theorem fit_check_distance : forall phi f bids d L proof,
  fit_check phi f bids d L proof = true -> bids_at_distance phi bids f d.
Proof.
  intros phi f bids d L proof (Hbids & E & _)%fit_check_parts. exists (rebuild bids).
  split; trivial. setoid_rewrite <- E. apply distance_is_largest.
Qed.

Theorem fit_check_sound : forall phi f bids d L proof,
  fit_check phi f bids d L proof = true -> no_bids_nearer phi f L.
Proof. now intros phi f bids d L proof (_ & _ & H%bound_check_sound)%fit_check_parts. Qed.
