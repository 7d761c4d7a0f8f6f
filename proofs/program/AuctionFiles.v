(** The parsers for bids and offers. Each accepts only what its printer prints, and gives back
    what was printed ([parse_printed_bids], [parse_printed_offers]). *)

From Coq Require Import Bool List ZArith QArith Lia Strings.Byte.
From Assignval Require Import Auctions Files Results Splitting Numbers Csv.
Import ListNotations.

Definition parse_weight (s : text) : result (option Q) :=
  match s with [] => Ok None | _ => let* w := parse_Q s in Ok (Some w) end.

Lemma parse_weight_inverse : inverse parse_weight print_weight.
Proof.
  intros s w. unfold parse_weight. split.
  - intros H. follow H; injection H as <-; [easy | now apply parse_Q_inverse].
  - destruct w as [w |]; [| now intros <-]. intros H%parse_Q_inverse.
    destruct s; [discriminate | now rewrite H].
Qed.

Definition parse_lot (first : nat) : list text -> result lot :=
  parse_row first parse_weight parse_Z.

Lemma parse_lot_inverse first : inverse (parse_lot first) lot_fields.
Proof. exact (parse_row_inverse _ _ _ _ _ parse_weight_inverse parse_Z_inverse). Qed.

Lemma lot_is_printable l : printable (lot_fields l).
Proof. apply printable_row; [intros [w |]; [apply field_Q | easy] | apply field_Z]. Qed.

Definition parse_offers : text -> result (nat * list lot) :=
  parse_csv offers_header 1 (parse_lot 1).

Theorem parse_printed_offers n offers : parse_offers (print_offers n offers) = Ok (n, offers).
Proof.
  apply (parse_csv_complete _ _ _ _ (parse_lot_inverse 1)); try now apply header_is_printable.
  apply Forall_forall. intros l _. apply lot_is_printable.
Qed.

Theorem parsed_offers_are_printed s n offers :
  parse_offers s = Ok (n, offers) -> print_offers n offers = s.
Proof. apply parse_csv_sound, parse_lot_inverse. Qed.

Definition parse_bid (row : list text) : result named_bid :=
  match row with
  | [] => expected "the end of the line" "a name"
  | name :: row => let* l := parse_lot 2 row in Ok (name, l)
  end.

Lemma parse_bid_inverse : inverse parse_bid bid_fields.
Proof.
  intros row [name l]. unfold parse_bid, bid_fields. cbn [fst snd]. split.
  - intros H. follow H. injection H as -> ->. f_equal. now apply (parse_lot_inverse 2).
  - intros <-. now rewrite (proj2 (parse_lot_inverse 2 _ l) eq_refl).
Qed.

Definition parse_bids (s : text) : result (nat * list named_bid) :=
  let* (n, bids) := parse_csv bids_header 2 parse_bid s in
  if forallb (fun b : named_bid => is_one_field false (fst b)) bids then Ok (n, bids)
  else expected "a name with an open quote" "a closing quote".

Lemma one_field_is_field name : is_one_field false name = true -> field name.
Proof.
  unfold field, whole. generalize false. induction name as [| c name IH]; intros q; [easy |].
  cbn [is_one_field whole_from]. intros [Hc H%IH]%andb_true_iff.
  destruct q; [exact H |]. now destruct (Byte.eqb c ","), (Byte.eqb c newline).
Qed.

Lemma printable_cons s row : field s -> printable row -> printable (s :: row).
Proof. intros Hs [Hrow _]. split; [auto | easy]. Qed.

Theorem parse_printed_bids n bids :
  names_are_fields bids -> parse_bids (print_bids n bids) = Ok (n, bids).
Proof.
  intros Hnames. unfold parse_bids, print_bids.
  destruct (header_is_printable "w" "supply" n) as [Hlength Hheader]; try easy.
  rewrite (parse_csv_complete _ _ _ _ parse_bid_inverse).
  - now rewrite (proj2 (forallb_forall _ _) Hnames).
  - unfold bids_header. cbn [length]. lia.
  - now apply printable_cons.
  - apply Forall_forall. intros b Hb%Hnames%one_field_is_field.
    now apply printable_cons, lot_is_printable.
Qed.

Theorem parsed_bids_are_printed s n bids :
  parse_bids s = Ok (n, bids) -> print_bids n bids = s /\ names_are_fields bids.
Proof.
  unfold parse_bids. intros H. follow H. injection H as -> ->.
  split; [now apply (parse_csv_sound _ _ _ _ parse_bid_inverse) in Heqr |].
  exact (proj1 (forallb_forall _ _) Heqb).
Qed.
