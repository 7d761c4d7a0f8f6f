(** The exchange inequality ([exchange_inequality]). With F(ij) = f(z + e_i + e_j),
    an assignment valuation has

      F(ij) + F(kl) <= max(F(ik) + F(jl), F(il) + F(jk)).

    Of two assignments, let the first hold more of good i. Some unit takes i in the
    first and another good b in the second. Swap them; and if the first did not hold
    less of b, go on with b among the other units. The total weight is kept. *)

From Coq Require Import List Permutation Arith ZArith QArith Lia Lqa.
From Assignval Require Import Goods Points Units.
Open Scope Q_scope.

Section Exchange.
  Variable n : nat.

  Lemma takes_permuted units units' :
    Permutation units units' -> forall x v, takes n units x v -> takes n units' x v.
  Proof.
    induction 1 as [| | w w' units |]; intros z v Hz; auto.
    - inversion Hz; subst. econstructor; eauto.
    - inversion Hz as [| i t ? ? r ? Hi Hr Hv]; subst. inversion Hr as [| j u]; subst.
      rewrite bump_commutes. apply (takes_cons n j (weight_of w' i + u)); [easy | | lra].
      now apply (takes_cons n i u).
  Qed.

  Lemma count_takes units x v j g :
    takes n units x v -> (j <= n)%nat ->
    count (S (length units)) (bump j x) g = (chi j g + count (length units) x g)%Z.
  Proof. intros [<- _]%takes_in_simplex. apply count_bump. Qed.

  Lemma unit_that_differs i units : forall x v x' v',
    takes n units x v -> takes n units x' v' ->
    (count (length units) x' i < count (length units) x i)%Z ->
    exists w others b r u r' u',
      Permutation (w :: others) units /\ (b <> i /\ b <= n /\ i <= n)%nat /\
      takes n others r u /\ x = bump i r /\ v == weight_of w i + u /\
      takes n others r' u' /\ x' = bump b r' /\ v' == weight_of w b + u'.
  Proof.
    induction units as [| w units IH]; intros x v x' v' H H'.
    { inversion H. inversion H'. lia. }
    inversion H as [| a t ? ? s ? Ha Hs Hv]; inversion H' as [| c t' ? ? s' ? Hc Hs' Hv']; subst.
    cbn [length]. rewrite (count_takes _ _ _ _ _ Hs Ha), (count_takes _ _ _ _ _ Hs' Hc).
    intros Hmore.
    assert ((a = i /\ c <> i) \/ (count (length units) s' i < count (length units) s i)%Z)
      as [[-> Hci] | Hlater] by (pose proof (chi_cases a i); pose proof (chi_cases c i); lia).
    { exists w, units, c, s, t, s', t'. auto 10. }
    destruct (IH _ _ _ _ Hs Hs' Hlater)
      as (w' & others & b & r & u & r' & u' & Hperm & Hb & Hr & -> & Ht & Hr' & -> & Ht').
    exists w', (w :: others), b, (bump a r), (weight_of w a + u), (bump c r'), (weight_of w c + u').
    split; [now rewrite perm_swap, Hperm |]. split; [exact Hb |].
    repeat split; solve [apply bump_commutes | lra | econstructor; eauto with qarith].
  Qed.

  Lemma swap_along_path phi : forall units i x v x' v',
    length units = phi -> takes n units x v -> takes n units x' v' ->
    (count phi x' i < count phi x i)%Z ->
    exists j y y' t,
      (count phi x j < count phi x' j)%Z /\ takes n units y (v + t) /\ takes n units y' (v' - t) /\
      forall g, (count phi y g = count phi x g - chi i g + chi j g /\
                 count phi y' g = count phi x' g + chi i g - chi j g)%Z.
  Proof.
    induction phi as [phi IH] using lt_wf_ind. intros units i x v x' v' <- H H' Hmore.
    destruct (unit_that_differs _ _ _ _ _ _ H H' Hmore)
      as (w & others & b & r & u & r' & u' & Hperm & (Hbi & Hb & Hi) &
          Hr & -> & Hv & Hr' & -> & Hv').
    rewrite <- (Permutation_length Hperm) in *. cbn [length] in *.
    pose proof (fun g => count_takes _ _ _ i g Hr Hi) as Cx.
    pose proof (fun g => count_takes _ _ _ b g Hr' Hb) as Cx'.
    set (m := length others) in *. rewrite Cx, Cx' in Hmore.
    assert (exists j s s' t,
              (count (S m) (bump i r) j < count (S m) (bump b r') j)%Z /\
              takes n others s (u + t) /\ takes n others s' (u' - t) /\
              forall g, (count m s g = count m r g - chi b g + chi j g /\
                         count m s' g = count m r' g + chi b g - chi j g)%Z)
      as (j & s & s' & t & Hless & Hs & Hs' & Hcounts).
    { destruct (Z_lt_le_dec (count m r' b) (count m r b)) as [Hon | Hstop].
      - destruct (IH m (le_n _) others b _ _ _ _ eq_refl Hr Hr' Hon)
          as (j & s & s' & t & Hj & Hrest).
        exists j, s, s', t. split; [| exact Hrest]. rewrite Cx, Cx'.
        pose proof (chi_cases b i). pose proof (chi_cases b j).
        destruct (chi_cases i j) as [[<- ?] | ?]; lia.
      - exists b, r, r', 0. rewrite Cx, Cx'. pose proof (chi_cases i b). pose proof (chi_cases b b).
        repeat split; try lia; eapply takes_eq; solve [eassumption | ring]. }
    exists j, (bump b s), (bump i s'), (t + weight_of w b - weight_of w i).
    split; [exact Hless | split; [| split]].
    - apply (takes_permuted _ _ Hperm), (takes_cons n b _ _ _ _ _ Hb Hs). lra.
    - apply (takes_permuted _ _ Hperm), (takes_cons n i _ _ _ _ _ Hi Hs'). lra.
    - intros g. specialize (Hcounts g). rewrite Cx, Cx'. unfold m in *.
      rewrite (count_takes _ _ _ _ _ Hs Hb), (count_takes _ _ _ _ _ Hs' Hi). lia.
  Qed.

  Theorem exchange_inequality units f phi z i j k l :
    table_of_units n units f -> length units = S (S phi) -> in_simplex n phi z ->
    (i <= n /\ j <= n /\ k <= n /\ l <= n)%nat ->
    let F a b := f (bump a (bump b z)) in
    F i j + F k l <= F i k + F j l \/ F i j + F k l <= F i l + F j k.
  Proof.
    intros Hf Hlength Hz (Hi & Hj & Hk & Hl) F.
    assert (Hsym : forall a b, F a b = F b a) by (intros; unfold F; now rewrite bump_commutes).
    destruct (Nat.eq_dec i k) as [<- | Hik]; [right; rewrite (Hsym i j); lra |].
    destruct (Nat.eq_dec i l) as [<- | Hil]; [left; rewrite (Hsym i j), (Hsym i k); lra |].
    assert (Hmost : forall a b, (a <= n -> b <= n -> most n units (bump a (bump b z)) (F a b))%nat).
    { intros a b Ha Hb. apply Hf. rewrite Hlength. auto using bump_in_simplex. }
    assert (Hcount : forall a b g, (a <= n -> b <= n ->
              count (S (S phi)) (bump a (bump b z)) g = (chi a g + chi b g + count phi z g)%Z)%nat).
    { intros a b g Ha Hb. destruct Hz.
      rewrite !count_bump; unfold bump; rewrite ?change_length; lia. }
    assert (Hlands : forall a b y v, (a <= n)%nat -> (b <= n)%nat -> takes n units y v ->
              (forall g, count (S (S phi)) y g = chi a g + chi b g + count phi z g)%Z ->
              v <= F a b).
    { intros a b y v Ha Hb Hy Hg. apply Hmost; trivial.
      rewrite (count_determines (S (S phi)) (bump a (bump b z)) y); trivial.
      - apply takes_in_simplex in Hy as [-> _]. unfold bump. rewrite !change_length. apply Hz.
      - intros g. now rewrite Hg, Hcount. }
    destruct (swap_along_path _ units i _ _ _ _ Hlength
                (proj1 (Hmost i j Hi Hj)) (proj1 (Hmost k l Hk Hl)))
      as (c & y & y' & t & Hc & Hy & Hy' & Hcounts).
    { rewrite !Hcount by easy. pose proof (chi_cases i i). pose proof (chi_cases j i).
      pose proof (chi_cases k i). pose proof (chi_cases l i). lia. }
    assert (c = k \/ c = l) as [-> | ->].
    { rewrite !Hcount in Hc by easy. pose proof (chi_cases i c). pose proof (chi_cases j c).
      pose proof (chi_cases k c). pose proof (chi_cases l c). lia. }
    1: apply (Hlands j k) in Hy; [apply (Hlands i l) in Hy'; [right; lra | ..] | ..].
    7: apply (Hlands j l) in Hy; [apply (Hlands i k) in Hy'; [left; lra | ..] | ..].
    all: trivial; intros g; specialize (Hcounts g); rewrite !Hcount in Hcounts by easy; lia.
  Qed.
End Exchange.
