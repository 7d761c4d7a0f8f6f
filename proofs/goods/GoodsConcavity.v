(** An assignment valuation g in n goods is concave, in three senses.

    - If x has more of good i than x' has, they can trade a unit of i for one of some
      good of which x' has more, and lose nothing in total ([exchange_property]).
    - So a bound on g(x) - q.x spreads from a box to all of T_Phi, if each cap that can be
      passed has a point that meets the bound and gains nothing by a unit more ([descent]).
    - So every point is demanded at some prices ([supporting_prices]). *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Points Units GoodsExchange GoodsUtility.
Open Scope Q_scope.

(** One unit of good i is traded for one of good j. *)
Definition move (i j : nat) (x : list nat) : list nat := bump j (drop i x).

Lemma count_le n phi x g : in_simplex n phi x -> (count phi x g <= Z.of_nat phi)%Z.
Proof.
  intros [_ H]. destruct g as [| g]; cbn [count]; [lia |].
  enough (nth g x O <= list_sum x)%nat by lia. clear H. revert g.
  induction x as [| k x IH]; intros [| g]; cbn; try specialize (IH g); unfold list_sum in *; lia.
Qed.

Lemma held_good n phi x g : in_simplex n phi x -> (0 < count phi x g)%Z -> (g <= n)%nat.
Proof.
  intros [<- _]. destruct g as [| g]; [lia |]. cbn [count].
  destruct (le_lt_dec (length x) g); [rewrite nth_overflow by easy |]; lia.
Qed.

Lemma nth_bump x j g : (j <= length x)%nat ->
  nth g (bump j x) O = ((if j =? S g then 1 else 0) + nth g x O)%nat.
Proof.
  intros H%(count_bump O x j (S g)). unfold chi in H. cbn [count] in H.
  destruct (j =? S g)%nat; lia.
Qed.

Lemma move_spec n phi i j x :
  in_simplex n phi x -> (0 < count phi x i)%Z -> (j <= n)%nat ->
  in_simplex n phi (move i j x) /\
  (forall g, count phi (move i j x) g = count phi x g - chi i g + chi j g)%Z /\
  forall q, cost phi q (move i j x) == cost phi q x - nth i q 0 + nth j q 0.
Proof.
  intros Hx Hi Hj. destruct phi as [| phi]; [pose proof (count_le _ _ _ i Hx); lia |].
  destruct (bump_drop _ _ _ _ Hx Hi) as (Hle & E & Hless). unfold move.
  revert E Hless. generalize (drop i x). intros r <- Hr. split; [now apply bump_in_simplex |].
  destruct Hr as [<- _]. split; intros; rewrite ?count_bump, ?cost_bump by easy; [lia | ring].
Qed.

Lemma same_counts n phi x y :
  in_simplex n phi x -> in_simplex n phi y -> (forall g, count phi x g = count phi y g) -> x = y.
Proof. intros [Hx _] [Hy _]. apply count_determines. congruence. Qed.

Lemma list_sum_less (F G : nat -> nat) l j :
  (forall g, F g <= G g)%nat -> In j l ->
    (F j < G j -> list_sum (map F l) < list_sum (map G l))%nat.
Proof.
  intros H (a & b & ->)%in_split Hj. rewrite !map_app, !list_sum_app. cbn [map].
  rewrite !list_sum_cons.
  assert (Hle : forall l, (list_sum (map F l) <= list_sum (map G l))%nat).
  { induction l; [easy | now apply Nat.add_le_mono]. }
  pose proof (Hle a). pose proof (Hle b). lia.
Qed.

Section Concavity.
  Variables (n : nat) (units : list (list Q)) (g : goods_table).
  Hypothesis Hg : table_of_units n units g.
  Let phi := length units.

  Lemma origin_value : g (repeat O n) == 0.
  Proof.
    destruct (Hg _ (origin_in_simplex _ _)) as [H _].
    apply (takes_origin _ _ _ _ H), Nat.le_0_r, origin_in_simplex.
  Qed.

  Theorem exchange_property x x' i :
    in_simplex n phi x -> in_simplex n phi x' -> (count phi x' i < count phi x i)%Z ->
    exists j, (count phi x j < count phi x' j)%Z /\ g x + g x' <= g (move i j x) + g (move j i x').
  Proof.
    intros Hx Hx' Hi.
    destruct
      (swap_along_path n phi units i _ _ _ _ eq_refl (proj1 (Hg x Hx)) (proj1 (Hg x' Hx')) Hi)
      as (j & y & y' & t & Hj & Hy & Hy' & Hcounts).
    exists j. split; [exact Hj |].
    assert (0 < count phi x i /\ 0 < count phi x' j)%Z as [Pi Pj].
    { pose proof (count_nonneg _ _ _ i Hx'). pose proof (count_nonneg _ _ _ j Hx). lia. }
    destruct (move_spec n phi i j x Hx Pi (held_good _ _ _ _ Hx' Pj)) as (Hm & Cm & _).
    destruct (move_spec n phi j i x' Hx' Pj (held_good _ _ _ _ Hx Pi)) as (Hm' & Cm' & _).
    rewrite (same_counts n phi y (move i j x) (takes_in_simplex _ _ _ _ Hy) Hm) in Hy
      by (intros k; rewrite Cm; apply Hcounts).
    rewrite (same_counts n phi y' (move j i x') (takes_in_simplex _ _ _ _ Hy') Hm') in Hy'
      by (intros k; rewrite Cm'; specialize (Hcounts k); lia).
    apply (Hg _ Hm) in Hy. apply (Hg _ Hm') in Hy'. lra.
  Qed.

  Definition capped_by (c : nat -> Z) (x : list nat) : Prop :=
    in_simplex n phi x /\ forall j, (j <= n)%nat -> (count phi x j <= c j)%Z.

  (** A point beyond the caps trades with a best point inside, and so comes nearer at no loss. *)
  Theorem descent c q M :
    let net x := g x - cost phi q x in
    (forall y, capped_by c y -> net y <= M) ->
    (forall j, (j <= n)%nat -> (c j < Z.of_nat phi)%Z ->
       exists x, capped_by c x /\ M <= net x /\
         forall k, (0 < count phi x k)%Z -> net (move k j x) <= M) ->
    forall y, in_simplex n phi y -> net y <= M.
  Proof.
    intros net Hinside Hbest.
    set (beyond y := list_sum (map (fun j => Z.to_nat (count phi y j - c j)) (seq 0 (S n)))).
    induction y as [y IH] using (induction_ltof1 _ beyond). intros Hy.
    destruct (Forall_Exists_dec _ (fun j => Z_le_dec (count phi y j) (c j)) (seq 0 (S n)))
      as [Hall | (j & Hin & Hj)%Exists_exists].
    { apply Hinside. split; trivial. intros j Hj. rewrite Forall_forall in Hall.
      apply Hall, in_seq. lia. }
    assert (Hjn : (j <= n)%nat) by (apply in_seq in Hin; lia).
    destruct (Hbest j Hjn) as (x & [Hx Hcaps] & HM & Hmoves);
      [pose proof (count_le _ _ _ j Hy); lia |].
    pose proof (Hcaps j Hjn). pose proof (count_nonneg _ _ _ j Hx).
    destruct (exchange_property y x j Hy Hx) as (k & Hk & Htrade); [lia |].
    assert (Pk : (0 < count phi x k)%Z) by (pose proof (count_nonneg _ _ _ k Hy); lia).
    pose proof (held_good _ _ _ _ Hx Pk) as Hkn. specialize (Hcaps k Hkn).
    destruct (move_spec n phi j k y Hy) as (Hnearer & Hcounts & Ey); [lia | easy |].
    destruct (move_spec n phi k j x Hx Pk Hjn) as (_ & _ & Ex).
    apply IH in Hnearer.
    - apply Hmoves in Pk. specialize (Ex q). specialize (Ey q). unfold net in *. lra.
    - apply (list_sum_less _ _ _ j); [intros i | easy |]; rewrite Hcounts.
      + pose proof (chi_cases j i). destruct (chi_cases k i) as [[<- ?] | ?]; lia.
      + pose proof (chi_cases j j). destruct (chi_cases k j) as [[<- ?] | ?]; lia.
  Qed.

  Lemma moves_triangle x i j k :
    in_simplex n phi x -> (0 < count phi x i)%Z -> (0 < count phi x j)%Z -> (k <= n)%nat ->
    g (move i j x) + g (move j k x) <= g x + g (move i k x).
  Proof.
    intros Hx Hi Hj Hk. pose proof (held_good _ _ _ _ Hx Hj) as Hjn.
    destruct (move_spec n phi i j x Hx Hi Hjn) as (Hy & Cy & _).
    destruct (move_spec n phi j k x Hx Hj Hk) as (Hz & Cz & _).
    destruct (move_spec n phi i k x Hx Hi Hk) as (Hw & Cw & _).
    destruct (Nat.eq_dec i j) as [<- | Hij].
    { rewrite (same_counts _ _ _ _ Hy Hx); [lra | intros; rewrite Cy; lia]. }
    destruct (Nat.eq_dec k j) as [-> | Hkj].
    { rewrite (same_counts _ _ _ _ Hz Hx); [lra | intros; rewrite Cz; lia]. }
    pose proof (chi_cases i j). pose proof (chi_cases j j). pose proof (chi_cases k j).
    destruct (exchange_property _ _ j Hy Hz) as (m & Hm & Htrade); [rewrite Cy, Cz; lia |].
    assert (Pm : (0 < count phi (move j k x) m)%Z) by (pose proof (count_nonneg _ _ _ m Hy); lia).
    destruct (move_spec n phi j m _ Hy) as (Hy' & Cy' & _);
      [rewrite Cy; lia | exact (held_good _ _ _ _ Hz Pm) |].
    destruct (move_spec n phi m j _ Hz Pm Hjn) as (Hz' & Cz' & _).
    assert (i = m \/ k = m) as [<- | <-].
    { rewrite Cy, Cz in Hm. pose proof (chi_cases i m). pose proof (chi_cases j m).
      pose proof (chi_cases k m). lia. }
    1: rewrite (same_counts _ _ _ _ Hy' Hx), (same_counts _ _ _ _ Hz' Hw) in Htrade; [lra | ..].
    3: rewrite (same_counts _ _ _ _ Hy' Hw), (same_counts _ _ _ _ Hz' Hx) in Htrade; [lra | ..].
    all: intros a; rewrite ?Cy', ?Cz', ?Cy, ?Cz, ?Cw; lia.
  Qed.

  (** Price each good at what x would gain by trading some one unit for it. *)
  Theorem supporting_prices x :
    in_simplex n phi x -> exists p, forall y, in_simplex n phi y -> g y - dot p y <= g x - dot p x.
  Proof.
    intros Hx. destruct (Nat.eq_dec phi O) as [E | Hphi].
    { exists nil. rewrite E in *. intros y ->%only_origin. apply only_origin in Hx as ->. lra. }
    destruct (some_good n (pred phi) x) as [i Hi]; rewrite Nat.succ_pred in * by easy; trivial.
    set (price j := g (move i j x) - g (move i O x)). set (p := map price (seq 1 n)).
    assert (Hp : forall j, (j <= n)%nat -> nth j (0 :: p) 0 == price j).
    { intros [| j] Hj; cbn [nth]; [unfold price; ring |]. unfold p.
      now rewrite (nth_indep _ _ (price O)), map_nth, seq_nth
        by now rewrite ?map_length, ?seq_length. }
    exists p. intros y Hy.
    enough (g y - cost phi (0 :: p) y <= g x - cost phi (0 :: p) x)
      by (unfold cost in *; cbn [hd tl] in *; lra).
    apply (descent (count phi x)); [| | exact Hy]; clear y Hy.
    - intros y [Hy Hcaps]. enough (y = x) as -> by lra. apply (same_counts n phi _ _ Hy Hx).
      intros j.
      assert (Hle : forall j, (count phi y j <= count phi x j)%Z).
      { intros k. pose proof (held_good _ _ _ k Hy). pose proof (count_nonneg _ _ _ k Hx).
        specialize (Hcaps k). lia. }
      destruct (Z_lt_le_dec (count phi y j) (count phi x j)) as [Hless | ?];
        [| specialize (Hle j); lia].
      destruct (exchange_property x y j Hx Hy Hless) as (k & Hk & _). specialize (Hle k). lia.
    - intros k Hk _. exists x. split; [split; [easy | lia] | split; [lra |]]. intros j Hj.
      destruct (move_spec n phi j k x Hx Hj Hk) as (_ & _ & ->).
      rewrite !Hp by eauto using held_good. pose proof (moves_triangle x i j k Hx Hi Hj Hk).
      unfold price. lra.
  Qed.
End Concavity.
