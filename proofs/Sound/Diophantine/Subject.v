(** Each checker of the subject Diophantine implies its claim. *)
From Latcert Require Export Sound.Diophantine.Lattices Sound.Diophantine.Equation.

Theorem diophantine_sound : subject_sound diophantine_kinds diophantine_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=; try exact: no_kinds.
apply: next_kind; first exact: (check_kernel_lattices_sound laws).
apply: next_kind; first exact: (check_saturation_sound laws).
apply: next_kind; first exact: (check_growth_sound laws).
apply: next_kind; first exact: (check_equation_sound laws).
exact: no_kinds.
Qed.
