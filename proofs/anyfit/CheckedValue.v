(** The distance of a fit is exact ([distance_check_sound]). The checker takes an
    assignment and prices from a search. No assignment earns more than the prices
    allow, so one that earns just that much is the best ([checked_value_most]). *)

From Coq Require Import Bool List Arith ZArith QArith Qabs Qminmax Lia Lqa.
From Assignval Require Import Goods GoodsDistance Points Units GoodsRebuild.
From Assignval Require Import Transport GoodsFitChecker.
Open Scope Q_scope.

Lemma same_point_iff x : forall y, same_point x y = true <-> x = y.
Proof.
  induction x as [| k x IH]; intros [| h y]; cbn [same_point]; try easy.
  destruct (Nat.eqb_spec k h); rewrite ?IH; split; congruence.
Qed.

Lemma row_bound w : forall p x, length w = length p ->
  (0 <= best_surplus w p /\
    whole_dot w x <= Z.of_nat (list_sum x) * best_surplus w p + whole_dot p x)%Z.
Proof.
  induction w as [| a w IH]; intros [| c p] x E; try discriminate; [cbn; lia |]. injection E as E.
  destruct x as [| k x]; cbn [whole_dot best_surplus]; [specialize (IH p nil E); cbn; lia |].
  specialize (IH p x E). rewrite list_sum_cons, Nat2Z.inj_add.
  assert (a - c <= Z.max (a - c) (best_surplus w p) /\
    best_surplus w p <= Z.max (a - c) (best_surplus w p))%Z
    by lia.
  generalize dependent (Z.max (a - c) (best_surplus w p)). intros m Hm. nia.
Qed.

Lemma whole_dot_add p : forall x y, length x = length y ->
  whole_dot p (add_points x y) = (whole_dot p x + whole_dot p y)%Z.
Proof.
  unfold add_points. induction p as [| a p IH]; intros [| k x] [| h y] E; try easy.
  cbn [combine map whole_dot]. rewrite IH by now injection E. lia.
Qed.

Lemma whole_dot_origin p : forall n, whole_dot p (repeat O n) = 0%Z.
Proof. induction p; intros [| n]; cbn; auto. Qed.

Section Value.
  Variables (n : nat) (D : positive).

  Definition scales (b : goods_bid) : Prop :=
    length (fst b) = n /\ (0 < snd b)%Z /\ Forall (fun w => scale_weight D w # D == w) (fst b).

  Lemma scaled_weight bids : Forall scales bids ->
    forall y, goods_weight bids y == inject_Z (whole_weight (scale_bids D bids) y) * (1 # D).
  Proof.
    induction 1 as [| [ws s] bids (_ & _ & Hws) _ IH]; intros [| row y]; try easy.
    change (goods_weight _ _) with (dot ws row + goods_weight bids y).
    cbn [scale_bids map whole_weight fst] in *. rewrite IH, inject_Z_plus, Qmult_plus_distr_l.
    apply Qplus_inj_r. revert row. induction Hws as [| w ws Hw _ IHws]; intros [| k row]; try easy.
    cbn [dot map whole_dot]. rewrite IHws, inject_Z_plus, inject_Z_mult. rewrite <- Hw at 1.
    rewrite (Qmake_Qdiv (scale_weight D w)), (Qmake_Qdiv 1). now field.
  Qed.

  Lemma weak_duality bids p y : length p = n -> Forall scales bids ->
    Forall2 (fun b row => in_simplex n (Z.to_nat (snd b)) row) bids y ->
    let x := fold_right add_points (repeat O n) y in
    length x = n /\ (whole_weight (scale_bids D bids) y <= price_bound (scale_bids D bids) p x)%Z.
  Proof.
    intros Hp Hbids Hy. induction Hy as [| b row bids y [Hrow Hsum] _ IH].
    { cbn. now rewrite repeat_length, whole_dot_origin. }
    apply Forall_cons_iff in Hbids as [(Hb & Hpositive & _) [Hlength Hle]%IH].
    cbn [fold_right]. set (x := fold_right _ _ y) in *.
    split; [unfold add_points; rewrite map_length, combine_length; lia |].
    assert (E : forall l,
      price_bound l p (add_points row x) = (whole_dot p row + price_bound l p x)%Z).
    { unfold price_bound. induction l; cbn [fold_right]; [apply whole_dot_add |]; lia. }
    rewrite E. unfold price_bound, scale_bids in *. cbn [map whole_weight fold_right fst snd].
    destruct (row_bound (map (scale_weight D) (fst b)) p row); [rewrite map_length; lia |].
    assert (Z.of_nat (list_sum row) <= snd b)%Z by lia. clear Hsum E IH. nia.
  Qed.

  Lemma rows_fit_feasible bids : forall y, rows_fit n (scale_bids D bids) y = true ->
    Forall2 (fun b row => in_simplex n (Z.to_nat (snd b)) row) bids y.
  Proof.
    induction bids as [| b bids IH]; intros [| row y]; try easy. cbn [scale_bids map rows_fit snd].
    rewrite !andb_true_iff, Nat.eqb_eq, Z.leb_le. intros [[? ?] ?%IH].
    constructor; [split; lia | easy].
  Qed.

  Theorem checked_value_most bids x y p u : Forall scales bids ->
    checked_value n (scale_bids D bids) x y p = Some u -> most n (units_of bids) x (u # D).
  Proof.
    intros Hbids. unfold checked_value. destruct (_ && _) eqn:H; [intros [= <-] | easy].
    rewrite !andb_true_iff, same_point_iff, Nat.eqb_eq, Z.eqb_eq in H.
    destruct H as [[[Hy%rows_fit_feasible Hx] Hp] Hbound].
    assert (E : forall z, z # D == inject_Z z * (1 # D)) by (intros z; apply Qmake_Qdiv). split.
    - apply takes_iff. exists y. split; [easy |]. now rewrite (E (whole_weight _ _)), scaled_weight.
    - intros v (z & [Hz Hrows] & <-)%takes_iff.
      rewrite scaled_weight, (E (whole_weight _ y)) by easy.
      apply Qmult_le_compat_r; [| easy]. rewrite <- Zle_Qle, <- Hbound, <- Hz.
      now apply weak_duality.
  Qed.

  Lemma farthest_spec bids g found entries :
    Forall scales bids -> table_of_units n (units_of bids) g ->
    forall last state d, farthest n D (scale_bids D bids) last state d entries = Some found ->
      (d <= found /\ forall x v, In (x, v) entries -> Qabs (v - g x) <= found) /\
      (d == found \/ exists x v, In (x, v) entries /\ Qabs (v - g x) == found).
  Proof.
    intros Hbids Hg. induction entries as [| [x v] entries IH]; intros last state d; cbn [farthest].
    { intros [= <-]. repeat split; [lra | easy | now left]. }
    destruct (checked_value _ _ _ _ _) as [u |] eqn:Hu; [| easy]. intros H%IH.
    apply checked_value_most in Hu; [| easy].
    assert (E : u # D == g x)
      by apply (most_eq _ _ _ _ _ Hu), Hg, (takes_in_simplex _ _ _ _ (proj1 Hu)).
    rewrite E in H. destruct H as [[[Hd Hx]%Q.max_lub_iff Hall] Hattained].
    repeat split; [easy | intros y w [[= <- <-] | Hin]; auto |].
    destruct Hattained as [Hfound | (y & w & Hin & Hy)];
      [| right; exists y, w; auto with datatypes].
    destruct (Q.max_dec d (Qabs (v - g x))) as [M | M]; [left | right; exists x, v];
      rewrite M in Hfound; auto with datatypes.
  Qed.
End Value.

Theorem distance_check_sound n phi entries bids d :
  usable_bids n phi bids -> distance_check n entries bids d = true ->
  exists g, goods_represents n phi bids g /\
    (exists x v, In (x, v) entries /\ Qabs (v - g x) == d) /\
    (forall x v, In (x, v) entries -> Qabs (v - g x) <= d).
Proof.
  intros Hbids [Hscale H]%andb_true_iff. pose proof (goods_rebuild_most n (units_of bids)) as Hg.
  exists (goods_rebuild n (units_of bids)). split; [now apply goods_represents_iff |].
  destruct entries as [| [x v] entries]; [easy |].
  destruct (farthest _ _ _ _ _ _ _) as [found |] eqn:E; [| easy].
  eapply farthest_spec in E as [[_ Hall] Hattained]; [| | exact Hg].
  - apply Qeq_bool_iff in H. setoid_rewrite <- H. split; [| exact Hall].
    destruct Hattained as [E | ?]; [| easy].
    exists x, v. split; [now left |]. apply Qle_antisym; [now apply Hall; left |].
    rewrite <- E. apply Qabs_nonneg.
  - destruct Hbids as [Hbids _]. rewrite forallb_forall in Hscale. rewrite Forall_forall in *.
    intros b Hb. repeat split; try now apply Hbids. apply Hscale in Hb.
    rewrite forallb_forall in Hb.
    apply Forall_forall. intros w Hw. now apply Qeq_bool_iff, Hb.
Qed.
