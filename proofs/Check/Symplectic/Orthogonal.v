(** The kinds [symplectic-orthogonal] and [symplectic-extend]. An orthogonal is a kernel. *)
From Latcert Require Export Check.Symplectic.Parts.

(** Both kinds answer with a Howell basis, and have the witness of a kernel. *)
Record basis_certificate :=
  BasisCertificate { basis_module : qudit_module; basis_rows : mat Z; basis_kernel : mat Z }.

Definition read_basis : reader basis_certificate :=
  let* M := read_qudit_module in
  let* H := answer "basis" (as_Z_rows (ncols (generators M))) in
  let* Y := witness "kernel" as_kernel_mod in yield (BasisCertificate M H Y).

Definition check_orthogonal (d : Z) (c : basis_certificate) : bool :=
  let: BasisCertificate M H Y := c in
  has_even_width M && is_kernel_mod d (times_form (is_xz M) (generators M)) H Y.

Definition check_extend (d : Z) (c : basis_certificate) : bool :=
  let: BasisCertificate M H Y := c in
  [&& has_even_width M, are_orthogonal d M (generators M) H
    & is_kernel_mod d (times_form (is_xz M) H) H Y].
