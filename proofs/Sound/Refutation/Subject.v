(** Each checker of the subject Refutation implies its claim. *)
From Latcert Require Import Sound.Kind Check.Refutation.Kinds Spec.Refutation.Claims.

Theorem refutation_sound : subject_sound refutation_kinds refutation_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
