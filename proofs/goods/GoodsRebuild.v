(** The table of a list of units, computed: the first unit takes one of the goods
    that the point has, or nothing, and the others take the rest. The result is the
    maximum ([goods_rebuild_most]), which therefore exists. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Maxima Points Units.
Open Scope Q_scope.

(** Stores [g] on T_Phi. Without it the recurrence would take (n+1)^Phi steps. *)
Fixpoint stored (n phi : nat) (g : goods_table) : goods_table :=
  match n with
  | O => let v := Qred (g nil) in fun _ => v
  | S m =>
      let slices := map (fun k => stored m (phi - k) (fun x => g (k :: x))) (seq 0 (S phi)) in
      fun x => nth (hd O x) slices (fun _ => 0) (tl x)
  end.

Definition goods_held (n phi : nat) (x : list nat) : list nat :=
  filter (fun j => 0 <? count phi x j)%Z (seq 0 (S n)).

Fixpoint goods_rebuild (n : nat) (units : list (list Q)) : goods_table :=
  match units with
  | nil => fun _ => 0
  | w :: others =>
      let g := goods_rebuild n others in
      let phi := length units in
      stored n phi (fun x => max_of (fun j => weight_of w j + g (drop j x)) (goods_held n phi x))
  end.

Lemma stored_same n : forall phi g x, in_simplex n phi x -> stored n phi g x == g x.
Proof.
  induction n as [| n IH]; intros phi g [| k x] [Hlength Hx]; try discriminate.
  { apply Qred_correct. }
  injection Hlength as Hlength. rewrite list_sum_cons in Hx. cbn [stored hd tl].
  set (slice := fun k => stored n (phi - k) (fun x => g (k :: x))).
  rewrite (nth_indep _ _ (slice O)), map_nth, seq_nth by (rewrite ?map_length, ?seq_length; lia).
  apply (IH _ (fun x => g (k :: x))). split; cbn [Nat.add]; lia.
Qed.

Lemma in_goods_held n phi x j :
  in_simplex n (S phi) x -> In j (goods_held n (S phi) x) <-> (0 < count (S phi) x j)%Z.
Proof.
  intros Hx. unfold goods_held. rewrite filter_In, in_seq, Z.ltb_lt.
  pose proof (bump_drop n phi j x Hx). intuition lia.
Qed.

Theorem goods_rebuild_most n units : table_of_units n units (goods_rebuild n units).
Proof.
  induction units as [| w units IH]; intros x Hx.
  { apply only_origin in Hx as ->. split; [now constructor | inversion 1; cbn; lra]. }
  cbn [goods_rebuild]. eapply most_eq; [| symmetry; now apply stored_same]. cbn [length] in *.
  set (choice := fun j => weight_of w j + goods_rebuild n units (drop j x)). split.
  - destruct (some_good _ _ _ Hx) as [i Hi%(in_goods_held _ _ _ _ Hx)].
    destruct (max_of_attained choice _ _ Hi) as (j & Hj%(in_goods_held _ _ _ _ Hx) & E).
    destruct (bump_drop _ _ _ _ Hx Hj) as (Hle & Ex & [Hless _]%IH). rewrite <- Ex at 1.
    now apply (takes_cons n j _ _ _ _ _ Hle Hless).
  - inversion 1 as [| j t ? ? r ? Hj Hr Hu]; subst.
    pose proof (takes_in_simplex _ _ _ _ Hr) as Hin. apply Qle_trans with (choice j).
    + unfold choice. rewrite drop_bump. apply (IH r Hin) in Hr. lra.
    + apply max_of_ge, in_goods_held; trivial. rewrite count_bump by (destruct Hin; lia).
      pose proof (count_nonneg _ _ _ j Hin). pose proof (chi_cases j j). lia.
Qed.
