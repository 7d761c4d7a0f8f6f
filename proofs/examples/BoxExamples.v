(** Two rank functions of matroids: one is OXS, and that of the graph K4 is not. The checker
    rejects evidence that is wrong, such as sets whose prices are not free. *)

From Coq Require Import List Arith ZArith QArith Lia.
From Assignval Require Import Goods Boxes SetFunctions BoxChecker BoxSoundness Oxs.
Import ListNotations.
Open Scope Q_scope.

(** Any two of three items are worth as much as all. *)
Definition two_of_three : goods_table := fun x => inject_Z (Z.of_nat (Nat.min (list_sum x) 2)).

Definition two_agents : list goods_bid := [([1; 1; 1], 2%Z); ([0; 0; 0], 1%Z)].

Example two_of_three_yes : box_assignment_valuation 3 [1; 1; 1]%nat two_of_three.
Proof. now apply (box_check_yes _ _ _ two_agents). Qed.

Example two_of_three_oxs : OXS 3 two_of_three.
Proof.
  apply oxs_iff, two_of_three_yes. intros x y _ H%below_sum. unfold two_of_three.
  rewrite <- Zle_Qle. lia.
Qed.

(** The last sets break the inequality, but their prices are not free. *)
Example two_of_three_rejects :
  map (box_check 3 [1; 1; 1]%nat two_of_three)
    [BoxBids [([1; 1; 1], 3%Z)]; BoxBids [([1; 1; 1], 2%Z)]; BoxOrigin;
      BoxExchange [0; 0; 0]%nat 1 2 0 0;
     BoxSets [1; 1; 1] 1 []; BoxSets [1; 1; 1] 1 [[1]; [2]; [3]]%nat]
  = repeat false 6.
Proof. reflexivity. Qed.

(** Two items that are worth more together than apart. *)
Definition complements : goods_table := table_of_entries [([1; 1; 0]%nat, 1); ([1; 1; 1]%nat, 1)].

Example complements_no : ~ box_assignment_valuation 3 [1; 1; 1]%nat complements.
Proof. now apply (box_check_no _ _ _ (BoxExchange [0; 0; 0]%nat 1 2 0 0)). Qed.

(** An exchange may not read a value beyond the caps. *)
Example beyond_the_caps_rejected :
  let f := table_of_entries [([2; 0; 0]%nat, 1)] in
  let e := BoxExchange [0; 0; 0]%nat 1 1 0 0 in
  (box_check 3 [2; 1; 1]%nat f e, box_check 3 [1; 1; 1]%nat f e) = (true, false).
Proof. reflexivity. Qed.

(** The items are the six edges of K4, and a set is worth the size of its largest forest. *)
Definition k4_triangles := [[1; 2; 4]; [1; 3; 5]; [2; 3; 6]; [4; 5; 6]]%nat.

Definition k4_rank : goods_table := fun x =>
  let edges := filter (fun j => 0 <? nth (j - 1) x 0)%nat (seq 1 6) in
  if existsb (same_point edges) k4_triangles then 2
    else inject_Z (Z.of_nat (Nat.min (length edges) 3)).

Example k4_not_oxs : ~ OXS 6 k4_rank.
Proof.
  intros H%oxs_on_box. revert H. apply (box_check_no _ _ _ (BoxSets (repeat 1 6) 1 k4_triangles)).
  now vm_compute.
Qed.

Example k4_rejects :
  map (box_check 6 (repeat 1%nat 6) k4_rank)
    [BoxSets (repeat 1 6) 1 (tl k4_triangles); BoxSets (repeat 1 6) 0 k4_triangles;
     BoxSets (repeat 1 6) 1 ([1; 2; 4; 7]%nat :: tl k4_triangles)]
  = repeat false 3.
Proof. now vm_compute. Qed.
