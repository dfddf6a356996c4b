(** The kinds [sublattice], [lattice-equality] and [isomorphism]. *)
From Latcert Require Export Check.Parts.

(** A row of one matrix, and the covector and modulus that part it from the span of another. *)
Record outsider (T : Type) :=
  Outsider { outsider_vector : seq T; outsider_covector : seq T; outsider_modulus : T; outsider_row : nat }.

Record cokernel (T : Type) := Cokernel {
  cokernel_torsion : seq T;
  cokernel_free_rank : nat;
  cokernel_invariants : seq T;
  cokernel_smith : invariants_witness T
}.

Record lattice_quotient (T : Type) := LatticeQuotient {
  quotient_cokernel : cokernel T;
  quotient_index : T;
  quotient_reduction : reduction T;
  quotient_coordinates : mat T
}.

Inductive containment (T : Type) :=
| Contained (coordinates : mat T) (quotient : option (lattice_quotient T))
| NotContained of outsider T.

Record sublattice_certificate (T : Type) :=
  SublatticeCertificate { sublattice_L : mat T; sublattice_M : mat T; sublattice_result : containment T }.

Inductive lattice_comparison (T : Type) :=
| EqualLattices (U V : mat T)
| UnequalLattices (in_first : bool) of outsider T.

Record equality_certificate (T : Type) :=
  EqualityCertificate { equality_A : mat T; equality_B : mat T; equality_result : lattice_comparison T }.

Record obstruction (T : Type) := Obstruction {
  obstruction_factor : T;
  obstruction_generators : mat T;
  obstruction_coefficients : mat T;
  obstruction_combinations : mat T;
  obstruction_modulus : T;
  obstruction_projection : mat T;
  obstruction_section : mat T
}.

Inductive module_comparison (T : Type) :=
| Isomorphic (map inverse first_combinations second_combinations : mat T)
| NotIsomorphic (swapped : bool) of obstruction T.

Record isomorphism_certificate (T : Type) := IsomorphismCertificate {
  isomorphism_A : mat T;
  isomorphism_B : mat T;
  isomorphism_first : cokernel T;
  isomorphism_second : cokernel T;
  isomorphism_result : module_comparison T
}.

Section Comparison.
Variables (T : Type) (D : domain_ops T).

Definition read_outsider : reader (outsider T) :=
  let* v := answer "vector" (as_vector D) in
  let* (z, q) := answer "separator" (as_object (
    let* z := key "covector" (as_vector D) in
    let* q := key "modulus" (as_element D) in yield (z, q))) in
  let* i := witness "row" as_count in
  yield (Outsider v z q i).

Definition as_cokernel (structure : module_structure T) : decoder (cokernel T) := as_object (
  let* d := key "invariants" (as_vector D) in
  let* w := key "smith" (as_invariants_witness D) in
  yield (Cokernel structure.1 structure.2 d w)).

Definition read_quotient : reader (option (lattice_quotient T)) :=
  let* structure := optional_answer "quotient" (as_structure D) in
  if structure is Some structure then
    let* index := answer "index" (as_element D) in
    let* r := witness "reduction" (as_reduction D) in
    let* C := witness "basis_coordinates" (as_matrix D) in
    let* k := witness "cokernel" (as_cokernel structure) in
    yield (Some (LatticeQuotient k index r C))
  else yield None.

Definition read_sublattice : reader (sublattice_certificate T) :=
  let* L := problem "L" (as_matrix D) in
  let* M := problem "M" (as_matrix D) in
  let* contained := answer "contained" as_bool in
  if contained then
    let* X := answer "coordinates" (as_answer_matrix D (nrows L)) in
    let* quotient := read_quotient in
    yield (SublatticeCertificate L M (Contained X quotient))
  else let* o := read_outsider in yield (SublatticeCertificate L M (NotContained o)).

Definition read_equality : reader (equality_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* B := problem "B" (as_matrix D) in
  let* same := answer "equal" as_bool in
  if same then
    let* U := answer "U" (as_answer_matrix D (nrows A)) in
    let* V := answer "V" (as_answer_matrix D (nrows B)) in
    yield (EqualityCertificate A B (EqualLattices U V))
  else
    let* in_first := answer "in_first" as_bool in
    let* o := read_outsider in
    yield (EqualityCertificate A B (UnequalLattices in_first o)).

Definition as_obstruction : decoder (module_comparison T) := as_object (
  let* swapped := key "swapped" as_bool in
  let* c := key "factor" (as_element D) in
  let* Q := key "generators" (as_matrix D) in
  let* P := key "coefficients" (as_matrix D) in
  let* Y := key "combinations" (as_matrix D) in
  let* q := key "modulus" (as_element D) in
  let* M := key "projection" (as_matrix D) in
  let* G := key "section" (as_matrix D) in
  yield (NotIsomorphic swapped (Obstruction c Q P Y q M G))).

Definition read_isomorphism : reader (isomorphism_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* B := problem "B" (as_matrix D) in
  let* isomorphic := answer "isomorphic" as_bool in
  let* first := answer "first" (as_structure D) in
  let* second := answer "second" (as_structure D) in
  let* first := witness "first_cokernel" (as_cokernel first) in
  let* second := witness "second_cokernel" (as_cokernel second) in
  let* result :=
    (if isomorphic then
      let* F := answer "map" (as_answer_matrix D (ncols B)) in
      let* G := answer "inverse" (as_answer_matrix D (ncols A)) in
      let* X := witness "first_combinations" (as_matrix D) in
      let* Y := witness "second_combinations" (as_matrix D) in
      yield (Isomorphic F G X Y)
    else witness "obstruction" as_obstruction) in
  yield (IsomorphismCertificate A B first second result).

(** [x] is the canonical associate of [y], which for 0 is 0. *)
Definition is_normalized (x y : T) : bool :=
  [&& is_zero D x || is_canonical D x, is_divisor D x y & is_divisor D y x].

(** The outsider is a row of [inside], and lies outside the span of L. *)
Definition is_outsider (L inside : mat T) (o : outsider T) : bool :=
  let: Outsider v z q i := o in
  [&& all_below (nrows inside) [:: i], named "is_row" (vectors_equal D (row_at inside i) v),
      has_size (ncols L) z, named "equals" (all (is_divisor D q) (times_vector D L z))
    & named "separates" (~~ is_divisor D q (dot D v z))].

Definition has_cokernel (A : mat T) (k : cokernel T) : bool :=
  let: Cokernel torsion f d w := k in
  has_invariants D A d w &&
  named "has_structure"
    (vectors_equal D torsion (filter (fun a => ~~ is_unit D a) d) && (size d + f == ncols A)).

Definition has_quotient (L M : mat T) (quotient : lattice_quotient T) : bool :=
  let: LatticeQuotient k index r C := quotient in
  let order := if cokernel_free_rank k == 0 then product_of D (cokernel_torsion k) else zero D in
  [&& is_reduction D L r, is_hermite_basis D (reduction_basis r),
      product_equals D C (reduction_basis r) M, has_cokernel C k
    & named "has_index" (is_normalized index order)].

Definition check_sublattice (c : sublattice_certificate T) : bool :=
  let: SublatticeCertificate L M result := c in
  named "has_size" (ncols M == ncols L) &&
  match result with
  | Contained X quotient =>
    product_equals D X L M && if quotient is Some quotient then has_quotient L M quotient else true
  | NotContained o => is_outsider L M o
  end.

Definition check_equality (c : equality_certificate T) : bool :=
  let: EqualityCertificate A B result := c in
  named "has_size" (ncols B == ncols A) &&
  match result with
  | EqualLattices U V =>
    [&& product_equals D U A B, product_equals D V B A
      & (nrows A != nrows B) || product_equals D V U (identity D (nrows A))]
  | UnequalLattices in_first o => if in_first then is_outsider B A o else is_outsider A B o
  end.

(** F sends the relations A into the relations B, and undoes G modulo B. *)
Definition retracts (A B F G Y : mat T) : bool :=
  named "retracts" (product_equals D Y B
    (stack D (product D A F) (difference D (product D G F) (identity D (ncols B))))).

Definition product_congruent (q : T) (A B C : mat T) : bool :=
  named "product_equals"
    [&& can_multiply A B, has_shape (nrows A) (ncols B) C
      & matrices_congruent D q (product D A B) C].

Definition obstructs (few many : mat T) (o : obstruction T) : bool :=
  let: Obstruction c Q P Y q M G := o in
  let n := ncols few in
  let t := nrows Q in
  [&& rank_fits ((t < ncols many) && (n <= nrows few + t)),
      has_shape t n Q && has_shape n t P,
      product_equals D Y few (scaled D c (difference D (identity D n) (product D P Q))),
      product_congruent q many M (zeros D (nrows many) t.+1) &&
      product_congruent q G M (identity D t.+1)
    & named "obstructs" (~~ is_divisor D q c)].

Definition check_isomorphism (c : isomorphism_certificate T) : bool :=
  let: IsomorphismCertificate A B first second result := c in
  [&& has_cokernel A first, has_cokernel B second &
      match result with
      | Isomorphic F G X Y =>
        [&& has_shape (ncols A) (ncols B) F, has_shape (ncols B) (ncols A) G,
            retracts A B F G Y & retracts B A G F X]
      | NotIsomorphic swapped o => if swapped then obstructs B A o else obstructs A B o
      end].

Definition sublattice_kind : kind := Kind "sublattice" [:: "L"; "M"] read_sublattice check_sublattice.
Definition equality_kind : kind := Kind "lattice-equality" [:: "A"; "B"] read_equality check_equality.
Definition isomorphism_kind : kind :=
  Kind "isomorphism" [:: "A"; "B"] read_isomorphism check_isomorphism.

End Comparison.
