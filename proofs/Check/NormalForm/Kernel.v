(** The kind [kernel]. *)
From Latcert Require Export Check.Parts.

Record kernel_certificate (T : Type) :=
  KernelCertificate { kernel_A : mat T; kernel_B : mat T; kernel_evidence : kernel_witness T }.

Section Kernel.
Variables (T : Type) (D : domain_ops T).

Definition read_kernel : reader (kernel_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* B := answer "basis" (as_answer_matrix D (ncols A)) in
  let* w := witness "kernel" (as_kernel_witness D) in
  yield (KernelCertificate A B w).

Definition check_kernel (c : kernel_certificate T) : bool :=
  let: KernelCertificate A B w := c in is_hermite_basis D B && is_kernel_basis D A B w.

Definition kernel_kind : kind := Kind "kernel" [:: "A"] read_kernel check_kernel.

End Kernel.
