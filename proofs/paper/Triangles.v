(** The unit triangles of a table as signed bids: the slope for weights, and
    supply 1 for a lower-left triangle and -1 for an upper-right one.

    Their supplies sum to Phi ([triangles_total]), and a concave table with
    f(0,0) = 0 has their utility ([triangles_utility]). With M(h) the largest
    surplus in row h, the strip of triangles between rows h and h + 1 adds
    max(0, M(h) - M(h+1)) and a term that telescopes; M is concave, so the
    strips add up to the largest M. This takes the place of Section 5. *)

From Coq Require Import List ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Definitions Maxima Assignments Rhombi Utility SignedBids Concavity.
Open Scope Q_scope.

(** T_ll(k, h) and T_ur(k + 1, h + 1), with the slopes of Section 3. *)
Definition lower_left (f : table) (k h : nat) : bid :=
  (f (S k) h - f k h, f k (S h) - f k h, 1%Z).
Definition upper_right (f : table) (k h : nat) : bid :=
  (f (S k) (S h) - f k (S h), f (S k) (S h) - f (S k) h, (-1)%Z).

(** The triangles between rows h and h + 1, as far as T_ll(k, h). *)
Fixpoint strip (f : table) (k h : nat) : list bid :=
  lower_left f k h :: match k with O => nil | S j => upper_right f j h :: strip f j h end.

(** The triangles of T_Phi below row n. *)
Fixpoint strips (phi : nat) (f : table) (n : nat) : list bid :=
  match n with O => nil | S h => strip f (phi - S h) h ++ strips phi f h end.

Definition triangles (phi : nat) (f : table) : list bid := strips phi f phi.

Lemma triangles_total phi f : supply_sum (fun _ => 1) (triangles phi f) == inject_Z (Z.of_nat phi).
Proof.
  assert (Hstrip : forall k h, supply_sum (fun _ => 1) (strip f k h) == 1).
  { intros k h. induction k as [| k IH]; cbn [strip supply_sum]; [| rewrite IH]; reflexivity. }
  unfold triangles. generalize phi at 2 3. intros n.
  induction n as [| n IH]; [reflexivity |]. cbn [strips].
  rewrite supply_sum_app, Hstrip, IH, Nat2Z.inj_succ. unfold Z.succ. push_inject_Z. ring.
Qed.

Section OnePrice.
  Variables (phi : nat) (f : table) (p1 p2 : Q).
  Hypothesis Hf : concave phi f.
  Let g := surplus f p1 p2.
  Let Hg : concave phi g := surplus_concave phi f p1 p2 Hf.
  Let gains := supply_sum (fun b => gain b p1 p2).

  Lemma gain_lower_left k h :
    gain (lower_left f k h) p1 p2 == Qmax 0 (Qmax (g (S k) h - g k h) (g k (S h) - g k h)).
  Proof. unfold g. now destruct (surplus_increments f p1 p2 k h) as [-> ->]. Qed.

  Lemma gain_upper_right k h :
    gain (upper_right f k h) p1 p2
    == Qmax 0 (Qmax (g (S k) (S h) - g k (S h)) (g (S k) (S h) - g (S k) h)).
  Proof.
    unfold g. destruct (surplus_increments f p1 p2 k (S h)) as [-> _].
    now destruct (surplus_increments f p1 p2 (S k) h) as [_ ->].
  Qed.

  Lemma strip_gains k h :
    (k + h < phi)%nat ->
    gains (strip f k h)
    == Qmax 0 (max_upto (S k) (fun t => g t h) - max_upto k (fun t => g t (S h)))
       + g O (S h) - g O h.
  Proof.
    unfold gains. induction k as [| k IH]; intros Hkh;
      cbn [strip supply_sum supply lower_left upper_right snd];
      change (inject_Z 1) with 1; change (inject_Z (-1)) with (-1).
    { rewrite gain_lower_left. cbn [max_upto]. lra_by_maxima. }
    rewrite IH, gain_lower_left, gain_upper_right by lia. clear IH.
    destruct (Hg k h) as (H23 & H24 & _); [lia |]. cbn [max_upto].
    destruct (Qlt_le_dec (g (S k) (S h)) (g k (S h))) as [Hfalls | Hrises].
    - (* Both rows are past their maxima, and the two new triangles cancel. *)
      pose proof (max_upto_ge k (fun t => g t (S h)) k (le_n k)) as Hmax. cbn beta in Hmax.
      lra_by_maxima.
    - (* Both rows have risen so far, so their maxima are their last entries. *)
      rewrite (max_upto_rising _ _ (row_concave phi g Hg h) k),
              (max_upto_rising _ _ (row_concave phi g Hg (S h)) k) by (lia || lra).
      lra_by_maxima.
  Qed.

  Lemma strips_gains n :
    (n <= phi)%nat ->
    gains (strips phi f n) == max_upto n (row_max phi g) - row_max phi g n + g O n - g O O.
  Proof.
    induction n as [| h IH]; intros Hh; cbn [strips max_upto].
    { unfold gains. cbn [supply_sum]. ring. }
    unfold gains in *. rewrite supply_sum_app, IH by lia. fold gains.
    rewrite strip_gains by lia. clear IH.
    replace (S (phi - S h)) with (phi - h)%nat by lia.
    fold (row_max phi g h) (row_max phi g (S h)).
    destruct (Qlt_le_dec (row_max phi g (S h)) (row_max phi g h)) as [Hfalls | Hrises].
    - pose proof (max_upto_ge h (row_max phi g) h (le_n h)). lra_by_maxima.
    - rewrite (max_upto_rising _ _ (row_max_concave phi g Hg) h) by easy. lra_by_maxima.
  Qed.
End OnePrice.

Theorem triangles_utility phi f :
  f O O == 0 -> concave phi f -> has_utility_of phi f (triangles phi f).
Proof.
  intros Horigin Hf p1 p2. unfold triangles. rewrite strips_gains by easy.
  fold (utility phi f p1 p2). unfold row_max. rewrite Nat.sub_diag. cbn [max_upto].
  unfold surplus at 3. rewrite Horigin. cbn [Z.of_nat]. ring.
Qed.
