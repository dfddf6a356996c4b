(** Each checker of the subject Lattice implies its claim. *)
From Latcert Require Import Sound.Kind Check.Lattice.Kinds Spec.Lattice.Claims.

Theorem lattice_sound : subject_sound lattice_kinds lattice_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
