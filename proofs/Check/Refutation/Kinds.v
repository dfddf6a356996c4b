(** The kinds of the subject Refutation. *)
From Latcert Require Import Check.Parts.

Definition refutation_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
