(** Splitting a text at a separator, as in a CSV file: a separator between double quotes
    does not count. It undoes [join] ([join_split], [split_join]). *)

From Coq Require Import Bool List Strings.Byte.
From Assignval Require Import Files Results.
Import ListNotations.

Definition quoting_after (quoting : bool) (c : byte) : bool := xorb quoting (Byte.eqb c """").

Section Separator.
  Variable separator : byte.

  (** [part] and [parts] hold what has been read, backwards. *)
  Fixpoint split_from (quoting : bool) (part : text) (parts : list text) (s : text) : list text :=
    match s with
    | [] => rev' (rev' part :: parts)
    | c :: s =>
        if negb quoting && Byte.eqb c separator then split_from false [] (rev' part :: parts) s
        else split_from (quoting_after quoting c) (c :: part) parts s
    end.

  Definition split : text -> list text := split_from false [] [].

  Fixpoint whole_from (quoting : bool) (s : text) : bool :=
    match s with
    | [] => negb quoting
    | c :: s =>
        if negb quoting && Byte.eqb c separator then false
        else whole_from (quoting_after quoting c) s
    end.

  (** The text closes its quotes, and has no separator outside them. *)
  Definition whole (s : text) : Prop := whole_from false s = true.

  Lemma whole_app s t : whole s -> whole t -> whole (s ++ t).
  Proof.
    unfold whole at 1 3. generalize false. induction s as [| c s IH]; intros q Hs Ht.
    - now destruct q.
    - cbn [whole_from app] in *. destruct (_ && _); auto.
  Qed.

  Lemma whole_join c parts : whole [c] -> Forall whole parts -> whole (join c parts).
  Proof.
    intros Hc. induction 1 as [| s [| t parts] Hs _ IH]; try easy.
    apply (whole_app s _ Hs), (whole_app [c] _ Hc), IH.
  Qed.

  Lemma join_cons s parts :
    parts <> [] -> join separator (s :: parts) = s ++ separator :: join separator parts.
  Proof. now destruct parts. Qed.

  Lemma split_from_joins s : forall q part parts, exists more,
    split_from q part parts s = rev parts ++ more /\ more <> [] /\
    join separator more = rev part ++ s.
  Proof.
    induction s as [| c s IH]; intros q part parts; cbn [split_from].
    { exists [rev part]. now rewrite !rev'_rev, app_nil_r. }
    destruct (_ && _) eqn:E.
    - apply andb_true_iff in E as [_ ->%byte_eqb_eq].
      destruct (IH false [] (rev' part :: parts)) as (more & -> & Hmore & Hs).
      exists (rev part :: more). rewrite join_cons, Hs, rev'_rev by easy. cbn [rev].
      now rewrite <- app_assoc.
    - destruct (IH (quoting_after q c) (c :: part) parts) as (more & -> & Hmore & Hs).
      exists more. rewrite Hs. cbn [rev]. now rewrite <- app_assoc.
  Qed.

  Theorem join_split s : join separator (split s) = s.
  Proof. unfold split. now destruct (split_from_joins s false [] []) as (more & -> & _ & H). Qed.

  Lemma split_from_whole s rest parts : forall q part,
    whole_from q s = true ->
    split_from q part parts (s ++ rest) = split_from false (rev s ++ part) parts rest.
  Proof.
    induction s as [| c s IH]; intros q part H; [now destruct q |].
    cbn [whole_from split_from app rev] in *. destruct (_ && _); [easy |].
    now rewrite IH, <- app_assoc.
  Qed.

  Theorem split_join parts :
    Forall whole parts -> parts <> [] -> split (join separator parts) = parts.
  Proof.
    intros H Hsome. unfold split. change parts with (rev [] ++ parts) at 2.
    generalize (@nil text) as done.
    induction H as [| s [| t parts] Hs _ IH]; intros done; [easy | |].
    - cbn [join]. rewrite <- (app_nil_r s) at 1. rewrite split_from_whole by easy.
      cbn [split_from]. now rewrite !rev'_rev, app_nil_r, rev_involutive.
    - rewrite join_cons, split_from_whole by easy. cbn [split_from].
      rewrite (byte_dec_lb eq_refl). cbn [negb andb].
      rewrite IH, rev'_rev, app_nil_r, rev_involutive by easy. cbn [rev]. now rewrite <- app_assoc.
  Qed.
End Separator.

(** A text that can stand between the commas of a line. *)
Definition field (s : text) : Prop := whole "," s /\ whole newline s.

Lemma field_app s t : field s -> field t -> field (s ++ t).
Proof. intros [] []. split; now apply whole_app. Qed.
