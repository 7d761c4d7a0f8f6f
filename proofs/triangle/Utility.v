(** The utility u(p), the largest value of f(x) - p.x on T_Phi, and the
    six-price difference

      u(p1-e, p2) + u(p1, p2-e) + u(p1+e, p2+e)
        - u(p1+e, p2) - u(p1, p2+e) - u(p1-e, p2-e).

    For an assignment valuation, u(p) is the sum over the bids of
    supply * max(0, w1 - p1, w2 - p2) ([optimal_utility]; this is the
    decomposition of problem (P) in Section 4). The difference is not negative
    for a single bid, and so it is not for f ([six_prices_nonneg]). *)

From Coq Require Import List ZArith QArith Qminmax Lia Lqa.
From Assignval Require Import Definitions Assignments.
Open Scope Q_scope.

(** The largest of a 0, ..., a n. *)
Fixpoint max_upto (n : nat) (a : nat -> Q) : Q :=
  match n with O => a O | S m => Qmax (max_upto m a) (a n) end.

Definition row_max (phi : nat) (g : table) (x2 : nat) : Q :=
  max_upto (phi - x2) (fun x1 => g x1 x2).

Definition surplus (f : table) (p1 p2 : Q) : table :=
  fun x1 x2 => f x1 x2 - (p1 * inject_Z (Z.of_nat x1) + p2 * inject_Z (Z.of_nat x2)).

Definition utility (phi : nat) (f : table) (p1 p2 : Q) : Q :=
  max_upto phi (row_max phi (surplus f p1 p2)).

Definition six_prices (u : Q -> Q -> Q) (p1 p2 e : Q) : Q :=
  u (p1 - e) p2 + u p1 (p2 - e) + u (p1 + e) (p2 + e)
  - (u (p1 + e) p2 + u p1 (p2 + e) + u (p1 - e) (p2 - e)).

(** The utility of one unit of a bid. *)
Definition gain (b : bid) (p1 p2 : Q) : Q := Qmax 0 (Qmax (w1 b - p1) (w2 b - p2)).

Fixpoint supply_sum (term : bid -> Q) (bids : list bid) : Q :=
  match bids with
  | nil => 0
  | b :: others => inject_Z (supply b) * term b + supply_sum term others
  end.

Definition has_utility_of (phi : nat) (f : table) (bids : list bid) : Prop :=
  forall p1 p2, utility phi f p1 p2 == supply_sum (fun b => gain b p1 p2) bids.

Lemma max_upto_ge n a i : (i <= n)%nat -> a i <= max_upto n a.
Proof.
  induction 1 as [| n _ IH].
  - destruct i; [apply Qle_refl | apply Q.le_max_r].
  - apply Q.max_le_iff. now left.
Qed.

Lemma max_upto_attained n a : exists i, (i <= n)%nat /\ max_upto n a == a i.
Proof.
  induction n as [| n (i & Hi & IH)]; [now exists O |]. cbn.
  destruct (Q.max_dec (max_upto n a) (a (S n))) as [E | E].
  - exists i. split; [lia | lra].
  - now exists (S n).
Qed.

Lemma utility_ge phi f p1 p2 x1 x2 :
  (x1 + x2 <= phi)%nat -> surplus f p1 p2 x1 x2 <= utility phi f p1 p2.
Proof.
  intros Hx. apply Qle_trans with (row_max phi (surplus f p1 p2) x2).
  - apply (max_upto_ge _ (fun x1 => surplus f p1 p2 x1 x2)). lia.
  - apply max_upto_ge. lia.
Qed.

Lemma utility_attained phi f p1 p2 :
  exists x1 x2, (x1 + x2 <= phi)%nat /\ utility phi f p1 p2 == surplus f p1 p2 x1 x2.
Proof.
  destruct (max_upto_attained phi (row_max phi (surplus f p1 p2))) as (x2 & H2 & E2).
  destruct (max_upto_attained (phi - x2) (fun x1 => surplus f p1 p2 x1 x2))
    as (x1 & H1 & E1).
  exists x1, x2. split; [lia | now rewrite <- E1].
Qed.

Lemma gain_ge b p1 p2 :
  0 <= gain b p1 p2 /\ w1 b - p1 <= gain b p1 p2 /\ w2 b - p2 <= gain b p1 p2.
Proof. unfold gain. rewrite !Q.max_le_iff. auto 8 using Qle_refl. Qed.

Lemma gain_cases b p1 p2 :
  gain b p1 p2 == 0 \/ gain b p1 p2 == w1 b - p1 \/ gain b p1 p2 == w2 b - p2.
Proof.
  unfold gain.
  destruct (Q.max_dec 0 (Qmax (w1 b - p1) (w2 b - p2))) as [-> | ->]; [now left | right].
  destruct (Q.max_dec (w1 b - p1) (w2 b - p2)); auto.
Qed.

Lemma attains_le_gains bids x1 x2 v p1 p2 :
  attains bids x1 x2 v ->
  v - (p1 * inject_Z x1 + p2 * inject_Z x2) <= supply_sum (fun b => gain b p1 p2) bids.
Proof.
  induction 1 as [v Hv | y1 y2 r1 r2 r b bids x1 x2 v _ IH (H1 & H2 & Hs & -> & ->) Hv];
    cbn [supply_sum].
  - push_inject_Z. lra.
  - rewrite Zle_Qle in H1, H2, Hs. push_inject_Z.
    destruct (gain_ge b p1 p2) as (G0 & G1 & G2). nra.
Qed.

Lemma gains_attained bids p1 p2 :
  positive_supplies bids ->
  exists x1 x2 v, attains bids x1 x2 v /\
    v - (p1 * inject_Z x1 + p2 * inject_Z x2) == supply_sum (fun b => gain b p1 p2) bids.
Proof.
  induction 1 as [| b bids Hb _ (r1 & r2 & r & Hr & IH)]; cbn [supply_sum].
  - exists 0%Z, 0%Z, 0. split; [now constructor | ring].
  - assert (exists y1 y2, (0 <= y1 /\ 0 <= y2 /\ y1 + y2 <= supply b)%Z /\
              inject_Z (supply b) * gain b p1 p2
              == inject_Z y1 * (w1 b - p1) + inject_Z y2 * (w2 b - p2))
      as (y1 & y2 & Hy & Hbest).
    { destruct (gain_cases b p1 p2) as [E | [E | E]];
        [exists 0%Z, 0%Z | exists (supply b), 0%Z | exists 0%Z, (supply b)];
        (split; [lia | rewrite E; ring]). }
    exists (y1 + r1)%Z, (y2 + r2)%Z, (w1 b * inject_Z y1 + w2 b * inject_Z y2 + r).
    split; [now apply (attains_cons y1 y2 r1 r2 r) | push_inject_Z; lra].
Qed.

Theorem optimal_utility phi bids f :
  positive_supplies bids -> optimal phi bids f -> has_utility_of phi f bids.
Proof.
  intros Hpos [Hsum Hf] p1 p2. apply Qle_antisym.
  - destruct (utility_attained phi f p1 p2) as (x1 & x2 & Hx & ->).
    now apply attains_le_gains, Hf.
  - destruct (gains_attained bids p1 p2 Hpos) as (z1 & z2 & v & Hv & <-).
    destruct (attains_range _ _ _ _ Hv) as (H1 & H2 & Hx).
    apply Z_of_nat_complete in H1 as [x1 ->], H2 as [x2 ->].
    apply Hf in Hv; [| lia].
    eapply Qle_trans; [| apply (utility_ge _ _ _ _ x1 x2); lia]. unfold surplus. lra.
Qed.

Lemma six_prices_by_bid phi f bids p1 p2 e :
  has_utility_of phi f bids ->
  six_prices (utility phi f) p1 p2 e == supply_sum (fun b => six_prices (gain b) p1 p2 e) bids.
Proof.
  intros Hu. unfold six_prices. red in Hu. rewrite !Hu. clear Hu.
  induction bids as [| b bids IH]; cbn [supply_sum]; [| rewrite <- IH]; ring.
Qed.

Lemma six_prices_gain_nonneg b p1 p2 e : 0 < e -> 0 <= six_prices (gain b) p1 p2 e.
Proof.
  intros He. unfold six_prices.
  pose proof (gain_ge b (p1 - e) p2). pose proof (gain_ge b p1 (p2 - e)).
  pose proof (gain_ge b (p1 + e) (p2 + e)).
  destruct (gain_cases b (p1 + e) p2) as [A | [A | A]],
           (gain_cases b p1 (p2 + e)) as [B | [B | B]],
           (gain_cases b (p1 - e) (p2 - e)) as [C | [C | C]]; lra.
Qed.

Theorem six_prices_nonneg phi bids f p1 p2 e :
  positive_supplies bids -> optimal phi bids f -> 0 < e ->
  0 <= six_prices (utility phi f) p1 p2 e.
Proof.
  intros Hpos Hf He. rewrite six_prices_by_bid by eauto using optimal_utility. clear Hf.
  induction Hpos as [| b bids Hb _ IH]; cbn [supply_sum]; [lra |].
  pose proof (six_prices_gain_nonneg b p1 p2 e He).
  rewrite Zlt_Qlt in Hb. push_inject_Z. nra.
Qed.
