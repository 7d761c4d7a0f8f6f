(** What "f is an assignment valuation" means for n goods: the maximum in Section 1
    of T. Otsuka and A. Shioura, doi:10.1007/s13160-023-00597-4, with rational
    numbers for the reals. *)

From Coq Require Import Bool List Arith ZArith QArith.
Open Scope Q_scope.

(** A point is the list x1, ..., xn. This is T_Phi. *)
Definition in_simplex (n phi : nat) (x : list nat) : Prop :=
  length x = n /\ (list_sum x <= phi)%nat.

Definition goods_table := list nat -> Q.

Fixpoint same_point (x y : list nat) : bool :=
  match x, y with
  | nil, nil => true
  | k :: x, h :: y => if (k =? h)%nat then same_point x y else false
  | _, _ => false
  end.

(** A point that is missing counts as 0. *)
Definition table_of_entries (entries : list (list nat * Q)) : goods_table :=
  fun x => match find (fun e => same_point (fst e) x) entries with Some e => snd e | None => 0 end.

(** A vertex i of the graph: w(i,1), ..., w(i,n), and its supply. *)
Definition goods_bid : Type := list Q * Z.

Definition add_points (x y : list nat) : list nat := map (fun '(k, h) => k + h)%nat (combine x y).

Fixpoint dot (w : list Q) (x : list nat) : Q :=
  match w, x with a :: w, k :: x => a * inject_Z (Z.of_nat k) + dot w x | _, _ => 0 end.

(** The constraints. [y] has the row y(i,1), ..., y(i,n) for each bid. *)
Definition goods_feasible (n : nat) (bids : list goods_bid) x (y : list (list nat)) : Prop :=
  fold_right add_points (repeat O n) y = x /\
  Forall2 (fun b row => in_simplex n (Z.to_nat (snd b)) row) bids y.

(** The objective. *)
Definition goods_weight (bids : list goods_bid) (y : list (list nat)) : Q :=
  fold_right Qplus 0 (map (fun '(b, row) => dot (fst b) row) (combine bids y)).

(** The supplies are positive and sum to Phi, and f is the maximum on T_Phi. *)
Definition goods_represents (n phi : nat) (bids : list goods_bid) (f : goods_table) : Prop :=
  Forall (fun b => length (fst b) = n /\ (0 < snd b)%Z) bids /\
  fold_right Z.add 0%Z (map snd bids) = Z.of_nat phi /\
  forall x, in_simplex n phi x ->
    (exists y, goods_feasible n bids x y /\ goods_weight bids y == f x) /\
    (forall y, goods_feasible n bids x y -> goods_weight bids y <= f x).

Definition goods_assignment_valuation (n phi : nat) (f : goods_table) : Prop :=
  exists bids, goods_represents n phi bids f.
