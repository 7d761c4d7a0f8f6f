(** The checker is sound. If it accepts bids, f is an assignment valuation
    ([check_yes]); if it accepts the origin, a rhombus or prices, f is none
    ([check_no]). It accepts exactly the bids that represent f ([check_bids]). *)

From Coq Require Import Bool List Arith ZArith QArith Lia.
From Assignval Require Import Definitions Assignments Rebuild Rhombi Exchange Utility Checker.
Open Scope Q_scope.

Lemma in_points phi x1 x2 : In (x1, x2) (points phi) <-> (x1 + x2 <= phi)%nat.
Proof.
  unfold points. rewrite in_flat_map. split.
  - intros (h & Hh%in_seq & (k & [= -> ->] & Hk%in_seq)%in_map_iff). lia.
  - intros Hx. exists x2. split; [| apply (in_map (fun k => (k, x2)))]; apply in_seq; lia.
Qed.

Lemma tables_agree_iff phi f g : tables_agree phi f g = true <-> same_table phi f g.
Proof.
  unfold tables_agree. rewrite forallb_forall. split.
  - intros H x1 x2 Hx%in_points. apply Qeq_bool_iff, (H _ Hx).
  - intros H [x1 x2] Hx%in_points. now apply Qeq_bool_iff, H.
Qed.

Lemma positive_supplies_iff bids :
  forallb (fun b => 0 <? supply b)%Z bids = true <-> positive_supplies bids.
Proof.
  unfold positive_supplies. rewrite forallb_forall, Forall_forall.
  now setoid_rewrite Z.ltb_lt.
Qed.

Lemma concave_iff phi f :
  concave phi f <-> forall i k h, (k + h + 2 <= phi)%nat -> rhombus_holds f i k h = true.
Proof.
  split.
  - intros Hf [] k h Hkh; now apply Qle_bool_iff, Hf.
  - intros H k h Hkh. rewrite <- !Qle_bool_iff.
    exact (conj (H Ineq_2_3 k h Hkh) (conj (H Ineq_2_4 k h Hkh) (H Ineq_2_5 k h Hkh))).
Qed.

Theorem check_bids phi f bids : check phi f (Bids bids) = true <-> represents phi bids f.
Proof.
  cbn [check]. rewrite <- andb_lazy_alt, !andb_true_iff.
  rewrite positive_supplies_iff, Z.eqb_eq, tables_agree_iff, represents_iff. split.
  - intros [[Hpos Hsum] Hsame]. split; trivial.
    now apply (optimal_same_table _ _ _ _ (rebuild_optimal _ _ Hpos Hsum)).
  - intros [Hpos Hf]. pose proof (proj1 Hf) as Hsum. split; [easy |].
    now apply (optimal_same_table _ _ _ _ (rebuild_optimal _ _ Hpos Hsum)).
Qed.

Theorem check_yes : forall phi f bids,
  check phi f (Bids bids) = true -> assignment_valuation phi f.
Proof. intros phi f bids H%check_bids. now exists bids. Qed.

Theorem check_no : forall phi f e,
  refutes phi f e = true -> ~ assignment_valuation phi f.
Proof.
  intros phi f e H [bids [Hpos Hf]%represents_iff].
  destruct e as [| | i k h | p1 p2 step]; cbn [refutes check] in H.
  - discriminate.
  - apply optimal_origin, Qeq_bool_iff in Hf. now rewrite Hf in H.
  - apply andb_true_iff in H as [Hkh%Nat.leb_le H]. apply proposition_2_1 in Hf.
    now rewrite (proj1 (concave_iff phi f) Hf) in H.
  - rewrite andb_true_iff, !negb_true_iff, <- !not_true_iff_false, !Qle_bool_iff in H.
    destruct H as [Hstep%Qnot_le_lt []]. now apply (six_prices_nonneg phi bids).
Qed.
