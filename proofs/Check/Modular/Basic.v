(** The kinds [howell], [kernel], [solve], [snf] and [det] over Z/d. *)
From Latcert Require Export Check.Modular.Parts.

Inductive howell_certificate := HowellCertificate (A H : mat Z) (w : howell_witness).
Inductive kernel_mod_certificate := KernelModCertificate (A basis multiplier : mat Z).

Inductive solve_mod_certificate :=
| SolvableMod (A : mat Z) (b solution : seq Z) (basis multiplier : mat Z)
| UnsolvableMod (A : mat Z) (b farkas : seq Z).

Inductive snf_mod_certificate :=
  SnfModCertificate (A : mat Z) (invariants : seq Z) (rank : nat) (U V : option (mat Z))
    (diagonal : option diagonal_witness) (U_inverse V_inverse : option (mat Z)).

Inductive det_mod_certificate := DetModCertificate (A : mat Z) (det : Z) (mixer lower upper : mat Z).

Definition read_howell : reader howell_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* H := answer "H" (as_Z_rows (ncols A)) in
  let* w := witness "howell" as_howell_witness in
  yield (HowellCertificate A H w).

Definition read_kernel_mod : reader kernel_mod_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* H := answer "basis" (as_Z_rows (ncols A)) in
  let* Y := witness "kernel" as_kernel_mod in
  yield (KernelModCertificate A H Y).

Definition read_solve_mod : reader solve_mod_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* b := problem "b" as_Z_vector in
  let* solvable := answer "solvable" as_bool in
  if solvable then
    let* x := answer "solution" as_Z_vector in
    let* H := answer "basis" (as_Z_rows (ncols A)) in
    let* Y := witness "kernel" as_kernel_mod in
    yield (SolvableMod A b x H Y)
  else let* y := answer "witness" as_Z_vector in yield (UnsolvableMod A b y).

Definition read_snf_mod : reader snf_mod_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* s := answer "invariants" as_Z_vector in
  let* r := answer "rank" as_count in
  let* U := optional_answer "U" (as_Z_rows (nrows A)) in
  let* V := optional_answer "V" (as_Z_rows (ncols A)) in
  let* w := optional_witness "diagonal" as_diagonal_witness in
  let* U_inverse := optional_witness "U_inverse" as_Z_matrix in
  let* V_inverse := optional_witness "V_inverse" as_Z_matrix in
  yield (SnfModCertificate A s r U V w U_inverse V_inverse).

Definition read_det_mod : reader det_mod_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* det := answer "det" as_integer in
  let* mixer := witness "mixer" as_Z_matrix in
  let* lower := witness "lower" as_Z_matrix in
  let* upper := witness "upper" as_Z_matrix in
  yield (DetModCertificate A det mixer lower upper).

Definition is_below_pivots (x : seq Z) (H : mat Z) : bool :=
  named "is_below_pivots"
    (all_indexed (fun i j => Z.ltb (nth 0%Z x j) (entry Z_ring H i j)) (pivot_columns Z_ops H)).

Section Modulus.
Variable d : Z.
Local Notation R := (Zmod_ops d).

Definition check_howell (c : howell_certificate) : bool :=
  let: HowellCertificate A H w := c in is_howell_basis d A H w.

Definition check_kernel_mod (c : kernel_mod_certificate) : bool :=
  let: KernelModCertificate A H Y := c in is_kernel_mod d A H Y.

Definition check_solve_mod (c : solve_mod_certificate) : bool :=
  match c with
  | SolvableMod A b x H Y =>
    [&& is_kernel_mod d A H Y, combines_to d x (transpose R A) b, are_residues d x
      & is_below_pivots x H]
  | UnsolvableMod A b y => are_residues d y && separates d (row_mat R b) (transpose R A) y
  end.

Definition check_snf_mod (c : snf_mod_certificate) : bool :=
  let: SnfModCertificate A s r U V w U_inverse V_inverse := c in
  has_size r s &&
  match U, V, w, U_inverse, V_inverse with
  | None, None, Some w, None, None => has_sequence d A s w
  | Some U, Some V, None, Some U_inverse, Some V_inverse =>
    [&& is_proper_chain d s, is_reduced_mod d U && is_reduced_mod d V,
        is_invertible_mod d (nrows A) U U_inverse, is_invertible_mod d (ncols A) V V_inverse
      & is_diagonal R (nrows A) (ncols A) s (product R (product R U A) V)]
  | _, _, _, _, _ => named "witness_matches_answer" false
  end.

Definition check_det_mod (c : det_mod_certificate) : bool :=
  let: DetModCertificate A det mixer lower upper := c in
  let n := nrows A in
  [&& has_shape n n A, is_triangular_with (nseq n 1%Z) mixer,
      is_triangular_with (nseq n 1%Z) (transpose R lower), is_upper_triangular Z_ring upper,
      product_equals R lower upper (product R mixer A)
    & named "is_diagonal_product"
        (is_residue d det && equal R (product_of R (diagonal_of R upper)) det)].

Definition howell_kind : kind := Kind "howell" [:: "A"] read_howell check_howell.
Definition kernel_mod_kind : kind := Kind "kernel" [:: "A"] read_kernel_mod check_kernel_mod.
Definition solve_mod_kind : kind := Kind "solve" [:: "A"; "b"] read_solve_mod check_solve_mod.
Definition snf_mod_kind : kind := Kind "snf" [:: "A"] read_snf_mod check_snf_mod.
Definition det_mod_kind : kind := Kind "det" [:: "A"] read_det_mod check_det_mod.

End Modulus.
