(** The kinds [kernel-lattices], [lattice-saturate] and [lattice-grow]. *)
From Latcert Require Export Check.Diophantine.Quotient.

Record kernel_lattices_certificate (T : Type) := KernelLatticesCertificate {
  lattices_A : mat T;
  lattices_basis : mat T;
  lattices_raw_basis : mat T;
  lattices_d : T;
  lattices_K : mat T;
  lattices_permutation : seq nat;
  lattices_M : mat T;
  lattices_S_mod_M : module_structure T;
  lattices_U_mod_S : module_structure T;
  lattices_kernel : kernel_witness T;
  lattices_raw_span : span_witness T;
  lattices_below : quotient_evidence T;
  lattices_above : quotient_evidence T
}.

Record grown_lattice (T : Type) := GrownLattice {
  grown_basis : mat T;
  grown_raw_basis : mat T;
  grown_quotient : module_structure T;
  grown_index : T;
  grown_raw_span : span_witness T;
  grown_evidence : quotient_evidence T
}.

Inductive saturation_certificate (T : Type) :=
  SaturationCertificate of mat T & grown_lattice T & spanning T.

Inductive growth_certificate (T : Type) :=
  GrowthCertificate of mat T & mat T & grown_lattice T & span_witness T.

Section Lattices.
Variables (T : Type) (D : domain_ops T).

Definition read_kernel_lattices : reader (kernel_lattices_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* B := answer "basis" (as_answer_matrix D (ncols A)) in
  let* raw := answer "raw_basis" (as_answer_matrix D (ncols A)) in
  let* d := answer "d" (as_element D) in
  let* K := answer "K" (as_answer_matrix D (nrows B)) in
  let* unknowns := answer "permutation" as_indices in
  let* M := answer "M" (as_answer_matrix D (ncols A)) in
  let* below := answer "S_mod_M" (as_structure D) in
  let* above := answer "U_mod_S" (as_structure D) in
  let* w := witness "kernel" (as_kernel_witness D) in
  let* w_raw := witness "raw_basis" (as_span_witness D) in
  let* w_below := witness "S_mod_M" (as_quotient_evidence D) in
  let* w_above := witness "U_mod_S" (as_quotient_evidence D) in
  yield (KernelLatticesCertificate A B raw d K unknowns M below above w w_raw w_below w_above).

Definition is_permutation_of (n : nat) (unknowns : seq nat) : bool :=
  named "is_permutation" ((size unknowns == n) && perm_eq unknowns (iota 1 n)).

Definition is_echelon_order (K : mat T) (pivots free : seq nat) : bool :=
  named "is_echelon"
    [&& is_increasing pivots, is_increasing free
      & all_entries (fun i j x => (nth 0 pivots i <= nth 0 free j) || is_zero D x) K].

Definition rows_of_unknowns (n : nat) (unknowns : seq nat) : mat T :=
  table_of D unknowns (iota 1 n) (fun i l => only_if D (l == i) (one D)).

Definition natural_solutions (n : nat) (d : T) (K : mat T) (pivots free : seq nat) : mat T :=
  difference D (scaled D d (rows_of_unknowns n free))
    (product D (transpose D K) (rows_of_unknowns n pivots)).

Definition check_kernel_lattices (c : kernel_lattices_certificate T) : bool :=
  let: KernelLatticesCertificate A B raw d K unknowns M below above w w_raw w_below w_above := c in
  let n := ncols A in
  let r := n - nrows B in
  [&& [&& is_hermite_basis D B, is_kernel_basis D A B w & is_basis_of D raw B w_raw],
      [&& is_permutation_of n unknowns, has_shape r (nrows B) K
        & is_echelon_order K (take r unknowns) (drop r unknowns)],
      matrices_equal D (natural_solutions n d K (take r unknowns) (drop r unknowns)) M,
      named "is_least_denominator" (equal D d (last (one D) above.1))
    & has_quotient D B M below w_below && has_quotient D M (scaled D d B) above w_above].

Definition kernel_lattices_kind : kind :=
  Kind "kernel-lattices" [:: "A"] read_kernel_lattices check_kernel_lattices.

Definition read_grown (n : nat) : reader (grown_lattice T) :=
  let* B := answer "basis" (as_answer_matrix D n) in
  let* raw := answer "raw_basis" (as_answer_matrix D n) in
  let* q := answer "quotient" (as_structure D) in
  let* index := answer "index" (as_element D) in
  let* w_raw := witness "raw_basis" (as_span_witness D) in
  let* w := witness "quotient" (as_quotient_evidence D) in
  yield (GrownLattice B raw q index w_raw w).

Definition is_product_of (index : T) (torsion : seq T) : bool :=
  let p := product_of D torsion in
  named "is_index" [&& is_canonical D index, is_divisor D p index & is_divisor D index p].

Definition is_grown (M : mat T) (g : grown_lattice T) : bool :=
  let: GrownLattice B raw q index w_raw w := g in
  [&& is_hermite_basis D B, is_basis_of D raw B w_raw, has_quotient D B M q w,
      named "is_torsion" (q.2 == 0) & is_product_of index q.1].

Definition read_saturation : reader (saturation_certificate T) :=
  let* M := problem "M" (as_matrix D) in
  let* g := read_grown (ncols M) in
  let* w := witness "spanning" (as_spanning D) in
  yield (SaturationCertificate M g w).

Definition check_saturation (c : saturation_certificate T) : bool :=
  let: SaturationCertificate M g w := c in
  is_grown M g && rows_span D (transpose D (grown_basis g)) w.

Definition saturation_kind : kind :=
  Kind "lattice-saturate" [:: "M"] read_saturation check_saturation.

Definition read_growth : reader (growth_certificate T) :=
  let* M := problem "M" (as_matrix D) in
  let* L := problem "L" (as_matrix D) in
  let* g := read_grown (ncols M) in
  let* w := witness "span" (as_span_witness D) in
  yield (GrowthCertificate M L g w).

Definition check_growth (c : growth_certificate T) : bool :=
  let: GrowthCertificate M L g w := c in is_grown M g && same_row_span D L (grown_basis g) w.

Definition growth_kind : kind := Kind "lattice-grow" [:: "M"; "L"] read_growth check_growth.

End Lattices.
