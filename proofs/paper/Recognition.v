(** What the steps of the recognizer establish.

    It answers yes only when f(0,0) = 0, f is concave and no excess is negative,
    and then with the bids (3.1)-(3.2) ([recognize_sound]). Under those three
    conditions it does answer yes ([recognize_complete]). The point is that the
    finitely many slopes of triangles are the only prices with an excess. *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Rhombi Checker Soundness Cells SignedBids.
From Assignval Require Import Excess Triangles Characterization Recognizer.
Open Scope Q_scope.

Lemma rhombi_hold_iff phi f : rhombi_hold phi f = true <-> concave phi f.
Proof.
  unfold rhombi_hold. rewrite concave_iff, forallb_forall. split.
  - intros H i k h Hkh. specialize (H (k, h)). cbn beta iota in H.
    rewrite in_points, (proj2 (Nat.leb_le _ _) Hkh), forallb_forall in H.
    apply H; [lia | destruct i; cbn; auto].
  - intros H [k h] _. destruct (Nat.leb_spec (k + h + 2) phi); trivial.
    apply forallb_forall. auto.
Qed.

Lemma cells_of_excess phi f ts c :
  In c (cells_of phi f ts) -> supply c = excess phi f (w1 c) (w2 c).
Proof.
  induction ts as [| t ts IH]; [easy |]. cbn [cells_of].
  destruct (existsb _ _); [exact IH | intros [<- | Hin]; auto].
Qed.

Lemma cells_of_distinct phi f ts : distinct_weights (cells_of phi f ts).
Proof.
  induction ts as [| t ts IH]; [constructor |]. cbn [cells_of].
  destruct (existsb _ _) eqn:E; [exact IH |]. constructor; [| exact IH].
  apply Forall_forall. intros c Hin Hc. apply not_true_iff_false in E.
  apply E, existsb_exists. exists c. split; trivial. now apply (reflect_iff _ _ (bid_atP _ _ _)).
Qed.

Lemma cells_of_cover phi f ts t :
  In t ts -> exists c, In c (cells_of phi f ts) /\ bid_at (w1 t) (w2 t) c.
Proof.
  induction ts as [| s ts IH]; [easy |]. cbn [cells_of]. intros [-> | (c & Hin & Hc)%IH].
  - destruct (existsb _ _) eqn:E.
    + apply existsb_exists in E as (c & Hin & Hc%(reflect_iff _ _ (bid_atP _ _ _))).
      exists c. unfold bid_at in *. now rewrite !Qred_correct in Hc.
    + eexists. split; [now left | split; apply Qred_correct].
  - exists c. destruct (existsb _ _); cbn [In]; auto.
Qed.

Lemma distinct_weights_filter keep bids :
  distinct_weights bids -> distinct_weights (filter keep bids).
Proof.
  induction 1 as [| b bids Hb _ IH]; cbn [filter]; [constructor |].
  destruct (keep b); [constructor |]; trivial. exact (incl_Forall (incl_filter _ _) Hb).
Qed.

Section AfterStep1.
  Variables (phi : nat) (f : table).
  Hypotheses (Horigin : f O O == 0) (Hf : concave phi f).
  Let cells := cells_of phi f (triangles phi f).

  Lemma every_excess_is_found p1 p2 :
    excess phi f p1 p2 = 0%Z \/
    exists c, In c cells /\ bid_at p1 p2 c /\ supply c = excess phi f p1 p2.
  Proof.
    destruct (bid_at_dec p1 p2 (triangles phi f)) as [(t & Hin & Ht) | Hnone].
    - right. destruct (cells_of_cover phi f _ _ Hin) as (c & Hc & Hct).
      assert (bid_at p1 p2 c) by (unfold bid_at in *; lra).
      exists c. rewrite (cells_of_excess _ _ _ _ Hc). auto using excess_at_bid.
    - left. now rewrite excess_counts_triangles, supply_at_none.
  Qed.

  Lemma step_2 : forallb (fun c => 0 <=? supply c)%Z cells = true <-> no_negative_excess phi f.
  Proof.
    rewrite forallb_forall, no_negative_excess_iff. split.
    - intros H p1 p2.
      destruct (every_excess_is_found p1 p2) as [-> | (c & Hc%H & _ & <-)]; lia.
    - intros H c ->%cells_of_excess. apply Z.leb_le, H.
  Qed.

  Lemma step_3 : positive_cell_bids phi f (filter (fun c => 0 <? supply c)%Z cells).
  Proof.
    split; [apply distinct_weights_filter, cells_of_distinct | split].
    - intros c [Hc%cells_of_excess Hpos%Z.ltb_lt]%filter_In. now rewrite has_excess_iff.
    - intros p1 p2 e ->%has_excess_iff Hpos.
      destruct (every_excess_is_found p1 p2) as [E | (c & Hin & Hc & E)]; [lia |].
      exists c. now rewrite filter_In, Z.ltb_lt, E.
  Qed.
End AfterStep1.

Theorem recognize_sound phi f bids :
  recognize phi f = Some bids ->
  f O O == 0 /\ concave phi f /\ no_negative_excess phi f /\ positive_cell_bids phi f bids.
Proof.
  unfold recognize. destruct (_ && _) eqn:Hstep1; [| easy].
  apply andb_true_iff in Hstep1 as [Horigin%Qeq_bool_iff Hf%rhombi_hold_iff].
  destruct (forallb _ _) eqn:Hstep2; [intros [= <-] | easy].
  apply step_2 in Hstep2; auto using step_3.
Qed.

Theorem recognize_complete phi f :
  f O O == 0 -> concave phi f -> no_negative_excess phi f ->
  exists bids, recognize phi f = Some bids.
Proof.
  intros Horigin Hf Hnonneg. unfold recognize.
  rewrite (proj2 (Qeq_bool_iff _ _) Horigin), (proj2 (rhombi_hold_iff _ _) Hf).
  cbn [andb]. rewrite (proj2 (step_2 phi f Horigin Hf) Hnonneg). eauto.
Qed.
