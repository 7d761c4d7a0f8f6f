(** The parser for a file with a header and one record on each further line. It accepts
    only what the printer prints ([parse_csv_sound]), and all of that ([parse_csv_complete]). *)

From Coq Require Import List Arith Lia Strings.Byte.
From Assignval Require Import GoodsDistance Files Results Splitting Numbers.
Import ListNotations.

Definition parse_lines (s : text) : result (list text) :=
  match rev' (split newline s) with
  | [] :: lines => Ok (rev' lines)
  | _ => expected "the end of the file" "the end of a line"
  end.

Lemma join_lines lines :
  join newline (lines ++ [[]]) = flat_map (fun line => line ++ [newline]) lines.
Proof.
  induction lines as [| line lines IH]; trivial. cbn [app flat_map].
  rewrite join_cons, IH, <- app_assoc; [easy | now destruct lines].
Qed.

Lemma csv_lines rows : csv rows = join newline (map (join ",") rows ++ [[]]).
Proof. unfold csv. now rewrite join_lines, !flat_map_concat_map, map_map. Qed.

Lemma parse_lines_sound s lines : parse_lines s = Ok lines -> join newline (lines ++ [[]]) = s.
Proof.
  unfold parse_lines. rewrite rev'_rev. intros H. follow H. injection H as <-.
  now rewrite <- (join_split newline s), <- (rev_involutive (split _ _)), Heql, rev'_rev.
Qed.

Lemma parse_lines_complete lines :
  Forall (whole newline) lines -> parse_lines (join newline (lines ++ [[]])) = Ok lines.
Proof.
  intros H. unfold parse_lines. rewrite split_join, rev'_rev, rev_unit, rev'_rev, rev_involutive.
  - reflexivity.
  - apply Forall_app. now repeat constructor.
  - now destruct lines.
Qed.

(** A row can be printed as a line, and read again. *)
Definition printable (row : list text) : Prop := Forall field row /\ row <> [].

Lemma printable_splits row :
  printable row -> split "," (join "," row) = row /\ whole newline (join "," row).
Proof.
  intros [[H1 H2]%Forall_and_inv Hsome]. split; [now apply split_join | now apply whole_join].
Qed.

Section Records.
  (** The header for n goods has n fields and [others] more. *)
  Context {A : Type} (header : nat -> list text) (others : nat).
  Variable parse : list text -> result A.

  Definition parse_csv (s : text) : result (nat * list A) :=
    let* lines := parse_lines s in
    match lines with
    | [] => expected "an empty file" "a header"
    | first :: lines =>
        let n := (length (split "," first) - others)%nat in
        if text_eqb (join "," (header n)) first
        then let* records := each "line" (fun line => parse (split "," line)) 2 lines in
             Ok (n, records)
        else expected (quoted first) ("a header such as " ++ join "," (header 2))
    end.

  Variable fields : A -> list text.
  Hypothesis Hparse : inverse parse fields.

  Theorem parse_csv_sound s n records :
    parse_csv s = Ok (n, records) -> csv (header n :: map fields records) = s.
  Proof.
    unfold parse_csv. intros H. follow H. injection H as <- <-.
    apply parse_lines_sound in Heqr as <-. apply text_eqb_eq in Heqb.
    rewrite csv_lines. cbn [map]. rewrite Heqb, map_map. do 3 f_equal.
    eapply each_sound; [| eassumption]. intros line record ->%Hparse. apply join_split.
  Qed.

  Theorem parse_csv_complete n records :
    length (header n) = (n + others)%nat -> printable (header n) ->
    Forall (fun record => printable (fields record)) records ->
    parse_csv (csv (header n :: map fields records)) = Ok (n, records).
  Proof.
    intros Hlength [Hsplit Hwhole]%printable_splits Hrecords. unfold parse_csv.
    rewrite csv_lines. cbn [map]. rewrite map_map, parse_lines_complete.
    - rewrite Hsplit, Hlength, Nat.add_sub.
      rewrite (proj2 (text_eqb_eq _ _) eq_refl), each_complete; trivial.
      eapply Forall_impl, Hrecords. intros record [-> _]%printable_splits. now apply Hparse.
    - constructor; trivial. apply Forall_map. eapply Forall_impl, Hrecords.
      intros record. apply printable_splits.
  Qed.
End Records.

Section Row.
  Context {A B : Type} (first : nat).
  Variables (parse_item : text -> result A) (parse_last : text -> result B).

  (** Some fields of one kind, then one of another. *)
  Definition parse_row (row : list text) : result (list A * B) :=
    match rev' row with
    | [] => expected "the end of the line" "a number"
    | last :: items =>
        let* items := each "field" parse_item first (rev' items) in
        let* last := within "last field" (parse_last last) in
        Ok (items, last)
    end.

  Lemma parse_row_inverse print_item print_last :
    inverse parse_item print_item -> inverse parse_last print_last ->
    inverse parse_row (fun r => map print_item (fst r) ++ [print_last (snd r)]).
  Proof.
    intros Hitems%(each_inverse "field" first) Hlast row r.
    unfold parse_row. rewrite rev'_rev. split.
    - intros H. follow H. injection H as <-. cbn [fst snd].
      apply Hitems in Heqr0 as ->. apply within_ok, Hlast in Heqr1 as ->.
      now rewrite <- (rev_involutive row), Heql, rev'_rev.
    - intros <-. rewrite rev_unit, rev'_rev, rev_involutive.
      rewrite (proj2 (Hitems _ _) eq_refl), (proj2 (Hlast _ _) eq_refl). now destruct r.
  Qed.
End Row.

Lemma printable_row {A} (print : A -> text) items last :
  (forall a, field (print a)) -> field last -> printable (map print items ++ [last]).
Proof.
  intros Hitem Hlast. split; [| now destruct items].
  apply Forall_app. split; [now apply Forall_map, Forall_forall | auto].
Qed.

Lemma header_is_printable letter last n :
  field letter -> field last ->
  length (column_names letter n ++ [last]) = (n + 1)%nat /\
  printable (column_names letter n ++ [last]).
Proof.
  intros Hletter Hlast. unfold column_names.
  split; [now rewrite app_length, map_length, seq_length |].
  apply printable_row; trivial. intros j. now apply field_app, field_Z.
Qed.

(** ** Tables *)

Definition parse_table : text -> result (nat * list entry) :=
  parse_csv table_header 1 (parse_row 1 parse_nat parse_Q).

Lemma parse_entry_inverse : inverse (parse_row 1 parse_nat parse_Q) entry_fields.
Proof. exact (parse_row_inverse _ _ _ _ _ parse_nat_inverse parse_Q_inverse). Qed.

Theorem parse_printed_table n entries : parse_table (print_table n entries) = Ok (n, entries).
Proof.
  apply (parse_csv_complete _ _ _ _ parse_entry_inverse); try now apply header_is_printable.
  apply Forall_forall. intros e _. apply printable_row; [intros; apply field_Z | apply field_Q].
Qed.

Theorem parsed_table_is_printed s n entries :
  parse_table s = Ok (n, entries) -> print_table n entries = s.
Proof. apply parse_csv_sound, parse_entry_inverse. Qed.
