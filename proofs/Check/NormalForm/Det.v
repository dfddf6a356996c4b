(** The kind [det]. *)
From Latcert Require Export Check.Parts.

Record det_certificate (T : Type) :=
  DetCertificate { det_A : mat T; det_value : T; det_evidence : determinant_witness T }.

Section Det.
Variables (T : Type) (D : domain_ops T).

Definition read_det : reader (det_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* det := answer "det" (as_element D) in
  let* w := witness "determinant" (as_determinant_witness D) in
  yield (DetCertificate A det w).

Definition check_det (c : det_certificate T) : bool :=
  has_determinant D (det_A c) (det_value c) (det_evidence c).

Definition det_kind : kind := Kind "det" [:: "A"] read_det check_det.

End Det.
