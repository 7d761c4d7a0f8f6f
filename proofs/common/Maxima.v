(** The largest value of a function on a list, and a tactic for maxima. *)

From Coq Require Import List QArith Qminmax Lqa.
Open Scope Q_scope.

(** It is 0 for the empty list. *)
Fixpoint max_of {A} (g : A -> Q) (l : list A) : Q :=
  match l with nil => 0 | a :: nil => g a | a :: others => Qmax (g a) (max_of g others) end.

Lemma max_of_ge {A} (g : A -> Q) l a : In a l -> g a <= max_of g l.
Proof.
  induction l as [| b [| c l] IH]; [easy | intros [-> | []]; apply Qle_refl |].
  intros Hin. apply Q.max_le_iff. destruct Hin as [-> | Hin]; auto using Qle_refl.
Qed.

Lemma max_of_attained {A} (g : A -> Q) l b : In b l -> exists a, In a l /\ max_of g l == g a.
Proof.
  revert b. induction l as [| a [| c l] IH]; intros b Hb; [easy | exists a; now split; [left |] |].
  destruct (IH c (in_eq _ _)) as (d & Hd & E).
  change (max_of g _) with (Qmax (g a) (max_of g (c :: l))).
  destruct (Q.max_dec (g a) (max_of g (c :: l))) as [M | M]; [exists a | exists d];
    rewrite M; auto with datatypes qarith.
Qed.

Lemma best_of {A} (g : A -> Q) l b :
  In b l -> exists a, In a l /\ forall c, In c l -> g c <= g a.
Proof.
  intros (a & Ha & E)%(max_of_attained g). exists a. split; trivial.
  intros c Hc. rewrite <- E. now apply max_of_ge.
Qed.

(** Splits on each [Qmax] of the goal, innermost first, and ends with [lra]. *)
Ltac lra_by_maxima :=
  repeat match goal with
  | |- context [Qmax ?a ?b] =>
      lazymatch constr:((a, b)) with context [Qmax] => fail | _ => idtac end;
      generalize (Q.max_spec a b); generalize (Qmax a b);
      intros ? [[? ?] | [? ?]]; try lra
  end.
