(** Two points of an M-natural-convex set are joined within it by a path along which
    x1, x2 and x1 + x2 are monotone and skip no value ([passes_through]). *)

From Coq Require Import Arith Lia.
From Assignval Require Import Cells ExchangeProperty.
Open Scope nat_scope.

Inductive axis := Across | Upward | Diagonal.

Definition along (a : axis) (x : nat * nat) : nat :=
  match a with Across => fst x | Upward => snd x | Diagonal => fst x + snd x end.

Definition lies_between (x z y : nat * nat) : Prop :=
  forall a, along a x <= along a z <= along a y \/ along a y <= along a z <= along a x.

Section ConvexSet.
  Variable D : point_set.
  Hypothesis HD : M_natural_convex D.

  Lemma step_in_1 k x2 y1 y2 :
    D (S k) x2 -> D y1 y2 -> y1 <= k -> y2 <= x2 -> D k x2 /\ D (S y1) y2.
  Proof.
    intros Hx Hy H1 H2. destruct (proj2 HD (S k, x2) (y1, y2) One Hx Hy) as [| ([] & ? & _)];
      cbn in *; solve [easy | lia].
  Qed.

  Lemma step_in_2 x1 h y1 y2 :
    D x1 (S h) -> D y1 y2 -> y1 <= x1 -> y2 <= h -> D x1 h /\ D y1 (S y2).
  Proof.
    intros Hx Hy H1 H2. destruct (proj2 HD (x1, S h) (y1, y2) Two Hx Hy) as [| ([] & ? & _)];
      cbn in *; solve [easy | lia].
  Qed.

  Lemma step_across k x2 y1 h :
    D (S k) x2 -> D y1 (S h) -> y1 <= k -> x2 <= h -> D k (S x2) /\ D (S y1) h.
  Proof.
    intros Hx Hy H1 H2.
    destruct (proj2 HD (S k, x2) (y1, S h) One Hx Hy) as [[A B] | ([] & ? & ?)];
      cbn in *; try solve [easy | lia].
    destruct (proj2 HD (y1, S h) (S k, x2) Two Hy Hx) as [[C E] | ([] & ? & ?)];
      cbn in *; try solve [easy | lia].
    split; [apply (step_in_1 _ _ _ _ E A) | apply (step_in_1 _ _ _ _ B C)]; lia.
  Qed.

  Let gap x y := (fst x - fst y) + (fst y - fst x) + (snd x - snd y) + (snd y - snd x).

  Lemma step_towards x y :
    D (fst x) (snd x) -> D (fst y) (snd y) -> x <> y ->
    exists z, D (fst z) (snd z) /\ gap z y < gap x y /\ lies_between x z y /\
              forall a, along a z <= S (along a x).
  Proof.
    destruct x as [x1 x2], y as [y1 y2]. unfold gap. cbn [fst snd]. intros Hx Hy Hne.
    assert ((y1 = x1 /\ y2 = x2) \/ (x1 < y1 /\ x2 <= y2) \/ (x2 < y2 /\ x1 <= y1) \/
            (y1 < x1 /\ y2 <= x2) \/ (y2 < x2 /\ y1 <= x1) \/
            (x1 < y1 /\ y2 < x2) \/ (y1 < x1 /\ x2 < y2))
      as [[-> ->] | [H | [H | [H | [H | [H | H]]]]]] by lia; [easy | ..].
    1: destruct y1; [lia |]; exists (S x1, x2); split; [apply (step_in_1 _ _ _ _ Hy Hx); lia |].
    2: destruct y2; [lia |]; exists (x1, S x2); split; [apply (step_in_2 _ _ _ _ Hy Hx); lia |].
    3: destruct x1; [lia |]; exists (x1, x2); split; [apply (step_in_1 _ _ _ _ Hx Hy); lia |].
    4: destruct x2; [lia |]; exists (x1, x2); split; [apply (step_in_2 _ _ _ _ Hx Hy); lia |].
    5: destruct y1, x2; [lia.. |]; exists (S x1, x2);
       split; [apply (step_across _ _ _ _ Hy Hx); lia |].
    6: destruct x1, y2; [lia.. |]; exists (x1, S x2);
       split; [apply (step_across _ _ _ _ Hx Hy); lia |].
    all: split; [| split; intros []]; cbn [along fst snd]; lia.
  Qed.

  Theorem passes_through a level x y :
    D (fst x) (snd x) -> D (fst y) (snd y) -> along a x <= level <= along a y ->
    exists z, D (fst z) (snd z) /\ along a z = level /\ lies_between x z y.
  Proof.
    remember (gap x y) as d eqn:Hd. revert x Hd.
    induction d as [d IH] using lt_wf_ind. intros x -> Hx Hy Hlevel.
    destruct (Nat.eq_dec (along a x) level) as [E | Hbelow].
    { exists x. repeat split; trivial. intros b. lia. }
    destruct (step_towards x y Hx Hy) as (s & Hs & Hnearer & Hbetween & Hsmall); [intros ->; lia |].
    destruct (IH _ Hnearer s eq_refl Hs Hy) as (z & Hz & E & Hrest); [specialize (Hsmall a); lia |].
    exists z. repeat split; trivial. intros b. specialize (Hbetween b). specialize (Hrest b). lia.
  Qed.
End ConvexSet.
