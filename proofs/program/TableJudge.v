(** From the bytes of a table and a certificate to a claim, by the checker for their kind. A
    claim comes back only if it is true of the table in that file ([judge_table_sound]). *)

From Coq Require Import Bool List Arith ZArith QArith.
From Assignval Require Import Definitions Goods GoodsDistance Checker Soundness GoodsChecker.
From Assignval Require Import RectangleChecker RectangleSoundness BoxChecker BoxSoundness.
From Assignval Require Import FitChecker FitSoundness GoodsFitChecker GoodsFitSoundness.
From Assignval Require Import Files Claims Results Csv Index Shapes Certificates.
Import ListNotations.
Open Scope nat_scope.

(** ** Certificates for a table of one shape *)

Definition as_rectangle_evidence (e : goods_evidence) : rectangle_evidence :=
  match e with
  | GoodsBids bids => RectangleBids (map (fun '(w, s) => (nth 0 w 0%Q, nth 1 w 0%Q, s)) bids)
  | GoodsOrigin => RectangleOrigin
  | GoodsExchange z i j k l => RectangleExchange (nth 0 z 0) (nth 1 z 0) i j k l
  | GoodsPrices p step => RectanglePrices (nth 0 p 0%Q) (nth 1 p 0%Q) step
  end.

(** Whether the certificate says that it is for a table of this shape. *)
Definition is_for (s : shape) (c : shaped_certificate) : bool :=
  match s, c with
  | Triangle phi, (ForTriangle phi' _ _ | ForTriangleFit phi' _ _ _ _) => phi =? phi'
  | Simplex n phi, ForGoods n' phi' None _ _ => (n =? n') && (phi =? phi')
  | Rectangle phi a b, ForGoods n phi' (Some (a', b')) _ _ =>
      (n =? 2) && (phi =? phi') && (a =? a') && (b =? b')
  | Box phi caps, ForBox phi' (Some caps') _ _ => (phi =? phi') && same_point caps caps'
  | _, _ => false
  end.

Definition claim_of (s : shape) (c : shaped_certificate) : claim :=
  match c with
  | ForTriangle _ yes _ | ForGoods _ _ _ yes _ | ForBox _ _ yes _ => if yes then Yes s else No s
  | ForTriangleFit _ _ distance bound _ => TriangleFit (phi_of s) distance bound
  end.

Definition accepts (s : shape) (f : goods_table) (c : shaped_certificate) : bool :=
  match s, c with
  | Triangle phi, ForTriangle _ true (Bids bids) => check phi (two_goods f) (Bids bids)
  | Triangle phi, ForTriangle _ false e => refutes phi (two_goods f) e
  | Triangle phi, ForTriangleFit _ bids distance bound proof =>
      fit_check phi (two_goods f) bids distance bound proof
  | Rectangle phi a b, ForGoods _ _ _ true (GoodsBids bids) =>
      rectangle_check phi a b (two_goods f) (as_rectangle_evidence (GoodsBids bids))
  | Rectangle phi a b, ForGoods _ _ _ false e =>
      rectangle_refutes phi a b (two_goods f) (as_rectangle_evidence e)
  | Simplex n phi, ForGoods _ _ _ true (GoodsBids bids) => goods_check n phi f (GoodsBids bids)
  | Simplex n phi, ForGoods _ _ _ false e => goods_refutes n phi f e
  | Box phi caps, ForBox _ _ true (BoxBids bids) => box_check phi caps f (BoxBids bids)
  | Box phi caps, ForBox _ _ false e => box_refutes phi caps f e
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
  - split; [eexists; exact (fit_check_distance _ _ _ _ _ _ H) |].
    exact (fit_check_sound _ _ _ _ _ _ H).
  - exact (rectangle_check_yes _ _ _ _ _ H).
  - exact (rectangle_check_no _ _ _ _ _ H).
  - exact (goods_check_yes _ _ _ _ H).
  - exact (goods_check_no _ _ _ _ H).
  - exact (box_check_yes _ _ _ _ H).
  - exact (box_check_no _ _ _ _ H).
Qed.

(** ** Any certificate *)

Definition decide (accepted : bool) (c : claim) : judgement claim :=
  if accepted then Right c else Wrong ("it does not show that " ++ wording c).

Definition not_for (table : text) : judgement claim :=
  Wrong ("it is not for a table of this shape (" ++ table ++ ").").

Definition judge (n : nat) (entries : list entry) (t : tree) (c : certificate)
    : result (judgement claim) :=
  match c with
  | Shaped c =>
      let* s := within "the table" (find_shape n entries t) in
      if is_for s c then Ok (decide (accepts s (values t) c) (claim_of s c))
      else Ok (not_for (shape_wording s))
  | ForAnyPoints goods phi bids distance bound proof =>
      if goods =? n
      then Ok (decide (goods_fit_check n phi entries bids distance bound proof)
                      (Fit n distance bound))
      else Ok (not_for (goods_wording n))
  end.

Lemma judge_sound n entries t c proved :
  index entries = Ok t -> judge n entries t c = Ok (Right proved) -> true_of_table entries proved.
Proof.
  unfold judge, decide. intros Ht H. follow H; injection H as H; follow H; injection H as <-.
  - eapply accepts_sound; eauto using index_values, find_shape_sound, within_ok.
  - exists (values t). split; [now apply index_values |].
    split; [do 2 eexists; eapply goods_fit_check_distance | eapply goods_fit_check_sound];
      eassumption.
Qed.

Definition require_points (n : nat) (entries : list entry) : result (list unit) :=
  let require_point (e : entry) :=
    if length (fst e) =? n then Ok tt
    else expected (print_nat (length (fst e)) ++ " coordinates") (print_nat n) in
  match entries with
  | [] => expected "only a header" "a line for each point"
  | _ => each "line" require_point 2 entries
  end.

Definition judge_table (table_file certificate_file : text) : result (judgement claim) :=
  let* (n, entries) := in_file "the table" "--to long" (parse_table table_file) in
  let* _ := within "the table" (require_points n entries) in
  let* t := within "the table" (index entries) in
  let* c := within "the certificate" (parse_certificate certificate_file) in
  judge n entries t c.

Theorem judge_table_sound table_file certificate_file c :
  judge_table table_file certificate_file = Ok (Right c) ->
  exists n entries, table_file = print_table n entries /\ true_of_table entries c.
Proof.
  unfold judge_table. intros H. follow H.
  apply in_file_ok, parsed_table_is_printed in Heqr as <-. apply within_ok in Heqr1.
  do 2 eexists. split; [reflexivity | eapply judge_sound; eassumption].
Qed.
