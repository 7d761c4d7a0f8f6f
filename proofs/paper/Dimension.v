(** Points on one line have excess 0, so a set with any other excess is
    two-dimensional ([excess_needs_area]).

    On a line, every linear function is least at one end and largest at the
    other. So lambda0 + mu0 = (lambda1 + mu1) + (lambda2 + mu2), and by (2.8)
    the excess is the difference of the two sides. *)

From Coq Require Import ZArith Lia.
From Assignval Require Import Cells.
Open Scope Z_scope.

(** On a line that is not vertical, v = v0 + t * s / run for t from 0 to run. *)
Lemma extremes_at_ends run s v0 v1 t t' low high :
  0 < run -> 0 <= t <= run -> 0 <= t' <= run ->
  v1 - v0 = s -> run * (low - v0) = t * s -> run * (high - v0) = t' * s ->
  low <= v0 <= high -> low <= v1 <= high -> low + high = v0 + v1.
Proof.
  intros Hrun Ht Ht' Hs Hlow Hhigh H0 H1. destruct (Z.le_ge_cases 0 s).
  - assert (0 <= t * s /\ t' * s <= run * s) as [] by nia.
    assert (v0 <= low) by nia. assert (high - v0 <= s) by nia. lia.
  - assert (run * s <= t * s /\ t' * s <= 0) as [] by nia.
    assert (s <= low - v0) by nia. assert (high <= v0) by nia. lia.
Qed.

Section Chord.
  Variables (D : point_set) (a1 a2 b1 b2 : nat).
  Hypotheses (Ha : D a1 a2) (Hb : D b1 b2) (Hab : (a1 < b1)%nat).
  Hypothesis Hbetween : forall x1 x2, D x1 x2 -> Z.of_nat a1 <= Z.of_nat x1 <= Z.of_nat b1.

  Lemma on_chord x1 x2 : D x1 x2 -> two_dimensional D \/ collinear a1 a2 b1 b2 x1 x2.
  Proof.
    intros Hx.
    assert (collinear a1 a2 b1 b2 x1 x2 \/ ~ collinear a1 a2 b1 b2 x1 x2) as [H | H]
      by apply Z.eq_decidable; [now right | left].
    now exists a1, a2, b1, b2, x1, x2.
  Qed.

  Lemma bounds_on_chord k c lambda mu :
    tight D c lambda mu -> (forall x1 x2, c x1 x2 = k * Z.of_nat x1 + Z.of_nat x2) ->
    two_dimensional D \/ lambda + mu = c a1 a2 + c b1 b2.
  Proof.
    intros (Hall & (x1 & x2 & Hx & <-) & (y1 & y2 & Hy & <-)) Hc.
    destruct (on_chord _ _ Hx) as [| Ex], (on_chord _ _ Hy) as [| Ey]; auto. right.
    apply Hbetween in Hx, Hy. unfold collinear in Ex, Ey.
    apply (extremes_at_ends (Z.of_nat b1 - Z.of_nat a1) (c b1 b2 - c a1 a2) _ _
             (Z.of_nat x1 - Z.of_nat a1) (Z.of_nat y1 - Z.of_nat a1));
      auto; rewrite ?Hc; lia.
  Qed.
End Chord.

Theorem excess_needs_area D e : has_excess D e -> e <> 0 -> two_dimensional D.
Proof.
  intros (lambda1 & mu1 & lambda2 & mu2 & lambda0 & mu0 & H1 & H2 & H0 & He) Hnonzero.
  cbn zeta in He. destruct H1 as (Hall1 & (a1 & a2 & Ha & <-) & (b1 & b2 & Hb & <-)).
  destruct (le_lt_dec b1 a1) as [Hvertical | Hab].
  - destruct H2 as (Hall2 & (c1 & c2 & Hc & Ec) & (d1 & d2 & Hd & Ed)).
    destruct H0 as (Hall0 & (g1 & g2 & Hg & Eg) & (h1 & h2 & Hh & Eh)).
    pose proof (fun x1 x2 Hx => conj (Hall1 x1 x2 Hx) (conj (Hall2 x1 x2 Hx) (Hall0 x1 x2 Hx)))
      as Hall.
    apply Hall in Hc, Hd, Hg, Hh. lia.
  - pose proof (bounds_on_chord D a1 a2 b1 b2 Ha Hb Hab Hall1) as Hchord.
    destruct (Hchord 0 _ _ _ H2) as [| E2]; [lia | easy |].
    destruct (Hchord 1 _ _ _ H0) as [| E0]; [lia | easy | lia].
Qed.
