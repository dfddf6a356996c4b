(** The kind [equation]. *)
From Latcert Require Export Check.Diophantine.Quotient Check.Diophantine.Unknowns.

Record cofactors (T : Type) := Cofactors {
  cofactors_gcd : T;
  cofactors_x : T;
  cofactors_y : T;
  cofactors_s : T;
  cofactors_t : T
}.

Record equation_quotients (T : Type) := EquationQuotients {
  equation_S_mod_Si : module_structure T;
  equation_S_mod_Ui : module_structure T;
  equation_W_mod_S : option (module_structure T);
  equation_cofactors : seq (cofactors T);
  equation_Si_evidence : quotient_evidence T;
  equation_Ui_evidence : quotient_evidence T;
  equation_W_evidence : option (quotient_evidence T)
}.

Record equation_certificate (T : Type) := EquationCertificate {
  equation_given : seq T;
  equation_unknown : nat;
  equation_common_factor : T;
  equation_coefficients : seq T;
  equation_basis : mat T;
  equation_raw_basis : mat T;
  equation_M : seq nat;
  equation_pairs : option (seq (nat * nat));
  equation_generators : option (mat T);
  equation_relations : option (mat T);
  equation_of_unknown : equation_quotients T;
  equation_bezout : seq T;
  equation_kernel : kernel_witness T;
  equation_raw_span : span_witness T
}.

Section Equation.
Variables (T : Type) (D : domain_ops T).

Definition as_cofactors : decoder (cofactors T) := as_object (
  let* g := key "gcd" (as_element D) in
  let* x := key "x" (as_element D) in
  let* y := key "y" (as_element D) in
  let* s := key "s" (as_element D) in
  let* t := key "t" (as_element D) in
  yield (Cofactors g x y s t)).

Definition read_equation_quotients : reader (equation_quotients T) :=
  let* qS := answer "S_mod_Si" (as_structure D) in
  let* qU := answer "S_mod_Ui" (as_structure D) in
  let* qW := optional_answer "W_mod_S" (as_structure D) in
  let* ws := witness "cofactors" (as_list as_cofactors) in
  let* wS := witness "S_mod_Si" (as_quotient_evidence D) in
  let* wU := witness "S_mod_Ui" (as_quotient_evidence D) in
  let* wW := optional_witness "W_mod_S" (as_quotient_evidence D) in
  yield (EquationQuotients qS qU qW ws wS wU wW).

Definition read_equation : reader (equation_certificate T) :=
  let* given := problem "a" (as_vector D) in
  let* i := problem "unknown" as_count in
  let* g := answer "common_factor" (as_element D) in
  let* a := answer "coefficients" (as_vector D) in
  let* B := answer "basis" (as_answer_matrix D (size given)) in
  let* raw := answer "raw_basis" (as_answer_matrix D (size given)) in
  let* M := answer "M" as_indices in
  let* pairs := optional_answer "pairs" (as_list (as_pair as_count as_count)) in
  let* G := optional_answer "generators" (as_answer_matrix D (size given)) in
  let* Y := optional_answer "relations" (as_answer_matrix D (if G is Some G then nrows G else 0)) in
  let* quotients := read_equation_quotients in
  let* bezout := witness "bezout" (as_vector D) in
  let* w := witness "kernel" (as_kernel_witness D) in
  let* w_raw := witness "raw_basis" (as_span_witness D) in
  yield (EquationCertificate given i g a B raw M pairs G Y quotients bezout w w_raw).

Section Coefficients.
Variable a : seq T.
Local Notation n := (size a).

Definition coefficient_at (i : nat) : T := nth (zero D) a i.-1.

Definition is_set_of_unknowns (M : seq nat) : bool :=
  named "is_set_of_unknowns" (is_increasing M && all (fun i => 0 < i <= n) M).

Definition is_bezout (M : seq nat) (weights : seq T) : bool :=
  named "is_bezout"
    (has_size (size M) weights && equal D (dot D weights (map coefficient_at M)) (one D)).

(** Entry l of the vector with -y in place i and x in place j. *)
Definition pair_entry (i j : nat) (x y : T) (l : nat) : T :=
  sub D (only_if D (l == j) x) (only_if D (l == i) y).

Definition pair_vectors (pairs : seq (nat * nat)) : mat T :=
  table_of D pairs (iota 1 n)
    (fun p => pair_entry p.1 p.2 (coefficient_at p.1) (coefficient_at p.2)).

Definition triple_entry (i j k : nat) (x y z : T) (p : nat * nat) : T :=
  add D (sub D (only_if D (p == (i, j)) z) (only_if D (p == (i, k)) y)) (only_if D (p == (j, k)) x).

Definition are_pair_vectors (pairs : seq (nat * nat)) (G : mat T) : bool :=
  named "are_pair_vectors" (has_shape (size pairs) n G && matrices_equal D (pair_vectors pairs) G).

Definition are_triple_relations (M : seq nat) (Y : mat T) : bool :=
  let pairs := pairs_meeting n M in
  let triples := triples_meeting n M in
  let relation t :=
    triple_entry t.1.1 t.1.2 t.2 (coefficient_at t.1.1) (coefficient_at t.1.2)
      (coefficient_at t.2) in
  named "are_triple_relations"
    (has_shape (size triples) (size pairs) Y &&
     matrices_equal D (table_of D triples pairs relation) Y).

Definition is_presentation (M : seq nat) (pairs : option (seq (nat * nat)))
    (G Y : option (mat T)) : bool :=
  match pairs, G, Y with
  | Some pairs, Some G, _ =>
    [&& named "are_pairs" (pairs == pairs_meeting n M), are_pair_vectors pairs G
      & if Y is Some Y then are_triple_relations M Y else true]
  | None, None, None => true
  | _, _, _ => named "listed_together" false
  end.

Definition are_cofactors (i j : nat) (w : cofactors T) : bool :=
  let: Cofactors g x y s t := w in
  [&& equal D (coefficient_at i) (mul D g x), equal D (coefficient_at j) (mul D g y)
    & if is_zero D g then is_zero D x && is_zero D y
      else equal D (add D (mul D s x) (mul D t y)) (one D)].

Definition spoke_vectors (i : nat) : mat T :=
  table_of D (unknowns_except n i) (iota 1 n)
    (fun j => pair_entry i j (coefficient_at i) (coefficient_at j)).

Definition primitive_spoke_vectors (i : nat) (ws : seq (cofactors T)) : mat T :=
  table_of D (zip (unknowns_except n i) ws) (iota 1 n)
    (fun p => pair_entry i p.1 (cofactors_x p.2) (cofactors_y p.2)).

(** The other conditions imply the count of the rows of B, which the proof for W/S uses. *)
Definition has_quotients (i : nat) (B : mat T) (q : equation_quotients T) : bool :=
  let: EquationQuotients qS qU qW ws wS wU wW := q in
  let V := spoke_vectors i in
  [&& named "is_unknown" (0 < i <= n),
      named "are_cofactors" (all2 (are_cofactors i) (unknowns_except n i) ws),
      has_quotient D B V qS wS, has_quotient D B (primitive_spoke_vectors i ws) qU wU
    & match is_zero D (coefficient_at i), qW, wW with
      | false, Some qW, Some wW =>
        (nrows B == nrows V) && has_quotient D V (scaled D (coefficient_at i) B) qW wW
      | true, None, None => true
      | _, _, _ => named "witness_matches_answer" false
      end].

End Coefficients.

(** A basis of the kernel has n - 1 rows or more, which bounds the lists of pairs by the file. *)
Definition check_equation (c : equation_certificate T) : bool :=
  let: EquationCertificate given i g a B raw M pairs G Y quotients weights w w_raw := c in
  [&& named "is_canonical" (is_canonical D g) && vectors_equal D given (map (mul D g) a),
      is_set_of_unknowns a M && is_bezout a M weights,
      [&& is_hermite_basis D B, is_kernel_basis D (row_mat D a) B w & is_basis_of D raw B w_raw],
      is_presentation a M pairs G Y
    & has_quotients a i B quotients].

Definition equation_kind : kind := Kind "equation" [:: "a"] read_equation check_equation.

End Equation.
