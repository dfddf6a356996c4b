(** The kinds of the subject Symplectic. *)
From Latcert Require Export Check.Symplectic.Orthogonal Check.Symplectic.Primes.

Definition kind_at_primes C name factors (read : reader C) (check : C -> bool) : kind :=
  Kind name [:: "A"] (read_with_primes factors read) (check_with_primes factors check).

Section Kinds.
Variable d : Z.

Definition classify_kind := Kind "symplectic-classify" [:: "A"] read_classify (check_classify d).
Definition orthogonal_kind := Kind "symplectic-orthogonal" [:: "A"] read_basis (check_orthogonal d).
Definition extend_kind := Kind "symplectic-extend" [:: "A"] read_basis (check_extend d).
Definition code_kind := Kind "symplectic-code" [:: "A"] read_code (check_code d).
Definition lagrangian_kind :=
  Kind "symplectic-lagrangian" [:: "A"] read_lagrangian (check_lagrangian d).
Definition gram_kind := Kind "symplectic-gram" [:: "A"] read_gram (check_gram d).
Definition gram_fringe_kind :=
  kind_at_primes "symplectic-gram-fringe" gram_fringe_factors read_gram_fringe (check_gram_fringe d).
Definition fringe_kind :=
  kind_at_primes "symplectic-fringe" fringe_factors read_fringe (check_fringe d).
Definition diagonalize_kind :=
  kind_at_primes "symplectic-diagonalize" diagonalize_factors read_diagonalize (check_diagonalize d).
Definition substep_kind := Kind "symplectic-substep" [:: "A"] read_substep (check_substep d).
Definition triangular_kind :=
  Kind "symplectic-triangularize" [:: "A"] read_triangular (check_triangular d).
Definition reduce_kind :=
  kind_at_primes "symplectic-reduce" reduction_factors read_reduce (check_reduce d).

End Kinds.

Definition symplectic_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::
    classify_kind d; orthogonal_kind d; extend_kind d; code_kind d; lagrangian_kind d; gram_kind d;
    gram_fringe_kind d; fringe_kind d; diagonalize_kind d; substep_kind d; triangular_kind d;
    reduce_kind d]
|}.
