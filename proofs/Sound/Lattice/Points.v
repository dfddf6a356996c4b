(** The checkers of [lattice-point] and [parametrization] imply their claims. *)
From Latcert Require Import Sound.Parts Spec.Lattice.Answers.
From Latcert Require Import Check.Lattice.Points Spec.Lattice.Claims.
From mathcomp Require Import zify.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Local Notation laws := Z_ring_laws.
Local Notation mx := (mx (@id Z)).
Local Notation vec := (vec (@id Z)).

Lemma integer_entry n v j : vec n v 0 j = nth 0%Z v j.
Proof. by rewrite mxE map_id. Qed.

Lemma is_at_most_sound v limit : is_at_most v limit -> at_most v limit.
Proof. by case/andP => /Z.ltb_spec0 ? /Z.leb_spec0. Qed.

Theorem check_point_sound c : check_point c -> point_claim c.
Proof.
case: c => A shape x coordinates /and3P[combines nonzero inside].
have [/= count _ length] := product_equals_shape combines; split=> //.
- by rewrite -!(mx_row_mat laws); apply: (product_equals_sound laws _ _ _ combines).
- by rewrite -(is_zero_vectorE laws length).
rewrite -length; case: shape inside => [radii | Q bound] /=.
  case/(all2_nth 0%Z (0, 0)) => sizes each; split=> // j.
  by rewrite integer_entry; apply/is_at_most_sound/each.
case/andP => /has_shapeP ? /is_at_most_sound; rewrite (dot_vec laws _ erefl).
by rewrite (vec_times_vector laws _ _ erefl) mulmxA.
Qed.

Lemma all_shifted_sound bounds x0 shifted : all_shifted bounds x0 shifted ->
  [/\ size bounds = size x0, size shifted = size x0
    & forall j, nth None shifted j = omap (fun l => (l - nth 0%Z x0 j)%Z) (nth None bounds j)].
Proof.
elim: bounds x0 shifted => [|[l|] bounds IH] [|v x0] [|[l'|] shifted] //=.
- by split=> // j; rewrite !nth_nil.
- by case/andP => /Z.eqb_spec -> /IH[-> -> rest]; split=> // -[].
by case/IH => -> -> rest; split=> // -[].
Qed.

Lemma within_shifted n lower upper x0 lower' upper' (y : 'rV_n) :
  all_shifted lower x0 lower' -> all_shifted upper x0 upper' ->
  within lower upper (vec n x0 + y) <-> within lower' upper' y.
Proof.
case/all_shifted_sound => _ _ below /all_shifted_sound[_ _ above].
split=> holds j; case: (holds j); rewrite below above mxE integer_entry;
  move: (nth None lower j) (nth None upper j) (nth 0%Z x0 j) (y ord0 j) => l u origin step low high;
  (split; [case: l low => //= l /(_ _ erefl) | case: u high => //= u /(_ _ erefl)]) => + _ [<-]; lia.
Qed.

Lemma is_within_bounds_sound c lower upper x :
  is_within_bounds (Program c lower upper) x -> within lower upper (vec (size x) x).
Proof.
case/andP => /(all2_nth 0%Z None) [_ low] /(all2_nth 0%Z None) [_ high] j; rewrite integer_entry.
by split=> bound found; [move: (low j (ltn_ord j)) | move: (high j (ltn_ord j))];
  rewrite /= found => /Z.leb_spec0.
Qed.

Lemma reformulates_sound B x0 r : reformulates B x0 r ->
  reformulation_claim (vec (size x0) x0) (mx (nrows B) (size x0) B) r.
Proof.
case: r => -[c lower upper] [c' lower' upper'] offset point.
case/and5P => /eqP size_c /(vectors_equalP laws); rewrite !map_id => -> /Z.eqb_spec -> /andP[low high] back.
have [? ? _] := all_shifted_sound low; have [? ? _] := all_shifted_sound high.
split=> // [|z|]; first by rewrite size_times_vector.
  split; last exact: within_shifted.
  by rewrite /pairing (vec_times_vector laws _ _ size_c) (dot_vec laws _ erefl) mulmxDl mulmxA mxE.
case: point back => // -[z x value] /and5P[/eqP size_z /eqP size_x /(vectors_equalP laws) maps].
move=> /is_within_bounds_sound; rewrite size_x => ? /Z.eqb_spec ->; split=> //.
  by rewrite !map_id in maps; rewrite maps (vec_add_multiple laws) scale1r (vec_vector_times laws _ _ size_z).
exact: (dot_vec laws).
Qed.

(** Section 2.8 (b): one solution and a basis of the kernel give each solution once. *)
Lemma basis_parametrizes m k n (A : 'M[Z]_(m, n)) (B : 'M_(k, n)) b x0 :
  kernel_basis A B -> A *m x0^T = b^T -> parametrizes A b x0 B.
Proof.
move=> [free spans] solves x; split=> [also | [z [-> _]]].
  have /spans[z step] : A *m (x - x0)^T = 0 by rewrite linearB mulmxBr also solves subrr.
  exists z; split=> [|other reaches]; first by rewrite -step addrC subrK.
  by apply/subr0_eq/free; rewrite mulmxBl -step reaches (addrC x0) addrK subrr.
have /spans vanishes : in_row_span B (z *m B) by exists z.
by rewrite linearD mulmxDr solves vanishes addr0.
Qed.

Theorem check_parametrization_sound c : check_parametrization c -> parametrization_claim c.
Proof.
case: c => A B w p /andP[kernel rest].
have basis := is_kernel_basis_sound Z_laws kernel erefl erefl erefl.
split=> //; first exact: is_kernel_basis_width kernel.
case: p rest => // -[b solvable x0 r] /and3P[? solves rest].
have [/= length ? _] := product_equals_shape solves; split=> //.
  apply: basis_parametrizes => //; rewrite -!(mx_column_mat laws).
  exact: (product_equals_sound laws _ _ _ solves).
by case: r rest => // r /reformulates_sound; rewrite length.
Qed.
