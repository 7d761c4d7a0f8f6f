(** The maximum for n goods, one unit of supply at a time.

    [takes units x v] says that the units can take one good each, or nothing, so
    that together they hold x, with weight v. Bids represent f exactly when f is
    the most that their units can take ([goods_represents_iff]). *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Points.
Open Scope Q_scope.

Definition units_of : list goods_bid -> list (list Q) :=
  flat_map (fun b => repeat (fst b) (Z.to_nat (snd b))).

Definition usable_bids (n phi : nat) (bids : list goods_bid) : Prop :=
  Forall (fun b => length (fst b) = n /\ (0 < snd b)%Z) bids /\
  fold_right Z.add 0%Z (map snd bids) = Z.of_nat phi.

(** Each bid has n weights and a positive supply, and the supplies sum to Phi. *)
Definition usable_check (n : nat) (phi : Z) (bids : list goods_bid) : bool :=
  forallb (fun b => (length (fst b) =? n)%nat && (0 <? snd b)%Z) bids
  && (fold_right Z.add 0 (map snd bids) =? phi)%Z.

Lemma usable_check_iff n phi bids :
  usable_check n (Z.of_nat phi) bids = true <-> usable_bids n phi bids.
Proof.
  unfold usable_check, usable_bids. rewrite andb_true_iff, forallb_forall, Forall_forall, Z.eqb_eq.
  setoid_rewrite andb_true_iff. setoid_rewrite Nat.eqb_eq. now setoid_rewrite Z.ltb_lt.
Qed.

Lemma units_length n phi bids : usable_bids n phi bids -> length (units_of bids) = phi.
Proof.
  intros [Hpos Hsum]. apply Nat2Z.inj. rewrite <- Hsum. clear Hsum.
  induction Hpos as [| b bids Hb _ IH]; trivial. unfold units_of in *.
  cbn [flat_map map fold_right]. rewrite app_length, repeat_length. lia.
Qed.

Section Units.
  Variable n : nat.

  Inductive takes : list (list Q) -> list nat -> Q -> Prop :=
  | takes_nil v : v == 0 -> takes nil (repeat O n) v
  | takes_cons j u w units x v :
      (j <= n)%nat -> takes units x u -> v == weight_of w j + u -> takes (w :: units) (bump j x) v.

  Definition most (units : list (list Q)) (x : list nat) (v : Q) : Prop :=
    takes units x v /\ forall u, takes units x u -> u <= v.

  Definition table_of_units (units : list (list Q)) (f : goods_table) : Prop :=
    forall x, in_simplex n (length units) x -> most units x (f x).

  Lemma takes_eq units x v v' : takes units x v -> v == v' -> takes units x v'.
  Proof. intros [] E; econstructor; eauto; lra. Qed.

  Lemma takes_in_simplex units x v : takes units x v -> in_simplex n (length units) x.
  Proof. induction 1; [apply origin_in_simplex | now apply bump_in_simplex]. Qed.

  Lemma most_eq units x v v' : most units x v -> most units x v' <-> v == v'.
  Proof.
    intros [Hv Hbound]. split; [intros []; apply Qle_antisym; auto | intros E].
    split; [now apply (takes_eq _ _ v) | intros u Hu; rewrite <- E; auto].
  Qed.

  Lemma takes_origin units x v : takes units x v -> list_sum x = O -> v == 0.
  Proof.
    induction 1 as [| j u w units x v Hj [Hlength _]%takes_in_simplex IH Hv]; trivial.
    rewrite <- Hlength in Hj. pose proof (count_bump O x j O Hj) as E. cbn [count] in E.
    intros Hzero. destruct (chi_cases j O) as [[-> ?] | ?]; [| lia].
    rewrite Hv, IH by lia. reflexivity.
  Qed.

  Definition solves (bids : list goods_bid) (x : list nat) (v : Q) : Prop :=
    exists y, goods_feasible n bids x y /\ goods_weight bids y == v.

  Lemma solves_cons b bids x v :
    solves (b :: bids) x v <->
    exists row r u, in_simplex n (Z.to_nat (snd b)) row /\ solves bids r u /\
      x = add_points row r /\ v == dot (fst b) row + u.
  Proof.
    split.
    - intros (y & [<- Hall] & Hv). inversion Hall as [| ? row ? y']; subst.
      exists row, (fold_right add_points (repeat O n) y'), (goods_weight bids y').
      split; [| split; [exists y' |]]; easy.
    - intros (row & r & u & Hrow & (y & [<- Hall] & Hu) & -> & Hv). exists (row :: y).
      split; [split; auto | now rewrite Hv, <- Hu].
  Qed.

  Lemma takes_repeat w units s : forall x v,
    takes (repeat w s ++ units) x v <->
    exists row r u, in_simplex n s row /\ takes units r u /\
      x = add_points row r /\ v == dot w row + u.
  Proof.
    assert (Hzero : forall r u, takes units r u -> add_points (repeat O n) r = r).
    { intros r u [<- _]%takes_in_simplex. unfold add_points. induction r; cbn; congruence. }
    induction s as [| s IH]; intros x v; cbn [repeat app]; split.
    - intros H. exists (repeat O n), x, v. rewrite dot_origin, (Hzero x v H).
      repeat split; trivial; try apply (origin_in_simplex n O). ring.
    - intros (row & r & u & ->%only_origin & H & -> & Hv). rewrite dot_origin in Hv.
      rewrite (Hzero r u H). apply (takes_eq _ _ u); [easy | lra].
    - inversion 1 as [| j t ? ? z ? Hj Hz Hv]; subst.
      apply IH in Hz as (row & r & u & Hrow & Hr & -> & Ht).
      exists (bump j row), r, u. rewrite add_bump, dot_bump by (destruct Hrow; lia).
      split; [now apply bump_in_simplex |]. repeat split; trivial. lra.
    - intros (row & r & u & Hrow & Hr & -> & Hv). destruct (some_good _ _ _ Hrow) as [j Hj].
      destruct (bump_drop _ _ _ _ Hrow Hj) as (Hle & E & Hless). rewrite <- E in Hv |- *.
      rewrite add_bump. rewrite dot_bump in Hv by (destruct Hless; lia).
      apply (takes_cons j (dot w (drop j row) + u)); [easy | | lra].
      apply IH. now exists (drop j row), r, u.
  Qed.

  Lemma takes_iff bids : forall x v, takes (units_of bids) x v <-> solves bids x v.
  Proof.
    induction bids as [| b bids IH]; intros x v.
    - split.
      + inversion 1. exists nil. now repeat split.
      + intros (y & [<- Hall] & Hv). inversion Hall; subst. now constructor.
    - cbn [units_of flat_map]. rewrite takes_repeat, solves_cons. now setoid_rewrite <- IH.
  Qed.

  Theorem goods_represents_iff phi bids f :
    goods_represents n phi bids f <-> usable_bids n phi bids /\ table_of_units (units_of bids) f.
  Proof.
    unfold goods_represents. rewrite <- and_assoc. fold (usable_bids n phi bids).
    split; intros [Hbids H]; (split; [exact Hbids |]); rewrite <- (units_length _ _ _ Hbids) in *;
      intros x [Hreach Hbound]%H; (split; [now apply takes_iff |]).
    - intros u (y & Hy & <-)%takes_iff. auto.
    - intros y Hy. apply Hbound, takes_iff. now exists y.
  Qed.
End Units.
