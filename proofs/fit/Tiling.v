(** Every assignment valuation has a flat tiling ([flat_tiling_exists]).

    Each cell is tiled on its own. Its inverted and its upright triangles are two
    neighbouring ranks of a product of three chains, and an excess that is not
    negative says that they lie below the middle. The rule [choose] then matches
    them as in a symmetric chain decomposition. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Assignments Rhombi Exchange Utility Checker.
From Assignval Require Import Cells SignedBids Excess Concavity Increments Lozenges.
Open Scope Q_scope.

(** Within the bounds of D, the inverted triangle at (k, h) has room for [v1] and [v2]
    more units of goods 1 and 2, and for [u2] and [u0] fewer of good 2 and of idleness. *)
Definition choose (D : list (nat * nat)) (k h : nat) : inequality :=
  (let v1 := upper first D - 1 - Z.of_nat k in
   let u2 := Z.of_nat h - lower second D in
   let v2 := upper second D - 1 - Z.of_nat h in
   let u0 := upper both D - 2 - Z.of_nat (k + h) in
   if u2 + Z.max 0 (u0 - v2) <? v1 then Ineq_2_4 else if u0 <? v2 then Ineq_2_5 else Ineq_2_3)%Z.

Ltac by_choice :=
  unfold choose in *; cbn zeta in *;
  repeat match goal with |- context [(?a <? ?b)%Z] => destruct (Z.ltb_spec a b) end.

Lemma choose_injective D k h k' h' :
  upright (choose D k h, k, h) = upright (choose D k' h', k', h') -> (k, h) = (k', h').
Proof. by_choice; intros [=]; f_equal; lia. Qed.

(** An inverted triangle of maximizers extends towards any further maximizer. *)
Section LevelTriangle.
  Variables (phi : nat) (g : table) (k h : nat).
  Hypotheses (Hg : concave phi g) (Hkh : (k + h + 2 <= phi)%nat).
  Hypotheses (Hlevel1 : g k (S h) == g (S k) (S h)) (Hlevel2 : g (S k) h == g (S k) (S h)).

  Lemma level_inverted_is_top y1 y2 : (y1 + y2 <= phi)%nat -> g y1 y2 <= g (S k) (S h).
  Proof.
    apply local_maximum; [easy | lia |]. clear y1 y2. intros y1 y2 Hy Hnext. red in Hnext.
    assert ((y1 = S k /\ y2 = S h) \/ (y1 = k /\ y2 = S h) \/ (y1 = S k /\ y2 = h) \/
            (y1 = S (S k) /\ y2 = h) \/ (y1 = k /\ y2 = S (S h)) \/
            (y1 = S (S k) /\ y2 = S h) \/ (y1 = S k /\ y2 = S (S h)))%nat as H by lia.
    pose proof (Hg k h Hkh). repeat destruct H as [[-> ->] | H]; [lra.. | |].
    - pose proof (increment_1 phi g k (S h) (S k) (S h) Hg ltac:(lia)). lra.
    - destruct H as [-> ->]. pose proof (increment_2 phi g (S k) h (S k) (S h) Hg ltac:(lia)). lra.
  Qed.

  Lemma flat_towards i w1 w2 :
    (w1 + w2 <= phi)%nat -> g (S k) (S h) <= g w1 w2 ->
    match i with
    | Ineq_2_3 => w1 + w2 <= k + h | Ineq_2_4 => S k < w1 | Ineq_2_5 => S h < w2
    end%nat ->
    slack g (i, k, h) == 0.
  Proof.
    intros Hw Hbest Hi. pose proof (Hg k h Hkh). pose proof level_inverted_is_top as Htop.
    destruct i; unfold slack, value_at; cbn [corners fst snd].
    - destruct (le_lt_dec w1 k).
      + pose proof (increment_1 phi g w1 w2 k h Hg ltac:(lia)).
        pose proof (Htop (S w1) w2 ltac:(lia)). lra.
      + pose proof (increment_2 phi g w1 w2 k h Hg ltac:(lia)).
        pose proof (Htop w1 (S w2) ltac:(lia)). lra.
    - destruct w1 as [| t]; [lia |]. destruct (le_lt_dec h w2).
      + pose proof (increment_1 phi g (S k) h t w2 Hg ltac:(lia)).
        pose proof (Htop t w2 ltac:(lia)). lra.
      + pose proof (increment_across phi g (S k) h t w2 Hg ltac:(lia)).
        pose proof (Htop t (S w2) ltac:(lia)). lra.
    - destruct w2 as [| t]; [lia |]. destruct (le_lt_dec k w1).
      + pose proof (increment_2 phi g k (S h) w1 t Hg ltac:(lia)).
        pose proof (Htop w1 t ltac:(lia)). lra.
      + pose proof (increment_across phi g w1 t k (S h) Hg ltac:(lia)).
        pose proof (Htop (S w1) t ltac:(lia)). lra.
  Qed.
End LevelTriangle.

Lemma slack_surplus g p1 p2 r : slack (surplus g p1 p2) r == slack g r.
Proof.
  destruct r as [[[] k] h]; unfold slack, value_at, surplus; cbn [corners fst snd];
    rewrite !Nat2Z.inj_succ; unfold Z.succ; push_inject_Z; ring.
Qed.

Lemma choose_flat phi g p1 p2 k h :
  concave phi g -> (0 <= excess phi g p1 p2)%Z -> (k + h + 2 <= phi)%nat ->
  p1 == g (S k) (S h) - g k (S h) -> p2 == g (S k) (S h) - g (S k) h ->
  slack g (choose (maximizers phi g p1 p2) k h, k, h) == 0.
Proof.
  intros Hg%(surplus_concave _ _ p1 p2) Hexcess Hkh E1 E2. rewrite <- (slack_surplus g p1 p2).
  pose proof (proj1 (surplus_increments g p1 p2 k (S h))) as L1.
  pose proof (proj2 (surplus_increments g p1 p2 (S k) h)) as L2.
  assert (Hlevel1 : surplus g p1 p2 k (S h) == surplus g p1 p2 (S k) (S h)) by lra.
  assert (Hlevel2 : surplus g p1 p2 (S k) h == surplus g p1 p2 (S k) (S h)) by lra.
  pose proof (level_inverted_is_top _ _ _ _ Hg Hkh Hlevel1 Hlevel2) as Htop.
  pose (D := maximizer_set phi g p1 p2).
  assert (D k (S h) /\ D (S k) h /\ D (S k) (S h)) as (Ha & Hb & Hc).
  { repeat split; try lia; intros y1 y2 Hy%Htop; unfold surplus in *; lra. }
  destruct (tight_bounds phi g p1 p2 first) as (B1 & _ & a1 & a2 & Hright & Eright).
  destruct (tight_bounds phi g p1 p2 second) as (B2 & _ & b1 & b2 & Hhigh & Ehigh).
  destruct (tight_bounds phi g p1 p2 both) as (B0 & (c1 & c2 & Hlow & Elow) & _).
  apply B1 in Ha. apply B2 in Hb. apply B0 in Hc. unfold excess in Hexcess. cbn zeta in Hexcess.
  unfold first in Ha at 2 3, Eright at 1. unfold second in Hb at 2 3, Ehigh at 1.
  unfold both in Hc at 2 3, Elow at 1. clear B1 B2 B0.
  by_choice; [apply (flat_towards phi) with a1 a2 | apply (flat_towards phi) with b1 b2
             | apply (flat_towards phi) with c1 c2]; trivial;
    solve [lia | apply Hright; lia | apply Hhigh; lia | apply Hlow; lia].
Qed.

(** The slope of the inverted triangle at x, reduced so that equal slopes are identical. *)
Definition inverted_slope (g : table) (x : nat * nat) : Q * Q :=
  let (k, h) := x in (Qred (g (S k) (S h) - g k (S h)), Qred (g (S k) (S h) - g (S k) h)).

Lemma flat_slope g r :
  slack g r == 0 ->
  inverted_slope g (inverted r)
  = let (k, h) := upright r in (Qred (g (S k) h - g k h), Qred (g k (S h) - g k h)).
Proof.
  destruct r as [[[] k] h]; unfold slack, value_at;
    cbn [corners fst snd inverted upright inverted_slope];
    intros E; f_equal; apply Qred_complete; lra.
Qed.

Theorem flat_tiling_exists : forall phi g,
  assignment_valuation phi g -> exists tile, flat_tiling phi g tile.
Proof.
  intros phi g [bids [Hpos Hg]%represents_iff].
  pose (tile_in p x := (choose (maximizers phi g (fst p) (snd p)) (fst x) (snd x), fst x, snd x)).
  assert (Hinverted : forall p x, inverted (tile_in p x) = x) by now intros p [].
  assert (Hflat : forall x, has_inverted phi x -> slack g (tile_in (inverted_slope g x) x) == 0).
  { intros [k h] Hx. apply choose_flat; try apply Qred_correct; eauto using proposition_2_1.
    rewrite (excess_is_supply _ _ bids) by now apply optimal_utility. now apply supply_at_nonneg. }
  exists (fun x => tile_in (inverted_slope g x) x). intros x Hx. repeat split; auto.
  intros y Hy E. apply Hflat, flat_slope in Hx, Hy. rewrite Hinverted in Hx, Hy.
  rewrite E, <- Hy in Hx. rewrite Hx in E. destruct x, y. exact (choose_injective _ _ _ _ _ E).
Qed.
