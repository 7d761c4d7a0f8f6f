(** Sums over lists are linear and monotone. *)

From Coq Require Import List QArith Lqa.
From Assignval Require Import Sums.
Open Scope Q_scope.

Section Summation.
  Context {A : Type}.
  Implicit Types (F G : A -> Q) (l : list A).

  Lemma sum_over_le F G l : (forall a, In a l -> F a <= G a) -> sum_over F l <= sum_over G l.
  Proof. induction l; intros H; [apply Qle_refl | apply Qplus_le_compat; auto with datatypes]. Qed.

  Lemma sum_over_eq F G l : (forall a, In a l -> F a == G a) -> sum_over F l == sum_over G l.
  Proof. intros H. apply Qle_antisym; apply sum_over_le; intros a Ha%H; lra. Qed.

  Lemma sum_over_plus F G l : sum_over (fun a => F a + G a) l == sum_over F l + sum_over G l.
  Proof. induction l; cbn [sum_over]; lra. Qed.

  Lemma sum_over_scale c F l : sum_over (fun a => c * F a) l == c * sum_over F l.
  Proof. induction l as [| a l IH]; cbn [sum_over]; rewrite ?IH; ring. Qed.

  Lemma sum_over_zero F l : (forall a, In a l -> F a == 0) -> sum_over F l == 0.
  Proof. intros H. rewrite (sum_over_eq _ (fun a => 0 * 0)), sum_over_scale; [ring | exact H]. Qed.

  Lemma sum_over_nonneg F l : (forall a, In a l -> 0 <= F a) -> 0 <= sum_over F l.
  Proof. intros H%sum_over_le. now rewrite sum_over_zero in H. Qed.

  Lemma term_le_sum_over F l a : (forall a, In a l -> 0 <= F a) -> In a l -> F a <= sum_over F l.
  Proof.
    induction l as [| b l IH]; [easy |]. cbn [sum_over]. intros H Ha.
    assert (Hl : forall a, In a l -> 0 <= F a) by auto with datatypes.
    pose proof (sum_over_nonneg _ _ Hl). pose proof (H b (in_eq _ _)).
    destruct Ha as [-> | Ha%(IH Hl)]; lra.
  Qed.

  Lemma sum_over_app F l l' : sum_over F (l ++ l') == sum_over F l + sum_over F l'.
  Proof. induction l; cbn [sum_over app]; lra. Qed.

  Lemma sum_over_map {B} (h : B -> A) F (l : list B) :
    sum_over F (map h l) = sum_over (fun b => F (h b)) l.
  Proof. induction l; cbn [sum_over map]; congruence. Qed.

  Lemma sum_over_flat_map {B} (h : B -> list A) F (l : list B) :
    sum_over F (flat_map h l) == sum_over (fun b => sum_over F (h b)) l.
  Proof. induction l as [| b l IH]; cbn [sum_over flat_map]; now rewrite ?sum_over_app, ?IH. Qed.
End Summation.

Lemma sum_over_swap {A B} (F : A -> B -> Q) l l' :
  sum_over (fun a => sum_over (F a) l') l == sum_over (fun b => sum_over (fun a => F a b) l) l'.
Proof.
  induction l as [| a l IH]; cbn [sum_over]; [now rewrite sum_over_zero |].
  now rewrite sum_over_plus, IH.
Qed.
