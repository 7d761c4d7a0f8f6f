(** Every table has evidence that the checker accepts ([check_complete]). With
    soundness, each verdict therefore has a certificate.

    The evidence comes from the step at which the recognizer stops. A negative
    excess gives six prices, since their difference is the step times the excess. *)

From Coq Require Import Bool List Arith ZArith QArith Lqa.
From Assignval Require Import Definitions Checker Soundness Excess Triangles.
From Assignval Require Import Characterization Recognizer Recognition.
Open Scope Q_scope.

Lemma forallb_false {A} (test : A -> bool) l :
  forallb test l = false -> exists x, In x l /\ test x = false.
Proof.
  induction l as [| a l IH]; [easy |]. cbn [forallb In].
  intros [Ha | (x & Hin & Hx)%IH]%andb_false_iff; eauto.
Qed.

Lemma rhombus_evidence phi f :
  rhombi_hold phi f = false -> exists i k h, check phi f (Rhombus i k h) = true.
Proof.
  intros ([k h] & _ & H)%forallb_false. destruct (k + h + 2 <=? phi)%nat eqn:Hkh; [| easy].
  apply forallb_false in H as (i & _ & Hi). exists i, k, h. cbn [check]. now rewrite Hkh, Hi.
Qed.

Lemma prices_evidence phi f p1 p2 :
  (excess phi f p1 p2 < 0)%Z -> exists step, check phi f (Prices p1 p2 step) = true.
Proof.
  rewrite Zlt_Qlt. change (inject_Z 0) with 0. intros Hnegative.
  destruct (small_exists _ (six_prices_excess phi f p1 p2)) as (step & Hstep & E).
  exists step. cbn [check].
  rewrite andb_true_iff, !negb_true_iff, <- !not_true_iff_false, !Qle_bool_iff, E.
  split; nra.
Qed.

Theorem check_complete : forall phi f, exists e, check phi f e = true.
Proof.
  intros phi f.
  destruct (Qeq_bool (f O O) 0) eqn:Horigin; [| exists Origin; cbn [check]; now rewrite Horigin].
  destruct (rhombi_hold phi f) eqn:Hf;
    [| destruct (rhombus_evidence _ _ Hf) as (i & k & h & H); eauto].
  apply Qeq_bool_iff in Horigin. apply rhombi_hold_iff in Hf.
  destruct (forallb (fun c => 0 <=? supply c)%Z (cells_of phi f (triangles phi f))) eqn:Hcells.
  - eexists (Bids _). apply check_bids, conditions_sufficient, step_3; trivial.
    now apply step_2.
  - apply forallb_false in Hcells as (c & Hc%cells_of_excess & Hnegative%Z.leb_gt).
    rewrite Hc in Hnegative. destruct (prices_evidence _ _ _ _ Hnegative); eauto.
Qed.
