(** The results of Section 3, over the rationals, to be read beside the paper.

    A table is an assignment valuation exactly when f(0,0) = 0, it is concave and
    no maximizer set has negative excess. Its bids are then the slopes and excesses
    of the maximizer sets of positive type, and the recognizer finds them.

    The words are defined in Definitions.v, Rhombi.v and Cells.v. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions Rhombi Cells.
From Assignval Require Import SignedBids Excess Dimension.
From Assignval Require Import Characterization Recognizer Recognition.
Open Scope Q_scope.

(** Every maximizer set has exactly one excess. Its sign is the type of Section
    2.2, where a set that is not two-dimensional counts as zero-type. *)
Theorem excess_well_defined : forall phi f p1 p2,
  let D := maximizer_set phi f p1 p2 in
  (exists! e, has_excess D e) /\
  (forall e, has_excess D e -> e <> 0%Z -> two_dimensional D).
Proof.
  intros phi f p1 p2. split; [exists (excess phi f p1 p2) | apply excess_needs_area].
  split; [now apply has_excess_iff | now intros e ->%has_excess_iff].
Qed.

(** For an assignment valuation whose bids satisfy (2.2), the excess of D_f(p)
    is (i) zero if no bid has weights p, and (ii) the supply of the bid that has.
    The paper also asks that D_f(p) be two-dimensional, which is not needed. *)
Theorem lemma_3_2 : forall phi bids f p1 p2,
  represents phi bids f -> distinct_weights bids ->
  let D := maximizer_set phi f p1 p2 in
  ((forall b, In b bids -> ~ bid_at p1 p2 b) -> has_excess D 0) /\
  (forall b, In b bids -> bid_at p1 p2 b -> has_excess D (supply b)).
Proof.
  intros phi bids f p1 p2 Hf Hdistinct.
  split; intros; apply has_excess_iff; rewrite (represents_excess _ _ _ _ _ Hf); symmetry;
    auto using supply_at_none, supply_at_distinct.
Qed.

(** A concave table with f(0,0) = 0 and (MS>=) has bids (3.1)-(3.2), and they
    represent it, in whatever order they are listed. Values may be negative. *)
Theorem theorem_3_3 : forall phi f,
  f O O == 0 -> concave phi f -> no_negative_excess phi f ->
  (exists bids, positive_cell_bids phi f bids) /\
  (forall bids, positive_cell_bids phi f bids -> represents phi bids f).
Proof.
  intros phi f Horigin Hf Hnonneg.
  split; [eexists; now apply step_3 | auto using conditions_sufficient].
Qed.

(** The characterization: Theorem 1.2, in the form of Corollary 3.5. *)
Theorem corollary_3_5 : forall phi f,
  assignment_valuation phi f <-> f O O == 0 /\ concave phi f /\ no_negative_excess phi f.
Proof.
  intros phi f. split; [apply conditions_necessary | intros (Horigin & Hf & Hnonneg)].
  destruct (theorem_3_3 phi f) as [[bids Hbids] Hrepresent]; trivial. exists bids. auto.
Qed.

(** Steps 1-3 answer yes exactly on assignment valuations, and then with the
    bids (3.1)-(3.2), which represent f. *)
Theorem recognize_correct : forall phi f,
  match recognize phi f with
  | Some bids =>
      assignment_valuation phi f /\ positive_cell_bids phi f bids /\ represents phi bids f
  | None => ~ assignment_valuation phi f
  end.
Proof.
  intros phi f. destruct (recognize phi f) as [bids |] eqn:E; rewrite corollary_3_5.
  - apply recognize_sound in E as (? & ? & ? & ?). auto 6 using conditions_sufficient.
  - intros (? & ? & ?). destruct (recognize_complete phi f); trivial. congruence.
Qed.
