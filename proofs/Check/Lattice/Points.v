(** The kinds [lattice-point] and [parametrization]. *)
From Latcert Require Export Check.Parts.

(** A pair is a numerator and a denominator. *)
Inductive body := Box (radii : seq (Z * Z)) | Ellipsoid (form : mat Z) (bound : Z * Z).

Record point_certificate := PointCertificate {
  point_A : mat Z;
  point_body : body;
  point_x : seq Z;
  point_coordinates : seq Z
}.

Definition as_body : decoder body := as_method [::
  ("box", let* radii := key "radii" (as_list (as_fraction Z_ring)) in yield (Box radii));
  ("ellipsoid",
    let* Q := key "form" (as_matrix Z_ring) in
    let* bound := key "bound" (as_fraction Z_ring) in yield (Ellipsoid Q bound))].

Definition read_point : reader point_certificate :=
  let* A := problem "A" (as_matrix Z_ring) in
  let* shape := problem "body" as_body in
  let* x := answer "point" (as_vector Z_ring) in
  let* c := answer "coordinates" (as_vector Z_ring) in
  yield (PointCertificate A shape x c).

Definition is_at_most (v : Z) (limit : Z * Z) : bool :=
  named "at_most" ((0 <? limit.2)%Z && (v * limit.2 <=? limit.1)%Z).

Definition is_inside (x : seq Z) (shape : body) : bool :=
  match shape with
  | Box radii => named "is_in_box" (all2 (fun v => is_at_most (Z.abs v)) x radii)
  | Ellipsoid Q bound =>
    has_shape (size x) (size x) Q && is_at_most (dot Z_ring x (times_vector Z_ring Q x)) bound
  end.

Definition check_point (c : point_certificate) : bool :=
  let: PointCertificate A shape x coordinates := c in
  [&& product_equals Z_ring (row_mat Z_ring coordinates) A (row_mat Z_ring x),
      named "is_nonzero" (~~ is_zero_vector Z_ring x) & is_inside x shape].

Definition point_kind : kind := Kind "lattice-point" [:: "A"] read_point check_point.

Record program := Program {
  program_objective : seq Z;
  program_lower : seq (option Z);
  program_upper : seq (option Z)
}.

Record mapped_point := MappedPoint { mapped_z : seq Z; mapped_x : seq Z; mapped_value : Z }.

Record reformulation := Reformulation {
  reformulation_in_x : program;
  reformulation_in_z : program;
  reformulation_offset : Z;
  reformulation_point : option mapped_point
}.

Record particular := Particular {
  particular_b : seq Z;
  particular_solvable : bool;
  particular_solution : seq Z;
  particular_reformulation : option reformulation
}.

Record parametrization_certificate := ParametrizationCertificate {
  parametrization_A : mat Z;
  parametrization_basis : mat Z;
  parametrization_kernel : kernel_witness Z;
  parametrization_particular : option particular
}.

Definition as_bound : decoder (option Z) :=
  fun j => if j is JNull then Ok None else let? v := as_integer j in Ok (Some v).

Definition as_program : decoder program := as_object (
  let* c := key "objective" (as_vector Z_ring) in
  let* lower := key "lower" (as_list as_bound) in
  let* upper := key "upper" (as_list as_bound) in
  yield (Program c lower upper)).

(** An optional key of the problem, and the keys that come with it. *)
Definition if_posed A B (name : string) (decode : decoder A) (rest : A -> reader B) :
    reader (option B) :=
  let* found := optional_problem name decode in
  if found is Some a then let* b := rest a in yield (Some b) else yield None.

Definition read_mapped_point (z : seq Z) : reader mapped_point :=
  let* x := answer "x" (as_vector Z_ring) in
  let* value := answer "value" as_integer in
  yield (MappedPoint z x value).

Definition read_reformulation (in_x : program) : reader reformulation :=
  let* in_z := answer "program" as_program in
  let* offset := answer "offset" as_integer in
  let* point := if_posed "z" (as_vector Z_ring) read_mapped_point in
  yield (Reformulation in_x in_z offset point).

Definition read_particular (b : seq Z) : reader particular :=
  let* solvable := answer "solvable" as_bool in
  let* x0 := answer "solution" (as_vector Z_ring) in
  let* r := if_posed "program" as_program read_reformulation in
  yield (Particular b solvable x0 r).

Definition read_parametrization : reader parametrization_certificate :=
  let* A := problem "A" (as_matrix Z_ring) in
  let* p := if_posed "b" (as_vector Z_ring) read_particular in
  let* B := answer "basis" (as_answer_matrix Z_ring (ncols A)) in
  let* w := witness "kernel" (as_kernel_witness Z_ops) in
  yield (ParametrizationCertificate A B w p).

Fixpoint all_shifted (bounds : seq (option Z)) (x0 : seq Z) (shifted : seq (option Z)) : bool :=
  match bounds, x0, shifted with
  | [::], [::], [::] => true
  | None :: bounds, _ :: x0, None :: shifted => all_shifted bounds x0 shifted
  | Some l :: bounds, v :: x0, Some l' :: shifted => (l' =? l - v)%Z && all_shifted bounds x0 shifted
  | _, _, _ => false
  end.

Definition is_within_bounds (p : program) (x : seq Z) : bool :=
  named "within_bounds"
    (all2 (fun v l => (odflt v l <=? v)%Z) x (program_lower p) &&
     all2 (fun v u => (v <=? odflt v u)%Z) x (program_upper p)).

Definition maps_back (B : mat Z) (x0 : seq Z) (p : program) (point : mapped_point) : bool :=
  let: MappedPoint z x value := point in
  [&& has_size (nrows B) z, has_size (size x0) x,
      vectors_equal Z_ring x (add_multiple Z_ring x0 1%Z (vector_times Z_ring z B)),
      is_within_bounds p x
    & named "has_value" (value =? dot Z_ring x (program_objective p))%Z].

Definition reformulates (B : mat Z) (x0 : seq Z) (r : reformulation) : bool :=
  let: Reformulation (Program c lower upper as p) (Program c' lower' upper') offset point := r in
  [&& has_size (size x0) c,
      named "has_objective" (vectors_equal Z_ring c' (times_vector Z_ring B c)),
      named "has_offset" (offset =? dot Z_ring x0 c)%Z,
      named "is_shifted" (all_shifted lower x0 lower' && all_shifted upper x0 upper')
    & if point is Some point then maps_back B x0 p point else true].

Definition is_particular (A B : mat Z) (p : particular) : bool :=
  let: Particular b solvable x0 r := p in
  [&& named "is_solvable" solvable,
      product_equals Z_ring A (column_mat Z_ring x0) (column_mat Z_ring b)
    & if r is Some r then reformulates B x0 r else true].

Definition check_parametrization (c : parametrization_certificate) : bool :=
  let: ParametrizationCertificate A B w p := c in
  is_kernel_basis Z_ops A B w && if p is Some p then is_particular A B p else true.

Definition parametrization_kind : kind :=
  Kind "parametrization" [:: "A"; "b"; "z"] read_parametrization check_parametrization.
