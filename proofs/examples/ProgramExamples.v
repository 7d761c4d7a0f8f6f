(** The printers give the bytes that they should, and the program, run inside Coq, does exit
    with 0. So [main_sound] is not vacuous. *)

From Coq Require Import List ZArith QArith.
From Assignval Require Import Files Main.
Import ListNotations.
Open Scope nat_scope.
Open Scope text_scope.
Open Scope list_scope.

Definition table_file : text := "x1,value
0,0
1,-7/2
".

Example table_is_printed : print_table 1 [([0], 0%Q); ([1], -7 # 2)] = table_file.
Proof. reflexivity. Qed.

Example bids_are_printed :
  print_bids 2 [("A", ([Some 5%Q; None], 10%Z))] = "bidder,w1,w2,supply
A,5,,10
".
Proof. reflexivity. Qed.

Example lines_make_bidders a b c :
  bidders_of [("A", a); ("A", b); ("B", c)] = [("A", [a; b]); ("B", [c])].
Proof. reflexivity. Qed.

Definition certificate_file (weight : text) : text :=
  "{""format"": ""assignval/2"", ""goods"": 1, ""phi"": 1, ""assignment_valuation"": true,
    ""evidence"": {""kind"": ""bids"",
                   ""bids"": [{""weights"": [""" ++ weight ++ """], ""supply"": 1}]}}".

Example right_bids_are_accepted :
  main [table_file; certificate_file "-3.5"]
  = (0, "Proved: some assignment valuation agrees with the table (1 good; Φ = 1).").
Proof. vm_compute. reflexivity. Qed.

Example wrong_bids_are_refused : fst (main [table_file; certificate_file "3.5"]) = 1.
Proof. vm_compute. reflexivity. Qed.
