(** Hands a table and a certificate to the checker for their kind. A claim comes back only
    if it is true of the table ([judge_sound]). *)

From Coq Require Import Bool List Arith QArith.
From Assignval Require Import Definitions Goods Checker Soundness GoodsChecker.
From Assignval Require Import RectangleChecker RectangleSoundness FitChecker FitSoundness.
From Assignval Require Import GoodsDistance Files Claims Results Index Shapes Certificates.
Import ListNotations.
Open Scope nat_scope.

Inductive judgement := Right (c : claim) | Wrong (why : text) | Unusable (why : text).

Definition as_rectangle_evidence (e : goods_evidence) : rectangle_evidence :=
  match e with
  | GoodsBids bids => RectangleBids (map (fun '(w, s) => (nth 0 w 0%Q, nth 1 w 0%Q, s)) bids)
  | GoodsOrigin => RectangleOrigin
  | GoodsExchange z i j k l => RectangleExchange (nth 0 z 0) (nth 1 z 0) i j k l
  | GoodsPrices p step => RectanglePrices (nth 0 p 0%Q) (nth 1 p 0%Q) step
  end.

(** Whether the certificate says that it is for a table of this shape. *)
Definition is_for (s : shape) (c : certificate) : bool :=
  match s, c with
  | Triangle phi, (ForTriangle phi' _ _ | ForTriangleFit phi' _ _ _ _) => phi =? phi'
  | Simplex n phi, ForGoods n' phi' None _ _ => (n =? n') && (phi =? phi')
  | Rectangle phi a b, ForGoods n phi' (Some (a', b')) _ _ =>
      (n =? 2) && (phi =? phi') && (a =? a') && (b =? b')
  | _, _ => false
  end.

Definition claim_of (s : shape) (c : certificate) : claim :=
  match c with
  | ForTriangle _ yes _ | ForGoods _ _ _ yes _ => if yes then Yes s else No s
  | ForTriangleFit _ _ distance bound _ => TriangleFit (phi_of s) distance bound
  end.

Definition accepts (s : shape) (f : goods_table) (c : certificate) : bool :=
  match s, c with
  | Triangle phi, ForTriangle _ true (Bids bids) => check phi (two_goods f) (Bids bids)
  | Triangle phi, ForTriangle _ false e => refutes phi (two_goods f) e
  | Triangle phi, ForTriangleFit _ bids distance bound proof =>
      fit_check phi (two_goods f) bids distance bound proof
  | Simplex n phi, ForGoods _ _ _ true (GoodsBids bids) => goods_check n phi f (GoodsBids bids)
  | Simplex n phi, ForGoods _ _ _ false e => goods_refutes n phi f e
  | Rectangle phi a b, ForGoods _ _ _ true (GoodsBids bids) =>
      rectangle_check phi a b (two_goods f) (as_rectangle_evidence (GoodsBids bids))
  | Rectangle phi a b, ForGoods _ _ _ false e =>
      rectangle_refutes phi a b (two_goods f) (as_rectangle_evidence e)
  | _, _ => false
  end.

Lemma accepts_sound entries s f c :
  (forall x v, In (x, v) entries -> f x = v) -> has_shape entries s ->
  accepts s f c = true -> true_of_table entries (claim_of s c).
Proof.
  intros Hf Hs H. exists f. split; trivial. unfold accepts in H.
  follow H; cbn [claim_of has_bids phi_of]; (split; [exact Hs |]).
  - exact (check_yes _ _ _ H).
  - exact (check_no _ _ _ H).
  - split; [eexists; exact (fit_check_distance _ _ _ _ _ _ H) | exact (fit_check_sound _ _ _ _ _ _ H)].
  - exact (rectangle_check_yes _ _ _ _ _ H).
  - exact (rectangle_check_no _ _ _ _ _ H).
  - exact (goods_check_yes _ _ _ _ H).
  - exact (goods_check_no _ _ _ _ H).
Qed.

Definition judge (n : nat) (entries : list entry) (t : tree) (c : certificate) : judgement :=
  match within "the table" (find_shape n entries t) with
  | Error why => Unusable why
  | Ok s =>
      if negb (is_for s c) then Wrong ("it is not for a table of this shape (" ++ shape_wording s ++ ")")
      else if accepts s (values t) c then Right (claim_of s c)
      else Wrong ("it does not show that " ++ wording (claim_of s c))
  end.

Theorem judge_sound n entries t c proved :
  index entries = Ok t -> judge n entries t c = Right proved -> true_of_table entries proved.
Proof.
  unfold judge. intros Ht H. follow H. injection H as <-.
  eapply accepts_sound; eauto using index_values, find_shape_sound, within_ok.
Qed.
