(** No tree is accepted if some concave table with a flat tiling is nearer than the
    bound ([tree_excludes]): the tiling leads to a leaf, and that leaf is wrong. *)

From Coq Require Import Bool List Arith ZArith QArith Qabs Lia Lqa.
From Assignval Require Import Definitions Rhombi Checker Lozenges FitChecker.
Open Scope Q_scope.

Lemma among_iff r l : among r l = true <-> In r l.
Proof. unfold among. now destruct (in_dec _ r l). Qed.

Lemma add_term_value f x c l : form_value f (add_term x c l) == c * value_at f x + form_value f l.
Proof.
  induction l as [| [y d] l IH]; cbn [add_term]; [| destruct (point_dec x y) as [-> |]];
    cbn [form_value]; rewrite !Qred_correct, ?IH; ring.
Qed.

Lemma add_term_points (P : nat * nat -> Prop) x c l :
  P x -> Forall P (map fst l) -> Forall P (map fst (add_term x c l)).
Proof.
  intros Hx. induction l as [| [y d] l IH]; cbn [add_term map]; [now constructor |].
  inversion 1. destruct (point_dec x y); constructor; auto.
Qed.

Lemma sum_of_slacks_value f r y terms :
  form_value f (sum_of_slacks ((r, y) :: terms))
  == y * slack f r + form_value f (sum_of_slacks terms).
Proof.
  unfold slack, sum_of_slacks. cbn [fold_right]. destruct (corners r) as [[a b] [c d]].
  rewrite !add_term_value. ring.
Qed.

Section Nearer.
  Variables (phi : nat) (f g : table) (L : Q) (tile : nat * nat -> rhombus).
  Let inside (x : nat * nat) := (fst x + snd x <= phi)%nat.
  Hypotheses (Hg : concave phi g) (Htile : flat_tiling phi g tile).
  Hypothesis Horigin : value_at f (O, O) == value_at g (O, O).
  Hypothesis Hnear : forall x, inside x -> - L < value_at f x - value_at g x < L.

  Definition used (r : rhombus) : Prop := has_inverted phi (inverted r) /\ tile (inverted r) = r.

  Definition consistent (case : list rhombus * list rhombus) : Prop :=
    (forall r, In r (fst case) -> used r) /\ (forall r, In r (snd case) -> ~ used r).

  Lemma corners_inside r :
    has_inverted phi (inverted r) ->
    let '(a, b, (c, d)) := corners r in inside a /\ inside b /\ inside c /\ inside d.
  Proof. destruct r as [[[] k] h]; unfold has_inverted, inside; cbn; lia. Qed.

  Lemma slack_nonneg r : has_inverted phi (inverted r) -> 0 <= slack g r.
  Proof. destruct r as [[[] k] h]; intros H%Hg; unfold slack, value_at; cbn in H |- *; lra. Qed.

  Lemma used_flat r : used r -> slack g r == 0.
  Proof. intros [H <-]. now apply Htile. Qed.

  Lemma form_moves l :
    Forall inside (map fst l) ->
    let moved := form_value g l - form_value f l in
    moved <= L * form_norm l /\ (0 < form_norm l -> moved < L * form_norm l).
  Proof.
    induction l as [| [x c] l IH]; cbn [map fst form_value form_norm]; [lra |].
    intros [Hx%Hnear Hl%IH]%Forall_cons_iff. cbn zeta in Hl.
    destruct (point_dec x (O, O)) as [-> | _]; rewrite !Qred_correct; [rewrite Horigin; lra |].
    assert ((c == 0 /\ Qabs c == 0) \/ c * (value_at g x - value_at f x) < L * Qabs c)
      as [[-> ->] | H]; [| lra..].
    destruct (Q_dec c 0) as [[Hc | Hc] | Hc];
      [right; rewrite Qabs_neg | right; rewrite Qabs_pos | left; rewrite Qabs_pos]; nra.
  Qed.

  Lemma sum_leaf_wrong ins outs terms :
    consistent (ins, outs) -> sum_leaf phi f L ins terms <> true.
  Proof.
    intros [Hins _]. unfold sum_leaf.
    rewrite !andb_true_iff, negb_true_iff, <- not_true_iff_false, !Qle_bool_iff.
    intros [[[_ Hterms] Hnorm%Qnot_le_lt] Hvalue].
    enough (Forall inside (map fst (sum_of_slacks terms)) /\
            0 <= form_value g (sum_of_slacks terms))
      as [[_ H]%form_moves ?] by (specialize (H Hnorm); lra).
    clear Hnorm Hvalue. induction terms as [| [r y] terms IH]; [now split; [constructor |] |].
    apply andb_true_iff in Hterms as [[Hr%Nat.leb_le Hy]%andb_true_iff [Hinside Hrest]%IH]. split.
    - apply corners_inside in Hr. unfold sum_of_slacks. cbn [fold_right].
      destruct (corners r) as [[a b] [c d]]. now repeat apply add_term_points.
    - rewrite sum_of_slacks_value. apply slack_nonneg in Hr.
      apply orb_true_iff in Hy as [Hy%Qle_bool_iff | ->%among_iff%Hins%used_flat]; nra.
  Qed.

  Lemma tile_used x : has_inverted phi x -> used (tile x).
  Proof. intros Hx. unfold used. now rewrite (proj1 (Htile x Hx)). Qed.

  Lemma used_possible ins outs r :
    consistent (ins, outs) -> used r -> possible f L ins outs r = true.
  Proof.
    intros [Hins Houts] Hr. unfold possible. destruct (among r ins) eqn:Hin; trivial.
    cbn [orb]. rewrite !andb_true_iff, !negb_true_iff, <- !not_true_iff_false. repeat split.
    - intros H%among_iff. exact (Houts r H Hr).
    - intros (s & Hs & Hoverlap)%existsb_exists.
      enough (r = s) as <- by (apply among_iff in Hs; congruence).
      destruct Hr as [Hr Er], (Hins s Hs) as [Hs' Es]. rewrite <- Er, <- Es. f_equal.
      unfold overlap in Hoverlap. do 2 (destruct (point_dec _ _); trivial); [| easy].
      apply Htile; trivial. congruence.
    - rewrite Qle_bool_iff. pose proof (used_flat r Hr) as Hflat.
      pose proof (corners_inside r (proj1 Hr)) as Hcorners. unfold slack in *.
      destruct (corners r) as [[a b] [c d]],
               Hcorners as (?%Hnear & ?%Hnear & ?%Hnear & ?%Hnear). lra.
  Qed.

  Lemma hall_leaf_wrong ins outs triangles :
    consistent (ins, outs) -> hall_leaf phi f L ins outs triangles <> true.
  Proof.
    intros Hcase. unfold hall_leaf. rewrite !andb_true_iff, Nat.eqb_eq, Nat.ltb_lt, forallb_forall.
    intros [[<- Hinside] Hfew]. apply Nat.lt_nge in Hfew. apply Hfew.
    assert (Hall : forall x, In x (nodup point_dec triangles) -> has_inverted phi x)
      by now intros x Hx%nodup_In%Hinside%Nat.leb_le.
    rewrite <- (map_length (fun x => upright (tile x))). apply NoDup_incl_length.
    - clear Hfew. revert Hall. induction (NoDup_nodup point_dec triangles) as [| x l Hx _ IH];
        intros Hall; [constructor | constructor; [| apply IH; intros y Hy; apply Hall; now right]].
      intros (y & E & Hy)%in_map_iff. apply Htile in E; [congruence | apply Hall; cbn; auto ..].
    - intros u (x & <- & Hx)%in_map_iff. apply nodup_In, in_map, filter_In.
      split; [| auto using used_possible, tile_used].
      apply in_flat_map. exists x. split; [now apply nodup_In in Hx |].
      rewrite <- (proj1 (Htile x (Hall x Hx))) at 2. destruct (tile x) as [[[] k] h]; cbn; auto.
  Qed.

  Theorem tree_excludes nodes : forall pending,
    tree_check phi f L pending nodes = true -> ~ Exists consistent pending.
  Proof.
    induction nodes as [| [r | terms | triangles] nodes IH]; intros [| [ins outs] later];
      cbn [tree_check]; try discriminate; [inversion 2 | ..];
      intros [Hnode Hrest%IH]%andb_true_iff [Hcase | Hlater]%Exists_cons; auto.
    - apply andb_true_iff in Hnode as [Hr%Nat.leb_le _].
      destruct Hcase as [Hins Houts]. apply Hrest.
      destruct (rhombus_dec (tile (inverted r)) r); [left | right; left]; split; trivial;
        intros s [<- | Hs]; auto; unfold used; tauto.
    - exact (sum_leaf_wrong _ _ _ Hcase Hnode).
    - exact (hall_leaf_wrong _ _ _ Hcase Hnode).
  Qed.
End Nearer.
