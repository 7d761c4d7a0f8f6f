(** From the bytes of bids, offers and a certificate to a claim. A claim comes back only if it
    is true of the auction in those files ([judge_auction_sound]). *)

From Coq Require Import Bool List Arith ZArith QArith Strings.Byte.
From Assignval Require Import Auctions ClearingChecker ClearingSoundness Files ClearingClaims.
From Assignval Require Import Results Index AuctionFiles ClearingCertificates.
Import ListNotations.
Open Scope nat_scope.

(** ** Auctions that [assignval] refuses *)

Definition is_blank (w : option Q) : bool := match w with None => true | Some _ => false end.

Definition require_weights (n : nat) (l : lot) : result unit :=
  if negb (length (fst l) =? n)
  then expected (print_nat (length (fst l)) ++ " goods") (print_nat n)
  else if forallb is_blank (fst l) then expected "only blanks" "a number for some good"
  else Ok tt.

Definition require_bidder (bidder : text * list lot) : result unit :=
  if has_negative_bid (snd bidder) && existsb (fun l => existsb is_blank (fst l)) (snd bidder)
  then expected "both blanks and negative bids" "at most one of the two"
  else Ok tt.

(** An index refuses a point that comes twice, so it also finds a name that does. *)
Definition require_distinct_names (bidders : list (text * list lot)) : result unit :=
  let code c := Z.to_nat (Z.of_N (Byte.to_N c)) in
  match index (map (fun bidder => (map code (fst bidder), 0%Q)) bidders) with
  | Ok _ => Ok tt
  | Error _ => expected "a bidder whose lines are apart" "each bidder's lines together"
  end.

Definition require_bids (n : nat) (bids : list named_bid) : result unit :=
  let bidders := bidders_of bids in
  let* _ := each "line" (fun b : named_bid => require_weights n (snd b)) 2 bids in
  let* _ := each "bidder" require_bidder 1 bidders in
  require_distinct_names bidders.

Definition require_offers (n : nat) (offers : list lot) : result unit :=
  let require_offer (l : lot) :=
    if (snd l <? 0)%Z then expected (print_Z (snd l)) "a quantity of 0 or more"
    else require_weights n l in
  let require_offered j :=
    if forallb (fun l : lot => is_blank (nth j (fst l) None)) offers
    then expected "no offer" "one, if only of quantity 0" else Ok tt in
  let* _ := each "line" require_offer 2 offers in
  let* _ := each "good" require_offered 1 (seq 0 n) in
  Ok tt.

(** ** The claim *)

Definition claim_of_clearing (bidders : list (list lot)) (c : clearing) : clearing_claim :=
  {| claimed_rule := clearing_rule c;
     claimed_prices := clearing_prices c;
     claimed_bundles := map fst (clearing_awards c);
     assumes_convexity := existsb has_negative_bid bidders |}.

Lemma claim_of_clearing_sound n bidders offers c :
  clearing_check n bidders offers c = true ->
  true_of_auction n bidders offers (claim_of_clearing bidders c).
Proof.
  intros H Hconvex. apply clearing_check_sound in H as [Hequilibrium Hextreme].
  - split; [exists (deliveries_in offers c) | exact Hextreme].
    cbn [claimed_bundles claim_of_clearing]. now rewrite map_map.
  - intros bids Hin Hnegative. apply Hconvex; trivial; [apply existsb_exists; eauto |].
    apply existsb_exists in Hnegative as (b & Hb & Hsupply%Z.ltb_lt). apply Exists_exists. eauto.
Qed.

Definition judge_auction (bids_file offers_file certificate_file : text)
    : result (judgement clearing_claim) :=
  let* (n, bids) := in_file "the bids" "--bids --to bidders" (parse_bids bids_file) in
  let* (m, offers) := in_file "the offers" "--offers" (parse_offers offers_file) in
  let* _ := within "the bids" (require_bids n bids) in
  let* _ := within "the offers" (require_offers m offers) in
  let* (goods, c) := within "the certificate" (parse_clearing certificate_file) in
  let bidders := map snd (bidders_of bids) in
  if negb (m =? n) then expected ("offers of " ++ print_nat m ++ " goods") (print_nat n)
  else if (goods =? n) && clearing_check n bidders offers c
  then Ok (Right (claim_of_clearing bidders c))
  else Ok (Wrong "it does not show that its prices and bundles clear the auction by its rule.").

Theorem judge_auction_sound bids_file offers_file certificate_file c :
  judge_auction bids_file offers_file certificate_file = Ok (Right c) ->
  exists n bids offers,
    bids_file = print_bids n bids /\ names_are_fields bids /\ offers_file = print_offers n offers /\
    true_of_auction n (map snd (bidders_of bids)) offers c.
Proof.
  unfold judge_auction. intros H. follow H. injection H as <-.
  apply in_file_ok, parsed_bids_are_printed in Heqr as [<- Hnames].
  apply in_file_ok, parsed_offers_are_printed in Heqr0 as <-.
  apply negb_false_iff, Nat.eqb_eq in Heqb as ->.
  apply andb_true_iff in Heqb0 as [_ H%claim_of_clearing_sound]. eauto 7.
Qed.
