(** The kinds of the subject Symplectic. *)
From Latcert Require Import Check.Parts.

Definition symplectic_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::]
|}.
