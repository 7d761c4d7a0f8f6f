(** Translates [main] into OCaml, as proved.ml. Every line of this file must be trusted.

    Coq's own numbers are chains of constructors, and far too slow. So nat, positive, N and
    Z all become Zarith's integers, which have no size limit, and their arithmetic becomes
    Zarith's. The standard library's ExtrOcaml files do most of that, and the lines below
    do the rest. ExtrOcamlChar turns a byte into an OCaml char. *)

From Coq Require Import Arith ZArith Extraction.
From Coq Require Import ExtrOcamlBasic ExtrOcamlChar ExtrOcamlNatBigInt ExtrOcamlZBigInt.
From Assignval Require Import Main.

Extract Constant Nat.min => "Big_int_Z.min_big_int".
Extract Constant Nat.max => "Big_int_Z.max_big_int".
Extract Constant Nat.leb => "Big_int_Z.le_big_int".
Extract Constant Nat.eq_dec => "Big_int_Z.eq_big_int".
Extract Constant Z.of_nat => "(fun n -> n)".
Extract Constant Z.to_nat => "Big_int_Z.(max_big_int zero_big_int)".
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

(** The greatest common divisor g of a and b, with a/g and b/g. [Qred] calls it. *)
Extract Constant Z.ggcd => "Big_int_Z.(fun a b ->
  let g = gcd_big_int a b in
  if sign_big_int g = 0 then (g, (a, b)) else (g, (div_big_int a g, div_big_int b g)))".

Extraction "proved.ml" main.
