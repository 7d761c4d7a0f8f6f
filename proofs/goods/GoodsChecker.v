(** The checker for n goods, and its soundness. It accepts

    - bids, when their supplies are positive and sum to Phi, and they give f at
      every point of T_Phi;
    - the origin, when f is not 0 there;
    - an exchange, when its points lie in T_Phi and its inequality fails;
    - prices, when the step is positive and the odd sum is less than the even one.

    It accepts exactly the bids that represent f ([goods_check_bids]), and the other
    kinds only if there are none ([goods_check_no]). *)

From Coq Require Import Bool List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Points Units GoodsRebuild GoodsExchange GoodsUtility.
Open Scope Q_scope.

Inductive goods_evidence :=
| GoodsBids (bids : list goods_bid)
| GoodsOrigin
| GoodsExchange (z : list nat) (i j k l : nat)
| GoodsPrices (p : list Q) (step : Q).

Definition goods_check (n phi : nat) (f : goods_table) (e : goods_evidence) : bool :=
  match e with
  | GoodsBids bids =>
      (* Only [if] keeps [vm_compute] from counting a huge supply in unary. *)
      if usable_check n (Z.of_nat phi) bids
      then let g := goods_rebuild n (units_of bids) in
           forallb (fun x => Qeq_bool (g x) (f x)) (simplex n phi)
      else false
  | GoodsOrigin => negb (Qeq_bool (f (repeat O n)) 0)
  | GoodsExchange z i j k l =>
      let F a b := f (bump a (bump b z)) in
      ((length z =? n) && (list_sum z + 2 <=? phi)
       && (i <=? n) && (j <=? n) && (k <=? n) && (l <=? n))%nat
      && negb (Qle_bool (F i j + F k l) (F i k + F j l) || Qle_bool (F i j + F k l) (F i l + F j k))
  | GoodsPrices p step =>
      (length p =? n)%nat && negb (Qle_bool step 0)
      && negb (Qle_bool 0 (alternating (goods_utility n phi f) (0 :: p) step))
  end.

Definition goods_refutes (n phi : nat) (f : goods_table) (e : goods_evidence) : bool :=
  match e with GoodsBids _ => false | _ => goods_check n phi f e end.

Theorem goods_check_bids n phi f bids :
  goods_check n phi f (GoodsBids bids) = true <-> goods_represents n phi bids f.
Proof.
  cbn [goods_check]. rewrite <- andb_lazy_alt, goods_represents_iff, andb_true_iff.
  rewrite usable_check_iff, forallb_forall. setoid_rewrite simplex_iff. setoid_rewrite Qeq_bool_iff.
  split; intros [Hbids H]; (split; [exact Hbids |]); apply units_length in Hbids as <-;
    intros x Hx; apply (most_eq _ _ _ _ _ (goods_rebuild_most _ _ x Hx)); auto.
Qed.

Theorem goods_check_yes : forall n phi f bids,
  goods_check n phi f (GoodsBids bids) = true -> goods_assignment_valuation n phi f.
Proof. intros n phi f bids H%goods_check_bids. now exists bids. Qed.

Theorem goods_check_no : forall n phi f e,
  goods_refutes n phi f e = true -> ~ goods_assignment_valuation n phi f.
Proof.
  intros n phi f e H [bids [Hlength%units_length Hf]%goods_represents_iff].
  destruct e as [| | z i j k l | p step]; cbn [goods_refutes goods_check] in H;
    rewrite ?andb_true_iff, ?negb_true_iff, <- ?not_true_iff_false, ?orb_true_iff,
      ?Qle_bool_iff, ?Qeq_bool_iff, ?Nat.leb_le, ?Nat.eqb_eq in H.
  - discriminate.
  - destruct (Hf _ (origin_in_simplex _ _)) as [Horigin _].
    apply H, (takes_origin _ _ _ _ Horigin), Nat.le_0_r, origin_in_simplex.
  - destruct H as [Hinside []]. apply (exchange_inequality n _ f (phi - 2) z i j k l Hf);
      unfold in_simplex; lia.
  - destruct H as [[Hp Hstep%Qnot_le_lt] []]. subst phi. now apply alternating_nonneg.
Qed.
