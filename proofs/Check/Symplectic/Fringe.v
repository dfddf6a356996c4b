(** The kinds [symplectic-gram], [symplectic-gram-fringe], [symplectic-fringe] and
    [symplectic-diagonalize]. *)
From Latcert Require Export Check.Symplectic.Classify.

Record coprime_factor := CoprimeFactor { factor_base : Z; factor_exponent : nat }.

Record fringe_verdict := FringeVerdict { says_scalar : nat; says_good : bool; says_nice : bool }.

Record module_fringe := ModuleFringe {
  fringe_factor : coprime_factor; fringe_vectors : mat Z; fringe_levels : seq nat;
  fringe_gram : mat Z; fringe_says : fringe_verdict
}.

Record gram_certificate := GramCertificate { gram_module : qudit_module; gram_matrix : mat Z }.

Record gram_fringe_certificate := GramFringeCertificate {
  given_gram : mat Z; given_levels : seq nat; given_factor : coprime_factor;
  given_says : fringe_verdict
}.

Record fringe_certificate := FringeCertificate {
  fringe_module : qudit_module; fringe_list : seq module_fringe; fringe_frames : seq frame
}.

Inductive diagonalize_outcome :=
| Completed (basis : mat Z) (c : seq Z)
| Stopped (fringe : module_fringe) (o : obstruction) (local : frame).

Record diagonalize_certificate := DiagonalizeCertificate {
  diagonalize_module : qudit_module; diagonalize_result : diagonalize_outcome;
  diagonalize_frame : frame
}.

Definition read_factor (field : forall T, string -> decoder T -> reader T) : reader coprime_factor :=
  let* p := field _ "prime" as_integer in
  let* s := field _ "exponent" as_count in yield (CoprimeFactor p s).

Definition read_fringe_verdict (field : forall T, string -> decoder T -> reader T) :=
  let* fr := field _ "scalar_fringe" as_count in
  let* good := field _ "good" as_bool in
  let* nice := field _ "nice" as_bool in yield (FringeVerdict fr good nice).

Definition as_module_fringe : decoder module_fringe := as_object (
  let* factor := read_factor key in
  let* V := key "vectors" (as_Z_rows 0) in
  let* levels := key "levels" as_indices in
  let* G := key "gram" (as_Z_rows 0) in
  let* verdict := read_fringe_verdict key in yield (ModuleFringe factor V levels G verdict)).

Definition read_gram : reader gram_certificate :=
  let* M := read_qudit_module in
  let* G := answer "gram" (as_Z_rows 0) in yield (GramCertificate M G).

Definition read_gram_fringe : reader gram_fringe_certificate :=
  let* G := problem "A" as_Z_matrix in
  let* levels := problem "levels" as_indices in
  let* factor := read_factor answer in
  let* verdict := read_fringe_verdict answer in
  yield (GramFringeCertificate G levels factor verdict).

Definition read_fringe : reader fringe_certificate :=
  let* M := read_qudit_module in
  let* fringes := answer "factors" (as_list as_module_fringe) in
  let* frames := witness "frames" (as_list as_frame) in yield (FringeCertificate M fringes frames).

Definition read_diagonalize : reader diagonalize_certificate :=
  let* M := read_qudit_module in
  let* outcome := read_verdict "nearly_symplectic"
    (let* c := answer "diagonal" as_Z_vector in
     let* B := answer "basis" (as_Z_rows (ncols (generators M))) in yield (Completed B c))
    (let* fringe := answer "fringe" as_module_fringe in
     let* o := answer "obstruction" as_obstruction in
     let* local := witness "fringe_frame" as_frame in yield (Stopped fringe o local)) in
  let* f := witness "frame" as_frame in yield (DiagonalizeCertificate M outcome f).

Definition factor_value (f : coprime_factor) : Z := factor_base f ^ Z.of_nat (factor_exponent f).

(** The bound on the logarithm keeps a false exponent from building a huge power. *)
Definition is_coprime_factor (d : Z) (f : coprime_factor) : bool :=
  named "is_coprime_factor"
    [&& (2 <=? factor_base f)%Z, 0 < factor_exponent f,
        (Z.of_nat (factor_exponent f) * Z.log2 (factor_base f) <=? Z.log2 d)%Z,
        Z_divides (factor_value f) d
      & (Z.gcd (factor_value f) (d / factor_value f) =? 1)%Z].

Definition is_factorization (d : Z) (factors : seq coprime_factor) : bool :=
  all (is_coprime_factor d) factors &&
  named "is_factorization"
    (is_increasing [seq Z.to_nat (factor_base f) | f <- factors] &&
     (product_of Z_ring (map factor_value factors) =? d)%Z).

Section Fringe.
Variables (f : coprime_factor) (G : mat Z) (levels : seq nat) (verdict : fringe_verdict).
Local Notation fr := (says_scalar verdict).
Local Notation c := (size levels).

Definition level_sum (i j : nat) : nat := nth 0 levels i + nth 0 levels j.

Definition is_unit_at (i j : nat) : bool := (Z.gcd (entry Z_ring G i j) (factor_base f) =? 1)%Z.

Definition is_deep_at (i j : nat) : bool :=
  let gamma := fr - level_sum i j in
  (gamma <= factor_exponent f) && Z_divides (factor_base f ^ Z.of_nat gamma) (entry Z_ring G i j).

Definition every_pair (test : nat -> nat -> bool) := all (fun i => all (test i) (iota 0 c)) (iota 0 c).
Definition some_pair (test : nat -> nat -> bool) := has (fun i => has (test i) (iota 0 c)) (iota 0 c).

Definition is_nice_pair (i j : nat) : bool :=
  [&& level_sum i j == fr, is_unit_at i j, all (is_deep_at^~ j) (iota 0 i.+1)
    & all (is_deep_at i) (iota 0 j.+1)].

Definition has_fringe : bool :=
  named "has_fringe"
    [&& [&& has_shape c c G, all_below (factor_exponent f).+1 levels
          & all2 leq (0 :: levels) (rcons levels (factor_exponent f))],
        some_pair (fun i j => (level_sum i j == fr) && is_unit_at i j),
        every_pair (fun i j => (fr <= level_sum i j) || ~~ is_unit_at i j),
        says_good verdict == every_pair is_deep_at
      & says_nice verdict == some_pair is_nice_pair].

End Fringe.

(** The factor must have passed [is_coprime_factor]. *)
Definition is_module_fringe (M : qudit_module) (fringe : module_fringe) (f : frame) : bool :=
  let: ModuleFringe factor V levels G verdict := fringe in
  let q := factor_value factor in
  let R := Zmod_ops q in
  let first := ncols (generators M) - size levels in
  named "is_module_fringe"
    [&& is_frame q M f && has_fringe factor G levels verdict,
        [&& size levels <= ncols (generators M), is_reduced_mod q V & is_reduced_mod q G],
        matrices_equal R (drop_rows R first (frame_basis f)) V &&
        all2 Z.eqb (drop first (frame_divisors f))
                   [seq Z.pow (factor_base factor) (Z.of_nat k) | k <- levels],
        are_orthogonal q M (take_rows R first (frame_basis f)) V
      & matrices_equal R G (products q M V V)].

Section Checks.
Variable d : Z.

Definition check_gram (c : gram_certificate) : bool :=
  let: GramCertificate M G := c in
  let A := generators M in
  [&& has_even_width M, has_shape (nrows A) (nrows A) G, is_reduced_mod d G
    & matrices_equal (Zmod_ops d) G (products d M A A)].

Definition check_gram_fringe (c : gram_fringe_certificate) : bool :=
  let: GramFringeCertificate G levels factor verdict := c in
  is_factorization d [:: factor] && has_fringe factor G levels verdict.

Definition check_fringe (c : fringe_certificate) : bool :=
  let: FringeCertificate M fringes frames := c in
  is_factorization d (map fringe_factor fringes) &&
  named "has_frames" (all2 (fun fringe f =>
    has_size (ncols (generators M)) (fringe_levels fringe) && is_module_fringe M fringe f)
    fringes frames).

Definition check_diagonalize (c : diagonalize_certificate) : bool :=
  let: DiagonalizeCertificate M outcome f := c in
  is_frame d M f &&
  match outcome with
  | Completed B divisors => is_diagonalized d M (frame_orthogonal d f) B divisors
  | Stopped fringe o local =>
    [&& obstructs d M (frame_orthogonal d f) o, is_coprime_factor d (fringe_factor fringe),
        named "is_failing_fringe" (~~ says_nice (fringe_says fringe))
      & is_module_fringe M fringe local]
  end.

End Checks.
