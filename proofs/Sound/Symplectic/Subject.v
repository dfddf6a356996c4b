(** Each checker of the subject Symplectic implies its claim. *)
From Latcert Require Import Sound.Kind Check.Symplectic.Kinds Spec.Symplectic.Claims.

Theorem symplectic_sound : subject_sound symplectic_kinds symplectic_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
