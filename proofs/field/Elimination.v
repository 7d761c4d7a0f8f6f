(** Finitely many linear inequalities with rational coefficients, if they have a
    solution in an ordered field, have a rational one ([rational_solution]). The
    proof is Fourier-Motzkin elimination. *)

From Coq Require Import List ZArith QArith Qminmax Setoid Ring Lia Lqa.
From Assignval Require Import OrderedField Embedding.
Open Scope Q_scope.

(** The coefficient of each variable, and after the last of them the constant. *)
Definition affine := nat -> Q.

Definition later (a : affine) : affine := fun i => a (S i).
Definition mix (s : Q) (a : affine) (t : Q) (b : affine) : affine := fun i => s * a i + t * b i.

Fixpoint value_Q (w : list Q) (a : affine) : Q :=
  match w with nil => a O | v :: others => a O * v + value_Q others (later a) end.

Lemma value_Q_mix w s t : forall a b, value_Q w (mix s a t b) == s * value_Q w a + t * value_Q w b.
Proof.
  induction w as [| v w IH]; intros a b; cbn [value_Q]; [reflexivity |].
  rewrite (IH (later a) (later b)). unfold mix. ring.
Qed.

Lemma between_bounds (lows highs : list Q) :
  (forall l h, In l lows -> In h highs -> l <= h) ->
  exists v, (forall l, In l lows -> l <= v) /\ (forall h, In h highs -> v <= h).
Proof.
  induction lows as [| l lows IH]; intros H.
  - clear H. induction highs as [| h highs (v & _ & Hv)]; [now exists 0 |].
    exists (Qmin h v). split; [easy |]. intros h' Hh. apply Q.min_le_iff.
    destruct Hh as [-> | Hh]; auto using Qle_refl.
  - destruct IH as (v & Hlow & Hhigh); [auto with datatypes |]. exists (Qmax l v). split.
    + intros l' Hl. apply Q.max_le_iff. destruct Hl as [-> | Hl]; auto using Qle_refl.
    + intros h Hh. apply Q.max_lub; auto with datatypes.
Qed.

(** The inequalities 0 <= a whose first coefficient has the given sign. *)
Definition signed (sign : Z) : list affine -> list affine :=
  filter (fun a => (Z.sgn (Qnum (a O)) =? sign)%Z).

Lemma in_signed a system :
  (In a (signed 1 system) <-> In a system /\ 0 < a O) /\
  (In a (signed (-1) system) <-> In a system /\ a O < 0) /\
  (In a (signed 0 system) <-> In a system /\ a O == 0).
Proof.
  unfold signed, Qlt, Qeq. rewrite !filter_In. cbn [Qnum Qden].
  split; [| split]; apply and_iff_compat_l; lia.
Qed.

(** What follows from a system without its first variable. *)
Definition eliminate (system : list affine) : list affine :=
  map later (signed 0 system) ++
  map (fun '(a, b) => mix (- b O) (later a) (a O) (later b))
      (list_prod (signed 1 system) (signed (-1) system)).

Definition solves_Q (w : list Q) (system : list affine) : Prop :=
  forall a, In a system -> 0 <= value_Q w a.

Lemma eliminate_back w system : solves_Q w (eliminate system) -> exists v, solves_Q (v :: w) system.
Proof.
  intros H. pose (root a := - value_Q w (later a) / a O).
  assert (Hroot : forall a, ~ a O == 0 -> value_Q w (later a) == - a O * root a)
    by (intros a Ha; unfold root; now field).
  destruct (between_bounds (map root (signed 1 system)) (map root (signed (-1) system)))
    as (v & Hlow & Hhigh).
  - intros l h (a & <- & Ha)%in_map_iff (b & <- & Hb)%in_map_iff.
    assert (Hmix : 0 <= value_Q w (mix (- b O) (later a) (a O) (later b))).
    { apply H, in_or_app. right. apply in_map_iff. exists (a, b). auto using in_prod. }
    apply in_signed in Ha as [_ Ha], Hb as [_ Hb]. rewrite value_Q_mix, !Hroot in Hmix by lra.
    apply (Qmult_le_l _ _ (a O * - b O)); [nra | lra].
  - exists v. intros a Ha. cbn [value_Q]. pose proof (in_signed a system).
    destruct (Q_dec 0 (a O)) as [[Hsign | Hsign] | Hsign].
    + assert (root a <= v) by (apply Hlow, in_map; tauto). rewrite Hroot by lra. nra.
    + assert (v <= root a) by (apply Hhigh, in_map; tauto). rewrite Hroot by lra. nra.
    + enough (0 <= value_Q w (later a)) by nra.
      apply H, in_or_app. left. apply in_map. symmetry in Hsign. tauto.
Qed.

Section Solutions.
  Variable K : ordered_field.
  Add Ring K_ring : (field_ring K).

  Fixpoint value_K (w : list K) (a : affine) : K :=
    match w with
    | nil => of_Q K (a O)
    | v :: others => (of_Q K (a O) * v + value_K others (later a))%K
    end.

  Definition solves_K (w : list K) (system : list affine) : Prop :=
    forall a, In a system -> (0 <= value_K w a)%K.

  Lemma value_K_mix w s t : forall a b,
    (value_K w (mix s a t b) == of_Q K s * value_K w a + of_Q K t * value_K w b)%K.
  Proof.
    induction w as [| v w IH]; intros a b; cbn [value_K]; [| rewrite (IH (later a) (later b))];
      unfold mix; rewrite of_Q_add, !of_Q_mul; ring.
  Qed.

  Lemma eliminate_forward v w system : solves_K (v :: w) system -> solves_K w (eliminate system).
  Proof.
    intros H c [(a & <- & Ha)%in_map_iff | ([a b] & <- & [Ha Hb]%in_prod_iff)%in_map_iff]%in_app_or.
    - apply in_signed in Ha as [Ha%H Hzero%(of_Q_eq K)]. cbn [value_K] in Ha.
      rewrite Hzero, of_Q_zero in Ha. now ring_simplify in Ha.
    - apply in_signed in Ha as [Ha%H Hpos], Hb as [Hb%H Hneg].
      apply (le_transitive K _ (of_Q K (- b O) * value_K (v :: w) a
                                + of_Q K (a O) * value_K (v :: w) b)%K).
      + apply nonneg_add; apply le_mul; trivial; apply of_Q_nonneg; lra.
      + apply le_of_eq. rewrite value_K_mix, of_Q_opp. cbn [value_K]. ring.
  Qed.

  Theorem rational_solution w : forall system,
    solves_K w system -> exists q, length q = length w /\ solves_Q q system.
  Proof.
    induction w as [| v w IH]; intros system H.
    - exists nil. split; trivial. intros a Ha. now apply (of_Q_nonneg K), H.
    - apply eliminate_forward, IH in H as (q & Hlength & [u Hu]%eliminate_back).
      exists (u :: q). cbn. auto.
  Qed.
End Solutions.
