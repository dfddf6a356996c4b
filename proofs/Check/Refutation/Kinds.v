(** The kinds of the subject Refutation. *)
From Latcert Require Export Check.Refutation.Refute.

Definition refutation_kinds : subject := {|
  over_domain T D := [:: refutation_kind D (zero D)];
  over_Z := [::];
  over_Zmod d := [:: refutation_kind Z_ops d]
|}.
