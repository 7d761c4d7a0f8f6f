(** The table of a bid list, computed one unit of supply at a time: the new
    unit stays idle, takes good 1 or takes good 2.

    For positive supplies the result is the maximum (2.1) ([rebuild_optimal]).
    In particular that maximum exists. *)

From Coq Require Import List Arith ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Definitions Assignments.
Import ListNotations.
Open Scope Q_scope.

Definition largest (values : list Q) : Q :=
  match values with [] => 0 | v :: others => fold_right Qmax v others end.

(** There are n units so far, and (a1, a2) weighs the new one. Their table has the value [same]
    at (x1, x2), [less1] at (x1 - 1, x2) and [less2] at (x1, x2 - 1). *)
Definition choices (n : nat) (a1 a2 : Q) (x1 x2 : nat) (same less1 less2 : Q) : list Q :=
  (if (x1 + x2 <=? n)%nat then [same] else [])
  ++ match x1 with O => [] | S _ => [a1 + less1] end
  ++ match x2 with O => [] | S _ => [a2 + less2] end.

(** The list of [item i] for [len] numbers i, while [next] moves a cursor. *)
Fixpoint walk_along {C B} (next : C -> C) (item : nat -> C -> B) (i len : nat) (cursor : C) :=
  match len with
  | O => []
  | S len => item i cursor :: walk_along next item (S i) len (next cursor)
  end.

(** The rows of the table with one more unit. Cursors run along the old rows, so that a value
    costs no search. Without [Qred], denominators would multiply at each unit. *)
Definition add_unit (n : nat) (a1 a2 : Q) (rows : list (list Q)) : list (list Q) :=
  let value x2 x1 '(row, below) :=
    Qred (largest (choices n a1 a2 x1 x2 (nth 1 row 0) (nth 0 row 0) (nth 0 below 0))) in
  let row x2 rows :=
    walk_along (fun c => (tl (fst c), tl (snd c))) (value x2) 0 (S (S n - x2))
          (0 :: nth 1 rows [], nth 0 rows []) in
  walk_along (@tl _) row 0 (S (S n)) ([] :: rows).

Fixpoint add_units (s n : nat) (a1 a2 : Q) (rows : list (list Q)) : list (list Q) :=
  match s with
  | O => rows
  | S s => add_unit (s + n) a1 a2 (add_units s n a1 a2 rows)
  end.

Fixpoint rebuild_rows (bids : list bid) : list (list Q) :=
  match bids with
  | [] => []
  | b :: others =>
      add_units (Z.to_nat (supply b)) (Z.to_nat (total_supply others))
                (w1 b) (w2 b) (rebuild_rows others)
  end.

Definition rebuild (bids : list bid) : table := table_of_rows (rebuild_rows bids).

Definition choices_in (n : nat) (a1 a2 : Q) (g : table) (x1 x2 : nat) : list Q :=
  choices n a1 a2 x1 x2 (g x1 x2) (g (pred x1) x2) (g x1 (pred x2)).

Lemma nth_walk_along {C B} next (item : nat -> C -> B) default k : forall i len cursor,
  (k < len)%nat ->
  nth k (walk_along next item i len cursor) default = item (k + i)%nat (Nat.iter k next cursor).
Proof.
  induction k as [| k IH]; intros i [| len] cursor Hk; try easy. cbn [walk_along nth].
  rewrite IH by lia. unfold Nat.iter. now rewrite nat_rect_succ_r, Nat.add_succ_r.
Qed.

Lemma nth_after_tails {A} (l : list A) default k :
  forall j, nth j (Nat.iter k (@tl A) l) default = nth (j + k) l default.
Proof.
  induction k as [| k IH]; intros j; [now rewrite Nat.add_0_r |].
  rewrite <- Nat.add_succ_comm, <- IH.
  change (Nat.iter (S k) _ l) with (tl (Nat.iter k (@tl A) l)).
  now destruct (Nat.iter k _ l), j.
Qed.

Lemma add_unit_same n a1 a2 rows :
  same_table (S n) (fun x1 x2 => largest (choices_in n a1 a2 (table_of_rows rows) x1 x2))
             (table_of_rows (add_unit n a1 a2 rows)).
Proof.
  intros x1 x2 Hx. unfold table_of_rows at 2, add_unit. rewrite !nth_walk_along, !Nat.add_0_r by lia.
  assert (Hboth : forall r s : list Q, Nat.iter x1 (fun c => (tl (fst c), tl (snd c))) (r, s)
                                       = (Nat.iter x1 (@tl Q) r, Nat.iter x1 (@tl Q) s)).
  { clear. intros r s. unfold Nat.iter. induction x1 as [| k IH]; cbn; now rewrite ?IH. }
  rewrite Hboth, Qred_correct, !nth_after_tails. now destruct x1, x2.
Qed.

Lemma largest_in values : values <> [] -> In (largest values) values.
Proof.
  destruct values as [| v others]; [easy | intros _]. cbn.
  induction others as [| u others IH]; cbn; [auto |].
  unfold Qmax at 1 3 5, GenericMinMax.gmax. destruct (u ?= _); tauto.
Qed.

Lemma largest_ge values u : In u values -> u <= largest values.
Proof.
  destruct values as [| v others]; [easy |]. cbn.
  induction others as [| t others IH]; cbn.
  - intros [-> | []]. apply Qle_refl.
  - rewrite Q.max_le_iff. intros [H | [-> | H]]; auto using Qle_refl.
Qed.

Lemma in_choices n a1 a2 g x1 x2 v :
  In v (choices_in n a1 a2 g x1 x2) <->
  ((x1 + x2 <= n)%nat /\ g x1 x2 = v) \/
  (exists k, x1 = S k /\ a1 + g k x2 = v) \/
  (exists h, x2 = S h /\ a2 + g x1 h = v).
Proof.
  unfold choices_in, choices. rewrite !in_app_iff. split.
  - intros [H | [H | H]];
      [destruct (Nat.leb_spec (x1 + x2) n) | destruct x1 | destruct x2];
      cbn in H; intuition eauto.
  - intros [[->%Nat.leb_le H] | [(k & -> & H) | (h & -> & H)]]; cbn; auto.
Qed.

Section OneMoreUnit.
  Variables (n : nat) (a1 a2 : Q) (s : Z) (bids : list bid) (rows : list (list Q)).
  Let g := table_of_rows rows.
  Let before := (a1, a2, s) :: bids.
  Let after := (a1, a2, Z.succ s) :: bids.

  Lemma unit_takes d1 d2 x1 x2 v :
    (0 <= d1 /\ 0 <= d2 /\ d1 + d2 <= 1)%Z -> attains before x1 x2 v ->
    attains after (d1 + x1) (d2 + x2) (a1 * inject_Z d1 + a2 * inject_Z d2 + v).
  Proof.
    intros Hd (y1 & y2 & r1 & r2 & r & Hr & Hy & Hv)%attains_cons_inv.
    eapply (attains_cons (d1 + y1) (d2 + y2)); cbn [w1 w2 supply fst snd] in *;
      [exact Hr | lia | push_inject_Z; lra].
  Qed.

  Lemma unit_gives_back x1 x2 v :
    (0 <= s)%Z -> attains after x1 x2 v ->
    attains before x1 x2 v \/
    attains before (x1 - 1) x2 (v - a1) \/ attains before x1 (x2 - 1) (v - a2).
  Proof.
    intros Hs (y1 & y2 & r1 & r2 & r & Hr & Hy & Hv)%attains_cons_inv.
    cbn [w1 w2 supply fst snd] in *.
    assert (y1 + y2 <= s \/ 0 < y1 \/ 0 < y2)%Z as [H | [H | H]] by lia;
      [ left; eapply (attains_cons y1 y2)
      | right; left; eapply (attains_cons (y1 - 1) y2)
      | right; right; eapply (attains_cons y1 (y2 - 1)) ];
      cbn [w1 w2 supply fst snd]; solve [exact Hr | lia | push_inject_Z; lra].
  Qed.

  Lemma choice_attained x1 x2 v :
    optimal n before g -> (x1 + x2 <= S n)%nat -> In v (choices_in n a1 a2 g x1 x2) ->
    attains after (Z.of_nat x1) (Z.of_nat x2) v.
  Proof.
    intros [_ Hg] Hx [[H <-] | [(k & -> & <-) | (h & -> & <-)]]%in_choices;
      eapply attains_eq.
    1: apply (unit_takes 0 0), (Hg x1 x2).
    6: apply (unit_takes 1 0), (Hg k x2).
    11: apply (unit_takes 0 1), (Hg x1 h).
    all: solve [lia | ring].
  Qed.

  Lemma choice_dominates x1 x2 v :
    (0 <= s)%Z -> optimal n before g -> attains after (Z.of_nat x1) (Z.of_nat x2) v ->
    exists u, In u (choices_in n a1 a2 g x1 x2) /\ v <= u.
  Proof.
    intros Hs [Hsum Hg] [H | [H | H]]%unit_gives_back; trivial;
      pose proof (attains_range _ _ _ _ H) as Hx; setoid_rewrite in_choices.
    - exists (g x1 x2). split; [left; split; [lia | easy] |]. apply Hg; [lia | easy].
    - destruct x1 as [| k]; [lia |]. exists (a1 + g k x2). split; [eauto |].
      enough (v - a1 <= g k x2) by lra.
      apply Hg; [lia |]. eapply attains_eq; [exact H | lia.. | easy].
    - destruct x2 as [| h]; [lia |]. exists (a2 + g x1 h). split; [eauto |].
      enough (v - a2 <= g x1 h) by lra.
      apply Hg; [lia |]. eapply attains_eq; [exact H | lia.. | easy].
  Qed.

  Lemma add_unit_optimal :
    (0 <= s)%Z -> optimal n before g -> optimal (S n) after (table_of_rows (add_unit n a1 a2 rows)).
  Proof.
    intros Hs Hg. eapply optimal_same_table; [| apply add_unit_same]. fold g. split.
    - destruct Hg as [Hsum _]. unfold before, after in *.
      rewrite total_supply_cons in *. cbn [supply snd] in *. lia.
    - intros x1 x2 Hx. split.
      + apply choice_attained, largest_in; trivial.
        unfold choices_in, choices. destruct x1, x2, (_ <=? n)%nat eqn:E; easy.
      + intros v (u & Hu%largest_ge & Hv)%choice_dominates; trivial. lra.
  Qed.
End OneMoreUnit.

Lemma optimal_no_supply n a1 a2 bids g :
  optimal n bids g -> optimal n ((a1, a2, 0%Z) :: bids) g.
Proof.
  intros [Hsum Hg]. split; [exact Hsum |]. intros x1 x2 Hx.
  destruct (Hg x1 x2 Hx) as [Hreach Hbound]. split.
  - eapply (attains_cons 0 0); [exact Hreach | cbn; lia | ring].
  - intros v (y1 & y2 & r1 & r2 & r & Hr & Hy & Hv)%attains_cons_inv. cbn in Hy.
    assert (y1 = 0 /\ y2 = 0)%Z as [-> ->] by lia.
    apply Hbound. eapply attains_eq; [exact Hr | lia.. | rewrite Hv; ring].
Qed.

Lemma add_units_optimal s n a1 a2 bids rows :
  optimal n bids (table_of_rows rows) ->
  optimal (s + n) ((a1, a2, Z.of_nat s) :: bids) (table_of_rows (add_units s n a1 a2 rows)).
Proof.
  intros Hg. induction s as [| s IH].
  - now apply optimal_no_supply.
  - rewrite Nat2Z.inj_succ. apply add_unit_optimal; [lia | exact IH].
Qed.

Theorem rebuild_optimal phi bids :
  positive_supplies bids -> total_supply bids = Z.of_nat phi ->
  optimal phi bids (rebuild bids).
Proof.
  intros Hpos. revert phi. unfold rebuild.
  induction Hpos as [| [[a1 a2] s] bids Hs Hpos IH]; intros phi Hsum.
  - split; trivial. cbn in Hsum. intros x1 x2 Hx.
    assert (x1 = 0 /\ x2 = 0)%nat as [-> ->] by lia.
    split; [now constructor |]. inversion 1. cbn. lra.
  - assert (0 <= total_supply bids)%Z.
    { clear - Hpos. induction Hpos; [easy | rewrite total_supply_cons; lia]. }
    rewrite total_supply_cons in Hsum. cbn [rebuild_rows w1 w2 supply fst snd] in *.
    replace phi with (Z.to_nat s + Z.to_nat (total_supply bids))%nat by lia.
    rewrite <- (Z2Nat.id s) at 2 by lia. apply add_units_optimal, IH. lia.
Qed.
