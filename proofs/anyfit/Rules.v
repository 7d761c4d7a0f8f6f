(** Two inequalities that every assignment valuation g satisfies. Let x be the sum of
    some points y, each times a coefficient c >= 0.

    - If the coefficients sum to at most 1, then g(x) >= sum of c g(y) ([mix_inequality]).
      For some prices make x a best point, and no worse than the origin.
    - If no y is anywhere above x, then g(x) <= sum of c g(y) ([cover_inequality]). For in
      the best assignment of x, let each good have the average weight of its units. Every
      y can take units that earn at least these averages. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Sums Summation Points Units GoodsConcavity.
Open Scope Q_scope.

(** x_(j+1), as a rational. *)
Definition amount_of (j : nat) (x : list nat) : Q := inject_Z (Z.of_nat (nth j x O)).

Definition combination (h : list nat -> Q) (parts : list (list nat * Q)) : Q :=
  sum_over (fun e => snd e * h (fst e)) parts.

Lemma dot_as_sum x :
  forall p, dot p x == sum_over (fun j => nth j p 0 * amount_of j x) (seq 0 (length x)).
Proof.
  induction x as [| k x IH]; intros [| a p]; try easy.
  - rewrite sum_over_zero; [easy | now intros [| j] _].
  - cbn [length seq sum_over dot]. now rewrite <- seq_shift, sum_over_map, IH.
Qed.

Lemma raise_weight d a : forall j, (j < length a)%nat ->
  exists b, length b = length a /\ forall y, dot b y == dot a y + d * amount_of j y.
Proof.
  unfold amount_of. induction a as [| c a IH]; intros [| j] Hj; try easy.
  - exists (c + d :: a). split; [easy | intros [| k y]; cbn [dot nth Z.of_nat]; ring].
  - destruct (IH j) as (b & Hlength & E); [cbn in Hj; lia |]. exists (c :: b).
    split; [cbn; congruence | intros [| k y]; cbn [dot nth Z.of_nat]; rewrite ?E; ring].
Qed.

Lemma average_weights n units x v : takes n units x v ->
  exists a, length a = n /\ dot a x == v /\
    forall y, length y = n -> (forall j, nth j y O <= nth j x O)%nat ->
      exists u, takes n units y u /\ dot a y <= u.
Proof.
  induction 1 as [v Hv | j t w units x v Hj [Hx _]%takes_in_simplex (a & Ha & Ea & IH) Hv].
  { exists (repeat 0 n). rewrite repeat_length, dot_origin. repeat split; [lra |]. intros y Hy H.
    replace y with (repeat O n); [exists 0; rewrite dot_origin; now split; [constructor |] |].
    apply (nth_ext _ _ O O); rewrite repeat_length; [easy |]. intros j _. specialize (H j).
    rewrite nth_repeat in *. lia. }
  assert (Hidle : forall y, length y = n -> (forall j, nth j y O <= nth j x O)%nat ->
            exists u, takes n (w :: units) y u /\ dot a y <= u).
  { intros y Hy (u & Hu & Hle)%(IH y Hy). exists u. split; [| easy].
    rewrite <- (change_nothing S y). apply (takes_cons n O u); [lia | easy | cbn; ring]. }
  destruct j as [| j].
  { unfold bump. rewrite change_nothing. exists a. cbn in Hv. repeat split; [easy | lra | easy]. }
  pose proof (fun g => nth_bump x (S j) g ltac:(lia)) as Hbump. cbn [Nat.eqb] in Hbump.
  set (m := amount_of j (bump (S j) x)).
  assert (Hm : 0 < m).
  { unfold m, amount_of. rewrite <- (Zlt_Qlt 0), Hbump, Nat.eqb_refl. lia. }
  assert (exists d, d * m == weight_of w (S j) - weight_of a (S j)) as [d Hd]
    by (exists ((weight_of w (S j) - weight_of a (S j)) / m); field; lra).
  destruct (raise_weight d a j) as (b & Hb & Eb); [lia |]. exists b.
  split; [congruence | split; [rewrite Eb, dot_bump by lia; fold m; lra |]]. intros y Hy Hle.
  assert (Hamount : 0 <= amount_of j y <= m).
  { unfold m, amount_of. rewrite <- (Zle_Qle 0), <- Zle_Qle. specialize (Hle j). lia. }
  assert ((nth j y O <= nth j x O)%nat /\ d * amount_of j y <= 0 \/
          (0 < nth j y O)%nat /\ d * amount_of j y <= d * m) as [[Hroom Hgain] | [Hheld Hgain]].
  { unfold m, amount_of in *. specialize (Hle j). rewrite Hbump, Nat.eqb_refl in *.
    destruct (Nat.eq_dec (nth j y O) O) as [-> | ?];
      [left; split; [lia | cbn [Z.of_nat]; ring_simplify; easy] |].
    destruct (Nat.eq_dec (nth j y O) (1 + nth j x O)) as [-> | ?]; [right; split; [lia | lra] |].
    destruct (Qlt_le_dec d 0); [left | right]; (split; [lia | nra]). }
  - destruct (Hidle y Hy) as (u & Hu & Hdot); [| exists u; rewrite Eb; split; [easy | lra]].
    intros i. specialize (Hle i). rewrite Hbump in Hle.
    destruct (Nat.eqb_spec j i); [subst i |]; lia.
  - destruct (bump_drop n (list_sum y) (S j) y) as (_ & E & [Hr _]);
      [split; lia | cbn [count]; lia |].
    revert E Hr. generalize (drop (S j) y). intros r <- Hr. destruct (IH r Hr) as (u & Hu & Hdot).
    { intros i. specialize (Hle i). rewrite !nth_bump in Hle by lia. lia. }
    exists (weight_of w (S j) + u). split; [now apply (takes_cons n (S j) u) |].
    rewrite Eb, dot_bump by lia. lra.
Qed.

Section Rules.
  Variables (n : nat) (units : list (list Q)) (g : goods_table) (x : list nat).
  Variable parts : list (list nat * Q).
  Hypothesis Hg : table_of_units n units g.
  Hypothesis Hx : in_simplex n (length units) x.
  Hypothesis Hparts : forall e, In e parts -> in_simplex n (length units) (fst e) /\ 0 <= snd e.
  Hypothesis Hmake : forall j, (j < n)%nat -> combination (amount_of j) parts == amount_of j x.

  Lemma combination_dot p : combination (dot p) parts == dot p x.
  Proof.
    unfold combination. rewrite dot_as_sum, (proj1 Hx).
    rewrite (sum_over_eq _
      (fun e => sum_over (fun j => nth j p 0 * (snd e * amount_of j (fst e))) (seq 0 n))).
    - rewrite sum_over_swap. apply sum_over_eq. intros j Hj%in_seq.
      rewrite sum_over_scale, <- Hmake; easy.
    - intros e [[<- _] _]%Hparts. rewrite dot_as_sum, <- sum_over_scale. apply sum_over_eq.
      intros; ring.
  Qed.

  Theorem mix_inequality : combination (fun _ => 1) parts <= 1 -> combination g parts <= g x.
  Proof.
    intros Htotal. destruct (supporting_prices n units g Hg x Hx) as [p Hp].
    assert (Hle : combination g parts
                  <= combination (dot p) parts + (g x - dot p x) * combination (fun _ => 1) parts).
    { unfold combination. rewrite <- sum_over_scale, <- sum_over_plus. apply sum_over_le.
      intros e [He%Hp Hc]%Hparts. nra. }
    rewrite combination_dot in Hle. specialize (Hp _ (origin_in_simplex _ _)).
    rewrite dot_origin, (origin_value n units g Hg) in Hp. nra.
  Qed.

  Theorem cover_inequality :
    (forall e j, In e parts -> j < n -> nth j (fst e) O <= nth j x O)%nat ->
      g x <= combination g parts.
  Proof.
    intros Hbelow. destruct (average_weights _ _ _ _ (proj1 (Hg x Hx))) as (a & _ & <- & Ha).
    rewrite <- combination_dot. apply sum_over_le. intros e He. destruct (Hparts e He) as [Hy Hc].
    destruct (Ha (fst e) (proj1 Hy)) as (u & Hu%(Hg _ Hy) & Hle); [| nra].
    intros j. destruct Hy, (le_lt_dec n j); [rewrite nth_overflow; lia | auto].
  Qed.
End Rules.
