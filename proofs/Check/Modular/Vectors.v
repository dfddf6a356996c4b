(** The kinds about vectors of (Z/d)^n and their orders. *)
From Latcert Require Export Check.Modular.Parts.

Inductive order_certificate := OrderCertificate (A : mat Z) (orders : seq Z) (functionals : mat Z).

Inductive bezout_certificate :=
  BezoutCertificate (a : seq Z) (index : nat) (gcd : Z) (coefficients : seq Z) (all_units : bool)
    (units : units_witness).

Inductive combine_certificate :=
  CombineCertificate (A : mat Z) (index : nat) (vector : seq Z) (order : Z) (coefficients : seq Z)
    (all_units : bool) (functional : seq Z) (units : units_witness).

Inductive align_certificate := AlignCertificate (a : seq Z) (multiple : Z) (L basis : mat Z).

Definition read_order : reader order_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* orders := answer "orders" as_Z_vector in
  let* functionals := witness "functionals" as_Z_matrix in
  yield (OrderCertificate A orders functionals).

Definition read_bezout : reader bezout_certificate :=
  let* a := problem "a" as_Z_vector in
  let* index := problem "index" as_count in
  let* gcd := answer "gcd" as_integer in
  let* c := answer "coefficients" as_Z_vector in
  let* all_units := answer "all_units" as_bool in
  let* units := witness "units" as_units_witness in
  yield (BezoutCertificate a index gcd c all_units units).

Definition read_combine : reader combine_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* index := problem "index" as_count in
  let* v := answer "vector" as_Z_vector in
  let* order := answer "order" as_integer in
  let* c := answer "coefficients" as_Z_vector in
  let* all_units := answer "all_units" as_bool in
  let* functional := witness "functional" as_Z_vector in
  let* units := witness "units" as_units_witness in
  yield (CombineCertificate A index v order c all_units functional units).

Definition read_align : reader align_certificate :=
  let* a := problem "a" as_Z_vector in
  let* k := answer "multiple" as_integer in
  let* L := answer "L" (as_Z_rows (size a)) in
  let* basis := answer "basis" (as_Z_rows (size a)) in
  yield (AlignCertificate a k L basis).

Section Modulus.
Variable d : Z.
Local Notation R := (Zmod_ops d).

Definition check_order (c : order_certificate) : bool :=
  let: OrderCertificate A orders functionals := c in
  [&& has_size (nrows A) orders, has_shape (nrows A) (ncols A) functionals
    & all_indexed (fun i order => has_order d (row_at A i) order (row_at functionals i)) orders].

Definition check_bezout (c : bezout_certificate) : bool :=
  let: BezoutCertificate a index gcd k all_units units := c in
  [&& is_positive_divisor d gcd, named "equals" (all (Z_divides gcd) a), are_residues d k,
      combines_to d k (column_mat R a) [:: gcd] & has_units d k index all_units units].

Definition check_combine (c : combine_certificate) : bool :=
  let: CombineCertificate A index v order k all_units functional units := c in
  [&& are_residues d v && are_residues d k, combines_to d k A v, has_order d v order functional,
      is_zero_matrix R (scaled R order A) & has_units d k index all_units units].

Definition check_align (c : align_certificate) : bool :=
  let: AlignCertificate a k L basis := c in
  let n := size a in
  [&& named "in_range" (0 < n),
      [&& are_residues d [:: k], is_reduced_mod d L & is_reduced_mod d basis],
      is_invertible_mod d n L (transpose R basis)
    & product_equals R L (column_mat R a) (diagonal R n 1 [:: k])].

Definition order_kind : kind := Kind "module-order" [:: "A"] read_order check_order.
Definition bezout_kind : kind := Kind "module-bezout" [:: "a"] read_bezout check_bezout.
Definition combine_kind : kind := Kind "module-combine" [:: "A"] read_combine check_combine.
Definition align_kind : kind := Kind "module-align" [:: "a"] read_align check_align.

End Modulus.
