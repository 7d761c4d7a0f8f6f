(** The arithmetic of an ordered field, and that [of_Q] embeds the rationals in it:
    it keeps sums and products, and keeps and reflects the order ([of_Q_le]). *)

From Coq Require Import ZArith QArith Morphisms Setoid Ring Lia.
From Assignval Require Import OrderedField.
Open Scope K_scope.

#[export] Existing Instances equality_laws add_proper mul_proper opp_proper.

#[export] Instance le_proper (K : ordered_field) :
  Proper (field_eq K ==> field_eq K ==> iff) (field_le K).
Proof.
  intros x x' []%le_both_ways y y' []%le_both_ways. split; eauto using le_transitive.
Qed.

Lemma field_ring (K : ordered_field) :
  ring_theory 0 1 (field_add K) (field_mul K) (fun x y => x + - y) (field_opp K) (field_eq K).
Proof. split; try apply K. reflexivity. Qed.

Section Arithmetic.
  Variable K : ordered_field.
  Add Ring K_ring : (field_ring K).
  Implicit Types x y z : K.

  Lemma le_of_eq x y : x == y -> x <= y.
  Proof. now intros []%le_both_ways. Qed.

  Lemma le_difference x y : x <= y <-> 0 <= y + - x.
  Proof.
    split; intros H.
    - rewrite <- (add_opposite K x). now apply le_add.
    - apply (le_add K _ _ x) in H. now ring_simplify in H.
  Qed.

  Lemma nonneg_add x y : 0 <= x -> 0 <= y -> 0 <= x + y.
  Proof.
    intros Hx%(le_add K _ _ y) Hy. rewrite add_zero in Hx. eauto using le_transitive.
  Qed.

  Lemma nonneg_square x : 0 <= x * x.
  Proof.
    destruct (le_total K 0 x) as [H | H%le_difference]; [now apply le_mul |].
    setoid_replace (x * x) with ((0 + - x) * (0 + - x)) by ring. now apply le_mul.
  Qed.

  Lemma nonneg_one : (0 : K) <= 1.
  Proof. rewrite <- (mul_one K 1). apply nonneg_square. Qed.

  Lemma of_nat_nonneg n : 0 <= of_nat K n.
  Proof. induction n; [now apply le_of_eq | apply nonneg_add; auto using nonneg_one]. Qed.

  Lemma of_nat_add m n : of_nat K (m + n) == of_nat K m + of_nat K n.
  Proof. induction m as [| m IH]; cbn; [| rewrite IH]; ring. Qed.

  Lemma of_nat_mul m n : of_nat K (m * n) == of_nat K m * of_nat K n.
  Proof. induction m as [| m IH]; cbn; [| rewrite of_nat_add, IH]; ring. Qed.

  Lemma of_Z_difference m n (a : Z) :
    (a = Z.of_nat m - Z.of_nat n)%Z -> of_Z K a == of_nat K m + - of_nat K n.
  Proof.
    intros E. unfold of_Z.
    replace m with (Z.to_nat a + Nat.min m n)%nat at 1 by lia.
    replace n with (Z.to_nat (- a) + Nat.min m n)%nat at 2 by lia.
    rewrite !of_nat_add. ring.
  Qed.

  Lemma of_Z_add a b : of_Z K (a + b) == of_Z K a + of_Z K b.
  Proof.
    rewrite (of_Z_difference (Z.to_nat a + Z.to_nat b) (Z.to_nat (- a) + Z.to_nat (- b))) by lia.
    rewrite !of_nat_add. unfold of_Z. ring.
  Qed.

  Lemma of_Z_opp a : of_Z K (- a) == - of_Z K a.
  Proof. unfold of_Z. rewrite Z.opp_involutive. ring. Qed.

  Lemma of_Z_zero : of_Z K 0 == 0.
  Proof. apply add_opposite. Qed.

  Lemma of_Z_one : of_Z K 1 == 1.
  Proof. change (of_Z K 1) with ((1 : K) + 0 + - 0). ring. Qed.

  Lemma of_Z_mul a b : of_Z K (a * b) == of_Z K a * of_Z K b.
  Proof.
    induction a as [| a IH | a IH] using Z.peano_ind; [cbn [Z.mul]; rewrite of_Z_zero; ring | |].
    - rewrite Z.mul_succ_l. unfold Z.succ. rewrite !of_Z_add, IH, of_Z_one. ring.
    - rewrite Z.mul_pred_l, <- Z.sub_1_r. unfold Z.sub.
      rewrite !of_Z_add, !of_Z_opp, IH, of_Z_one. ring.
  Qed.

  Lemma of_Z_nonneg a : 0 <= of_Z K a <-> (0 <= a)%Z.
  Proof.
    split; intros H.
    - apply Z.nlt_ge. intros Hneg. apply (one_not_zero K), le_both_ways.
      split; [apply le_difference | apply nonneg_one].
      rewrite (of_Z_difference O (S (Z.to_nat (- a - 1)))) in H by lia.
      apply (nonneg_add _ _ (of_nat_nonneg (Z.to_nat (- a - 1)))) in H. cbn [of_nat] in H.
      eapply le_transitive; [exact H | apply le_of_eq; ring].
    - rewrite (of_Z_difference (Z.to_nat a) O) by lia.
      eapply le_transitive; [apply (of_nat_nonneg (Z.to_nat a)) | apply le_of_eq; cbn; ring].
  Qed.

  Lemma denominator_inverse d : of_Z K (Zpos d) * / of_Z K (Zpos d) == 1.
  Proof.
    apply mul_inverse. intros E. enough (0 <= - Zpos d)%Z by lia.
    apply of_Z_nonneg, le_of_eq. rewrite of_Z_opp, E. ring.
  Qed.

  Lemma of_Q_times_denominator a d : of_Q K (a # d) * of_Z K (Zpos d) == of_Z K a.
  Proof.
    unfold of_Q. cbn [Qnum Qden].
    rewrite <- mul_associates, (mul_commutes K (/ _)), denominator_inverse. ring.
  Qed.

  Lemma of_Q_unique x a d : of_Z K a == x * of_Z K (Zpos d) -> of_Q K (a # d) == x.
  Proof.
    unfold of_Q. cbn [Qnum Qden]. intros ->.
    rewrite <- mul_associates, denominator_inverse. ring.
  Qed.

  Lemma of_Q_integer a : of_Q K (inject_Z a) == of_Z K a.
  Proof. apply of_Q_unique. rewrite of_Z_one. ring. Qed.

  Lemma of_Q_zero : of_Q K 0 == 0.
  Proof. apply of_Q_unique. rewrite of_Z_zero. ring. Qed.

  Lemma of_Q_add p q : of_Q K (p + q) == of_Q K p + of_Q K q.
  Proof.
    destruct p as [a c], q as [b d]. apply of_Q_unique. cbn [Qnum Qden].
    rewrite Pos2Z.inj_mul, of_Z_add, !of_Z_mul.
    rewrite <- (of_Q_times_denominator a c), <- (of_Q_times_denominator b d). ring.
  Qed.

  Lemma of_Q_mul p q : of_Q K (p * q) == of_Q K p * of_Q K q.
  Proof.
    destruct p as [a c], q as [b d]. apply of_Q_unique. cbn [Qnum Qden].
    rewrite Pos2Z.inj_mul, !of_Z_mul.
    rewrite <- (of_Q_times_denominator a c), <- (of_Q_times_denominator b d). ring.
  Qed.

  Lemma of_Q_opp q : of_Q K (- q) == - of_Q K q.
  Proof. unfold of_Q. cbn [Qnum Qden Qopp]. rewrite of_Z_opp. ring. Qed.

  Lemma of_Q_nonneg q : 0 <= of_Q K q <-> (0 <= q)%Q.
  Proof.
    destruct q as [a d]. assert (Hd : 0 <= of_Z K (Zpos d)) by now apply of_Z_nonneg.
    transitivity (0 <= of_Z K a); [| rewrite of_Z_nonneg; unfold Qle; cbn; lia].
    split; intros H.
    - rewrite <- (of_Q_times_denominator a d). now apply le_mul.
    - apply le_mul; [exact H |]. cbn [Qden].
      rewrite <- (mul_one K (/ _)), <- (denominator_inverse d), <- mul_associates.
      apply le_mul; [exact Hd | apply nonneg_square].
  Qed.

  Theorem of_Q_le p q : of_Q K p <= of_Q K q <-> (p <= q)%Q.
  Proof. now rewrite le_difference, <- of_Q_opp, <- of_Q_add, of_Q_nonneg, <- Qle_minus_iff. Qed.

  Lemma of_Q_eq p q : (p == q)%Q -> of_Q K p == of_Q K q.
  Proof. intros E. apply le_both_ways. rewrite !of_Q_le, E. auto using Qle_refl. Qed.
End Arithmetic.

Close Scope K_scope.
