(** Each checker of the subject Symplectic implies its claim. *)
From Latcert Require Import Sound.Kind Sound.Symplectic.Orthogonal Sound.Symplectic.Reduction.
From Latcert Require Import Sound.Symplectic.Primes.

Theorem symplectic_sound : subject_sound symplectic_kinds symplectic_claims.
Proof.
split=> [T D K N value laws | | d d_ge2]; try exact: no_kinds.
apply: next_kind; first exact: check_classify_sound.
apply: next_kind; first exact: check_orthogonal_sound.
apply: next_kind; first exact: check_extend_sound.
apply: next_kind; first exact: check_code_sound.
apply: next_kind; first exact: check_lagrangian_sound.
apply: next_kind; first exact: check_gram_sound.
apply: next_kind; first exact/check_with_primes_sound/check_gram_fringe_sound.
apply: next_kind; first exact/check_with_primes_sound/check_fringe_sound.
apply: next_kind; first exact/check_with_primes_sound/check_diagonalize_sound.
apply: next_kind; first exact: check_substep_sound.
apply: next_kind; first exact: check_triangular_sound.
apply: next_kind; first exact/check_with_primes_sound/check_reduce_sound.
exact: no_kinds.
Qed.
