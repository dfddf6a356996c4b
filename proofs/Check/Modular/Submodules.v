(** The kinds that compare and combine row spans in (Z/d)^n. *)
From Latcert Require Export Check.Modular.Parts.

Inductive member_certificate :=
| Member (A : mat Z) (v coefficients : seq Z)
| NonMember (A : mat Z) (v separator : seq Z).

Inductive equal_certificate :=
  EqualCertificate (A B : mat Z) (equal first_in_second second_in_first : bool)
    (forth back : inclusion_witness).

Inductive sum_certificate := SumCertificate (A B basis : mat Z) (w : howell_witness).

Inductive intersect_certificate :=
  IntersectCertificate (A B basis left_part right_part : mat Z) (w : howell_witness).

Definition read_member : reader member_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* v := problem "v" as_Z_vector in
  let* member := answer "member" as_bool in
  if member then let* c := answer "coefficients" as_Z_vector in yield (Member A v c)
  else let* y := answer "witness" as_Z_vector in yield (NonMember A v y).

Definition read_equal : reader equal_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* B := problem "B" as_Z_matrix in
  let* same := answer "equal" as_bool in
  let* within := answer "first_in_second" as_bool in
  let* around := answer "second_in_first" as_bool in
  let* forth := witness "first_in_second" as_inclusion_witness in
  let* back := witness "second_in_first" as_inclusion_witness in
  yield (EqualCertificate A B same within around forth back).

Definition read_sum : reader sum_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* B := problem "B" as_Z_matrix in
  let* H := answer "basis" (as_Z_rows (ncols A)) in
  let* w := witness "howell" as_howell_witness in
  yield (SumCertificate A B H w).

Definition read_intersect : reader intersect_certificate :=
  let* A := problem "A" as_Z_matrix in
  let* B := problem "B" as_Z_matrix in
  let* H := answer "basis" (as_Z_rows (ncols A)) in
  let* L := witness "left" as_Z_matrix in
  let* M := witness "right" as_Z_matrix in
  let* w := witness "howell" as_howell_witness in
  yield (IntersectCertificate A B H L M w).

Section Modulus.
Variable d : Z.
Local Notation R := (Zmod_ops d).

Definition check_member (c : member_certificate) : bool :=
  match c with
  | Member A v k => are_residues d k && combines_to d k A v
  | NonMember A v y => are_residues d y && separates d (row_mat R v) A y
  end.

Definition check_equal (c : equal_certificate) : bool :=
  let: EqualCertificate A B same within around forth back := c in
  [&& decides_inclusion d A B within forth, decides_inclusion d B A around back
    & named "decides_equality" (same == within && around)].

Definition check_sum (c : sum_certificate) : bool :=
  let: SumCertificate A B H w := c in
  has_shape (nrows B) (ncols A) B && is_howell_basis d (stack R A B) H w.

Definition block_of (A B C D : mat Z) : mat Z := stack R (beside R A B) (beside R C D).

Definition check_intersect (c : intersect_certificate) : bool :=
  let: IntersectCertificate A B H L M w := c in
  let n := ncols A in
  [&& [&& has_shape (nrows B) n B, has_shape (nrows H) n H, has_shape (nrows L) n L
        & has_shape (nrows L) n M],
      is_howell_shaped d L, is_howell_shaped d H
    & is_howell_basis d (block_of A A B (zeros R (nrows B) n))
        (block_of L M (zeros R (nrows H) n) H) w].

Definition member_kind : kind := Kind "module-member" [:: "A"; "v"] read_member check_member.
Definition equal_kind : kind := Kind "module-equal" [:: "A"; "B"] read_equal check_equal.
Definition sum_kind : kind := Kind "module-sum" [:: "A"; "B"] read_sum check_sum.
Definition intersect_kind : kind :=
  Kind "module-intersect" [:: "A"; "B"] read_intersect check_intersect.

End Modulus.
