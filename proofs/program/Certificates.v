(** The formats of docs/certificates.md and docs/fit.md, read out of JSON. As in Json.v,
    nothing has to be proved or trusted. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions Goods Checker GoodsChecker Lozenges FitChecker.
From Assignval Require Import BoxChecker GoodsFitChecker.
From Assignval Require Import Files Results Json.
Import ListNotations.

(** These are for a table that has every point of its shape. *)
Inductive shaped_certificate :=
| ForTriangle (phi : nat) (yes : bool) (e : evidence)
| ForGoods (n phi : nat) (caps : option (nat * nat)) (yes : bool) (e : goods_evidence)
| ForBox (phi : nat) (caps : option (list nat)) (yes : bool) (e : box_evidence)
| ForTriangleFit (phi : nat) (bids : list bid) (distance bound : Q) (proof : fit_proof).

Inductive certificate :=
| Shaped (c : shaped_certificate)
| ForAnyPoints (n : nat) (phi : Z) (bids : list goods_bid) (distance bound : Q)
               (proof : goods_fit_proof).

(** An object that has the key "kind" and no other. *)
Definition bare {A} (a : A) : reader A := fun j => let* _ := only ["kind"] j in Ok a.

Definition read_bids {B A} (read_bid : reader B) (make : list B -> A) : reader A := fun j =>
  let* _ := only ["kind"; "bids"] j in
  let* bids := member "bids" (array read_bid) j in
  Ok (make bids).

Definition read_prices {P A} (read_price : reader P) (make : P -> Q -> A) : reader A := fun j =>
  let* _ := only ["kind"; "price"; "step"] j in
  let* price := member "price" read_price j in
  let* step := member "step" rational j in
  Ok (make price step).

(** ** assignval/1 *)

Definition read_bid : reader bid := fun j =>
  let* _ := only ["w1"; "w2"; "supply"] j in
  let* a1 := member "w1" rational j in
  let* a2 := member "w2" rational j in
  let* s := member "supply" integer j in
  Ok (a1, a2, s).

Definition read_inequality : reader inequality :=
  choice [("2.3", Ineq_2_3); ("2.4", Ineq_2_4); ("2.5", Ineq_2_5)].

Definition read_failed_rhombus : reader evidence := fun j =>
  let* _ := only ["kind"; "inequality"; "at"] j in
  let* i := member "inequality" read_inequality j in
  let* (k, h) := member "at" (two natural natural) j in
  Ok (Rhombus i k h).

Definition read_evidence : reader evidence :=
  tagged "kind" [
    ("bids", read_bids read_bid Bids);
    ("origin", bare Origin);
    ("rhombus", read_failed_rhombus);
    ("prices", read_prices (two rational rational) (fun p => Prices (fst p) (snd p)))].

Definition read_for_triangle : reader certificate := fun j =>
  let* _ := only ["format"; "phi"; "assignment_valuation"; "evidence"] j in
  let* phi := member "phi" natural j in
  let* yes := member "assignment_valuation" boolean j in
  let* e := member "evidence" read_evidence j in
  Ok (Shaped (ForTriangle phi yes e)).

(** ** assignval/2 *)

Definition read_goods_bid (n : nat) : reader goods_bid := fun j =>
  let* _ := only ["weights"; "supply"] j in
  let* weights := member "weights" (vector n rational) j in
  let* s := member "supply" integer j in
  Ok (weights, s).

Definition read_exchange {A} (n : nat) (make : list nat -> nat -> nat -> nat -> nat -> A)
    : reader A :=
  fun j =>
    let* _ := only ["kind"; "at"; "goods"] j in
    let* z := member "at" (vector n natural) j in
    let* goods := member "goods" (vector 4 natural) j in
    Ok (make z (nth 0 goods O) (nth 1 goods O) (nth 2 goods O) (nth 3 goods O)).

Definition read_goods_evidence (n : nat) : reader goods_evidence :=
  tagged "kind" [
    ("bids", read_bids (read_goods_bid n) GoodsBids);
    ("origin", bare GoodsOrigin);
    ("exchange", read_exchange n GoodsExchange);
    ("prices", read_prices (vector n rational) GoodsPrices)].

(** Without its caps, a certificate for a rectangle or a box is wrong, but not unusable. *)
Definition only_goods_keys : reader unit := fun j =>
  only (["format"; "goods"; "phi"; "assignment_valuation"; "evidence"]
        ++ if has_key "caps" j then ["caps"] else []) j.

Definition read_for_goods : reader certificate := fun j =>
  let* _ := only_goods_keys j in
  let* n := member "goods" natural j in
  let* phi := member "phi" natural j in
  let* caps := optional "caps" (two natural natural) j in
  let* yes := member "assignment_valuation" boolean j in
  let* e := member "evidence" (read_goods_evidence n) j in
  Ok (Shaped (ForGoods n phi caps yes e)).

(** ** assignval/3 *)

Definition read_sets (n : nat) : reader box_evidence := fun j =>
  let* _ := only ["kind"; "price"; "step"; "sets"] j in
  let* price := member "price" (vector n rational) j in
  let* step := member "step" rational j in
  let* sets := member "sets" (array (array natural)) j in
  Ok (BoxSets price step sets).

Definition read_box_evidence (n : nat) : reader box_evidence :=
  tagged "kind" [
    ("bids", read_bids (read_goods_bid n) BoxBids);
    ("origin", bare BoxOrigin);
    ("exchange", read_exchange n BoxExchange);
    ("sets", read_sets n)].

Definition read_for_box : reader certificate := fun j =>
  let* _ := only_goods_keys j in
  let* n := member "goods" natural j in
  let* phi := member "phi" natural j in
  let* caps := optional "caps" (vector n natural) j in
  let* yes := member "assignment_valuation" boolean j in
  let* e := member "evidence" (read_box_evidence n) j in
  Ok (Shaped (ForBox phi caps yes e)).

(** ** assignval-fit/1 *)

Definition read_rhombus : reader rhombus := three read_inequality natural natural.

Definition sole {A} (key : text) (read : reader A) (make : A -> node) : reader node := fun j =>
  let* _ := only [key] j in let* a := member key read j in Ok (make a).

Definition read_node : reader node := fun j =>
  if has_key "split" j then sole "split" read_rhombus Split j
  else if has_key "sum" j then sole "sum" (array (two read_rhombus rational)) Sum j
  else sole "hall" (array (two natural natural)) Hall j.

Definition read_tree : reader fit_proof := fun j =>
  let* _ := only ["kind"; "nodes"] j in
  let* nodes := member "nodes" (array read_node) j in
  Ok (FitTree nodes).

Definition read_fit_proof : reader fit_proof :=
  tagged "kind" [
    ("origin", bare FitOrigin);
    ("prices", read_prices (two rational rational) (fun p => FitPrices (fst p) (snd p)));
    ("tree", read_tree)].

Definition read_for_triangle_fit : reader certificate := fun j =>
  let* _ := only ["format"; "phi"; "bids"; "distance"; "lower_bound"; "proof"] j in
  let* phi := member "phi" natural j in
  let* bids := member "bids" (array read_bid) j in
  let* distance := member "distance" rational j in
  let* bound := member "lower_bound" rational j in
  let* proof := member "proof" read_fit_proof j in
  Ok (Shaped (ForTriangleFit phi bids distance bound proof)).

(** ** assignval-fit/2 *)

Definition read_rule (n : nat) : reader fit_rule := fun j =>
  let point := vector n natural in
  let with_parts key make :=
    let* _ := only [key; "of"] j in
    let* x := member key point j in
    let* parts := member "of" (array (two point rational)) j in
    Ok (make x parts) in
  if has_key "mix" j then with_parts "mix" MixRule
  else if has_key "cover" j then with_parts "cover" CoverRule
  else
    let* _ := only ["rhombus"; "goods"] j in
    let* z := member "rhombus" point j in
    let* (i, k, l) := member "goods" (three natural natural natural) j in
    Ok (RhombusRule z i k l).

Definition read_sum (n : nat) : reader goods_fit_proof := fun j =>
  let* _ := only ["kind"; "terms"] j in
  let* terms := member "terms" (array (two (read_rule n) rational)) j in
  Ok (GoodsFitSum terms).

Definition read_goods_fit_proof (n : nat) : reader goods_fit_proof :=
  tagged "kind" [
    ("origin", bare GoodsFitOrigin);
    ("exchange", read_exchange n GoodsFitExchange);
    ("sum", read_sum n)].

Definition read_for_any_points : reader certificate := fun j =>
  let* _ := only ["format"; "goods"; "phi"; "bids"; "distance"; "lower_bound"; "proof"] j in
  let* n := member "goods" natural j in
  let* phi := member "phi" natural j in
  let* bids := member "bids" (array (read_goods_bid n)) j in
  let* distance := member "distance" rational j in
  let* bound := member "lower_bound" rational j in
  let* proof := member "proof" (read_goods_fit_proof n) j in
  Ok (ForAnyPoints n (Z.of_nat phi) bids distance bound proof).

(** ** Any of them *)

Definition parse_certificate (s : text) : result certificate :=
  let* j := parse_json s in
  tagged "format" [
    ("assignval/1", read_for_triangle);
    ("assignval/2", read_for_goods);
    ("assignval/3", read_for_box);
    ("assignval-fit/1", read_for_triangle_fit);
    ("assignval-fit/2", read_for_any_points)] j.
