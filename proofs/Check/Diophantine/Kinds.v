(** The kinds of the subject Diophantine. *)
From Latcert Require Import Check.Parts.

Definition diophantine_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
