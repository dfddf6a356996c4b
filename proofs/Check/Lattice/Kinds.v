(** The kinds of the subject Lattice. *)
From Latcert Require Import Check.Parts.

Definition lattice_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
