(** The shape of a table is guessed from its largest coordinates, and then tested: the
    entries must be exactly the points of the shape ([find_shape_sound]). *)

From Coq Require Import Bool List Arith QArith Lia.
From Assignval Require Import GoodsDistance Files Claims Results Index.
Import ListNotations.
Open Scope nat_scope.

Definition largest_sum (entries : list entry) : nat :=
  fold_left (fun phi e => Nat.max phi (list_sum (fst e))) entries 0.

Definition largest_coordinates (n : nat) (entries : list entry) : list nat :=
  fold_left (fun caps e => map (fun '(c, k) => Nat.max c k) (combine caps (fst e)))
            entries (repeat 0 n).

Definition guess_shape (n : nat) (entries : list entry) : result shape :=
  let phi := largest_sum entries in
  let caps := largest_coordinates n entries in
  if (phi =? 0) || existsb (Nat.eqb 0) caps
  then expected "a good of which no point has a unit" "at least one unit of each"
  else if forallb (Nat.eqb phi) caps then Ok (if n =? 2 then Triangle phi else Simplex n phi)
  else match caps with
       | [a; b] => Ok (Rectangle phi a b)
       | _ => Ok (Box phi caps)
       end.

Fixpoint below_caps (x caps : list nat) : bool :=
  match x, caps with
  | [], [] => true
  | k :: x, c :: caps => (k <=? c) && below_caps x caps
  | _, _ => false
  end.

Lemma below_caps_sound x : forall caps, below_caps x caps = true -> Forall2 le x caps.
Proof.
  induction x as [| k x IH]; intros [| c caps]; try easy.
  intros [Hk%Nat.leb_le Hx]%andb_true_iff. auto.
Qed.

Fixpoint all_up_to (top : nat) (test : nat -> result unit) : result unit :=
  let* _ := test top in match top with O => Ok tt | S below => all_up_to below test end.

Lemma all_up_to_sound test top k : k <= top -> all_up_to top test = Ok tt -> test k = Ok tt.
Proof.
  induction 1 as [| top _ IH].
  - destruct k; cbn [all_up_to]; now destruct (test _) as [[] |].
  - cbn [all_up_to]. now destruct (test (S top)).
Qed.

(** It stops at the first point that fails, so a short file cannot ask for a long search. *)
Fixpoint all_points (caps : list nat) (room : nat) (test : list nat -> result unit) : result unit :=
  match caps with
  | [] => test []
  | c :: caps =>
      all_up_to (Nat.min c room) (fun k => all_points caps (room - k) (fun x => test (k :: x)))
  end.

Lemma all_points_sound x caps :
  Forall2 le x caps -> forall room test,
  list_sum x <= room -> all_points caps room test = Ok tt -> test x = Ok tt.
Proof.
  induction 1 as [| k c x caps Hk _ IH]; intros room test Hroom H; trivial.
  change (k + list_sum x <= room) in Hroom. apply (all_up_to_sound _ _ k) in H; [| lia].
  apply IH in H; [easy | lia].
Qed.

Definition require_value (t : tree) (x : list nat) : result unit :=
  match look_up x t with
  | Some _ => Ok tt
  | None => expected ("no line for the point " ++ point_wording x) "one for each point of the table"
  end.

Definition require_shape (entries : list entry) (t : tree) (s : shape) : result unit :=
  let caps := caps_of s in
  if forallb (fun e => below_caps (fst e) caps && (list_sum (fst e) <=? phi_of s)) entries
  then all_points caps (phi_of s) (require_value t)
  else expected "a point outside the table" (shape_wording s).

Definition find_shape (n : nat) (entries : list entry) (t : tree) : result shape :=
  let* s := guess_shape n entries in
  let* _ := require_shape entries t s in
  Ok s.

Theorem find_shape_sound n entries t s :
  index entries = Ok t -> find_shape n entries t = Ok s -> has_shape entries s.
Proof.
  unfold find_shape. intros Ht H. follow H. injection H as ->. destruct a0.
  unfold require_shape in Heqr0. follow Heqr0. rewrite forallb_forall in Heqb. split.
  - intros (e & <- & [Hcaps%below_caps_sound Hsum%Nat.leb_le]%Heqb%andb_true_iff)%in_map_iff.
    now split.
  - intros [Hcaps Hsum]. apply (all_points_sound _ _ Hcaps _ _ Hsum) in Heqr0.
    unfold require_value in Heqr0. follow Heqr0. apply (index_finds _ _ Ht) in Heqo.
    exact (in_map fst _ _ Heqo).
Qed.
