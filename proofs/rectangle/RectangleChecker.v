(** The checker for a table on a rectangle R. It accepts

    - bids, when their supplies are positive and sum to Phi, and (2.1) gives f on R;
    - the origin, when f(0,0) is not 0;
    - an exchange, when its six points lie in R and its inequality fails;
    - prices, when the step is positive, the six-price inequality fails with maxima
      over R, and each maximum on its left is attained where x1 < a and x2 < b. *)

From Coq Require Import Bool List Arith ZArith QArith.
From Assignval Require Import Definitions Maxima Assignments Rebuild Utility Checker.
Import ListNotations.
Open Scope Q_scope.

(** The goods are 0 for nothing, 1 and 2. *)
Inductive rectangle_evidence :=
| RectangleBids (bids : list (Q * Q * Z))
| RectangleOrigin
| RectangleExchange (z1 z2 i j k l : nat)
| RectanglePrices (p1 p2 step : Q).

Definition one_more (good : nat) (x : nat * nat) : nat * nat :=
  match good with 1%nat => (S (fst x), snd x) | 2%nat => (fst x, S (snd x)) | _ => x end.

Section Checker.
  Variables (phi a b : nat) (f : table).

  Definition within_caps (x : nat * nat) : bool := ((fst x <=? a) && (snd x <=? b))%nat.
  Definition rectangle_points : list (nat * nat) :=
    flat_map (fun x2 => map (fun x1 => (x1, x2)) (seq 0 (S (Nat.min a (phi - x2)))))
             (seq 0 (S (Nat.min b phi))).

  Definition rectangle_utility (p1 p2 : Q) : Q :=
    max_of (fun x => surplus f p1 p2 (fst x) (snd x)) rectangle_points.

  Definition attained_inside (p1 p2 : Q) : bool :=
    let u := rectangle_utility p1 p2 in
    existsb (fun '(x1, x2) => (x1 <? a)%nat && (x2 <? b)%nat && Qle_bool u (surplus f p1 p2 x1 x2))
            rectangle_points.

  Definition rectangle_check (e : rectangle_evidence) : bool :=
    match e with
    | RectangleBids bids =>
        if forallb (fun b => 0 <? supply b)%Z bids && (total_supply bids =? Z.of_nat phi)%Z
        then let g := rebuild bids in
             forallb (fun '(x1, x2) => Qeq_bool (g x1 x2) (f x1 x2)) rectangle_points
        else false
    | RectangleOrigin => negb (Qeq_bool (f O O) 0)
    | RectangleExchange z1 z2 i j k l =>
        let point s t := one_more s (one_more t (z1, z2)) in
        let F s t := f (fst (point s t)) (snd (point s t)) in
        ((z1 + z2 + 2 <=? phi) && (i <=? 2) && (j <=? 2) && (k <=? 2) && (l <=? 2))%nat
        && forallb within_caps [point i j; point k l; point i k; point j l; point i l; point j k]
        && negb (Qle_bool (F i j + F k l) (F i k + F j l)
                 || Qle_bool (F i j + F k l) (F i l + F j k))
    | RectanglePrices p1 p2 e =>
        negb (Qle_bool e 0) && negb (Qle_bool 0 (six_prices rectangle_utility p1 p2 e))
        && attained_inside (p1 - e) p2 && attained_inside p1 (p2 - e)
        && attained_inside (p1 + e) (p2 + e)
    end.

  Definition rectangle_refutes (e : rectangle_evidence) : bool :=
    match e with RectangleBids _ => false | _ => rectangle_check e end.
End Checker.
