(** Each checker of the subject Diophantine implies its claim. *)
From Latcert Require Import Sound.Kind Check.Diophantine.Kinds Spec.Diophantine.Claims.

Theorem diophantine_sound : subject_sound diophantine_kinds diophantine_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
