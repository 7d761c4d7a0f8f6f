(** In three goods, one table is an assignment valuation, over every ordered field,
    and a concave one is none. *)

From Coq Require Import List Arith ZArith QArith Setoid Ring Lia.
From Assignval Require Import Goods OrderedField FieldGoods Points GoodsUtility GoodsChecker.
From Assignval Require Import Embedding GoodsField.
Import ListNotations.
Open Scope Q_scope.

Definition one_unit := table_of_entries [([0; 0; 0]%nat, 0); ([1; 0; 0]%nat, 1 # 2);
                                         ([0; 1; 0]%nat, -1); ([0; 0; 1]%nat, 3)].

Example one_unit_yes : goods_assignment_valuation 3 1 one_unit.
Proof. now apply (goods_check_yes _ _ _ [([1 # 2; -1; 3], 1%Z)]). Qed.

(** The number of different goods in x. *)
Definition variety : goods_table := fun x => inject_Z (Z.of_nat (list_sum (map (Nat.min 1) x))).

Example variety_yes : goods_assignment_valuation 3 3 variety.
Proof.
  now apply (goods_check_yes _ _ _ [([1; 0; 0], 1%Z); ([0; 1; 0], 1%Z); ([0; 0; 1], 1%Z)]).
Qed.

(** So a part of an assignment valuation need not be one. *)
Example variety_cropped_no : ~ goods_assignment_valuation 3 2 variety.
Proof. now apply (goods_check_no _ _ _ (GoodsPrices [1; 1; 1] 1)). Qed.

Example variety_cropped_no_over K : ~ goods_assignment_valuation_over K 3 2 variety.
Proof. now apply (goods_check_no_real _ _ _ (GoodsPrices [1; 1; 1] 1)). Qed.

Section Over.
  Variable K : ordered_field.
  Add Ring K_ring : (field_ring K).

  Example units_yes_over :
    goods_assignment_valuation_over K 3 2 (fun x => inject_Z (Z.of_nat (list_sum x))).
  Proof.
    exists [([1; 1; 1]%K, 2%Z)]. split; [now repeat constructor | split; trivial].
    intros x Hx allowed.
    assert (Hweight : forall y, allowed y ->
              (goods_weight_over K [([1; 1; 1], 2%Z)] y == of_Z K (Z.of_nat (list_sum x)))%K).
    { intros y [<- H]. inversion H as [| ? row ? ? [Hrow _] Hnil]. inversion Hnil.
      destruct row as [| a [| b [| c []]]]; try discriminate. cbn -[Z.of_nat].
      rewrite !Nat2Z.inj_add, !of_Z_add, of_Z_zero. ring. }
    assert (Hy : allowed [x]).
    { split; [| now constructor]. destruct x as [| a [| b [| c []]]], Hx; try discriminate.
      cbn. now rewrite !Nat.add_0_r. }
    split; [exists [x]; split; trivial | intros y ?; apply le_of_eq]; rewrite of_Q_integer; auto.
  Qed.
End Over.
