(** For n = 2, the definition of Goods.v is that of Definitions.v ([two_goods_agree]),
    and with the same bids ([two_goods_represents]). *)

From Coq Require Import List ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Goods Assignments Points Units.
Import ListNotations.
Open Scope Q_scope.

Definition as_goods_bids : list bid -> list goods_bid := map (fun b => ([w1 b; w2 b], supply b)).

Lemma attains_solves bids :
  positive_supplies bids -> forall x v,
  solves 2 (as_goods_bids bids) x v <->
  exists x1 x2, x = [x1; x2] /\ attains bids (Z.of_nat x1) (Z.of_nat x2) v.
Proof.
  induction 1 as [| b bids Hb _ IH]; intros x v.
  { rewrite <- takes_iff. split.
    - inversion 1. exists O, O. now split; [| constructor].
    - intros (x1 & x2 & -> & H). inversion H. replace x1 with O by lia. replace x2 with O by lia.
      now apply (takes_nil 2). }
  cbn [as_goods_bids map]. rewrite solves_cons. cbn [fst snd]. split.
  - intros (row & r & u & [Hlength Hrow] & (r1 & r2 & -> & Hr)%IH & -> & Hv).
    destruct row as [| y1 [| y2 []]]; try discriminate. cbn [list_sum fold_right dot] in Hrow, Hv.
    exists (y1 + r1)%nat, (y2 + r2)%nat. split; trivial.
    eapply (attains_cons (Z.of_nat y1) (Z.of_nat y2)); [exact Hr | lia | lra].
  - intros (x1 & x2 & -> & (y1 & y2 & r1 & r2 & r & Hr & Hy & Hv)%attains_cons_inv).
    pose proof (attains_range _ _ _ _ Hr).
    exists [Z.to_nat y1; Z.to_nat y2], [Z.to_nat r1; Z.to_nat r2], r. repeat split.
    + cbn. lia.
    + apply IH. do 2 eexists. split; [reflexivity |]. now rewrite !Z2Nat.id.
    + cbn. repeat f_equal; lia.
    + cbn [dot]. rewrite !Z2Nat.id by easy. lra.
Qed.

Section SameValues.
  Variables (phi : nat) (f : table) (g : goods_table).
  Hypothesis Hsame : forall x1 x2, (x1 + x2 <= phi)%nat -> g [x1; x2] == f x1 x2.

  Theorem two_goods_represents bids :
    goods_represents 2 phi (as_goods_bids bids) g <-> represents phi bids f.
  Proof.
    assert (Husable : usable_bids 2 phi (as_goods_bids bids)
                      <-> positive_supplies bids /\ total_supply bids = Z.of_nat phi).
    { unfold usable_bids, as_goods_bids, positive_supplies.
      rewrite Forall_map, map_map, !Forall_forall. firstorder. }
    assert (Hmost : positive_supplies bids -> forall x1 x2, (x1 + x2 <= phi)%nat ->
              most 2 (units_of (as_goods_bids bids)) [x1; x2] (g [x1; x2]) <->
              attains bids (Z.of_nat x1) (Z.of_nat x2) (f x1 x2) /\
              forall v, attains bids (Z.of_nat x1) (Z.of_nat x2) v -> v <= f x1 x2).
    { intros Hpos x1 x2 E%Hsame.
      assert (Htakes : forall v, takes 2 (units_of (as_goods_bids bids)) [x1; x2] v
                                 <-> attains bids (Z.of_nat x1) (Z.of_nat x2) v).
      { intros v. rewrite takes_iff, attains_solves by easy.
        split; [now intros (? & ? & [= <- <-] & H) | eauto]. }
      unfold most. setoid_rewrite <- Htakes.
      split; intros [Hreach Hbound];
        (split; [apply (takes_eq _ _ _ _ _ Hreach) | intros v ?%Hbound]);
        lra. }
    rewrite goods_represents_iff, represents_iff. split.
    - intros [Hbids Hg]. destruct (proj1 Husable Hbids) as [Hpos Hsum]. do 2 (split; trivial).
      intros x1 x2 Hx. apply Hmost, Hg; trivial.
      rewrite (units_length _ _ _ Hbids). split; cbn; lia.
    - intros (Hpos & Hsum & Hf). pose proof (proj2 Husable (conj Hpos Hsum)) as Hbids.
      split; trivial. red. rewrite (units_length _ _ _ Hbids).
      intros [| x1 [| x2 []]] [[=] Hx]. cbn in Hx. apply Hmost, Hf; trivial; lia.
  Qed.

  Theorem two_goods_agree : goods_assignment_valuation 2 phi g <-> assignment_valuation phi f.
  Proof.
    split; intros [bids H]; [| exists (as_goods_bids bids); now apply two_goods_represents].
    enough (exists bids', bids = as_goods_bids bids') as [bids' ->]
      by (exists bids'; now apply two_goods_represents).
    destruct H as [H _]. induction H as [| [w s] bids [Hw _] _ [bids' ->]]; [now exists [] |].
    destruct w as [| a1 [| a2 []]]; try discriminate. now exists ((a1, a2, s) :: bids').
  Qed.
End SameValues.
