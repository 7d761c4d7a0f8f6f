(** The largest value of a function on a list, and a tactic for maxima. *)

From Coq Require Import List QArith Qminmax Lqa.
Open Scope Q_scope.

(** The largest of m and the values. The loop is a tail call, so a long list needs no stack. *)
Fixpoint max_from {A} (g : A -> Q) (m : Q) (l : list A) : Q :=
  match l with nil => m | a :: others => max_from g (Qmax m (g a)) others end.

(** It is 0 for the empty list. *)
Definition max_of {A} (g : A -> Q) (l : list A) : Q :=
  match l with nil => 0 | a :: others => max_from g (g a) others end.

Lemma max_from_ge {A} (g : A -> Q) l :
  forall m, m <= max_from g m l /\ forall a, In a l -> g a <= max_from g m l.
Proof.
  induction l as [| b l IH]; intros m; [split; [apply Qle_refl | easy] |].
  destruct (IH (Qmax m (g b))) as [[Hm Hb]%Q.max_lub_iff Hl].
  split; [exact Hm | intros a [<- | Ha]; [exact Hb | now apply Hl]].
Qed.

Lemma max_from_attained {A} (g : A -> Q) l :
  forall b, exists a, In a (b :: l) /\ max_from g (g b) l = g a.
Proof.
  induction l as [| c l IH]; intros b; [exists b; cbn; auto |].
  destruct (IH b) as (a & Ha & Ea), (IH c) as (d & Hd & Ed).
  cbn [max_from]. unfold Qmax, GenericMinMax.gmax.
  destruct (g b ?= g c); [exists a | exists d | exists a]; cbn in *; tauto.
Qed.

Lemma max_of_ge {A} (g : A -> Q) l a : In a l -> g a <= max_of g l.
Proof.
  destruct l as [| b l]; [easy |]. destruct (max_from_ge g l (g b)) as [Hb Hl].
  intros [<- | Ha]; [exact Hb | exact (Hl a Ha)].
Qed.

Lemma max_of_attained {A} (g : A -> Q) l b : In b l -> exists a, In a l /\ max_of g l == g a.
Proof.
  destruct l as [| c l]; [easy | intros _]. destruct (max_from_attained g l c) as (a & Ha & E).
  exists a. cbn [max_of]. now rewrite E.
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
