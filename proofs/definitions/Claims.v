(** What the program can say about a table: the sentence that it prints ([wording]), and
    what that sentence means ([true_of_table]). *)

From Coq Require Import List QArith.
From Assignval Require Import Definitions Distance Goods GoodsDistance Rectangles Boxes Files.
Import ListNotations.

Inductive shape :=
| Triangle (phi : nat)
| Rectangle (phi a b : nat)
| Simplex (n phi : nat)
| Box (phi : nat) (caps : list nat).

Definition phi_of (s : shape) : nat :=
  match s with Triangle phi | Rectangle phi _ _ | Simplex _ phi | Box phi _ => phi end.

(** The most units of each good. *)
Definition caps_of (s : shape) : list nat :=
  match s with
  | Triangle phi => [phi; phi]
  | Rectangle _ a b => [a; b]
  | Simplex n phi => repeat phi n
  | Box _ caps => caps
  end.

(** The entries are at the points of the shape, and at all of them. *)
Definition has_shape (entries : list entry) (s : shape) : Prop :=
  forall x, In x (map fst entries) <-> in_box (phi_of s) (caps_of s) x.

Definition two_goods (f : goods_table) : table := fun x1 x2 => f [x1; x2].

Definition has_bids (s : shape) (f : goods_table) : Prop :=
  match s with
  | Triangle phi => assignment_valuation phi (two_goods f)
  | Rectangle phi a b => rectangle_assignment_valuation phi a b (two_goods f)
  | Simplex n phi => goods_assignment_valuation n phi f
  | Box phi caps => box_assignment_valuation phi caps f
  end.

Inductive claim :=
| Yes (s : shape)
| No (s : shape)
| TriangleFit (phi : nat) (distance bound : Q)
| Fit (n : nat) (distance bound : Q).

(** The entries fix f on the shape, and no definition looks at f anywhere else. *)
Definition true_of_table (entries : list entry) (c : claim) : Prop :=
  exists f, (forall x v, In (x, v) entries -> f x = v) /\
    match c with
    | Yes s => has_shape entries s /\ has_bids s f
    | No s => has_shape entries s /\ ~ has_bids s f
    | TriangleFit phi distance bound =>
        has_shape entries (Triangle phi) /\
        (exists bids, bids_at_distance phi bids (two_goods f) distance) /\
        no_bids_nearer phi (two_goods f) bound
    | Fit n distance bound =>
        (exists phi bids, goods_bids_at_distance n phi bids entries distance) /\
        no_goods_bids_nearer n entries bound
    end.

Definition goods_wording (n : nat) : text :=
  print_nat n ++ if (n =? 1)%nat then " good" else " goods".

Definition shape_wording (s : shape) : text :=
  match s with
  | Triangle _ | Simplex _ _ => goods_wording (length (caps_of s))
  | Rectangle _ _ _ | Box _ _ => "caps " ++ join "," (map print_nat (caps_of s))
  end ++ "; Φ = " ++ print_nat (phi_of s).

Definition fit_wording (distance bound : Q) : text :=
  "some bids are at distance " ++ print_Q distance
  ++ " from the table, and no bids are nearer than " ++ print_Q bound.

Definition wording (c : claim) : text :=
  match c with
  | Yes s => "some assignment valuation agrees with the table (" ++ shape_wording s
  | No s => "no assignment valuation agrees with the table (" ++ shape_wording s
  | TriangleFit phi d bound => fit_wording d bound ++ " (" ++ shape_wording (Triangle phi)
  | Fit n d bound => fit_wording d bound ++ " (" ++ goods_wording n
  end ++ ").".
