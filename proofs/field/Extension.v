(** Rational weights serve in every ordered field. So whether a rational table is an
    assignment valuation does not depend on the field ([field_is_immaterial]). *)

From Coq Require Import List ZArith QArith Setoid.
From Assignval Require Import Definitions OrderedField FieldWeights Embedding FieldSoundness.
Open Scope Q_scope.

Definition embed_bids K : list bid -> list (bid_over K) :=
  map (fun b => (of_Q K (w1 b), of_Q K (w2 b), supply b)).

Lemma embed_supplies K bids : map supply bids = map snd (embed_bids K bids).
Proof. symmetry. apply map_map. Qed.

Lemma embed_weight K bids : forall y,
  (weight_over K (embed_bids K bids) y == of_Q K (weight bids y))%K.
Proof.
  induction bids as [| b bids IH]; intros [| [y1 y2] y]; try (symmetry; apply of_Q_zero).
  unfold weight, weight_over in *. cbn [embed_bids map combine sum_Q fold_right].
  now rewrite IH, !of_Q_add, !of_Q_mul, !of_Q_integer.
Qed.

Lemma embed_maximum K phi bids f x1 x2 v :
  represents phi bids f -> (x1 + x2 <= phi)%nat -> f x1 x2 == v ->
  maximum_over K (embed_bids K bids) x1 x2 v.
Proof.
  intros (_ & _ & Hmax) [(y & Hy & Ey) Hbound]%Hmax Ev. split; [exists y; split | intros z Hz].
  - now apply (same_supplies_feasible _ _ _ _ _ _ (embed_supplies K bids)).
  - rewrite embed_weight. apply of_Q_eq. now rewrite Ey.
  - rewrite embed_weight, of_Q_le, <- Ev.
    now apply Hbound, (same_supplies_feasible _ _ _ _ _ _ (embed_supplies K bids)).
Qed.

Theorem field_is_immaterial : forall K phi f,
  assignment_valuation_over K phi f <-> assignment_valuation phi f.
Proof.
  intros K phi f. split; [apply rational_weights_suffice |]. intros [bids H].
  exists (embed_bids K bids). split; [apply Forall_map, H | split].
  - rewrite <- embed_supplies. apply H.
  - intros x1 x2 Hx. now apply (embed_maximum K phi bids f).
Qed.
