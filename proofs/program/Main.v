(** The whole program, from the bytes of its files to its exit code and its message.

    [main_sound] says that if the exit code is 0, the files hold a printed table or auction, and
    the message words a claim that is true of it. By the last three theorems, no other table or
    auction is printed as the same bytes. *)

From Coq Require Import List.
From Assignval Require Import Files Claims ClearingClaims Results Csv AuctionFiles.
From Assignval Require Import TableJudge AuctionJudge.
Import ListNotations.
Open Scope nat_scope.

Definition report {C} (in_words : C -> text) (outcome : result (judgement C)) : nat * text :=
  match outcome with
  | Ok (Right c) => (0, "Proved: " ++ in_words c)
  | Ok (Wrong why) => (1, "The certificate is wrong: " ++ why)
  | Error why => (2, why)
  end.

Definition main (files : list text) : nat * text :=
  match files with
  | [table; certificate] => report wording (judge_table table certificate)
  | [bids; offers; certificate] => report clearing_wording (judge_auction bids offers certificate)
  | _ => (2, "expected the files TABLE CERTIFICATE, or BIDS OFFERS CERTIFICATE")
  end.

Theorem main_sound files message :
  main files = (0, message) ->
  (exists n entries certificate claim,
     files = [print_table n entries; certificate] /\
     message = "Proved: " ++ wording claim /\
     true_of_table entries claim)
  \/
  (exists n bids offers certificate claim,
     files = [print_bids n bids; print_offers n offers; certificate] /\ names_are_fields bids /\
     message = "Proved: " ++ clearing_wording claim /\
     true_of_auction n (map snd (bidders_of bids)) offers claim).
Proof.
  unfold main, report. intros H.
  destruct files as [| first [| second [| third []]]]; follow H; try discriminate;
    injection H as <-; [left | right].
  - apply judge_table_sound in Heqr as (n & entries & -> & H).
    now exists n, entries, second, c.
  - apply judge_auction_sound in Heqr as (n & bids & offers & -> & Hnames & -> & H).
    now exists n, bids, offers, third, c.
Qed.

Theorem printed_table_is_unique n entries n' entries' :
  print_table n entries = print_table n' entries' -> (n, entries) = (n', entries').
Proof. intros E%(f_equal parse_table). rewrite !parse_printed_table in E. congruence. Qed.

Theorem printed_offers_are_unique n offers n' offers' :
  print_offers n offers = print_offers n' offers' -> (n, offers) = (n', offers').
Proof. intros E%(f_equal parse_offers). rewrite !parse_printed_offers in E. congruence. Qed.

Theorem printed_bids_are_unique n bids n' bids' :
  names_are_fields bids -> names_are_fields bids' ->
  print_bids n bids = print_bids n' bids' -> (n, bids) = (n', bids').
Proof.
  intros H H' E%(f_equal parse_bids). rewrite !parse_printed_bids in E by easy. congruence.
Qed.
