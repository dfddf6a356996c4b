(** Each checker of the subject Modular implies its claim. *)
From Latcert Require Import Sound.Kind Check.Modular.Kinds Spec.Modular.Claims.

Theorem modular_sound : subject_sound modular_kinds modular_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
