(** If every maximizer set is M-natural-convex, the table is concave
    ([convex_sets_concave]): the harder half of Proposition 2.5.

    It is enough that the two near corners of each rhombus be maximizers at one price.
    Move the price along their line until the line's maximizers lie on both sides of
    the pair, and then across it until the table's lie on both sides of the line. The
    maximizer set then meets the line, and so it holds the pair. *)

From Coq Require Import List Arith ZArith QArith Lia Lqa.
From Assignval Require Import Definitions Rhombi Cells ExchangeProperty.
From Assignval Require Import Maxima Assignments Checker Soundness Paths.
Open Scope Q_scope.

Definition tilted {A} (g : A -> Q) (t : Q) (c : A -> nat) (x : A) : Q :=
  g x - t * inject_Z (Z.of_nat (c x)).

(** At some tilt, there are maximizers on both sides of a given level. *)
Lemma sweep {A} (g : A -> Q) (c : A -> nat) level l x0 y0 :
  In x0 l -> In y0 l -> (c x0 <= level < c y0)%nat ->
  exists t x y, In x l /\ In y l /\ (c x <= level < c y)%nat /\
    forall z, In z l -> tilted g t c z <= tilted g t c x /\ tilted g t c z <= tilted g t c y.
Proof.
  intros Hx0 Hy0 H0.
  pose (lows := filter (fun x => c x <=? level)%nat l).
  pose (highs := filter (fun y => level <? c y)%nat l).
  assert (Hlows : forall x, In x lows <-> In x l /\ (c x <= level)%nat)
    by (intros; unfold lows; now rewrite filter_In, Nat.leb_le).
  assert (Hhighs : forall y, In y highs <-> In y l /\ (level < c y)%nat)
    by (intros; unfold highs; now rewrite filter_In, Nat.ltb_lt).
  pose (slope x y := (g y - g x) / (inject_Z (Z.of_nat (c y)) - inject_Z (Z.of_nat (c x)))).
  assert (Hslope : forall t x y, In x lows -> In y highs ->
            (t <= slope x y -> tilted g t c x <= tilted g t c y) /\
            (slope x y <= t -> tilted g t c y <= tilted g t c x)).
  { intros t x y Hx%Hlows Hy%Hhighs. unfold tilted.
    assert (Hrun : inject_Z (Z.of_nat (c x)) < inject_Z (Z.of_nat (c y)))
      by (rewrite <- Zlt_Qlt; lia).
    assert (g y - g x == slope x y * (inject_Z (Z.of_nat (c y)) - inject_Z (Z.of_nat (c x))))
      by (unfold slope; field; lra).
    split; nra. }
  (* Up to this tilt, y beats every low point. *)
  pose (limit y := - max_of (fun x => - slope x y) lows).
  assert (Hrival : forall y, exists x, In x lows /\ limit y == slope x y).
  { intros y. destruct (max_of_attained (fun x => - slope x y) lows x0) as (x & Hx & E);
      [now apply Hlows | exists x; split; [easy | unfold limit; lra]]. }
  destruct (best_of limit highs y0) as (y & Hy & Hbest); [now apply Hhighs |].
  assert (Hbeats_lows : forall x, In x lows -> tilted g (limit y) c x <= tilted g (limit y) c y).
  { intros x Hx. apply (Hslope _ x y Hx Hy).
    apply (max_of_ge (fun x => - slope x y)) in Hx. unfold limit. lra. }
  destruct (Hrival y) as (x & Hx & Ex). exists (limit y), x, y.
  assert (tilted g (limit y) c y <= tilted g (limit y) c x) by (apply (Hslope _ x y Hx Hy); lra).
  apply Hlows in Hx as []. apply Hhighs in Hy as []. do 3 (split; [easy |]). intros z Hz.
  enough (tilted g (limit y) c z <= tilted g (limit y) c y) by lra.
  destruct (le_lt_dec (c z) level) as [Hlow | Hhigh]; [now apply Hbeats_lows, Hlows |].
  assert (Hin : In z highs) by now apply Hhighs. destruct (Hrival z) as (r & Hr & Er).
  eapply Qle_trans; [apply (Hslope _ r z Hr Hin) | now apply Hbeats_lows]. rewrite <- Er. auto.
Qed.

Section ConvexSets.
  Variables (phi : nat) (f : table).
  Hypothesis Hconvex : forall p1 p2, M_natural_convex (maximizer_set phi f p1 p2).
  Let value (x : nat * nat) := f (fst x) (snd x).

  Lemma in_points_size x : In x (points phi) <-> (size x <= phi)%nat.
  Proof. destruct x. apply in_points. Qed.

  Lemma tilts_are_prices t c s r :
    let g := tilted (tilted value t (along c)) s (along r) in
    exists p1 p2, forall x, maximizer_set phi f p1 p2 (fst x) (snd x) <->
      In x (points phi) /\ forall z, In z (points phi) -> g z <= g x.
  Proof.
    intros g. pose (price e := value (O, O) - g e - (value (O, O) - value e)).
    exists (price (1, 0)%nat), (price (0, 1)%nat).
    assert (E : forall x1 x2, f x1 x2 - (price (1, 0)%nat * inject_Z (Z.of_nat x1)
                                         + price (0, 1)%nat * inject_Z (Z.of_nat x2))
            == g (x1, x2)).
    { intros x1 x2. unfold price, g, tilted, value.
      destruct c, r; cbn [along fst snd]; rewrite ?Nat2Z.inj_add, ?inject_Z_plus;
        cbn [Z.of_nat Pos.of_succ_nat]; ring. }
    intros [x1 x2]. unfold maximizer_set. cbn [fst snd]. rewrite in_points. apply and_iff_compat_l.
    split; [intros H [z1 z2] Hz%in_points; rewrite <- !E | intros H z1 z2 Hz%in_points; rewrite !E];
      auto.
  Qed.

  (** a and b are next to each other on a line that is not the table's last. *)
  Lemma edge_demanded r c a b beyond :
    r <> c -> (size a <= phi /\ size b <= phi /\ size beyond <= phi)%nat ->
    (along r b = along r a /\ along c b = S (along c a) /\ along r a < along r beyond)%nat ->
    exists p1 p2, maximizer_set phi f p1 p2 (fst a) (snd a) /\
                  maximizer_set phi f p1 p2 (fst b) (snd b).
  Proof.
    intros Hrc (Ha%in_points_size & Hb%in_points_size & Hbeyond%in_points_size) Hedge.
    pose (line := filter (fun x => along r x =? along r a)%nat (points phi)).
    assert (Hline : forall x, In x line <-> In x (points phi) /\ along r x = along r a)
      by (intros; unfold line; now rewrite filter_In, Nat.eqb_eq).
    destruct (sweep value (along c) (along c a) line a b)
      as (t & x & y & [Hx Ex]%Hline & [Hy Ey]%Hline & Hxy & Hrow); [now apply Hline.. | lia |].
    destruct (sweep (tilted value t (along c)) (along r) (along r a) (points phi) a beyond)
      as (s & u & v & Hu & Hv & Huv & Hall); [easy.. | lia |].
    destruct (tilts_are_prices t c s r) as (p1 & p2 & HD). exists p1, p2.
    destruct (passes_through _ (Hconvex p1 p2) r (along r a) u v) as (m & [Hm Hbest]%HD & Em & _);
      [apply HD; split; [easy | apply Hall].. | lia |].
    assert (Hends : forall e, e = x \/ e = y -> maximizer_set phi f p1 p2 (fst e) (snd e)).
    { destruct (Hrow m) as [Hmx Hmy]; [now apply Hline |].
      intros e [-> | ->]; apply HD; (split; [easy |]); intros z Hz%Hbest;
        apply (Qle_trans _ _ _ Hz); unfold tilted at 1 3; rewrite Em, ?Ex, ?Ey; lra. }
    enough (forall e, along r e = along r a -> (along c x <= along c e <= along c y)%nat ->
                      maximizer_set phi f p1 p2 (fst e) (snd e)) as H by (split; apply H; lia).
    intros e Er Ec.
    destruct (passes_through _ (Hconvex p1 p2) c (along c e) x y) as (z & Hz & Ez & Hbetween); auto.
    specialize (Hbetween r). enough (fst z = fst e /\ snd z = snd e) as [<- <-] by easy.
    clear - Hrc Ex Ey Er Ez Hbetween. destruct r, c; cbn [along] in *; solve [easy | lia].
  Qed.

  Theorem convex_sets_concave : concave phi f.
  Proof.
    intros k h Hkh. repeat split.
    1: destruct (edge_demanded Diagonal Across (k, S h) (S k, h) (S k, S h)) as (p1 & p2 & Ha & Hb).
    5: destruct (edge_demanded Across Upward (S k, h) (S k, S h) (S (S k), h))
         as (p1 & p2 & Ha & Hb).
    9: destruct (edge_demanded Upward Across (k, S h) (S k, S h) (k, S (S h)))
         as (p1 & p2 & Ha & Hb).
    all: try solve [discriminate | cbn; lia].
    all: match goal with |- f ?x1 ?x2 + f ?y1 ?y2 <= _ =>
           pose proof (proj2 Ha x1 x2 ltac:(lia)) as Hx;
           pose proof (proj2 Hb y1 y2 ltac:(lia)) as Hy
         end.
    all: clear Ha Hb; cbn [fst snd] in Hx, Hy; rewrite !Nat2Z.inj_succ in *; unfold Z.succ in *;
      push_inject_Z; lra.
  Qed.
End ConvexSets.
