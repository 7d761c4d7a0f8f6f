(** The bytes of the files that the program reads, as [assignval read] prints them.

    Only printing is defined here. The parsers are proved to be its inverse, so nobody
    has to read them. *)

From Coq Require Import Bool List Decimal ZArith QArith Strings.Byte.
From Assignval Require Import GoodsDistance Auctions.
Import ListNotations.

(** A text is a list of bytes, and "abc" stands for three of them. *)
Notation text := (list byte) (only parsing).
Definition same_text (s : text) : text := s.
Declare Scope text_scope.
String Notation text same_text same_text : text_scope.
Open Scope text_scope.
Open Scope list_scope.

Definition newline : byte := x0a.

Fixpoint join (between : byte) (parts : list text) : text :=
  match parts with
  | [] => []
  | [part] => part
  | part :: others => part ++ between :: join between others
  end.

Fixpoint digits (d : uint) : text :=
  match d with
  | Nil => []
  | D0 d => "0" ++ digits d | D1 d => "1" ++ digits d | D2 d => "2" ++ digits d
  | D3 d => "3" ++ digits d | D4 d => "4" ++ digits d | D5 d => "5" ++ digits d
  | D6 d => "6" ++ digits d | D7 d => "7" ++ digits d | D8 d => "8" ++ digits d
  | D9 d => "9" ++ digits d
  end.

(** [Z.to_int] is the standard library's decimal notation. *)
Definition print_Z (z : Z) : text :=
  match Z.to_int z with Pos d => digits d | Neg d => "-" ++ digits d end.

Definition print_nat (k : nat) : text := print_Z (Z.of_nat k).

Definition print_Q (q : Q) : text :=
  if (Qden q =? 1)%positive then print_Z (Qnum q)
  else print_Z (Qnum q) ++ "/" ++ print_Z (Zpos (Qden q)).

Definition print_vector {A} (print : A -> text) (x : list A) : text :=
  "(" ++ join "," (map print x) ++ ")".

(** Commas separate the fields, and every line ends in a newline. *)
Definition csv (rows : list (list text)) : text :=
  flat_map (fun row => join "," row ++ [newline]) rows.

(** For instance x1, x2, x3. *)
Definition column_names (letter : text) (n : nat) : list text :=
  map (fun j => letter ++ print_nat j) (seq 1 n).

(** A table in n goods: the header x1,...,xn,value, then a line for each point. *)
Definition table_header (n : nat) : list text := column_names "x" n ++ ["value"].
Definition entry_fields (e : entry) : list text := map print_nat (fst e) ++ [print_Q (snd e)].

Definition print_table (n : nat) (entries : list entry) : text :=
  csv (table_header n :: map entry_fields entries).

(** Offers: the header c1,...,cn,quantity, then a line for each. A blank is an empty field. *)
Definition print_weight (w : option Q) : text := match w with Some w => print_Q w | None => [] end.
Definition lot_fields (l : lot) : list text := map print_weight (fst l) ++ [print_Z (snd l)].
Definition offers_header (n : nat) : list text := column_names "c" n ++ ["quantity"].

Definition print_offers (n : nat) (offers : list lot) : text :=
  csv (offers_header n :: map lot_fields offers).

(** Bids: the header bidder,w1,...,wn,supply, then a line for each, with its bidder's name. *)
Definition named_bid : Type := text * lot.
Definition bid_fields (b : named_bid) : list text := fst b :: lot_fields (snd b).
Definition bids_header (n : nat) : list text := "bidder" :: column_names "w" n ++ ["supply"].

Definition print_bids (n : nat) (bids : list named_bid) : text :=
  csv (bids_header n :: map bid_fields bids).

(** A name keeps its double quotes, if it has any. It must close them, and have no comma or
    newline outside them. *)
Fixpoint is_one_field (quoting : bool) (name : text) : bool :=
  match name with
  | [] => negb quoting
  | c :: rest =>
      (quoting || negb (Byte.eqb c "," || Byte.eqb c newline))
      && is_one_field (xorb quoting (Byte.eqb c """")) rest
  end.

Definition names_are_fields (bids : list named_bid) : Prop :=
  forall b, In b bids -> is_one_field false (fst b) = true.

(** A bidder is a run of lines with the same name. *)
Fixpoint bidders_of (bids : list named_bid) : list (text * list lot) :=
  match bids with
  | [] => []
  | (name, bid) :: later =>
      match bidders_of later with
      | ((next, own) :: others) as all =>
          if list_eq_dec byte_eq_dec name next then (name, bid :: own) :: others
          else (name, [bid]) :: all
      | [] => [(name, [bid])]
      end
  end.
