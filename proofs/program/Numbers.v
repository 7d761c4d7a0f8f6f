(** Parsers for whole numbers and fractions. Each is the inverse of its printer, so it
    refuses other spellings such as 007 or 1.5. *)

From Coq Require Import Bool List Decimal DecimalZ ZArith QArith Lia Strings.Byte.
From Assignval Require Import Files Results Splitting.
Import ListNotations.

Definition digit (c : byte) : option (uint -> uint) :=
  match c with
  | "0" => Some D0 | "1" => Some D1 | "2" => Some D2 | "3" => Some D3 | "4" => Some D4
  | "5" => Some D5 | "6" => Some D6 | "7" => Some D7 | "8" => Some D8 | "9" => Some D9
  | _ => None
  end%byte.

Fixpoint parse_digits (s : text) : option uint :=
  match s with
  | [] => Some Nil
  | c :: s => match digit c, parse_digits s with Some D, Some d => Some (D d) | _, _ => None end
  end.

Lemma parse_digits_iff s d : parse_digits s = Some d <-> digits d = s.
Proof.
  split.
  - revert d. induction s as [| c s IH]; intros d H; cbn [parse_digits] in H; follow H.
    + now injection H as <-.
    + injection H as <-. rewrite <- (IH _ eq_refl).
      destruct c; try discriminate; now injection Heqo as <-.
  - intros <-. induction d; cbn; now rewrite ?IHd.
Qed.

Definition parse_signed (s : text) : option signed_int :=
  match s with
  | [] => None
  | c :: rest =>
      if Byte.eqb c "-" then option_map Neg (parse_digits rest) else option_map Pos (parse_digits s)
  end.

Definition parse_Z (s : text) : result Z :=
  match parse_signed s with
  | Some d =>
      if signed_int_beq (norm d) d then Ok (Z.of_int d)
      else expected (quoted s) "a whole number with no needless zero or sign"
  | None => expected (quoted s) "a whole number"
  end.

Lemma parse_Z_inverse : inverse parse_Z print_Z.
Proof.
  intros s z. unfold parse_Z, print_Z. split.
  - destruct (parse_signed s) as [d |] eqn:E; [| easy].
    destruct (signed_int_beq _ _) eqn:Hnorm; [intros [= <-] | easy].
    rewrite to_of, (internal_signed_int_dec_bl _ _ Hnorm).
    destruct s as [| c s]; [easy |]. unfold parse_signed in E.
    destruct (Byte.eqb c _) eqn:Hc, (parse_digits _) eqn:Hd in E; try discriminate;
      injection E as <-; apply parse_digits_iff in Hd as ->; trivial.
    now apply byte_eqb_eq in Hc as ->.
  - intros <-. assert (Hnorm : norm (Z.to_int z) = Z.to_int z) by now rewrite <- to_of, of_to.
    replace (parse_signed _) with (Some (Z.to_int z)).
    + now rewrite (internal_signed_int_dec_lb _ _ Hnorm), of_to.
    + destruct (Z.to_int z) as [d | d]; pose proof (proj2 (parse_digits_iff _ d) eq_refl) as Hd.
      * unfold parse_signed. rewrite Hd. now destruct d.
      * cbn. now rewrite Hd.
Qed.

Definition parse_nat (s : text) : result nat :=
  let* z := parse_Z s in
  if (0 <=? z)%Z then Ok (Z.to_nat z) else expected (quoted s) "a number that is not negative".

Lemma parse_nat_inverse : inverse parse_nat print_nat.
Proof.
  intros s k. unfold parse_nat, print_nat. split.
  - intros H. follow H. injection H as <-. apply parse_Z_inverse. now rewrite Z2Nat.id by lia.
  - intros ->%parse_Z_inverse. rewrite Nat2Z.id. destruct (Z.leb_spec 0 (Z.of_nat k)); [easy | lia].
Qed.

Definition parse_Q (s : text) : result Q :=
  match split "/" s with
  | [a] => let* a := parse_Z a in Ok (a # 1)
  | [a; b] =>
      let* a := parse_Z a in
      let* b := parse_Z b in
      if (1 <? b)%Z then Ok (a # Z.to_pos b) else expected (quoted s) "a denominator of 2 or more"
  | _ => expected (quoted s) "a whole number or a fraction"
  end.

Lemma whole_Z separator z :
  In separator [","%byte; "/"%byte; newline] -> whole separator (print_Z z).
Proof.
  intros Hin. assert (H : forall d, whole separator (digits d));
    unfold print_Z; destruct Hin as [<- | [<- | [<- | []]]];
    solve [now induction d | destruct (Z.to_int z); apply H].
Qed.

Lemma parse_Q_inverse : inverse parse_Q print_Q.
Proof.
  intros s q. unfold parse_Q, print_Q. split.
  - intros H. rewrite <- (join_split "/" s). follow H; injection H as <-; cbn [Qnum Qden join].
    + now apply parse_Z_inverse.
    + destruct (Pos.eqb_spec (Z.to_pos a0) 1); [lia |]. rewrite Z2Pos.id by lia.
      now apply parse_Z_inverse in Heqr as ->, Heqr0 as ->.
  - intros <-. destruct q as [a b]. cbn [Qnum Qden].
    assert (Hwhole : forall z, whole "/" (print_Z z)) by (intros; apply whole_Z; cbn; auto).
    pose proof (fun z => proj2 (parse_Z_inverse _ z) eq_refl) as Hz.
    destruct (Pos.eqb_spec b 1) as [-> | Hb].
    + change (print_Z a) with (join "/" [print_Z a]). now rewrite split_join, Hz by (easy || auto).
    + change (_ ++ _) with (join "/" [print_Z a; print_Z (Zpos b)]).
      rewrite split_join, !Hz by (easy || auto).
      destruct (Z.ltb_spec 1 (Zpos b)); [easy | lia].
Qed.

Lemma field_Z z : field (print_Z z).
Proof. split; apply whole_Z; cbn; auto. Qed.

Lemma field_Q q : field (print_Q q).
Proof.
  unfold print_Q. destruct (_ =? _)%positive; repeat apply field_app; now try apply field_Z.
Qed.
