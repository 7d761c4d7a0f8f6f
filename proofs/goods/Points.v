(** The points of T_Phi in n goods, with a good 0, "nothing", of which a point has
    Phi - x1 - ... - xn. [bump j] adds one unit of good j, and takes T_Phi into
    T_(Phi+1); [drop j] takes the unit away again. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods.
Open Scope nat_scope.

Fixpoint change_at (h : nat -> nat) (j : nat) (x : list nat) {struct x} : list nat :=
  match x, j with
  | nil, _ | _, O => x
  | k :: others, 1 => h k :: others
  | k :: others, S i => k :: change_at h i others
  end.

Definition bump := change_at S.
Definition drop := change_at pred.

(** x_j, for j from 0. *)
Definition count (phi : nat) (x : list nat) (j : nat) : Z :=
  match j with O => Z.of_nat phi - Z.of_nat (list_sum x) | S i => Z.of_nat (nth i x O) end.

Definition chi (j g : nat) : Z := if j =? g then 1 else 0.

(** w_j, for j from 0. *)
Definition weight_of (w : list Q) (j : nat) : Q := nth j (0%Q :: w) 0%Q.

Fixpoint simplex (n phi : nat) : list (list nat) :=
  match n with
  | O => nil :: nil
  | S m => flat_map (fun k => map (cons k) (simplex m (phi - k))) (seq 0 (S phi))
  end.

Lemma list_sum_cons k x : list_sum (k :: x) = k + list_sum x.
Proof. reflexivity. Qed.

Lemma simplex_iff n : forall phi x, In x (simplex n phi) <-> in_simplex n phi x.
Proof.
  unfold in_simplex. induction n as [| n IH]; intros phi x; cbn [simplex].
  { destruct x; cbn; intuition (lia || discriminate). }
  rewrite in_flat_map. split.
  - intros (k & Hk%in_seq & (y & <- & Hy%IH)%in_map_iff). rewrite list_sum_cons. cbn. lia.
  - destruct x as [| k x]; [easy |]. rewrite list_sum_cons. cbn [length]. intros Hx.
    exists k. split; [apply in_seq | apply in_map, IH]; lia.
Qed.

Lemma origin_in_simplex n phi : in_simplex n phi (repeat O n).
Proof. split; [apply repeat_length | induction n; cbn; [lia | easy]]. Qed.

Lemma only_origin n x : in_simplex n 0 x -> x = repeat O n.
Proof.
  intros [<- H]. induction x as [| k x IH]; trivial.
  rewrite list_sum_cons in H. cbn. f_equal; [| apply IH]; lia.
Qed.

Lemma change_nothing h x : change_at h 0 x = x.
Proof. now destruct x. Qed.

Lemma change_length h x : forall j, length (change_at h j x) = length x.
Proof. induction x; intros [| [| j]]; cbn; auto. Qed.

Lemma bump_commutes x : forall i j, bump i (bump j x) = bump j (bump i x).
Proof. unfold bump. induction x; intros [| [| i]] [| [| j]]; cbn; f_equal; auto. Qed.

Lemma drop_bump x : forall j, drop j (bump j x) = x.
Proof. unfold bump, drop. induction x; intros [| [| j]]; cbn; f_equal; auto. Qed.

Lemma add_bump x : forall j y, add_points (bump j x) y = bump j (add_points x y).
Proof. unfold bump, add_points. induction x; intros [| [| j]] [| h y]; cbn; f_equal; auto. Qed.

Lemma count_bump phi x : forall j g,
  j <= length x -> count (S phi) (bump j x) g = (chi j g + count phi x g)%Z.
Proof.
  unfold bump, count, chi. induction x as [| k x IH]; intros [| [| j]] g Hj; cbn [length] in Hj;
    try lia; destruct g as [| [| g]]; cbn [change_at nth Nat.eqb]; rewrite ?list_sum_cons; try lia.
  - specialize (IH (S j) O). cbn [Nat.eqb] in IH. lia.
  - apply (IH (S j) (S g)). lia.
Qed.

Lemma chi_cases j g : (j = g /\ chi j g = 1%Z) \/ (j <> g /\ chi j g = 0%Z).
Proof. unfold chi. destruct (Nat.eqb_spec j g); auto. Qed.

Lemma count_determines phi x y :
  length x = length y -> (forall g, count phi x g = count phi y g) -> x = y.
Proof.
  intros Hlength H. apply (nth_ext _ _ O O Hlength). intros i _. apply Nat2Z.inj, (H (S i)).
Qed.

Lemma count_nonneg n phi x g : in_simplex n phi x -> (0 <= count phi x g)%Z.
Proof. intros [_ H]. destruct g; cbn [count]; lia. Qed.

Lemma bump_in_simplex n phi j x : j <= n -> in_simplex n phi x -> in_simplex n (S phi) (bump j x).
Proof.
  intros Hj [<- Hx]. split; [apply change_length |].
  pose proof (count_bump phi x j O Hj) as H. cbn [count] in H. pose proof (chi_cases j O). lia.
Qed.

Lemma bump_drop n phi j x :
  in_simplex n (S phi) x -> (0 < count (S phi) x j)%Z ->
  j <= n /\ bump j (drop j x) = x /\ in_simplex n phi (drop j x).
Proof.
  intros [<- Hx] Hj.
  assert (j <= length x /\ bump j (drop j x) = x) as [Hle E].
  { unfold bump, drop. destruct j as [| i]; [rewrite !change_nothing; split; [lia | easy] |].
    cbn [count] in Hj. clear Hx. revert i Hj.
    induction x as [| k x IH]; intros [| i] Hj; cbn in *; try lia.
    - split; [| f_equal]; lia.
    - destruct (IH i Hj) as [? ->]. split; [lia | easy]. }
  repeat split; trivial; [apply change_length |].
  pose proof (count_bump phi (drop j x) j O) as H. unfold drop at 1 in H.
  rewrite E, change_length in H. pose proof (chi_cases j O) as [[-> ?] | ?]; cbn [count] in *; lia.
Qed.

Lemma some_good n phi x : in_simplex n (S phi) x -> exists j, (0 < count (S phi) x j)%Z.
Proof.
  intros _. destruct (list_sum x) as [| s] eqn:E; [exists O; cbn [count]; lia |].
  enough (exists i, 0 < nth i x O) as [i Hi] by (exists (S i); cbn [count]; lia).
  induction x as [| [| k] x IH]; [easy | | exists O; cbn; lia].
  destruct (IH E) as [i Hi]. now exists (S i).
Qed.

Lemma dot_origin w : forall n, dot w (repeat O n) == 0.
Proof. induction w as [| a w IH]; intros [| n]; try reflexivity. cbn. rewrite IH. ring. Qed.

Lemma dot_bump w : forall j x, j <= length x -> dot w (bump j x) == weight_of w j + dot w x.
Proof.
  unfold bump, weight_of. induction w as [| a w IH]; intros j x Hj.
  { destruct j as [| [| j]]; reflexivity. }
  destruct x as [| k x], j as [| [| j]]; cbn [length] in Hj; try lia; cbn [change_at dot nth].
  - ring.
  - ring.
  - rewrite Nat2Z.inj_succ. unfold Z.succ. rewrite inject_Z_plus. ring.
  - rewrite IH by lia. cbn [nth]. ring.
Qed.

Open Scope Q_scope.
