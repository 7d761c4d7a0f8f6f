(** The checker for the four kinds of evidence. It accepts

    - bids, when their supplies are positive and sum to Phi, and (2.1) gives f
      at every point of T_Phi;
    - the origin, when f(0,0) is not 0;
    - a rhombus, when it lies in T_Phi and its inequality fails;
    - prices, when the step is positive and the six-price difference is negative. *)

From Coq Require Import Bool List Arith ZArith QArith.
From Assignval Require Import Definitions Assignments Rebuild Utility.
Open Scope Q_scope.

Inductive inequality := Ineq_2_3 | Ineq_2_4 | Ineq_2_5.

Inductive evidence :=
| Bids (bids : list (Q * Q * Z))
| Origin
| Rhombus (i : inequality) (k h : nat)
| Prices (p1 p2 step : Q).

Definition points (phi : nat) : list (nat * nat) :=
  flat_map (fun x2 => map (fun x1 => (x1, x2)) (seq 0 (S (phi - x2)))) (seq 0 (S phi)).

Definition rhombus_holds (f : table) (i : inequality) (k h : nat) : bool :=
  match i with
  | Ineq_2_3 => Qle_bool (f k h + f (S k) (S h)) (f (S k) h + f k (S h))
  | Ineq_2_4 => Qle_bool (f k (S h) + f (S (S k)) h) (f (S k) (S h) + f (S k) h)
  | Ineq_2_5 => Qle_bool (f (S k) h + f k (S (S h))) (f (S k) (S h) + f k (S h))
  end.

Definition tables_agree (phi : nat) (f g : table) : bool :=
  forallb (fun '(x1, x2) => Qeq_bool (f x1 x2) (g x1 x2)) (points phi).

Definition check (phi : nat) (f : table) (e : evidence) : bool :=
  match e with
  | Bids bids =>
      (* [vm_compute] evaluates both sides of [&&], and [rebuild] counts supplies
         in unary: only [if] keeps a huge supply away from it. *)
      if forallb (fun b => 0 <? supply b)%Z bids && (total_supply bids =? Z.of_nat phi)%Z
      then tables_agree phi (rebuild bids) f
      else false
  | Origin => negb (Qeq_bool (f O O) 0)
  | Rhombus i k h => (k + h + 2 <=? phi)%nat && negb (rhombus_holds f i k h)
  | Prices p1 p2 step =>
      negb (Qle_bool step 0) && negb (Qle_bool 0 (six_prices (utility phi f) p1 p2 step))
  end.

Definition refutes (phi : nat) (f : table) (e : evidence) : bool :=
  match e with Bids _ => false | _ => check phi f e end.
