(** The inequality of the 2^(n+1) prices ([alternating_nonneg]).

    For prices q of the goods 0, ..., n, U(q) is the largest value of f(x) - q.x. An
    assignment valuation has, with S running over the subsets of the goods,

      sum over odd |S| of U(p - e 1_S)  >=  sum over even |S| of U(p - e 1_S).

    U is a sum over the units. For one unit, the difference of the two sides is the
    length of an interval, which each further good can only shorten. *)

From Coq Require Import List Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Goods Maxima Points Units.
Open Scope Q_scope.

Definition cost (phi : nat) (q : list Q) (x : list nat) : Q :=
  hd 0 q * inject_Z (count phi x O) + dot (tl q) x.

(** The table is listed once, and then serves for every q. *)
Definition goods_utility (n phi : nat) (f : goods_table) : list Q -> Q :=
  let entries := map (fun x => (x, f x)) (simplex n phi) in
  fun q => max_of (fun e => snd e - cost phi q (fst e)) entries.

(** The odd sum less the even one. *)
Fixpoint alternating (U : list Q -> Q) (p : list Q) (e : Q) : Q :=
  match p with
  | nil => - U nil
  | a :: p =>
      Qred (alternating (fun q => U (a :: q)) p e - alternating (fun q => U (a - e :: q)) p e)
  end.

Lemma alternating_sum e p : forall U V W,
  (forall q, length q = length p -> U q == V q + W q) ->
  alternating U p e == alternating V p e + alternating W p e.
Proof.
  induction p as [| a p IH]; intros U V W H; cbn [alternating]; [rewrite H by easy; ring |].
  rewrite !Qred_correct.
  rewrite (IH (fun q => U (a :: q)) (fun q => V (a :: q)) (fun q => W (a :: q))),
          (IH (fun q => U (a - e :: q)) (fun q => V (a - e :: q)) (fun q => W (a - e :: q)));
    [ring | intros q Hq; apply H; cbn; now f_equal ..].
Qed.

Lemma alternating_zero e p U :
  (forall q, length q = length p -> U q == 0) -> alternating U p e == 0.
Proof.
  intros H. enough (alternating U p e == alternating U p e + alternating U p e) by lra.
  apply alternating_sum. intros q ->%H. reflexivity.
Qed.

(** The largest of m and each w j - q_j. *)
Fixpoint top (m : Q) (w : nat -> Q) (q : list Q) : Q :=
  match q with nil => m | a :: q => top (Qmax m (w O - a)) (fun j => w (S j)) q end.

Lemma top_spec q : forall m w,
  (m <= top m w q /\ forall j, (j < length q)%nat -> w j - nth j q 0 <= top m w q) /\
  (top m w q == m \/ exists j, (j < length q)%nat /\ top m w q == w j - nth j q 0).
Proof.
  induction q as [| a q IH]; intros m w; cbn [top length].
  { repeat split; [lra | lia | now left]. }
  destruct (IH (Qmax m (w O - a)) (fun j => w (S j))) as [[[Hm Ha]%Q.max_lub_iff Hall] Hattained].
  repeat split; [exact Hm | intros [| j] Hj; [exact Ha | apply Hall; lia] |].
  destruct Hattained as [E | (j & Hj & E)]; [| right; exists (S j); split; [lia | exact E]].
  destruct (Q.max_dec m (w O - a)); [left | right; exists O; split; [lia | cbn [nth]]]; lra.
Qed.

(** Raising m takes away the part of an interval that it passes. *)
Lemma alternating_top e p : 0 < e -> forall w,
  (forall m, alternating (top m w) p e == - m) \/
  exists low high, forall m, alternating (top m w) p e == Qmax 0 (high - Qmax m low).
Proof.
  intros He. induction p as [| a p IH]; intros w; [now left | right]. cbn [alternating top].
  destruct (IH (fun j => w (S j))) as [H | (low & high & H)].
  - exists (w O - a), (w O - (a - e)). intros m. rewrite Qred_correct, !H. lra_by_maxima.
  - assert (exists high', high' <= high /\ high' <= w O - (a - e) /\
                          (high' == high \/ high' == w O - (a - e))) as [high' Hhigh].
    { destruct (Qlt_le_dec high (w O - (a - e))); [exists high | exists (w O - (a - e))]; lra. }
    exists (Qmax low (w O - a)), high'. intros m. rewrite Qred_correct, !H. clear H IH.
    lra_by_maxima.
Qed.

(** The utility of one unit. *)
Definition unit_gain (w : list Q) (q : list Q) : Q :=
  match q with nil => 0 | a :: q => top (- a) (fun j => nth j w 0) q end.

Lemma alternating_unit w a p e : 0 < e -> 0 <= alternating (unit_gain w) (a :: p) e.
Proof.
  intros He. cbn [alternating unit_gain]. rewrite Qred_correct.
  destruct (alternating_top e p He (fun j => nth j w 0)) as [H | (low & high & H)];
    rewrite !H; [lra | lra_by_maxima].
Qed.

Lemma unit_gain_spec n w q :
  length q = S n ->
  (forall j, (j <= n)%nat -> weight_of w j - nth j q 0 <= unit_gain w q) /\
  exists j, (j <= n)%nat /\ unit_gain w q == weight_of w j - nth j q 0.
Proof.
  destruct q as [| a q]; intros [= <-]. unfold weight_of. cbn [unit_gain].
  destruct (top_spec q (- a) (fun j => nth j w 0)) as [[Hm Hall] Hattained]. split.
  - intros [| j] Hj; [cbn [nth]; lra | now apply Hall].
  - destruct Hattained as [E | (j & Hj)]; [exists O | now exists (S j)].
    split; [lia | cbn [nth]; lra].
Qed.

Lemma cost_bump phi q j x :
  (j <= length x)%nat -> cost (S phi) q (bump j x) == nth j q 0 + cost phi q x.
Proof.
  intros Hj. unfold cost. rewrite count_bump, dot_bump, inject_Z_plus by easy.
  destruct q, j as [| [| j]]; cbn [hd tl chi Nat.eqb weight_of nth]; ring.
Qed.

Fixpoint gains (units : list (list Q)) (q : list Q) : Q :=
  match units with nil => 0 | w :: others => unit_gain w q + gains others q end.

Section Utility.
  Variables (n : nat) (q : list Q).
  Hypothesis Hq : length q = S n.

  Lemma cost_origin : cost O q (repeat O n) == 0.
  Proof.
    unfold cost. cbn [count]. destruct (origin_in_simplex n O) as [_ ->%Nat.le_0_r].
    rewrite dot_origin. cbn [Z.of_nat Z.sub Z.opp Z.add]. ring.
  Qed.

  Lemma takes_le_gains units x v :
    takes n units x v -> v - cost (length units) q x <= gains units q.
  Proof.
    induction 1 as [| j u w units x v Hj [Hx _]%takes_in_simplex IH Hv]; cbn [length gains].
    - rewrite cost_origin. lra.
    - rewrite cost_bump by lia. apply (unit_gain_spec n w q Hq) in Hj. lra.
  Qed.

  Lemma gains_taken units :
    exists x v, takes n units x v /\ v - cost (length units) q x == gains units q.
  Proof.
    induction units as [| w units (x & v & Hx & IH)]; cbn [length gains].
    - exists (repeat O n), 0. rewrite cost_origin. now split; [constructor |].
    - destruct (unit_gain_spec n w q Hq) as (_ & j & Hj & E).
      exists (bump j x), (weight_of w j + v). split; [now apply (takes_cons n j v) |].
      apply takes_in_simplex in Hx as [Hx _]. rewrite cost_bump by lia. lra.
  Qed.

  Lemma utility_of_units units f :
    table_of_units n units f -> goods_utility n (length units) f q == gains units q.
  Proof.
    intros Hf. destruct (gains_taken units) as (x & v & Hv & E).
    pose proof (takes_in_simplex _ _ _ _ Hv) as Hx. apply (Hf x Hx) in Hv.
    apply simplex_iff, (in_map (fun x => (x, f x))) in Hx. unfold goods_utility.
    set (net := fun e : list nat * Q => _). apply Qle_antisym.
    - destruct (max_of_attained net _ _ Hx) as (e & (y & <- & Hy%simplex_iff)%in_map_iff & ->).
      now apply takes_le_gains, Hf.
    - eapply Qle_trans; [| exact (max_of_ge net _ _ Hx)]. unfold net. cbn [fst snd]. lra.
  Qed.
End Utility.

Theorem alternating_nonneg n units f a p e :
  table_of_units n units f -> length p = n -> 0 < e ->
  0 <= alternating (goods_utility n (length units) f) (a :: p) e.
Proof.
  intros Hf <- He. rewrite (alternating_sum _ _ _ (gains units) (fun _ => 0)).
  2: { intros q Hq. rewrite utility_of_units by easy. ring. }
  rewrite (alternating_zero _ _ (fun _ => 0)), Qplus_0_r by easy. clear Hf.
  induction units as [| w units IH]; [now rewrite alternating_zero |].
  rewrite (alternating_sum _ _ _ (unit_gain w) (gains units)) by easy.
  pose proof (alternating_unit w a p e He). lra.
Qed.
