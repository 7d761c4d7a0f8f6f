(** The Algorithm for Checking Assignment Valuation of Section 3.

    The cells are found as in the paper, one for each slope of a unit triangle.
    Each is then measured by the definition, from the tight bounds of D_f(p), so
    this is not the O(Phi^2) version of Theorem 3.6. *)

From Coq Require Import Bool List Arith ZArith QArith.
From Assignval Require Import Definitions Checker SignedBids Excess Triangles.
Import ListNotations.
Open Scope Q_scope.

Definition rhombi_hold (phi : nat) (f : table) : bool :=
  forallb (fun '(k, h) =>
    if (k + h + 2 <=? phi)%nat
    then forallb (fun i => rhombus_holds f i k h) [Ineq_2_3; Ineq_2_4; Ineq_2_5]
    else true) (points phi).

(** One cell for each slope among the triangles, as a bid: slope and excess. *)
Fixpoint cells_of (phi : nat) (f : table) (triangles : list bid) : list bid :=
  match triangles with
  | [] => []
  | t :: others =>
      let cells := cells_of phi f others in
      let p1 := Qred (w1 t) in
      let p2 := Qred (w2 t) in
      if existsb (bid_atb p1 p2) cells then cells else (p1, p2, excess phi f p1 p2) :: cells
  end.

Definition recognize (phi : nat) (f : table) : option (list (Q * Q * Z)) :=
  if Qeq_bool (f O O) 0 && rhombi_hold phi f then                 (* Step 1 *)
    let cells := cells_of phi f (triangles phi f) in
    if forallb (fun c => 0 <=? supply c)%Z cells then             (* Step 2 *)
      Some (filter (fun c => 0 <? supply c)%Z cells)              (* Step 3 *)
    else None
  else None.

(** Equality up to order and [==], for comparing with another recognizer. *)
Definition same_bids (bids bids' : list (Q * Q * Z)) : bool :=
  let copies b l :=
    length (filter (fun c => bid_atb (w1 b) (w2 b) c && (supply b =? supply c)%Z) l) in
  forallb (fun b => (copies b bids =? copies b bids')%nat) (bids ++ bids').
