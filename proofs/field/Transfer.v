(** Carrying facts about elements w of an ordered field over to rational numbers.

    [rationally P] says that P holds of every rational vector that satisfies certain
    finitely many inequalities, all of which w satisfies. Such facts are gathered one
    by one, and then hold together of some rational vector ([rationally_exists]).
    One of them is that a maximum of finitely many linear functions has a given
    rational value ([rationally_maximum]). *)

From Coq Require Import List ZArith QArith Setoid Ring Lia Lqa.
From Assignval Require Import OrderedField Embedding Elimination.
Open Scope Q_scope.

Definition listed {A} (P : A -> Prop) : Prop := exists l, forall x, In x l <-> P x.

Lemma listed_and {A} (P R : A -> Prop) :
  (forall x, P x \/ ~ P x) -> listed R -> listed (fun x => P x /\ R x).
Proof.
  intros Hdec [l Hl]. unfold listed. setoid_rewrite <- Hl. clear Hl.
  induction l as [| a l [l' IH]]; [exists nil; cbn; tauto |].
  destruct (Hdec a); [exists (a :: l') | exists l']; intros x; cbn; rewrite IH;
    intuition congruence.
Qed.

Lemma listed_within {A} (P : A -> Prop) l :
  (forall x, P x -> In x l) -> (forall x, P x \/ ~ P x) -> listed P.
Proof.
  intros Hin Hdec. destruct (listed_and P (fun x => In x l) Hdec) as [l' H]; [now exists l |].
  exists l'. firstorder.
Qed.

Lemma listed_Forall2 {A B} (R : A -> B -> Prop) l :
  (forall a, listed (R a)) -> listed (Forall2 R l).
Proof.
  intros H. induction l as [| a l [tails IH]].
  - exists (nil :: nil). split; [intros [<- | []]; constructor | inversion 1; now left].
  - destruct (H a) as [heads Hheads].
    exists (map (fun '(b, t) => b :: t) (list_prod heads tails)). intros y.
    rewrite in_map_iff. split.
    + intros ([b t] & <- & [Hb%Hheads Ht%IH]%in_prod_iff). now constructor.
    + inversion 1 as [| ? b ? t]. exists (b, t). now rewrite in_prod_iff, Hheads, IH.
Qed.

Section Transfer.
  Variable K : ordered_field.
  Add Ring K_ring : (field_ring K).

  (** One affine function gives v at w, and [u q] at a rational q. *)
  Definition tracks (w : list K) (v : K) (u : list Q -> Q) : Prop :=
    exists a, (value_K K w a == v)%K /\ forall q, length q = length w -> value_Q q a == u q.

  Lemma tracks_eq w v u v' u' :
    tracks w v u -> (v == v')%K -> (forall q, u q == u' q) -> tracks w v' u'.
  Proof.
    intros (a & Hv & Hu) Ev Eu. exists a. split; [now rewrite Hv | intros q Hq].
    rewrite <- Eu. auto.
  Qed.

  Lemma tracks_constant w c : tracks w (of_Q K c) (fun _ => c).
  Proof.
    induction w as [| v w (a & Hv & Hu)]; [exists (fun _ => c); now split; [| intros []] |].
    exists (fun i => match i with O => 0 | S j => a j end). split.
    - cbn [value_K]. rewrite of_Q_zero, <- Hv. change (later _) with a. ring.
    - intros [| t q] [= Hq]. cbn [value_Q]. rewrite <- (Hu q Hq). change (later _) with a. ring.
  Qed.

  Lemma tracks_variable w v : In v w -> exists u, tracks w v u.
  Proof.
    intros Hin.
    enough (exists a, (value_K K w a == v)%K) as [a Ha] by now exists (fun q => value_Q q a), a.
    induction w as [| x w IH]; [easy |]. destruct Hin as [-> | [a Ha]%IH].
    - destruct (tracks_constant w 0) as (a & Ha & _).
      exists (fun i => match i with O => inject_Z 1 | S j => a j end). cbn [value_K].
      change (later _) with a. rewrite Ha, of_Q_zero, of_Q_integer, of_Z_one. ring.
    - exists (fun i => match i with O => 0 | S j => a j end). cbn [value_K].
      change (later _) with a. rewrite Ha, of_Q_zero. ring.
  Qed.

  Variable w : list K.

  Lemma tracks_zero : tracks w 0%K (fun _ => 0).
  Proof. eapply tracks_eq; [apply (tracks_constant w 0) | apply of_Q_zero | easy]. Qed.

  Lemma tracks_add v u v' u' :
    tracks w v u -> tracks w v' u' -> tracks w (v + v')%K (fun q => u q + u' q).
  Proof.
    intros (a & Hv & Hu) (b & Hv' & Hu'). exists (mix (inject_Z 1) a (inject_Z 1) b). split.
    - rewrite value_K_mix, of_Q_integer, of_Z_one, Hv, Hv'. ring.
    - intros q Hq. rewrite value_Q_mix, Hu, Hu' by easy. ring.
  Qed.

  Lemma tracks_times v u n : tracks w v u -> tracks w (v * of_Z K n)%K (fun q => u q * inject_Z n).
  Proof.
    intros (a & Hv & Hu). exists (mix (inject_Z n) a 0 a). split.
    - rewrite value_K_mix, of_Q_integer, of_Q_zero, Hv. ring.
    - intros q Hq. rewrite value_Q_mix, Hu by easy. ring.
  Qed.

  Definition rationally (P : list Q -> Prop) : Prop :=
    exists system, solves_K K w system /\
      forall q, length q = length w -> solves_Q q system -> P q.

  Theorem rationally_exists P : rationally P -> exists q, P q.
  Proof. intros (system & (q & Hlength & Hq)%rational_solution & HP). eauto. Qed.

  Lemma rationally_both (P R S : list Q -> Prop) :
    rationally P -> rationally R -> (forall q, P q -> R q -> S q) -> rationally S.
  Proof.
    intros (s & Hs & HP) (t & Ht & HR) H. exists (s ++ t). split.
    - intros a [Ha | Ha]%in_app_or; auto.
    - intros q Hlength Hq. apply H; [apply HP | apply HR]; trivial;
        intros a Ha; auto with datatypes.
  Qed.

  Lemma rationally_forall {A} (R : A -> Prop) (P : A -> list Q -> Prop) :
    listed R -> (forall x, R x -> rationally (P x)) ->
    rationally (fun q => forall x, R x -> P x q).
  Proof.
    intros [l Hl] H.
    enough (E : rationally (fun q => forall x, In x l -> P x q)).
    { apply (rationally_both _ _ _ E E). intros q Hq _ x Hx%Hl. auto. }
    setoid_rewrite <- Hl in H. clear Hl. induction l as [| a l IH]; [now exists nil |].
    eapply rationally_both; [apply (H a) | apply IH |]; auto with datatypes.
    intros q Ha Hl x [<- | Hx]; auto.
  Qed.

  Lemma rationally_le v u v' u' :
    tracks w v u -> tracks w v' u' -> (v <= v')%K -> rationally (fun q => u q <= u' q).
  Proof.
    intros (a & Hv & Hu) (b & Hv' & Hu') H%le_difference.
    exists (mix (inject_Z 1) b (- inject_Z 1) a :: nil). split.
    - intros c [<- | []]. eapply le_transitive; [exact H | apply le_of_eq].
      rewrite value_K_mix, of_Q_opp, of_Q_integer, of_Z_one, Hv, Hv'. ring.
    - intros q Hlength Hq. specialize (Hq _ (or_introl eq_refl)).
      rewrite value_Q_mix, Hu, Hu' in Hq by easy. change (inject_Z 1) with 1 in Hq. lra.
  Qed.

  Theorem rationally_maximum {Y} (allowed : Y -> Prop) (v : Y -> K) (u : list Q -> Y -> Q) m :
    listed allowed -> (forall y, tracks w (v y) (fun q => u q y)) ->
    (exists y, allowed y /\ v y == of_Q K m)%K /\ (forall y, allowed y -> v y <= of_Q K m)%K ->
    rationally (fun q =>
      (exists y, allowed y /\ u q y == m) /\ (forall y, allowed y -> u q y <= m)).
  Proof.
    intros Hlisted Hlinear [(y & Hy & [_ Hreach]%le_both_ways) Hbound].
    pose proof (tracks_constant w m) as Hm. eapply rationally_both.
    - exact (rationally_le _ _ _ _ Hm (Hlinear y) Hreach).
    - apply (rationally_forall allowed (fun y q => u q y <= m) Hlisted).
      intros z Hz%Hbound. exact (rationally_le _ _ _ _ (Hlinear z) Hm Hz).
    - intros q Hle Hall. split; [exists y |]; auto using Qle_antisym.
  Qed.
End Transfer.
