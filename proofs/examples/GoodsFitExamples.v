(** Fits to small tables, one for each rule. In each the distance equals the lower bound, so
    the bids are the nearest. The checker rejects wrong distances, bounds and rules. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Goods GoodsDistance GoodsFitChecker GoodsFitSoundness.
Import ListNotations.
Open Scope Q_scope.

(** The second unit is worth more than the first. *)
Definition rising : list entry := [([0%nat], 0); ([1%nat], 1); ([2%nat], 3)].
Definition rising_fit := goods_fit_check 1 2 rising [([4 # 3], 2%Z)].
Definition by_rhombus := GoodsFitSum [(RhombusRule [O] 1 0 0, 1)].

Example rising_distance : goods_bids_at_distance 1 2 [([4 # 3], 2%Z)] rising (1 # 3).
Proof. now apply (goods_fit_check_distance 1 2 _ _ _ 0 GoodsFitOrigin). Qed.

Example rising_nearest : no_goods_bids_nearer 1 rising (1 # 3).
Proof. now apply (goods_fit_check_sound 1 2 _ [([4 # 3], 2%Z)] (1 # 3) _ by_rhombus). Qed.

Example rising_by_exchange :
  map (fun L => rising_fit (1 # 3) L (GoodsFitExchange [O] 1 1 0 0)) [1 # 4; 1 # 3] = [true; false].
Proof. reflexivity. Qed.

Example rising_rejects :
  [rising_fit (1 # 4) 0 GoodsFitOrigin; rising_fit (1 # 2) 0 GoodsFitOrigin;
   rising_fit (1 # 3) (1 # 3) GoodsFitOrigin; rising_fit (1 # 3) (2 # 5) by_rhombus;
   rising_fit (1 # 3) 0 (GoodsFitSum []);
     rising_fit (1 # 3) 0 (GoodsFitSum [(RhombusRule [1%nat] 1 0 0, -1)])]
  = repeat false 6.
Proof. reflexivity. Qed.

(** Only the values of one unit and of three are known. The supply may be far larger. *)
Definition gapped : list entry := [([1%nat], 1); ([3%nat], 7)].
Definition gapped_fit rule :=
  goods_fit_check 1 (10 ^ 20) gapped [([2], (10 ^ 20)%Z)] 1 1 (GoodsFitSum [(rule, 1)]).

Example gapped_nearest : no_goods_bids_nearer 1 gapped 1.
Proof.
  now apply (goods_fit_check_sound 1 3 _ [([2], 3%Z)] 1 _
    (GoodsFitSum [(MixRule [1%nat] [([3%nat], 1 # 3)], 1)])).
Qed.

(** The second rule's parts do not make its point, and the third reads an unknown value. *)
Example gapped_rules :
  map gapped_fit [MixRule [1%nat] [([3%nat], 1 # 3)]; MixRule [1%nat] [([3%nat], 1 # 2)];
                  MixRule [2%nat] [([3%nat], 2 # 3)]]
  = [true; false; false].
Proof. now vm_compute. Qed.

(** Three items are worth far more than any two. *)
Definition pairs_of_three : list (list nat) := [[1; 1; 0]; [1; 0; 1]; [0; 1; 1]]%nat.
Definition triple : list entry := ([1; 1; 1]%nat, 8) :: map (fun x => (x, 2)) pairs_of_three.

Example triple_nearest : no_goods_bids_nearer 3 triple 2.
Proof.
  pose (cover := CoverRule [1; 1; 1]%nat (map (fun x => (x, 1 # 2)) pairs_of_three)).
  now apply (goods_fit_check_sound 3 3 _ [([2; 2; 2], 3%Z)] 2 _ (GoodsFitSum [(cover, 1)])).
Qed.

(** The table of bids with weights 7 and -3 breaks these rules. They are rejected, because a mix
    may not sum above 1, and a cover may not have a part above its point. *)
Example false_rules_rejected :
  map (rule_check 1 [([1%nat], 7); ([2%nat], 4)])
    [MixRule [2%nat] [([1%nat], 2)]; CoverRule [1%nat] [([2%nat], 1 # 2)]]
  = [false; false].
Proof. reflexivity. Qed.
