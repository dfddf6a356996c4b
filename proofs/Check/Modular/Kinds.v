(** The kinds of the subject Modular. *)
From Latcert Require Import Check.Parts.

Definition modular_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
