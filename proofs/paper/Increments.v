(** Rhombi, laid end to end, compare increments of a concave table that are far
    apart. So a point that beats its six neighbours beats every point
    ([local_maximum]). *)

From Coq Require Import Arith QArith Lia Lqa.
From Assignval Require Import Definitions Rhombi Concavity.
Open Scope Q_scope.

Lemma concave_transposed phi g : concave phi g -> concave phi (fun k h => g h k).
Proof. intros Hg k h Hkh. pose proof (Hg h k ltac:(lia)). lra. Qed.

Lemma increment_1 phi g k h k' h' :
  concave phi g -> (k <= k' /\ k + h <= k' + h' < phi)%nat ->
  g (S k') h' - g k' h' <= g (S k) h - g k h.
Proof.
  intros Hg H. set (s := (k' + h')%nat). replace h' with (s - k')%nat by lia.
  apply Qle_trans with (g (S k) (s - k)%nat - g k (s - k)%nat).
  - apply (descends (fun t => g (S t) (s - t)%nat - g t (s - t)%nat)); [lia |]. intros t Ht.
    replace (s - t)%nat with (S (s - S t)) by lia. pose proof (Hg t (s - S t)%nat ltac:(lia)). lra.
  - apply (descends (fun t => g (S k) t - g k t)); [lia |]. intros t Ht.
    pose proof (Hg k t ltac:(lia)). lra.
Qed.

Lemma increment_2 phi g k h k' h' :
  concave phi g -> (h <= h' /\ k + h <= k' + h' < phi)%nat ->
  g k' (S h') - g k' h' <= g k (S h) - g k h.
Proof. intros Hg%concave_transposed H. apply (increment_1 _ _ h k h' k' Hg). lia. Qed.

(** From good 2 to good 1. *)
Lemma increment_across phi g k h k' h' :
  concave phi g -> (k <= k' /\ h' <= h /\ k + h < phi /\ k' + h' < phi)%nat ->
  g (S k') h' - g k' (S h') <= g (S k) h - g k (S h).
Proof.
  intros Hg H. apply Qle_trans with (g (S k) h' - g k (S h')).
  - apply (descends (fun t => g (S t) h' - g t (S h'))); [lia |]. intros t Ht.
    pose proof (Hg t h' ltac:(lia)). lra.
  - enough (g k (S h) - g (S k) h <= g k (S h') - g (S k) h') by lra.
    apply (descends (fun t => g k (S t) - g (S k) t)); [lia |]. intros t Ht.
    pose proof (Hg k t ltac:(lia)). lra.
Qed.

Definition neighbour (x1 x2 y1 y2 : nat) : Prop :=
  (y1 <= S x1 /\ x1 <= S y1 /\ y2 <= S x2 /\ x2 <= S y2 /\
   y1 + y2 <= S (x1 + x2) /\ x1 + x2 <= S (y1 + y2))%nat.

Theorem local_maximum phi g x1 x2 :
  concave phi g -> (x1 + x2 <= phi)%nat ->
  (forall y1 y2, (y1 + y2 <= phi)%nat -> neighbour x1 x2 y1 y2 -> g y1 y2 <= g x1 x2) ->
  forall y1 y2, (y1 + y2 <= phi)%nat -> g y1 y2 <= g x1 x2.
Proof.
  unfold neighbour. intros Hg Hx Hlocal y1 y2.
  remember ((y1 - x1) + (x1 - y1) + (y2 - x2) + (x2 - y2))%nat as d eqn:Hd.
  revert y1 y2 Hd. induction d as [d IH] using lt_wf_ind. intros y1 y2 Hd Hy.
  (* A step from y towards x gains at least what the last such step to x gains. *)
  assert (Hstep : forall z1 z2 n1 n2, g n1 n2 - g x1 x2 >= g y1 y2 - g z1 z2 ->
            (z1 + z2 <= phi /\ (z1 - x1) + (x1 - z1) + (z2 - x2) + (x2 - z2) < d)%nat ->
            (n1 + n2 <= phi)%nat /\ neighbour x1 x2 n1 n2 -> g y1 y2 <= g x1 x2).
  { intros z1 z2 n1 n2 H [Hz Hnearer] [Hn Hnext].
    pose proof (IH _ Hnearer z1 z2 eq_refl Hz). pose proof (Hlocal n1 n2 Hn Hnext). lra. }
  unfold neighbour in Hstep. clear IH Hlocal.
  assert ((y1 = x1 /\ y2 = x2) \/ (x1 < y1 /\ x2 <= y2) \/ (x2 < y2 /\ x1 <= y1) \/
          (y1 < x1 /\ y2 <= x2) \/ (y2 < x2 /\ y1 <= x1) \/
          (x1 < y1 /\ y2 < x2) \/ (y1 < x1 /\ x2 < y2))%nat
    as [[-> ->] | [H | [H | [H | [H | [H | H]]]]]] by (clear; lia); [lra | ..].
  - destruct y1 as [| k]; [lia |]. apply (Hstep k y2 (S x1) x2); [| lia..].
    apply (increment_1 phi); [easy | lia].
  - destruct y2 as [| h]; [lia |]. apply (Hstep y1 h x1 (S x2)); [| lia..].
    apply (increment_2 phi); [easy | lia].
  - destruct x1 as [| k]; [lia |]. apply (Hstep (S y1) y2 k x2); [| lia..].
    pose proof (increment_1 phi g y1 y2 k x2 Hg ltac:(lia)). lra.
  - destruct x2 as [| h]; [lia |]. apply (Hstep y1 (S y2) x1 h); [| lia..].
    pose proof (increment_2 phi g y1 y2 x1 h Hg ltac:(lia)). lra.
  - destruct y1 as [| k], x2 as [| h]; [lia.. |]. apply (Hstep k (S y2) (S x1) h); [| lia..].
    apply (increment_across phi); [easy | lia].
  - destruct x1 as [| k], y2 as [| h]; [lia.. |]. apply (Hstep (S y1) h k (S x2)); [| lia..].
    pose proof (increment_across phi g y1 h k x2 Hg ltac:(lia)). lra.
Qed.
