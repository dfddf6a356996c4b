(** The kinds of the subject Diophantine. *)
From Latcert Require Export Check.Diophantine.Lattices Check.Diophantine.Equation.

Definition diophantine_kinds : subject := {|
  over_domain T D := [:: kernel_lattices_kind D; saturation_kind D; growth_kind D; equation_kind D];
  over_Z := [::];
  over_Zmod d := [::]
|}.
