(** Each checker of the subject Sparse implies its claim. *)
From Latcert Require Import Sound.Kind Check.Sparse.Kinds Spec.Sparse.Claims.

Theorem sparse_sound : subject_sound sparse_kinds sparse_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=.
- exact: no_kinds.
- exact: no_kinds.
- exact: no_kinds.
Qed.
