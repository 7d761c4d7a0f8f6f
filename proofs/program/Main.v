(** The whole program, from the bytes of its files to its exit code and its message.

    [main_sound] says that if the exit code is 0, the first file is a printed table, and the
    message is the wording of a claim that is true of it. By [printed_table_is_unique], no
    other table is printed as the same bytes. *)

From Coq Require Import Bool List Arith.
From Assignval Require Import GoodsDistance Files Claims Results Csv Index Certificates Judge.
Import ListNotations.
Open Scope nat_scope.

Definition usage : text := "usage: assignval-check TABLE CERTIFICATE".

Definition read_table (file : text) : result (nat * list entry * tree) :=
  let* (n, entries) := parse_table file in
  let* _ := each "line" (fun e : entry =>
              if length (fst e) =? n then Ok tt
              else expected (print_nat (length (fst e)) ++ " coordinates") (print_nat n)) 2 entries in
  let* t := index entries in
  Ok (n, entries, t).

Definition judge_files (files : list text) : judgement :=
  match files with
  | [table_file; certificate_file] =>
      match read_table table_file with
      | Error why =>
          Unusable ("the table: " ++ why ++ newline :: "It must be as `assignval read --to long` prints it.")
      | Ok (n, entries, t) =>
          match parse_certificate certificate_file with
          | Error why => Unusable ("the certificate: " ++ why)
          | Ok c => judge n entries t c
          end
      end
  | _ => Unusable usage
  end.

Definition main (files : list text) : nat * text :=
  match judge_files files with
  | Right c => (0, "Proved: " ++ wording c ++ ".")
  | Wrong why => (1, "The certificate is wrong: " ++ why ++ ".")
  | Unusable why => (2, why)
  end.

Theorem main_sound files message :
  main files = (0, message) ->
  exists n entries certificate_file c,
    files = [print_table n entries; certificate_file] /\
    message = "Proved: " ++ wording c ++ "." /\
    true_of_table entries c.
Proof.
  unfold main. destruct (judge_files files) eqn:H; intros [= <-].
  unfold judge_files in H. follow H. unfold read_table in Heqr. follow Heqr.
  injection Heqr as -> -> ->. apply parsed_table_is_printed in Heqr1 as <-.
  do 4 eexists. do 2 (split; [reflexivity |]). eapply judge_sound; eassumption.
Qed.

Theorem printed_table_is_unique n entries n' entries' :
  print_table n entries = print_table n' entries' -> (n, entries) = (n', entries').
Proof. intros E%(f_equal parse_table). rewrite !parse_printed_table in E. congruence. Qed.
