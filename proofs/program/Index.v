(** A tree that finds the value at a point quickly. It holds exactly the entries that it
    was made from ([index_finds]). *)

From Coq Require Import List ZArith QArith FMapPositive Lia.
From Assignval Require Import Goods GoodsDistance Files Results.
Import ListNotations.

(** A node has a branch for each number of units of the next good. *)
Inductive tree := Node (here : option Q) (branches : PositiveMap.tree tree).

Definition no_entries : tree := Node None (PositiveMap.Leaf _).

Definition key (k : nat) : positive := Z.to_pos (Z.of_nat (S k)).

Definition branch (k : nat) (branches : PositiveMap.tree tree) : tree :=
  match PositiveMap.find (key k) branches with Some t => t | None => no_entries end.

Fixpoint look_up (x : list nat) (t : tree) : option Q :=
  let (here, branches) := t in
  match x with [] => here | k :: x => look_up x (branch k branches) end.

Fixpoint insert (x : list nat) (v : Q) (t : tree) : tree :=
  let (here, branches) := t in
  match x with
  | [] => Node (Some v) branches
  | k :: x => Node here (PositiveMap.add (key k) (insert x v (branch k branches)) branches)
  end.

Definition point_wording : list nat -> text := print_vector print_nat.

Fixpoint insert_all (entries : list entry) (t : tree) : result tree :=
  match entries with
  | [] => Ok t
  | (x, v) :: entries =>
      match look_up x t with
      | None => insert_all entries (insert x v t)
      | Some _ => expected ("the point " ++ point_wording x ++ " twice") "each point once"
      end
  end.

Definition index (entries : list entry) : result tree := insert_all entries no_entries.

Definition values (t : tree) : goods_table :=
  fun x => match look_up x t with Some v => v | None => 0%Q end.

Lemma look_up_nothing x : look_up x no_entries = None.
Proof. induction x as [| k x IH]; trivial. cbn. unfold branch. now rewrite PositiveMap.gleaf. Qed.

Lemma look_up_inserted x v : forall t, look_up x (insert x v t) = Some v.
Proof.
  induction x as [| k x IH]; intros [here branches]; trivial. cbn.
  unfold branch at 1. now rewrite PositiveMap.gss.
Qed.

Lemma look_up_other x v : forall y t, y <> x -> look_up y (insert x v t) = look_up y t.
Proof.
  induction x as [| k x IH]; intros [| h y] [here branches] Hother; try easy. cbn.
  unfold branch at 1. destruct (Nat.eq_dec h k) as [-> | Hk].
  - rewrite PositiveMap.gss. apply IH. congruence.
  - rewrite PositiveMap.gso; [easy | unfold key; lia].
Qed.

Lemma insert_all_finds entries y u : forall t all,
  insert_all entries t = Ok all ->
  look_up y all = Some u <-> In (y, u) entries \/ look_up y t = Some u.
Proof.
  induction entries as [| [x v] entries IH]; intros t all H; cbn [insert_all In] in *.
  { injection H as <-. tauto. }
  follow H. rewrite (IH _ _ H). destruct (list_eq_dec Nat.eq_dec y x) as [-> | Hother].
  - rewrite look_up_inserted, Heqo.
    split; [intros [? | [= ->]] | intros [[[= ->] | ?] | [=]]]; auto.
  - rewrite look_up_other by easy. clear - Hother. intuition congruence.
Qed.

Theorem index_finds entries t :
  index entries = Ok t -> forall x v, look_up x t = Some v <-> In (x, v) entries.
Proof.
  intros H x v. rewrite (insert_all_finds _ x v _ _ H), look_up_nothing. now intuition.
Qed.

Lemma index_values entries t :
  index entries = Ok t -> forall x v, In (x, v) entries -> values t x = v.
Proof. intros H x v Hin%(index_finds _ _ H). unfold values. now rewrite Hin. Qed.
