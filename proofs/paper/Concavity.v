(** What the rhombus inequalities give.

    Each row of a concave table is a concave sequence, and so are the maxima of
    the rows ([row_max_concave]). Hence the plane through a lower-left triangle
    lies above the whole table, and every point is a maximizer at some price
    ([every_point_demanded], as in Proposition 2.6). So two concave tables with
    the same utility are equal ([utility_determines_table]). *)

From Coq Require Import Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Definitions Assignments Rhombi Utility.
Open Scope Q_scope.

(** * Concave sequences *)

Definition concave_upto (n : nat) (a : nat -> Q) : Prop :=
  forall i, (i + 2 <= n)%nat -> a i + a (S (S i)) <= a (S i) + a (S i).

Lemma descends (a : nat -> Q) i j :
  (i <= j)%nat -> (forall t, (i <= t < j)%nat -> a (S t) <= a t) -> a j <= a i.
Proof.
  induction 1 as [| j Hij IH]; intros Hstep; [apply Qle_refl |].
  apply Qle_trans with (a j); [| apply IH; intros t Ht]; apply Hstep; lia.
Qed.

Section Sequence.
  Variables (n : nat) (a : nat -> Q).
  Hypothesis Ha : concave_upto n a.

  Lemma increments_descend i j : (i <= j < n)%nat -> a (S j) - a j <= a (S i) - a i.
  Proof.
    intros Hij. apply (descends (fun t => a (S t) - a t)); [lia |].
    intros t Ht. pose proof (Ha t ltac:(lia)). lra.
  Qed.

  Lemma rises_before i j : (i <= j < n)%nat -> a j <= a (S j) -> a i <= a j.
  Proof.
    intros Hij Hrise. enough (- a j <= - a i) by lra.
    apply (descends (fun t => - a t)); [lia |].
    intros t Ht. pose proof (increments_descend t j ltac:(lia)). lra.
  Qed.

  Lemma falls_after i j : (j <= i <= n)%nat -> a (S j) <= a j -> a i <= a j.
  Proof.
    intros Hij Hfall. apply descends; [lia |].
    intros t Ht. pose proof (increments_descend j t ltac:(lia)). lra.
  Qed.

  Lemma level_is_top i j : (i <= n)%nat -> (j < n)%nat -> a (S j) == a j -> a i <= a j.
  Proof.
    intros Hi Hj Hlevel.
    destruct (le_lt_dec i j); [apply rises_before | apply falls_after]; solve [lia | lra].
  Qed.

  Lemma max_upto_rising j : (j < n)%nat -> a j <= a (S j) -> max_upto j a == a j.
  Proof.
    intros Hj Hrise. apply Qle_antisym; [| now apply max_upto_ge].
    destruct (max_upto_attained j a) as (i & Hi & ->). now apply rises_before.
  Qed.
End Sequence.

(** * Concave tables *)

Lemma surplus_concave phi f p1 p2 : concave phi f -> concave phi (surplus f p1 p2).
Proof.
  intros Hf k h Hkh%Hf. unfold surplus.
  rewrite !Nat2Z.inj_succ. unfold Z.succ. push_inject_Z. lra.
Qed.

Lemma surplus_increments f p1 p2 k h :
  surplus f p1 p2 (S k) h - surplus f p1 p2 k h == f (S k) h - f k h - p1 /\
  surplus f p1 p2 k (S h) - surplus f p1 p2 k h == f k (S h) - f k h - p2.
Proof. unfold surplus. rewrite !Nat2Z.inj_succ. unfold Z.succ. push_inject_Z. lra. Qed.

Lemma row_max_ge phi g k h : (k + h <= phi)%nat -> g k h <= row_max phi g h.
Proof. intros Hkh. apply (max_upto_ge _ (fun k => g k h)). lia. Qed.

Lemma row_max_attained phi g h : exists k, (k <= phi - h)%nat /\ row_max phi g h == g k h.
Proof. apply (max_upto_attained _ (fun k => g k h)). Qed.

Section Table.
  Variables (phi : nat) (g : table).
  Hypothesis Hg : concave phi g.

  Lemma row_concave h : concave_upto (phi - h) (fun k => g k h).
  Proof. intros k Hk. pose proof (Hg k h ltac:(lia)). lra. Qed.

  Lemma meet_in_middle_row k k' h :
    (k + h <= phi)%nat -> (k' + h + 2 <= phi)%nat ->
    exists m m', (m + S h <= phi /\ m' + S h <= phi)%nat /\
      g k h + g k' (S (S h)) <= g m (S h) + g m' (S h).
  Proof.
    intros Hk Hk'. pose proof (Hg k' h Hk') as Hrhombi.
    destruct (le_lt_dec k k') as [Hle | Hlt].
    - exists k, k'. split; [lia |].
      enough (g k' (S h) - g k' h <= g k (S h) - g k h) by lra.
      apply (descends (fun t => g t (S h) - g t h)); trivial.
      intros t Ht. pose proof (Hg t h ltac:(lia)). lra.
    - destruct k as [| k]; [lia |]. exists k, (S k'). split; [lia |].
      enough (g (S k) h - g k (S h) <= g (S k') h - g k' (S h)) by lra.
      apply (descends (fun t => g (S t) h - g t (S h))); [lia |].
      intros t Ht. pose proof (Hg t h ltac:(lia)). lra.
  Qed.

  Lemma row_max_concave : concave_upto phi (row_max phi g).
  Proof.
    intros h Hh.
    destruct (row_max_attained phi g h) as (k & Hk & ->).
    destruct (row_max_attained phi g (S (S h))) as (k' & Hk' & ->).
    destruct (meet_in_middle_row k k' h) as (m & m' & [Hm Hm'] & H); [lia.. |].
    apply (row_max_ge _ g) in Hm, Hm'. lra.
  Qed.

  Lemma level_triangle_is_top k h :
    (k + h < phi)%nat -> g (S k) h == g k h -> g k (S h) == g k h ->
    max_upto phi (row_max phi g) <= g k h.
  Proof.
    intros Hkh E1 E2.
    assert (Hrow : row_max phi g h == g k h).
    { apply Qle_antisym; [| apply row_max_ge; lia].
      destruct (row_max_attained phi g h) as (i & Hi & ->).
      apply (level_is_top _ _ (row_concave h)); [lia.. | exact E1]. }
    assert (Hnext : row_max phi g (S h) == g k (S h)).
    { apply Qle_antisym; [| apply row_max_ge; lia].
      destruct (row_max_attained phi g (S h)) as (i & Hi & ->).
      destruct (lt_eq_lt_dec i k) as [[Hlt | ->] | Hgt]; [| apply Qle_refl |].
      - destruct k as [| k]; [lia |]. pose proof (Hg k h ltac:(lia)).
        apply Qle_trans with (g k (S h)); [| lra].
        apply (rises_before _ _ (row_concave (S h))); [lia | lra].
      - pose proof (Hg k h ltac:(lia)).
        apply (falls_after _ _ (row_concave (S h))); [lia | lra]. }
    destruct (max_upto_attained phi (row_max phi g)) as (i & Hi & ->). rewrite <- Hrow.
    apply (level_is_top _ _ row_max_concave); [lia.. | lra].
  Qed.
End Table.

Lemma triangle_demanded phi f k h :
  concave phi f -> (k + h < phi)%nat ->
  exists p1 p2, utility phi f p1 p2 <= surplus f p1 p2 k h /\
                utility phi f p1 p2 <= surplus f p1 p2 (S k) h /\
                utility phi f p1 p2 <= surplus f p1 p2 k (S h).
Proof.
  intros Hf Hkh. set (p1 := f (S k) h - f k h). set (p2 := f k (S h) - f k h). exists p1, p2.
  pose proof (surplus_increments f p1 p2 k h) as Hlevel. fold p1 p2 in Hlevel.
  enough (utility phi f p1 p2 <= surplus f p1 p2 k h) by lra.
  apply level_triangle_is_top; [now apply surplus_concave | easy | lra..].
Qed.

Theorem every_point_demanded phi f x1 x2 :
  concave phi f -> (x1 + x2 <= phi)%nat ->
  exists p1 p2, utility phi f p1 p2 <= surplus f p1 p2 x1 x2.
Proof.
  intros Hf Hx. destruct x1 as [| k]; [destruct x2 as [| h]; [destruct phi as [| n] |] |].
  - exists 0, 0. apply Qle_refl.
  - destruct (triangle_demanded _ f 0 0 Hf) as (p1 & p2 & H & _); [lia | eauto].
  - destruct (triangle_demanded _ f 0 h Hf) as (p1 & p2 & _ & _ & H); [lia | eauto].
  - destruct (triangle_demanded _ f k x2 Hf) as (p1 & p2 & _ & H & _); [lia | eauto].
Qed.

Theorem utility_determines_table phi f g :
  concave phi f -> concave phi g ->
  (forall p1 p2, utility phi f p1 p2 == utility phi g p1 p2) -> same_table phi f g.
Proof.
  intros Hf Hg Hu x1 x2 Hx.
  destruct (every_point_demanded phi f x1 x2 Hf Hx) as (p1 & p2 & Hp).
  destruct (every_point_demanded phi g x1 x2 Hg Hx) as (q1 & q2 & Hq).
  pose proof (utility_ge phi g p1 p2 x1 x2 Hx). pose proof (Hu p1 p2).
  pose proof (utility_ge phi f q1 q2 x1 x2 Hx). pose proof (Hu q1 q2).
  unfold surplus in *. lra.
Qed.
