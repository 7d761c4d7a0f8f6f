(** Computations that may fail with a message.

    A list here may have millions of items, so every loop over one is a tail call, and
    [rev'] stands for [rev], which takes quadratic time. *)

From Coq Require Import List Strings.Byte.
From Assignval Require Import Files.
Import ListNotations.

Inductive result (A : Type) := Ok (a : A) | Error (why : text).
Arguments Ok {A}.
Arguments Error {A}.

Notation "'let*' x := r 'in' rest" :=
  (match r with Ok x => rest | Error why => Error why end)
  (at level 200, x pattern, r at level 200, rest at level 200, only parsing).

(** Takes apart a hypothesis that a chain of tests and [let*] has ended well. *)
Ltac follow H :=
  repeat match type of H with
  | match ?r with _ => _ end = _ => destruct r eqn:?; try discriminate H
  end.

Definition expected {A} (found what : text) : result A :=
  Error ("found " ++ found ++ ", expected " ++ what).

Definition quoted (s : text) : text :=
  """" ++ firstn 40 s ++ match skipn 40 s with [] => """" | _ => "…""" end.

(** Says where an error is. *)
Definition within {A} (place : text) (r : result A) : result A :=
  match r with Ok a => Ok a | Error why => Error (place ++ ": " ++ why) end.

Lemma within_ok {A} place (r : result A) a : within place r = Ok a -> r = Ok a.
Proof. now destruct r. Qed.

(** The same for a whole file, with the flags that make [assignval read] print it as it must be. *)
Definition in_file {A} (file flags : text) (r : result A) : result A :=
  match within file r with
  | Ok a => Ok a
  | Error why => Error (why ++ ". It must be as `assignval read " ++ flags ++ "` prints it.")
  end.

Lemma in_file_ok {A} file flags (r : result A) a : in_file file flags r = Ok a -> r = Ok a.
Proof. now destruct r. Qed.

(** What becomes of files that can be read: a claim is proved, or the certificate is wrong. *)
Inductive judgement (Claim : Type) := Right (c : Claim) | Wrong (why : text).
Arguments Right {Claim}.
Arguments Wrong {Claim}.

Lemma rev'_rev {A} (l : list A) : rev' l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Fixpoint text_eqb (s t : text) : bool :=
  match s, t with
  | [], [] => true
  | c :: s, d :: t => Byte.eqb c d && text_eqb s t
  | _, _ => false
  end.

Lemma byte_eqb_eq c d : Byte.eqb c d = true <-> c = d.
Proof. split; [apply byte_dec_bl | apply byte_dec_lb]. Qed.

Lemma text_eqb_eq s : forall t, text_eqb s t = true <-> s = t.
Proof.
  induction s as [| c s IH]; intros [| d t]; try easy. cbn [text_eqb].
  rewrite Bool.andb_true_iff, byte_eqb_eq, IH. intuition congruence.
Qed.

Section Each.
  Context {A B : Type} (noun : text) (read : A -> result B).

  Fixpoint each_from (number : nat) (done : list B) (l : list A) : result (list B) :=
    match l with
    | [] => Ok (rev' done)
    | a :: l =>
        match read a with
        | Ok b => each_from (S number) (b :: done) l
        | Error why => Error (noun ++ " " ++ print_nat number ++ ": " ++ why)
        end
    end.

  (** Reads every item. An error names the item by the noun and its number. *)
  Definition each (first : nat) : list A -> result (list B) := each_from first [].

  Lemma each_from_ok l : forall number done all,
    each_from number done l = Ok all <->
    exists r, all = rev done ++ r /\ Forall2 (fun a b => read a = Ok b) l r.
  Proof.
    induction l as [| a l IH]; intros number done all; cbn [each_from].
    - rewrite rev'_rev. split.
      + intros [= <-]. exists []. now rewrite app_nil_r.
      + intros (r & -> & H). inversion H. now rewrite app_nil_r.
    - split.
      + destruct (read a) as [b |] eqn:E; [| easy]. intros (r & -> & H)%IH.
        exists (b :: r). cbn. rewrite <- app_assoc. auto.
      + intros (r & -> & H). inversion H as [| ? b ? r' E]; subst. rewrite E. apply IH.
        exists r'. cbn. now rewrite <- app_assoc.
  Qed.

  Variable print : B -> A.

  Lemma each_sound first l r :
    (forall a b, read a = Ok b -> print b = a) -> each first l = Ok r -> map print r = l.
  Proof. intros Hread (r' & -> & H)%each_from_ok. induction H; cbn; f_equal; auto. Qed.

  Lemma each_complete first r :
    Forall (fun b => read (print b) = Ok b) r -> each first (map print r) = Ok r.
  Proof. intros H. apply each_from_ok. exists r. split; trivial. induction H; cbn; auto. Qed.
End Each.

(** The parser accepts exactly what the printer prints, and gives back what was printed. *)
Definition inverse {S A} (parse : S -> result A) (print : A -> S) : Prop :=
  forall s a, parse s = Ok a <-> print a = s.

Lemma each_inverse {S A} noun first (parse : S -> result A) print :
  inverse parse print -> inverse (each noun parse first) (map print).
Proof.
  intros H l r. split; [apply each_sound, H | intros <-].
  apply each_complete, Forall_forall. intros a _. now apply H.
Qed.
