(** The kinds [symplectic-classify], [symplectic-code] and [symplectic-lagrangian]. *)
From Latcert Require Export Check.Symplectic.Parts.

(** Each verdict is the constructor that holds its witness. *)
Inductive isotropy :=
| Isotropic (dimension : Z) (group : module_structure Z) (operators coordinates : mat Z)
| Noncommuting (i j : nat).
Inductive coisotropy := Coisotropic | Outside (pair : mat Z).
Inductive regularity := Projector (P : mat Z) | Radical (x : seq Z).
Inductive diagonality := Diagonalized (basis : mat Z) (c : seq Z) | Obstructed (o : obstruction).

Record classify_certificate := ClassifyCertificate {
  classify_module : qudit_module;
  classify_isotropy : isotropy;
  classify_coisotropy : coisotropy;
  classify_regularity : regularity;
  classify_diagonality : diagonality;
  (** Present if the answer says Lagrangian. *)
  classify_type : option (seq Z);
  classify_frame : frame
}.

Definition says_isotropic c := if classify_isotropy c is Isotropic _ _ _ _ then true else false.
Definition says_coisotropic c := if classify_coisotropy c is Coisotropic then true else false.
Definition says_symplectic c := if classify_regularity c is Projector _ then true else false.
Definition says_lagrangian c := isSome (classify_type c).
Definition says_nearly_symplectic c :=
  if classify_diagonality c is Diagonalized _ _ then true else false.

Record code_certificate := CodeCertificate {
  code_module : qudit_module; code_dimension : Z; code_group : module_structure Z;
  code_operators : mat Z; code_frame : frame; code_coordinates : mat Z
}.

Record lagrangian_certificate := LagrangianCertificate {
  lagrangian_module : qudit_module; lagrangian_sequence : seq Z; lagrangian_divisors : seq Z;
  lagrangian_basis : mat Z; lagrangian_frame : frame
}.

Definition read_verdict T (name : string) (yes no : reader T) : reader T :=
  let* verdict := answer name as_bool in if verdict then yes else no.

Definition read_classify : reader classify_certificate :=
  let* M := read_qudit_module in
  let* iso := read_verdict "isotropic"
    (let* dimension := answer "code_dimension" as_integer in
     let* group := answer "logical_group" (as_structure Z_ring) in
     witness "logical" (as_object (
       let* L := key "operators" as_Z_matrix in
       let* Y := key "coordinates" as_Z_matrix in yield (Isotropic dimension group L Y))))
    (let* (i, j) := witness "noncommuting" (as_pair as_count as_count) in
     yield (Noncommuting i j)) in
  let* coiso := read_verdict "coisotropic" (yield Coisotropic)
    (let* X := witness "outside" as_Z_matrix in yield (Outside X)) in
  let* regular := read_verdict "symplectic"
    (let* P := witness "projector" as_Z_matrix in yield (Projector P))
    (let* x := witness "radical" as_Z_vector in yield (Radical x)) in
  let* nearly := read_verdict "nearly_symplectic"
    (witness "diagonalization" (as_object (
       let* B := key "basis" as_Z_matrix in
       let* c := key "diagonal" as_Z_vector in yield (Diagonalized B c))))
    (let* o := witness "obstruction" as_obstruction in yield (Obstructed o)) in
  let* t := read_verdict "lagrangian"
    (let* t := answer "lagrangian_type" as_Z_vector in yield (Some t)) (yield None) in
  let* f := witness "frame" as_frame in
  yield (ClassifyCertificate M iso coiso regular nearly t f).

Definition read_code : reader code_certificate :=
  let* M := read_qudit_module in
  let* dimension := answer "code_dimension" as_integer in
  let* group := answer "logical_group" (as_structure Z_ring) in
  let* L := answer "logical_operators" (as_Z_rows (ncols (generators M))) in
  let* f := witness "frame" as_frame in
  let* Y := witness "coordinates" as_Z_matrix in
  yield (CodeCertificate M dimension group L f Y).

Definition read_lagrangian : reader lagrangian_certificate :=
  let* M := read_qudit_module in
  let* t := answer "lagrangian_type" as_Z_vector in
  let* c := answer "diagonal" as_Z_vector in
  let* B := answer "basis" (as_Z_rows (ncols (generators M))) in
  let* f := witness "frame" as_frame in
  yield (LagrangianCertificate M t c B f).

Section Checks.
Variable d : Z.
Local Notation R := (Zmod_ops d).

Section Verdicts.
Variables (M : qudit_module) (O : mat Z).
Local Notation A := (generators M).
Local Notation N := (ncols A).

Definition is_noncommuting (X : mat Z) : bool :=
  named "is_noncommuting" (~~ is_zero_matrix R (products d M X X)).

Definition decides_isotropic (f : frame) (w : isotropy) : bool :=
  match w with
  | Isotropic dimension group L Y => is_code d M O f dimension group L Y
  | Noncommuting i j => all_below (nrows A) [:: i; j] && is_noncommuting (select_rows R [:: i; j] A)
  end.

Definition decides_coisotropic (w : coisotropy) : bool :=
  if w is Outside X then [&& has_shape 2 N X, are_orthogonal d M X A & is_noncommuting X]
  else are_orthogonal d M O O.

Definition decides_symplectic (w : regularity) : bool :=
  match w with
  | Projector P =>
    [&& has_shape N N P, are_orthogonal d M P O
      & are_orthogonal d M (difference R (identity R N) P) A]
  | Radical x =>
    [&& are_orthogonal d M (row_mat R x) O, are_orthogonal d M (row_mat R x) A
      & is_nonzero_mod d x]
  end.

Definition decides_nearly_symplectic (w : diagonality) : bool :=
  match w with
  | Diagonalized B c => is_diagonalized d M O B c
  | Obstructed o => obstructs d M O o
  end.

End Verdicts.

Definition check_classify (c : classify_certificate) : bool :=
  let M := classify_module c in
  is_frame d M (classify_frame c) &&
  let O := frame_orthogonal d (classify_frame c) in
  [&& named "verdicts_agree" (says_lagrangian c == says_isotropic c && says_coisotropic c),
      decides_isotropic M O (classify_frame c) (classify_isotropy c),
      decides_coisotropic M O (classify_coisotropy c),
      decides_symplectic M O (classify_regularity c),
      decides_nearly_symplectic M O (classify_diagonality c)
    & match classify_type c, classify_diagonality c with
      | None, _ => true
      | Some t, Diagonalized _ divisors => has_lagrangian_type d M t divisors
      | Some _, Obstructed _ => named "verdicts_agree" false
      end].

Definition check_code (c : code_certificate) : bool :=
  let: CodeCertificate M dimension group L f Y := c in
  is_frame d M f && is_code d M (frame_orthogonal d f) f dimension group L Y.

Definition check_lagrangian (c : lagrangian_certificate) : bool :=
  let: LagrangianCertificate M t divisors B f := c in
  [&& is_frame d M f, is_diagonalized d M (frame_orthogonal d f) B divisors
    & has_lagrangian_type d M t divisors].

End Checks.
