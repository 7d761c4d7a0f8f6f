(** What "f is an assignment valuation" means: the maximum in (2.1) of
    T. Otsuka and A. Shioura, doi:10.1007/s13160-023-00597-4, with rational
    numbers for the reals. *)

From Coq Require Import List ZArith QArith.
Open Scope Q_scope.

(** [f x1 x2]. Only the values on T_Phi, where x1 + x2 <= Phi, matter. *)
Definition table := nat -> nat -> Q.

(** Row x2, entry x1. An entry that is missing counts as 0. *)
Definition table_of_rows (rows : list (list Q)) : table :=
  fun x1 x2 => nth x1 (nth x2 rows nil) 0.

(** A vertex i of the graph: w(i,1), w(i,2) and its supply. *)
Definition bid : Type := Q * Q * Z.
Definition w1 (b : bid) : Q := fst (fst b).
Definition w2 (b : bid) : Q := snd (fst b).
Definition supply (b : bid) : Z := snd b.

Definition sum_Z : list Z -> Z := fold_right Z.add 0%Z.
Definition sum_Q : list Q -> Q := fold_right Qplus 0.

(** The constraints of (2.1). [y] lists (y(i,1), y(i,2)), bid by bid. *)
Definition feasible (bids : list bid) (x1 x2 : Z) (y : list (Z * Z)) : Prop :=
  sum_Z (map fst y) = x1 /\ sum_Z (map snd y) = x2 /\
  Forall2 (fun b '(y1, y2) => 0 <= y1 /\ 0 <= y2 /\ y1 + y2 <= supply b)%Z bids y.

(** The objective of (2.1). *)
Definition weight (bids : list bid) (y : list (Z * Z)) : Q :=
  sum_Q (map (fun '(b, (y1, y2)) => w1 b * inject_Z y1 + w2 b * inject_Z y2)
             (combine bids y)).

(** The supplies are positive and sum to Phi, and f is (2.1) on T_Phi. *)
Definition represents (phi : nat) (bids : list bid) (f : table) : Prop :=
  Forall (fun b => 0 < supply b)%Z bids /\
  sum_Z (map supply bids) = Z.of_nat phi /\
  forall x1 x2, (x1 + x2 <= phi)%nat ->
    let allowed := feasible bids (Z.of_nat x1) (Z.of_nat x2) in
    (exists y, allowed y /\ weight bids y == f x1 x2) /\
    (forall y, allowed y -> weight bids y <= f x1 x2).

Definition assignment_valuation (phi : nat) (f : table) : Prop :=
  exists bids, represents phi bids f.
