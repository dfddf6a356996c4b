(** Each checker of the subject Lattice implies its claim. *)
From Latcert Require Import Sound.Kind Check.Lattice.Kinds Spec.Lattice.Claims.
From Latcert Require Import Sound.Lattice.Comparison Sound.Lattice.Bases Sound.Lattice.Points.

Theorem lattice_sound : subject_sound lattice_kinds lattice_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- apply: next_kind; first exact: (check_sublattice_sound laws).
  apply: next_kind; first exact: (check_equality_sound laws).
  apply: next_kind; first exact: (check_isomorphism_sound laws).
  apply: next_kind; first exact: (check_column_form_sound laws).
  apply: next_kind; first exact: (check_adapted_sound laws).
  apply: next_kind; first exact: (check_flag_sound laws).
  apply: next_kind; first exact: (check_volume_sound laws).
  exact: no_kinds.
- apply: next_kind; first exact: check_basis_sound.
  apply: next_kind; first exact: check_point_sound.
  apply: next_kind; first exact: check_parametrization_sound.
  exact: no_kinds.
- exact: no_kinds.
Qed.
