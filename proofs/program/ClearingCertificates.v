(** The format assignval-clearing/1, read out of JSON. As in Json.v, nothing has to be proved
    or trusted. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Auctions ClearingChecker Files Results Json.
Import ListNotations.

(** The number of a bidder, a bid or an offer. *)
Definition ordinal : reader N := fun j => let* k := natural j in Ok (Z.to_N (Z.of_nat k)).

Definition read_fills : reader (list fill) := array (three ordinal natural integer).

Definition read_mix : reader mix :=
  array (fun j =>
    let* _ := only ["share"; "order"] j in
    let* share := member "share" rational j in
    let* order := member "order" (array natural) j in
    Ok (share, order)).

Definition read_award (n : nat) : reader (list Z * award) := fun j =>
  let mixed := has_key "mix" j in
  let* _ := only ["bundle"; if mixed then "mix" else "fills"] j in
  let* bundle := member "bundle" (vector n integer) j in
  if mixed then let* shares := member "mix" read_mix j in Ok (bundle, Mix shares)
  else let* fills := member "fills" read_fills j in Ok (bundle, Fills fills).

Definition read_pin_reason : reader pin_reason := fun j =>
  if has_key "offer" j then
    let* _ := only ["good"; "by"; "offer"] j in
    let* k := member "offer" ordinal j in
    Ok (ByOffer k)
  else
    let mixed := has_key "mix" j in
    let* _ := only ["good"; "by"; "bidder"; if mixed then "mix" else "bid"] j in
    let* b := member "bidder" ordinal j in
    if mixed then let* shares := member "mix" read_mix j in Ok (ByMix b shares)
    else let* k := member "bid" ordinal j in Ok (ByBid b k).

Definition read_pin : reader pin := fun j =>
  let* why := read_pin_reason j in
  let* good := member "good" natural j in
  let* by_good := member "by" natural j in
  Ok {| pin_good := good; pin_by := by_good; pin_why := why |}.

(** The number of goods that the certificate states, and the rest of it. *)
Definition read_clearing : reader (nat * clearing) := fun j =>
  let* _ := only ["format"; "goods"; "rule"; "prices"; "bidders"; "sold"; "pins"] j in
  let* n := member "goods" natural j in
  let* rule := member "rule" (choice [("lowest", Lowest); ("highest", Highest)]) j in
  let* prices := member "prices" (vector n rational) j in
  let* awards := member "bidders" (array (read_award n)) j in
  let* sold := member "sold" read_fills j in
  let* pins := member "pins" (array read_pin) j in
  Ok (n, {| clearing_rule := rule; clearing_prices := prices; clearing_awards := awards;
            clearing_sold := sold; clearing_pins := pins |}).

Definition parse_clearing (s : text) : result (nat * clearing) :=
  let* j := parse_json s in tagged "format" [("assignval-clearing/1", read_clearing)] j.
