(** Lists of bids whose supplies may have either sign and whose weights may
    repeat.

    [supply_at] adds up the supplies at one weight vector. Two lists that agree
    in it everywhere have the same sums ([supply_sum_ext]): order and merging
    make no difference. *)

From Coq Require Import Bool List ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Assignments Utility Cells.
Open Scope Q_scope.

Definition bid_atb (p1 p2 : Q) (b : bid) : bool := Qeq_bool (w1 b) p1 && Qeq_bool (w2 b) p2.

Fixpoint supply_at (p1 p2 : Q) (bids : list bid) : Z :=
  match bids with
  | nil => 0
  | b :: others => (if bid_atb p1 p2 b then supply b else 0) + supply_at p1 p2 others
  end.

Definition without (p1 p2 : Q) : list bid -> list bid :=
  filter (fun b => negb (bid_atb p1 p2 b)).

Lemma bid_atP p1 p2 b : reflect (bid_at p1 p2 b) (bid_atb p1 p2 b).
Proof. apply iff_reflect. unfold bid_atb. now rewrite andb_true_iff, !Qeq_bool_iff. Qed.

Lemma bid_at_dec p1 p2 bids :
  (exists b, In b bids /\ bid_at p1 p2 b) \/ (forall b, In b bids -> ~ bid_at p1 p2 b).
Proof.
  destruct (find (bid_atb p1 p2) bids) as [b |] eqn:E.
  - apply find_some in E. left. exists b. now destruct (bid_atP p1 p2 b).
  - right. intros b Hb%(find_none _ _ E). now destruct (bid_atP p1 p2 b).
Qed.

Lemma supply_at_bid p1 p2 b bids :
  bid_at p1 p2 b -> supply_at (w1 b) (w2 b) bids = supply_at p1 p2 bids.
Proof.
  intros Hb. induction bids as [| c bids IH]; cbn [supply_at]; trivial.
  destruct (bid_atP (w1 b) (w2 b) c), (bid_atP p1 p2 c); unfold bid_at in *;
    solve [lia | exfalso; lra].
Qed.

Lemma supply_at_none p1 p2 bids :
  (forall b, In b bids -> ~ bid_at p1 p2 b) -> supply_at p1 p2 bids = 0%Z.
Proof.
  induction bids as [| b bids IH]; cbn [supply_at In]; intros Hnone; trivial.
  destruct (bid_atP p1 p2 b); [now destruct (Hnone b); auto | auto].
Qed.

Lemma supply_at_distinct p1 p2 bids b :
  distinct_weights bids -> In b bids -> bid_at p1 p2 b -> supply_at p1 p2 bids = supply b.
Proof.
  intros Hdistinct Hin Hb.
  induction Hdistinct as [| c bids Hc _ IH]; [easy |].
  rewrite Forall_forall in Hc. cbn [supply_at]. destruct Hin as [-> | Hin].
  - rewrite <- (supply_at_bid _ _ _ _ Hb), supply_at_none by exact Hc.
    destruct (bid_atP p1 p2 b); [lia | easy].
  - destruct (bid_atP p1 p2 c); [| auto].
    destruct (Hc b Hin). unfold bid_at in *. lra.
Qed.

Lemma supply_at_nonneg p1 p2 bids : positive_supplies bids -> (0 <= supply_at p1 p2 bids)%Z.
Proof. induction 1 as [| b]; cbn [supply_at]; [| destruct (bid_atb p1 p2 b)]; lia. Qed.

Lemma supply_sum_app term bids bids' :
  supply_sum term (bids ++ bids') == supply_sum term bids + supply_sum term bids'.
Proof. induction bids; cbn [supply_sum app]; lra. Qed.

Lemma supply_sum_one bids : supply_sum (fun _ => 1) bids == inject_Z (total_supply bids).
Proof.
  induction bids; [easy |].
  rewrite total_supply_cons. cbn [supply_sum]. push_inject_Z. lra.
Qed.

Lemma supply_at_without b p1 p2 bids :
  supply_at p1 p2 (without (w1 b) (w2 b) bids)
  = if bid_atb p1 p2 b then 0%Z else supply_at p1 p2 bids.
Proof.
  unfold without. induction bids as [| c bids IH]; cbn [filter supply_at].
  - now destruct (bid_atb p1 p2 b).
  - destruct (bid_atP (w1 b) (w2 b) c); cbn [negb supply_at]; rewrite IH;
      destruct (bid_atP p1 p2 b), (bid_atP p1 p2 c); unfold bid_at in *;
      solve [lia | exfalso; lra].
Qed.

Lemma without_shorter b bids :
  In b bids -> (length (without (w1 b) (w2 b) bids) < length bids)%nat.
Proof.
  unfold without. induction bids as [| c bids IH]; [easy |]. cbn [filter].
  destruct (bid_atP (w1 b) (w2 b) c) as [_ | Hc]; cbn [negb length].
  - intros _. clear IH. induction bids as [| d bids IH]; cbn [filter]; [lia |].
    destruct (negb _); cbn [length]; lia.
  - intros [-> | Hin%IH]; [now destruct Hc | lia].
Qed.

Section Regrouping.
  Variable term : bid -> Q.
  Hypothesis term_of_weights : forall b c, bid_at (w1 b) (w2 b) c -> term c == term b.

  Lemma supply_sum_without b bids :
    supply_sum term bids
    == inject_Z (supply_at (w1 b) (w2 b) bids) * term b
       + supply_sum term (without (w1 b) (w2 b) bids).
  Proof.
    unfold without. induction bids as [| c bids IH]; cbn [supply_sum supply_at filter].
    - ring.
    - rewrite IH, inject_Z_plus.
      destruct (bid_atP (w1 b) (w2 b) c) as [->%term_of_weights | _];
        cbn [negb supply_sum]; ring.
  Qed.

  Theorem supply_sum_ext bids bids' :
    (forall p1 p2, supply_at p1 p2 bids = supply_at p1 p2 bids') ->
    supply_sum term bids == supply_sum term bids'.
  Proof.
    remember (length (bids ++ bids')) as n eqn:Hn. revert bids bids' Hn.
    induction n as [n IH] using lt_wf_ind. intros bids bids' -> Hsame.
    assert (bids ++ bids' = nil \/ exists b, In b (bids ++ bids'))
      as [[-> ->]%app_eq_nil | [b Hb]]; [| reflexivity |].
    { destruct (bids ++ bids'); cbn; eauto. }
    rewrite (supply_sum_without b bids), (supply_sum_without b bids'), Hsame.
    apply Qplus_inj_l, (IH _ (without_shorter b _ Hb)).
    - unfold without. now rewrite filter_app.
    - intros p1 p2. now rewrite !supply_at_without, Hsame.
  Qed.
End Regrouping.
