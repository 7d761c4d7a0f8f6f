(** The points of a box, and the table of a list of units there. Rebuilding on the box
    alone gives the same values as on all of T_Phi ([box_rebuild_same]), since the
    recurrence only ever takes units away. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Boxes Maxima Points Units GoodsRebuild BoxChecker.
Open Scope Q_scope.

Lemma below_iff x : forall y, below x y = true <-> Forall2 le x y.
Proof.
  induction x as [| k x IH]; intros [| h y]; cbn [below]; try easy.
  rewrite andb_true_iff, Nat.leb_le, IH. split; [now constructor | now inversion 1].
Qed.

Lemma nowhere_above x y :
  Forall2 le x y <-> length x = length y /\ forall j, (nth j x O <= nth j y O)%nat.
Proof.
  split.
  - induction 1 as [| k h x y Hk _ [E IH]]; (split; [cbn; congruence | intros [| j]; cbn; auto]).
  - revert y. induction x as [| k x IH]; intros [| h y] [E H]; try easy.
    constructor; [exact (H O) |].
    apply IH. split; [now injection E | intros j; exact (H (S j))].
Qed.

Lemma box_in_simplex phi caps x : in_box phi caps x -> in_simplex (length caps) phi x.
Proof. now intros [[E _]%nowhere_above H]. Qed.

Lemma origin_in_box phi caps : in_box phi caps (repeat O (length caps)).
Proof. split; [induction caps; constructor; [lia | easy] | apply origin_in_simplex]. Qed.

Lemma in_box_cons phi c caps k x :
  in_box phi (c :: caps) (k :: x) <-> (k < S (min c phi))%nat /\ in_box (phi - k) caps x.
Proof.
  unfold in_box. rewrite list_sum_cons. split.
  - intros [H ?]. inversion H. repeat split; trivial; lia.
  - intros (? & ? & ?). split; [constructor; trivial |]; lia.
Qed.

Lemma box_points_iff caps : forall phi x, In x (box_points phi caps) <-> in_box phi caps x.
Proof.
  induction caps as [| c caps IH]; intros phi x; cbn [box_points].
  { split; [intros [<- | []]; apply (origin_in_box _ nil) | intros [H _]; inversion H; now left]. }
  rewrite in_flat_map. split.
  - intros (k & Hk%in_seq & (y & <- & Hy%IH)%in_map_iff). now apply in_box_cons.
  - destruct x as [| k x]; [now intros [H _] |]. intros [Hk Hx]%in_box_cons.
    exists k. split; [apply in_seq; lia | now apply in_map, IH].
Qed.

Lemma box_stored_same caps : forall phi g x, in_box phi caps x -> box_stored phi caps g x == g x.
Proof.
  induction caps as [| c caps IH]; intros phi g [| k x] Hx; try now destruct Hx.
  { apply Qred_correct. }
  apply in_box_cons in Hx as [Hk Hx]. cbn [box_stored hd tl].
  set (slice := fun k => box_stored (phi - k) caps (fun x => g (k :: x))).
  rewrite (nth_indep _ _ (slice O)), map_nth, seq_nth by now rewrite ?map_length, ?seq_length.
  now apply (IH _ (fun x => g (k :: x))).
Qed.

Lemma drop_below x caps : Forall2 le x caps -> forall j, Forall2 le (drop j x) caps.
Proof. unfold drop. induction 1; intros [| [| j]]; cbn [change_at]; constructor; auto; lia. Qed.

Lemma max_of_same {A} (F G : A -> Q) l b :
  In b l -> (forall a, In a l -> F a == G a) -> max_of F l == max_of G l.
Proof.
  intros Hb H. apply Qle_antisym.
  - destruct (max_of_attained F _ _ Hb) as (a & Ha & ->). rewrite H by easy. now apply max_of_ge.
  - destruct (max_of_attained G _ _ Hb) as (a & Ha & ->). rewrite <- H by easy. now apply max_of_ge.
Qed.

Theorem box_rebuild_same caps units : forall x,
  in_box (length units) caps x -> box_rebuild caps units x == goods_rebuild (length caps) units x.
Proof.
  induction units as [| w units IH]; intros x Hx; [reflexivity |].
  pose proof (box_in_simplex _ _ _ Hx) as Hin. cbn [box_rebuild goods_rebuild].
  rewrite box_stored_same, stored_same by easy. cbn [length] in *.
  destruct (some_good _ _ _ Hin) as [i Hi%(in_goods_held _ _ _ _ Hin)].
  apply (max_of_same _ _ _ _ Hi). intros j Hj%(in_goods_held _ _ _ _ Hin). rewrite IH; [easy |].
  split; [apply drop_below, Hx | apply (bump_drop _ _ _ _ Hin Hj)].
Qed.
