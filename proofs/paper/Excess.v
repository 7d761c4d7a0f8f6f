(** The excess of a maximizer set, computed, and read off the utility.

    Every D_f(p) has exactly one excess ([has_excess_iff]). For a small step e,
    each of the six prices moves the utility by e times one tight bound, so the
    six-price difference is e times the excess ([six_prices_excess]); this needs
    no concavity. For one unit of a bid the difference is e at its weights and 0
    elsewhere. So when f has the utility of some signed bids, the excess of
    D_f(p) is their supply at p ([excess_is_supply]). *)

From Coq Require Import List ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Assignments Utility Checker Soundness Cells SignedBids.
Open Scope Q_scope.

Definition maximizers (phi : nat) (f : table) (p1 p2 : Q) : list (nat * nat) :=
  let u := utility phi f p1 p2 in
  filter (fun '(x1, x2) => Qle_bool u (surplus f p1 p2 x1 x2)) (points phi).

Fixpoint upper (c : nat -> nat -> Z) (D : list (nat * nat)) : Z :=
  match D with
  | nil => 0
  | (x1, x2) :: nil => c x1 x2
  | (x1, x2) :: others => Z.max (c x1 x2) (upper c others)
  end.

Definition lower (c : nat -> nat -> Z) (D : list (nat * nat)) : Z :=
  - upper (fun x1 x2 => - c x1 x2)%Z D.

Definition first (x1 _ : nat) : Z := Z.of_nat x1.
Definition second (_ x2 : nat) : Z := Z.of_nat x2.
Definition both (x1 x2 : nat) : Z := Z.of_nat (x1 + x2).

(** l_LH - l_UH of D_f(p), by (2.8). *)
Definition excess (phi : nat) (f : table) (p1 p2 : Q) : Z :=
  let D := maximizers phi f p1 p2 in
  (upper first D - (lower both D - lower second D))
  - ((upper both D - upper second D) - lower first D).

Lemma upper_ge c D x1 x2 : In (x1, x2) D -> (c x1 x2 <= upper c D)%Z.
Proof.
  induction D as [| [y1 y2] D IH]; [easy |]. cbn [upper].
  intros [[= -> ->] | Hin]; destruct D; [lia | lia | easy | apply IH in Hin; lia].
Qed.

Lemma upper_attained c D : D <> nil -> exists x1 x2, In (x1, x2) D /\ c x1 x2 = upper c D.
Proof.
  induction D as [| [y1 y2] D IH]; [easy | intros _]. cbn [upper In].
  destruct D as [| x D]; [eauto |].
  destruct IH as (x1 & x2 & Hin & <-); [easy |].
  destruct (Z.max_dec (c y1 y2) (c x1 x2)) as [-> | ->]; eauto.
Qed.

(** * Small steps *)

Definition for_small_steps (P : Q -> Prop) : Prop :=
  exists d, 0 < d /\ forall e, 0 < e -> e <= d -> P e.

Lemma small_always (P : Q -> Prop) : (forall e, 0 < e -> P e) -> for_small_steps P.
Proof. intros H. exists 1. split; [lra | auto]. Qed.

Lemma small_apply (P R : Q -> Prop) :
  for_small_steps P -> for_small_steps (fun e => P e -> R e) -> for_small_steps R.
Proof.
  intros (d & Hd & HP) (d' & Hd' & HR).
  destruct (Qlt_le_dec d d'); [exists d | exists d']; split; trivial;
    intros e He Hle; apply HR, HP; lra.
Qed.

Lemma small_exists P : for_small_steps P -> exists e, 0 < e /\ P e.
Proof. intros (d & Hd & HP). exists d. auto using Qle_refl. Qed.

(** Adds a fact about small steps to the premises of a goal about small steps. *)
Ltac small_use H := apply (small_apply _ _ H).

Lemma small_below c gap : 0 < gap -> for_small_steps (fun e => e * c <= gap).
Proof.
  intros Hgap. destruct (Qlt_le_dec 0 c) as [Hc | Hc].
  - exists (gap / c). split; [apply Qlt_shift_div_l; lra |].
    intros e _ He. assert (c * (gap / c) == gap) by (field; lra). nra.
  - apply small_always. intros e He. nra.
Qed.

Lemma small_forall {A} (P : A -> Q -> Prop) (l : list A) :
  (forall x, In x l -> for_small_steps (P x)) ->
  for_small_steps (fun e => forall x, In x l -> P x e).
Proof.
  induction l as [| a l IH]; intros H; [now apply small_always |].
  small_use (H a (in_eq a l)). small_use (IH (fun x Hx => H x (in_cons a x l Hx))).
  apply small_always. intros e _ Hl Ha x [<- | Hx]; auto.
Qed.

(** * The table's side *)

Section OnePrice.
  Variables (phi : nat) (f : table) (p1 p2 : Q).
  Let D := maximizers phi f p1 p2.

  Lemma in_maximizers x1 x2 :
    In (x1, x2) D <-> (x1 + x2 <= phi)%nat /\ utility phi f p1 p2 <= surplus f p1 p2 x1 x2.
  Proof. unfold D, maximizers. now rewrite filter_In, in_points, Qle_bool_iff. Qed.

  Lemma maximizer_set_iff x1 x2 : maximizer_set phi f p1 p2 x1 x2 <-> In (x1, x2) D.
  Proof.
    rewrite in_maximizers. split; intros [Hx Hbest]; split; trivial.
    - destruct (utility_attained phi f p1 p2) as (y1 & y2 & Hy & ->). now apply Hbest.
    - intros y1 y2 Hy. exact (Qle_trans _ _ _ (utility_ge _ _ _ _ _ _ Hy) Hbest).
  Qed.

  Lemma maximizers_nonempty : D <> nil.
  Proof.
    destruct (utility_attained phi f p1 p2) as (x1 & x2 & Hx & E). intros Hnil.
    apply (in_nil (a := (x1, x2))). rewrite <- Hnil. apply in_maximizers. split; [easy | lra].
  Qed.

  Lemma tight_bounds c : tight (maximizer_set phi f p1 p2) c (lower c D) (upper c D).
  Proof.
    unfold tight, lower. setoid_rewrite maximizer_set_iff.
    set (minus_c := fun x1 x2 => (- c x1 x2)%Z). split; [| split].
    - intros x1 x2 Hx. pose proof (upper_ge c _ _ _ Hx).
      pose proof (upper_ge minus_c _ _ _ Hx). unfold minus_c in *. lia.
    - destruct (upper_attained minus_c D maximizers_nonempty) as (x1 & x2 & Hx & <-).
      exists x1, x2. split; [easy | unfold minus_c; lia].
    - apply upper_attained, maximizers_nonempty.
  Qed.

  Lemma tight_unique c lambda mu :
    tight (maximizer_set phi f p1 p2) c lambda mu -> lambda = lower c D /\ mu = upper c D.
  Proof.
    intros (Hall & (a1 & a2 & Ha & Ea) & (b1 & b2 & Hb & Eb)).
    destruct (tight_bounds c) as (Hall' & (c1 & c2 & Hc & Ec) & (d1 & d2 & Hd & Ed)).
    apply Hall' in Ha, Hb. apply Hall in Hc, Hd. lia.
  Qed.

  Theorem has_excess_iff e :
    has_excess (maximizer_set phi f p1 p2) e <-> e = excess phi f p1 p2.
  Proof.
    split.
    - intros (? & ? & ? & ? & ? & ? & H1 & H2 & H0 & He).
      apply tight_unique in H1 as [-> ->], H2 as [-> ->], H0 as [-> ->]. exact He.
    - intros ->. do 6 eexists. do 3 (split; [apply tight_bounds |]). reflexivity.
  Qed.

  (** If the price q(e) adds e * c(x) to the surplus of each point x, then for
      small e the best point is one of D_f(p) with the largest c. *)
  Lemma utility_nearby (q1 q2 : Q -> Q) c :
    (forall e x1 x2,
       surplus f (q1 e) (q2 e) x1 x2 == surplus f p1 p2 x1 x2 + e * inject_Z (c x1 x2)) ->
    for_small_steps (fun e =>
      utility phi f (q1 e) (q2 e) == utility phi f p1 p2 + e * inject_Z (upper c D)).
  Proof.
    intros Hq. set (u := utility phi f p1 p2). set (m := inject_Z (upper c D)).
    assert (Hbound : for_small_steps (fun e => forall x, In x (points phi) ->
              surplus f p1 p2 (fst x) (snd x) + e * inject_Z (c (fst x) (snd x)) <= u + e * m)).
    { apply small_forall. intros [x1 x2] Hx%in_points. cbn [fst snd].
      destruct (Qlt_le_dec (surplus f p1 p2 x1 x2) u) as [Hgap%Qlt_minus_iff | Hbest].
      - small_use (small_below (inject_Z (c x1 x2) - m) _ Hgap).
        apply small_always. intros e _ He. lra.
      - assert (inject_Z (c x1 x2) <= m).
        { unfold m. rewrite <- Zle_Qle. now apply upper_ge, in_maximizers. }
        assert (surplus f p1 p2 x1 x2 <= u) by now apply utility_ge.
        apply small_always. intros e He. nra. }
    small_use Hbound. apply small_always. intros e _ He. apply Qle_antisym.
    - destruct (utility_attained phi f (q1 e) (q2 e)) as (x1 & x2 & Hx%in_points & ->).
      rewrite Hq. exact (He _ Hx).
    - destruct (upper_attained c D maximizers_nonempty) as (x1 & x2 & Hx & Hm).
      apply in_maximizers in Hx as [Hx Hbest].
      eapply Qle_trans; [| apply utility_ge, Hx]. rewrite Hq, Hm. unfold u, m. lra.
  Qed.

  Theorem six_prices_excess :
    for_small_steps (fun e =>
      six_prices (utility phi f) p1 p2 e == e * inject_Z (excess phi f p1 p2)).
  Proof.
    pose (minus (c : nat -> nat -> Z) x1 x2 := (- c x1 x2)%Z).
    eapply small_apply; [apply (utility_nearby (fun e => p1 - e) (fun _ => p2) first) |].
    2: eapply small_apply; [apply (utility_nearby (fun _ => p1) (fun e => p2 - e) second) |].
    3: eapply small_apply; [apply (utility_nearby (fun e => p1 - e) (fun e => p2 - e) both) |].
    4: eapply small_apply; [apply (utility_nearby (Qplus p1) (fun _ => p2) (minus first)) |].
    5: eapply small_apply; [apply (utility_nearby (fun _ => p1) (Qplus p2) (minus second)) |].
    6: eapply small_apply; [apply (utility_nearby (Qplus p1) (Qplus p2) (minus both)) |].
    1-6: intros e x1 x2; unfold surplus, minus, first, second, both;
         rewrite ?Nat2Z.inj_add; push_inject_Z; ring.
    apply small_always. intros e _. unfold six_prices. do 6 intros ->.
    unfold excess, lower, minus. fold D. push_inject_Z. ring.
  Qed.
End OnePrice.

(** * The bids' side *)

Lemma six_prices_gain_at b p1 p2 e :
  0 < e -> bid_at p1 p2 b -> six_prices (gain b) p1 p2 e == e.
Proof.
  intros He [H1 H2]. unfold six_prices.
  assert (Hgain : forall q1 q2 v,
            0 <= v /\ p1 - q1 <= v /\ p2 - q2 <= v -> v == 0 \/ v == p1 - q1 \/ v == p2 - q2 ->
            gain b q1 q2 == v).
  { intros q1 q2 v. pose proof (gain_ge b q1 q2). pose proof (gain_cases b q1 q2). lra. }
  rewrite (Hgain (p1 - e) p2 e), (Hgain p1 (p2 - e) e), (Hgain (p1 - e) (p2 - e) e),
          (Hgain (p1 + e) p2 0), (Hgain p1 (p2 + e) 0), (Hgain (p1 + e) (p2 + e) 0); lra.
Qed.

Lemma six_prices_gain_far b p1 p2 e :
  0 < e ->
  e * 2 <= w1 b - p1 \/ e * 2 <= p1 - w1 b \/ e * 2 <= w2 b - p2 \/ e * 2 <= p2 - w2 b ->
  six_prices (gain b) p1 p2 e == 0.
Proof.
  intros He Hfar. apply Qle_antisym; [| now apply six_prices_gain_nonneg]. unfold six_prices.
  pose proof (gain_ge b (p1 + e) p2). pose proof (gain_ge b p1 (p2 + e)).
  pose proof (gain_ge b (p1 - e) (p2 - e)).
  destruct (gain_cases b (p1 - e) p2) as [A | [A | A]],
           (gain_cases b p1 (p2 - e)) as [B | [B | B]],
           (gain_cases b (p1 + e) (p2 + e)) as [C | [C | C]]; lra.
Qed.

Lemma six_prices_gain b p1 p2 :
  for_small_steps (fun e => six_prices (gain b) p1 p2 e == if bid_atb p1 p2 b then e else 0).
Proof.
  destruct (bid_atP p1 p2 b) as [Hb | Hb].
  - apply small_always. auto using six_prices_gain_at.
  - assert (0 < w1 b - p1 \/ 0 < p1 - w1 b \/ 0 < w2 b - p2 \/ 0 < p2 - w2 b)
      as [H | [H | [H | H]]] by (unfold bid_at in Hb; lra);
      small_use (small_below 2 _ H); apply small_always; auto 6 using six_prices_gain_far.
Qed.

Lemma six_prices_supply p1 p2 bids :
  for_small_steps (fun e =>
    supply_sum (fun b => six_prices (gain b) p1 p2 e) bids
    == e * inject_Z (supply_at p1 p2 bids)).
Proof.
  induction bids as [| b bids IH]; cbn [supply_sum supply_at].
  - apply small_always. intros e _. ring.
  - small_use IH. small_use (six_prices_gain b p1 p2). apply small_always.
    intros e _ -> ->. rewrite inject_Z_plus. destruct (bid_atb p1 p2 b); ring.
Qed.

Theorem excess_is_supply phi f bids p1 p2 :
  has_utility_of phi f bids -> excess phi f p1 p2 = supply_at p1 p2 bids.
Proof.
  intros Hu.
  assert (for_small_steps (fun e =>
            e * inject_Z (excess phi f p1 p2) == e * inject_Z (supply_at p1 p2 bids)))
    as (e & He & E)%small_exists.
  { small_use (six_prices_excess phi f p1 p2). small_use (six_prices_supply p1 p2 bids).
    apply small_always. intros e _ <- <-. now apply six_prices_by_bid. }
  apply inject_Z_injective, (Qmult_inj_l _ _ e); [lra | exact E].
Qed.
