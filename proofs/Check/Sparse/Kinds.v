(** The kinds of the subject Sparse. *)
From Latcert Require Import Check.Parts.

Definition sparse_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
