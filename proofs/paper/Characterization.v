(** The two halves of the characterization.

    An assignment valuation has the utility of its bids, so each excess is a
    supply, and none is negative ([represents_excess], [conditions_necessary]).

    A concave table with f(0,0) = 0 has the utility of its triangles. With no
    negative excess, merging them leaves the bids (3.1)-(3.2). The table of those
    is concave and has the same utility, so it is f ([conditions_sufficient]). *)

From Coq Require Import List ZArith QArith Qminmax Lia.
From Assignval Require Import Definitions Assignments Rebuild Rhombi Exchange Utility.
From Assignval Require Import Cells SignedBids Excess Concavity Triangles.
Open Scope Q_scope.

Lemma no_negative_excess_iff phi f :
  no_negative_excess phi f <-> forall p1 p2, (0 <= excess phi f p1 p2)%Z.
Proof.
  split.
  - intros H p1 p2. now apply (H p1 p2), has_excess_iff.
  - now intros H p1 p2 e ->%has_excess_iff.
Qed.

Theorem represents_excess phi bids f p1 p2 :
  represents phi bids f -> excess phi f p1 p2 = supply_at p1 p2 bids.
Proof. intros [Hpos Hf]%represents_iff. now apply excess_is_supply, optimal_utility. Qed.

Theorem conditions_necessary phi f :
  assignment_valuation phi f -> f O O == 0 /\ concave phi f /\ no_negative_excess phi f.
Proof.
  intros [bids H]. destruct (proj1 (represents_iff _ _ _) H) as [Hpos Hf].
  split; [exact (optimal_origin _ _ _ Hf) |]. split; [exact (proposition_2_1 _ _ _ Hf) |].
  apply no_negative_excess_iff. intros p1 p2.
  rewrite (represents_excess _ _ _ _ _ H). now apply supply_at_nonneg.
Qed.

Section ConcaveTable.
  Variables (phi : nat) (f : table).
  Hypotheses (Horigin : f O O == 0) (Hf : concave phi f).

  Lemma excess_counts_triangles p1 p2 : excess phi f p1 p2 = supply_at p1 p2 (triangles phi f).
  Proof. now apply excess_is_supply, triangles_utility. Qed.

  Lemma excess_at_bid p1 p2 b :
    bid_at p1 p2 b -> excess phi f (w1 b) (w2 b) = excess phi f p1 p2.
  Proof. rewrite !excess_counts_triangles. apply supply_at_bid. Qed.

  Lemma positive_cells_merge_triangles bids p1 p2 :
    no_negative_excess phi f -> positive_cell_bids phi f bids ->
    supply_at p1 p2 bids = supply_at p1 p2 (triangles phi f).
  Proof.
    intros Hnonneg (Hdistinct & Hcells & Hall). rewrite <- excess_counts_triangles.
    destruct (bid_at_dec p1 p2 bids) as [(b & Hin & Hb) | Hnone].
    - rewrite (supply_at_distinct _ _ _ b), <- (excess_at_bid _ _ b) by easy.
      now apply has_excess_iff, Hcells.
    - rewrite supply_at_none by easy. apply Z.le_antisymm.
      + now apply no_negative_excess_iff.
      + apply Z.nlt_ge. intros (b & Hin & Hb)%(Hall p1 p2); [| now apply has_excess_iff].
        exact (Hnone b Hin Hb).
  Qed.

  Theorem conditions_sufficient bids :
    no_negative_excess phi f -> positive_cell_bids phi f bids -> represents phi bids f.
  Proof.
    intros Hnonneg Hbids.
    pose proof (fun p1 p2 => positive_cells_merge_triangles bids p1 p2 Hnonneg Hbids) as Hmerge.
    assert (Hpos : positive_supplies bids) by (apply Forall_forall; apply Hbids).
    assert (Hsum : total_supply bids = Z.of_nat phi).
    { apply inject_Z_injective. rewrite <- supply_sum_one, <- (triangles_total phi f).
      now apply supply_sum_ext. }
    pose proof (rebuild_optimal phi bids Hpos Hsum) as Hrebuilt.
    apply represents_iff. split; trivial.
    apply (optimal_same_table _ _ _ _ Hrebuilt), utility_determines_table;
      [exact (proposition_2_1 _ _ _ Hrebuilt) | exact Hf | intros p1 p2].
    rewrite (optimal_utility _ _ _ Hpos Hrebuilt p1 p2), (triangles_utility _ _ Horigin Hf p1 p2).
    apply supply_sum_ext; trivial. intros b c [E1 E2]. unfold gain. now rewrite E1, E2.
  Qed.
End ConcaveTable.
