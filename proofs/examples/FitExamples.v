(** The nearest bids to the smallest negative cell are at distance 1/4: that bound
    holds, and no larger one does. *)

From Coq Require Import List ZArith QArith Lqa.
From Assignval Require Import Definitions Distance Checker FitChecker FitSoundness Examples.
Import ListNotations.
Open Scope Q_scope.

Definition nearest : list bid := [(1 # 2, -1 # 2, 1%Z); (7 # 4, 9 # 4, 1%Z)].

Example nearest_accepted :
  fit_check 2 negative_cell nearest (1 # 4) (1 # 4) (FitTree [Hall [(0, 0)%nat]]) = true.
Proof. reflexivity. Qed.

Example nearest_distance : bids_at_distance 2 nearest negative_cell (1 # 4).
Proof. exact (fit_check_distance _ _ _ _ _ _ nearest_accepted). Qed.

Example none_nearer : no_bids_nearer 2 negative_cell (1 # 4).
Proof. exact (fit_check_sound _ _ _ _ _ _ nearest_accepted). Qed.

Example no_larger_bound bound : no_bids_nearer 2 negative_cell bound -> bound <= 1 # 4.
Proof.
  intros H. destruct nearest_distance as (g & Hg & _ & Hnear).
  destruct (H g) as (x1 & x2 & Hx%Hnear & Hfar); [now exists nearest | lra].
Qed.

(** The same bound by a split, with a leaf of each kind. *)
Example split_accepted :
  let r : Lozenges.rhombus := (Ineq_2_4, O, O) in
  bound_check 2 negative_cell (1 # 4) (FitTree [Split r; Sum [(r, -1)]; Hall [(0, 0)%nat]]) = true.
Proof. reflexivity. Qed.
