(** The kinds about the structure of a submodule of (Z/d)^n. *)
From Latcert Require Export Check.Modular.Parts.

Inductive structure_certificate :=
  StructureCertificate (A : mat Z) (sequence : seq Z) (rank : nat) (cardinality : Z) (free : bool)
    (w : diagonal_witness).

Inductive reduce_certificate :=
  ReduceCertificate (A : mat Z) (sequence : seq Z) (free_basis minimal_basis inverse : mat Z)
    (span : span_mod).

Inductive complete_certificate :=
| FreeFamily (A basis inverse : mat Z)
| RelatedFamily (A : mat Z) (relation : seq Z).

(** [found] holds the automorphism and its inverse. *)
Inductive automorphism_certificate :=
  AutomorphismCertificate (A B : mat Z) (first second : seq Z) (for_A for_B : diagonal_witness)
    (found : option (mat Z * mat Z)).

Inductive invertibility := Inverse of mat Z | Relation of seq Z.

Inductive sigma_certificate :=
  SigmaCertificate (A P : mat Z) (member : bool) (sequence : seq Z) (w : diagonal_witness)
    (invertible : invertibility).

Definition read_structure : reader structure_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* s := answer "characteristic_sequence" as_Z_vector in
  let* r := answer "rank" as_count in
  let* cardinality := answer "cardinality" as_integer in
  let* free := answer "free" as_bool in
  let* w := witness "diagonal" as_diagonal_witness in
  yield (StructureCertificate A s r cardinality free w).

Definition read_reduce : reader reduce_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* s := answer "characteristic_sequence" as_Z_vector in
  let* F := answer "free_basis" (as_Z_rows (ncols A)) in
  let* B := answer "minimal_basis" (as_Z_rows (ncols A)) in
  let* inverse := witness "inverse" as_Z_matrix in
  let* span := witness "span" as_span_mod in
  yield (ReduceCertificate A s F B inverse span).

Definition read_complete : reader complete_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* free := answer "free" as_bool in
  if free then
    let* B := answer "basis" (as_Z_rows (ncols A)) in
    let* inverse := witness "inverse" as_Z_matrix in
    yield (FreeFamily A B inverse)
  else let* c := answer "relation" as_Z_vector in yield (RelatedFamily A c).

Definition read_automorphism : reader automorphism_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* B := problem "B" as_Z_matrix in
  let* found := answer "exists" as_bool in
  let* s := answer "first_sequence" as_Z_vector in
  let* t := answer "second_sequence" as_Z_vector in
  let* for_A := witness "first_diagonal" as_diagonal_witness in
  let* for_B := witness "second_diagonal" as_diagonal_witness in
  if found then
    let* P := answer "automorphism" (as_Z_rows (ncols A)) in
    let* inverse := witness "inverse" as_Z_matrix in
    yield (AutomorphismCertificate A B s t for_A for_B (Some (P, inverse)))
  else yield (AutomorphismCertificate A B s t for_A for_B None).

Definition read_sigma : reader sigma_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* P := problem "P" as_Z_matrix in
  let* member := answer "member" as_bool in
  let* invertible := answer "invertible" as_bool in
  let* s := answer "characteristic_sequence" as_Z_vector in
  let* w := witness "diagonal" as_diagonal_witness in
  if invertible then
    let* inverse := witness "inverse" as_Z_matrix in
    yield (SigmaCertificate A P member s w (Inverse inverse))
  else
    let* c := witness "relation" as_Z_vector in
    yield (SigmaCertificate A P member s w (Relation c)).

Section Modulus.
Variable d : Z.
Local Notation R := (Zmod_ops d).

Definition check_structure (c : structure_certificate) : bool :=
  let: StructureCertificate A s r cardinality free w := c in
  [&& has_sequence d A s w, has_size r s, has_cardinality d s cardinality
    & named "decides_free" (free == all (Z.eqb 1) s)].

Definition check_reduce (c : reduce_certificate) : bool :=
  let: ReduceCertificate A s F B inverse span := c in
  [&& is_proper_chain d s, rank_fits (size s <= ncols A),
      is_reduced_mod d F && is_reduced_mod d B, is_invertible_mod d (ncols A) F inverse,
      matrices_equal R (scaled_rows d s F) B & same_span_mod d A B span].

Definition check_complete (c : complete_certificate) : bool :=
  match c with
  | FreeFamily A B inverse =>
    [&& is_reduced_mod d B, is_invertible_mod d (ncols A) B inverse,
        named "has_shape" (nrows A <= ncols A) & matrices_equal R (take_rows R (nrows A) B) A]
  | RelatedFamily A c => are_residues d c && is_relation d c A
  end.

Definition check_automorphism (c : automorphism_certificate) : bool :=
  let: AutomorphismCertificate A B s t for_A for_B found := c in
  [&& has_shape (nrows B) (ncols A) B, has_sequence d A s for_A, has_sequence d B t for_B,
      named "decides_automorphism" (isSome found == all2 Z.eqb s t)
    & if found is Some (P, inverse) then
        [&& is_reduced_mod d P, is_invertible_mod d (ncols A) P inverse
          & product_equals R (diagonal_family for_A) P (diagonal_family for_B)]
      else true].

(** With s padded by d, s_j divides s_k P_kj. *)
Definition keeps_diagonal (s : seq Z) (P : mat Z) : bool :=
  all_entries (fun k j x => Z_divides (nth d s j) (nth d s k * x)) P.

Definition check_sigma (c : sigma_certificate) : bool :=
  let: SigmaCertificate A P member s w invertible := c in
  [&& has_shape (ncols A) (ncols A) P, has_sequence d A s w
    & match invertible with
      | Inverse inverse =>
        is_invertible_mod d (ncols A) P inverse && named "decides_sigma" (member == keeps_diagonal s P)
      | Relation c => is_relation d c P && named "decides_sigma" (~~ member)
      end].

Definition structure_kind : kind := Kind "module-structure" [:: "A"] read_structure check_structure.
Definition reduce_kind : kind := Kind "module-reduce" [:: "A"] read_reduce check_reduce.
Definition complete_kind : kind := Kind "module-complete" [:: "A"] read_complete check_complete.
Definition automorphism_kind : kind :=
  Kind "module-automorphism" [:: "A"; "B"] read_automorphism check_automorphism.
Definition sigma_kind : kind := Kind "module-sigma" [:: "A"; "P"] read_sigma check_sigma.

End Modulus.
