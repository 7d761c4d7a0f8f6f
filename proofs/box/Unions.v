(** The inequality of the unions ([unions_inequality]). For sets S_1, ..., S_k of goods,
    with k > 0, and U(S) the utility at the prices p - e 1_S, an assignment valuation has

      sum over non-empty J of (-1)^(|J|+1) U(union of the S_i with i in J)  >=  U(empty).

    U is a sum over the units. For one unit, U of a union is the greatest of the U(S_i).
    So the left side is the least of the U(S_i), and none of them is below U(empty). *)

From Coq Require Import Bool List Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Goods Sums Maxima Summation Points GoodsUtility BoxChecker.
Import ListNotations.
Open Scope Q_scope.

(** The sum of each set's coefficient times U of that set. *)
Fixpoint tree_value (U : list bool -> Q) (t : set_tree) : Q :=
  match t with
  | NoSets => 0
  | Coefficient c => inject_Z c * U []
  | Branch t0 t1 => tree_value (fun s => U (false :: s)) t0 + tree_value (fun s => U (true :: s)) t1
  end.

(** Every set of the tree has so many flags. *)
Fixpoint has_depth (depth : nat) (t : set_tree) : Prop :=
  match t, depth with
  | NoSets, _ | Coefficient _, O => True
  | Branch t0 t1, S depth => has_depth depth t0 /\ has_depth depth t1
  | _, _ => False
  end.

Fixpoint union_of (s t : list bool) : list bool :=
  match s, t with a :: s, b :: t => (a || b) :: union_of s t | _, _ => t end.

Lemma tree_value_terms t : forall U,
  tree_value U t == sum_over (fun e => inject_Z (snd e) * U (fst e)) (tree_terms t).
Proof.
  induction t as [| c | t0 IH0 t1 IH1]; intros U; cbn [tree_value tree_terms]; [easy | |].
  - destruct (Z.eqb_spec c 0) as [-> | _]; cbn [sum_over fst snd]; ring.
  - now rewrite sum_over_app, !sum_over_map, IH0, IH1.
Qed.

Lemma terms_length t : forall depth e,
  has_depth depth t -> In e (tree_terms t) -> length (fst e) = depth.
Proof.
  induction t as [| c | t0 IH0 t1 IH1]; intros [| depth] e; cbn; try easy.
  - destruct (c =? 0)%Z; [easy | now intros _ [<- | []]].
  - intros [H0 H1] [(d & <- & Hd)%in_map_iff | (d & <- & Hd)%in_map_iff]%in_app_or; cbn; auto.
Qed.

Lemma tree_value_eq depth t U V :
  has_depth depth t -> (forall s, length s = depth -> U s == V s) ->
    tree_value U t == tree_value V t.
Proof.
  intros Ht H. rewrite !tree_value_terms. apply sum_over_eq. intros e He.
  now rewrite H by eauto using terms_length.
Qed.

Lemma no_sets_depth depth : has_depth depth NoSets.
Proof. now destruct depth. Qed.

Lemma add_trees_spec sign t : forall depth s, has_depth depth s -> has_depth depth t ->
  has_depth depth (add_trees sign s t) /\
  forall U, tree_value U (add_trees sign s t) == tree_value U s + inject_Z sign * tree_value U t.
Proof.
  induction t as [| d | t0 IH0 t1 IH1]; intros depth s Hs Ht.
  - split; [easy | intros U; cbn [add_trees tree_value]; ring].
  - destruct depth, s; try easy; (split; [easy | intros U; cbn [add_trees tree_value]]);
      rewrite ?inject_Z_plus, inject_Z_mult; ring.
  - destruct depth as [| depth], s as [| | s0 s1]; try easy; destruct Ht as [H0 H1].
    1: apply (IH0 _ NoSets (no_sets_depth _)) in H0 as [? E0];
       apply (IH1 _ NoSets (no_sets_depth _)) in H1 as [? E1].
    2: apply (IH0 _ s0 (proj1 Hs)) in H0 as [? E0]; apply (IH1 _ s1 (proj2 Hs)) in H1 as [? E1].
    all: split;
      [easy | intros U; cbn [add_trees tree_value]; rewrite E0, E1; cbn [tree_value]; ring].
Qed.

Lemma unite_spec flags : forall t, has_depth (length flags) t ->
  has_depth (length flags) (unite flags t) /\
  forall U, tree_value U (unite flags t) == tree_value (fun s => U (union_of flags s)) t.
Proof.
  induction flags as [| flag flags IH]; intros t Ht; [now split |].
  destruct flag, t as [| | t0 t1]; try easy; destruct Ht as [H0 H1];
    cbn [unite length has_depth tree_value union_of orb].
  - destruct (add_trees_spec 1 t1 _ t0 H0 H1) as [[Hdepth E]%IH Esum].
    split; [split; [apply no_sets_depth | easy] | intros U; rewrite E, Esum; ring].
  - apply IH in H0 as [? E0], H1 as [? E1]. split; [easy | intros U; now rewrite E0, E1].
Qed.

Lemma empty_set_spec depth :
  has_depth depth (empty_set depth) /\
    forall U, tree_value U (empty_set depth) == U (repeat false depth).
Proof.
  induction depth as [| depth [H E]]; cbn [empty_set has_depth tree_value repeat];
    (split; [auto using no_sets_depth | intros U; rewrite ?E; ring]).
Qed.

Lemma flags_length n goods : length (flags_of n goods) = S n.
Proof. unfold flags_of. now rewrite map_length, seq_length. Qed.

Lemma unions_step n goods t : has_depth (S n) t ->
  let next := add_trees (-1) t (unite (flags_of n goods) t) in
  has_depth (S n) next /\
  forall U,
    tree_value U next == tree_value U t - tree_value (fun s => U (union_of (flags_of n goods) s)) t.
Proof.
  rewrite <- (flags_length n goods). intros Ht. destruct (unite_spec _ _ Ht) as [Hu E].
  destruct (add_trees_spec (-1) _ _ _ Ht Hu) as [Hnext Enext].
  split; [easy | intros U; rewrite Enext, E; ring].
Qed.

Lemma unions_depth n sets : has_depth (S n) (unions n sets).
Proof. induction sets; [apply empty_set_spec | now apply unions_step]. Qed.

(** Whenever U of a union is the greater of the two, the inequality holds. *)
Lemma unions_of_maxima n U goods sets :
  (forall s t, length s = S n -> length t = S n -> U (union_of s t) == Qmax (U s) (U t)) ->
  tree_value U (unions n (goods :: sets)) <= 0.
Proof.
  intros HU. set (V sets m := tree_value (fun s => Qmax m (U s)) (unions n sets)).
  set (least := U (repeat false (S n))).
  assert (Hleast : forall s, length s = S n -> least <= U s).
  { intros s Hs. pose proof (HU _ s (repeat_length false _) Hs) as E.
    replace (union_of _ s) with s in E by (rewrite <- Hs; clear; induction s; cbn; congruence).
    rewrite E. apply Q.le_max_l. }
  assert (Hstep : forall goods sets m,
            V (goods :: sets) m == V sets m - V sets (Qmax m (U (flags_of n goods)))).
  { intros h l m. unfold V. etransitivity; [apply (unions_step n h _ (unions_depth n l)) |].
    apply Qplus_inj_l, Qopp_comp, (tree_value_eq _ _ _ _ (unions_depth n l)). intros s Hs.
    now rewrite HU, Q.max_assoc by auto using flags_length. }
  assert (Hform : exists low, forall m,
    V (goods :: sets) m == Qmax m least - Qmax (Qmax m least) low).
  { revert goods. induction sets as [| h l IH]; intros goods; set (u := U (flags_of n goods)).
    - exists u. intros m. rewrite Hstep. unfold V. cbn [unions fold_right].
      rewrite !(proj2 (empty_set_spec _)). fold u least. lra_by_maxima.
    - destruct (IH h) as [low E].
      destruct (Qlt_le_dec u low); [exists u | exists low]; intros m; rewrite Hstep, !E; fold u;
        clear - q; lra_by_maxima. }
  destruct Hform as [low E].
  rewrite (tree_value_eq _ _ _ (fun s => Qmax least (U s)) (unions_depth _ _)).
  - fold (V (goods :: sets) least). rewrite E. clear. lra_by_maxima.
  - intros s Hs%Hleast. now rewrite Q.max_r.
Qed.

(** The prices q - e 1_S. *)
Fixpoint lowered (e : Q) (q : list Q) (s : list bool) : list Q :=
  match q, s with a :: q, flag :: s => (if flag then a - e else a) :: lowered e q s | _, _ => q end.

Lemma lowered_length e q : forall s, length (lowered e q s) = length q.
Proof. induction q; intros [| flag s]; cbn; auto. Qed.

Lemma lowered_union e q : 0 <= e -> forall s t j, length s = length t ->
  let at_set s := nth j (lowered e q s) 0 in
  at_set (union_of s t) <= at_set s /\ at_set (union_of s t) <= at_set t /\
  (at_set (union_of s t) == at_set s \/ at_set (union_of s t) == at_set t).
Proof.
  intros He.
  induction q as [| a q IH]; intros [| b s] [| c t] j E; try discriminate; cbn [lowered union_of];
    try (cbv zeta; lra).
  destruct j as [| j]; [destruct b, c; cbn [nth orb]; lra | apply IH; now injection E].
Qed.

Lemma unit_gain_union n w e q s t :
  0 <= e -> length q = S n -> length s = length t ->
  let U s := unit_gain w (lowered e q s) in U (union_of s t) == Qmax (U s) (U t).
Proof.
  intros He Hq Hst U.
  pose proof (fun s => unit_gain_spec n w _ (eq_trans (lowered_length e q s) Hq)) as H.
  pose proof (fun j => lowered_union e q He s t j Hst) as Hprices. cbv zeta in Hprices.
  destruct (H s) as (Bs & i & Hi & Es), (H t) as (Bt & j & Hj & Et),
    (H (union_of s t)) as (Bu & k & Hk & Eu).
  apply Bu in Hi, Hj. specialize (Bs k Hk). specialize (Bt k Hk).
  destruct (Hprices i) as [Pi _], (Hprices j) as (_ & Pj & _), (Hprices k) as (_ & _ & Pk).
  unfold U. clear H Hprices Bu. lra_by_maxima.
Qed.

Theorem unions_inequality n units e q goods sets :
  0 <= e -> length q = S n ->
  sum_over (fun term => inject_Z (snd term) * gains units (lowered e q (fst term)))
           (tree_terms (unions n (goods :: sets))) <= 0.
Proof.
  intros He Hq. induction units as [| w units IH]; cbn [gains].
  { rewrite sum_over_zero; [easy | intros; ring]. }
  pose proof (unions_of_maxima n (fun s => unit_gain w (lowered e q s)) goods sets) as H.
  rewrite tree_value_terms in H.
  rewrite (sum_over_eq _ _ _ (fun term _ => Qmult_plus_distr_r _ _ _)), sum_over_plus.
  apply (Qplus_le_compat _ 0 _ 0); [apply H | exact IH].
  intros s t Hs Ht. apply (unit_gain_union n); congruence.
Qed.
