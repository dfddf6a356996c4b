(** Soundness of the conditions over Z/d. *)
From Latcert Require Export Sound.Modular.Numbers Theory.Modular.Howell Theory.Modular.Sequence.
From mathcomp Require Import zify.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Section Modulus.
Variable d : Z.
Hypothesis d_ge2 : (2 <= d)%Z.
Local Notation N := (Z.to_nat d).
Local Notation R := (Zmod_ops d).
Local Notation mx := (mx (residue d)).
Local Notation vec := (vec (residue d)).
Local Notation cell := (cell (residue d)).
Let laws := Zmod_laws d_ge2.
Let N_gt1 := modulus_gt1 d_ge2.

Lemma is_invertible_mod_sound n A inverse : is_invertible_mod d n A inverse ->
  [/\ shaped n n A, shaped n n inverse, mx n n A *m mx n n inverse = 1%:M & mx n n A \in unitmx].
Proof.
case/andP => /has_shapeP[height width] product.
have := product_equals_sound laws n n n product width; rewrite (mx_identity laws) => one.
have [] := product_equals_shape product; rewrite /= width => /esym ? _ /esym ?.
by split=> //; case/mulmx1_unit: one.
Qed.

Lemma combines_to_sound m n c A v : combines_to d c A v -> nrows A = m -> ncols A = n ->
  [/\ size c = m, size v = n & vec m c *m mx m n A = vec n v].
Proof.
move=> product <- <-; have [/= size_c _ size_v] := product_equals_shape product; split=> //.
by rewrite -!(mx_row_mat laws); apply: (product_equals_sound laws _ _ _ product).
Qed.

Lemma is_relation_sound m n c A : is_relation d c A -> nrows A = m -> ncols A = n ->
  [/\ size c = m, vec m c != 0 & vec m c *m mx m n A = 0].
Proof.
case/and3P => /has_sizeP size_c + + <- <-.
rewrite /is_nonzero_mod /named (is_zero_vectorE laws (size_vector_times _ _ _)).
by rewrite (is_zero_vectorE laws size_c) (vec_vector_times laws _ _ size_c) => /eqP.
Qed.

Lemma same_span_mod_width A B w : same_span_mod d A B w -> ncols B = ncols A.
Proof. by case/andP => /product_equals_shape[]. Qed.

Lemma factor_sound m r n W B A : product_equals R W B A -> nrows B = r ->
  mx m n A = mx m r W *m mx r n B.
Proof.
move=> product <-; have [width _ _] := product_equals_shape product.
by rewrite (product_equals_sound laws _ _ _ product).
Qed.

Lemma same_span_mod_sound m r n A B w :
  same_span_mod d A B w -> nrows A = m -> nrows B = r -> same_span (mx m n A) (mx r n B).
Proof.
case/andP => WB UA height_A height_B; apply/same_spanP.
by split; eexists; [apply: factor_sound WB _ | apply: factor_sound UA _].
Qed.

Lemma separates_sound m r n A B y : separates d A B y -> nrows A = m -> nrows B = r -> ncols A = n ->
  [/\ size y = n, ncols B = n, mx r n B *m (vec n y)^T = 0, mx m n A *m (vec n y)^T != 0
    & ~ span_included (mx m n A) (mx r n B)].
Proof.
case/and4P => /has_sizeP size_y /has_sizeP width + + <- <- <-.
rewrite /is_nonzero_mod /named !(is_zero_vectorE laws (size_times_vector _ _ _)).
rewrite -(inj_eq trmx_inj) -[X in _ -> ~~ X -> _](inj_eq trmx_inj) !trmx0.
rewrite !(vec_times_vector laws _ _ size_y) => /eqP By Ay; split=> //; first by rewrite -width.
move=> included; have [W A_is] := rows_in_span (fun i => included _ (row_in_span _ i)).
by rewrite A_is -mulmxA By mulmx0 eqxx in Ay.
Qed.

Lemma decides_inclusion_sound m r n A B included w :
  decides_inclusion d A B included w -> nrows A = m -> nrows B = r -> ncols A = n ->
  ncols B = n /\ (included <-> span_included (mx m n A) (mx r n B)).
Proof.
case: included w => -[C | y] //= holds height_A height_B width.
  have [_ _ <-] := product_equals_shape holds; split=> //; split=> // _ v.
  by rewrite (factor_sound _ _ holds height_B); apply: in_row_span_mul.
by have [_ -> _ _] := separates_sound holds height_A height_B width.
Qed.

Lemma is_triangular_with_sound diag A : is_triangular_with diag A ->
  [/\ shaped (size diag) (size diag) A, forall i j, (j < i)%N -> cell A i j = 0
    & forall i, (i < size diag)%N -> cell A i i = residue d (nth 0%Z diag i)].
Proof.
case/and3P => /has_shapeP shape /(is_upper_triangularP Z_ring_laws) upper /(all_indexedP 0%Z) on.
split=> // [i j /upper zero | i /on/Z.eqb_spec <-]; first by rewrite cell_residue // zero.
by rewrite -(value_entry laws).
Qed.

Lemma is_howell_shaped_pivots r n H : is_howell_shaped d H -> nrows H = r -> ncols H = n ->
  exists pivot : 'I_r -> 'I_n,
    [/\ howell_shape (mx r n H) pivot, forall i : 'I_r, nth 0%N (pivot_columns Z_ops H) i = pivot i
      & forall i : 'I_r,
          residue d (nth 0%Z (pivot_annihilators d H) i) = (N %/ mx r n H i (pivot i))%:R].
Proof.
case/and3P => /is_reduced_mod_sound reduced hermite /(all_nthP 0%Z) divisors height width.
have [pivot [at_pivot increasing positive above]] := is_hermite_basis_sound Z_laws hermite height width.
have value i j : mx r n H i j = Z.to_nat (Claim.mx id r n H i j) :> nat.
  by rewrite !mxE cell_residue // residue_value //; apply: reduced_cell.
have column i := (pivot_columnsE Z_laws (at_pivot i)).2.
have listed (i : 'I_r) : nth 0%Z (pivot_values H) i = Claim.mx id r n H i (pivot i).
  by rewrite nth_mkseq ?height // column mxE -(value_entry Z_ring_laws).
have divisor (i : 'I_r) : is_positive_divisor d (Claim.mx id r n H i (pivot i)).
  by rewrite -listed divisors // size_mkseq height.
exists pivot; split=> // [|i]; last first.
  by rewrite (nth_map 0%Z) ?size_mkseq ?height // listed value residue_cofactor.
split=> // [i | i | k i /above /=]; rewrite ?value.
- split=> [|l /(at_pivot i).2 zero]; last by apply: ord_inj; rewrite value zero.
  by rewrite -(inj_eq (@ord_inj _)) value /=; move: (Claim.mx _ _ _ _ _ _) (positive i) => /= a; lia.
- by case/(is_positive_divisor_sound d_ge2): (divisor i).
by move: (Claim.mx _ _ _ _ k _) (Claim.mx _ _ _ _ i _) (positive i) => /= a b; lia.
Qed.

Lemma is_howell_shaped_reduced H : is_howell_shaped d H -> reduced_matrix d H.
Proof. by case/andP => /is_reduced_mod_sound. Qed.

Theorem is_howell_basis_sound m r n A H w :
  is_howell_basis d A H w -> nrows A = m -> nrows H = r -> ncols A = n ->
  [/\ ncols H = n, reduced_matrix d H & howell_basis (in_row_span (mx m n A)) (mx r n H)].
Proof.
case: w => span T /and4P[shaped same /is_triangular_with_sound triangular TH] height_A height <-.
have width := same_span_mod_width same; split=> //; first exact: is_howell_shaped_reduced.
have [pivot [shape _ annihilator]] := is_howell_shaped_pivots shaped height width.
move: triangular; rewrite size_map size_mkseq height => -[[_ width_T] upper diagonal].
apply: (howell_basis_ext (same_span_mod_sound same height_A height)).
apply: (howell_basis_by_relations N_gt1 shape (N := mx r r T)) => [|i k /upper|i].
- exact: (product_is_zero_sound laws _ _ _ TH).
- by rewrite mxE.
by rewrite -annihilator mxE diagonal.
Qed.

Theorem is_kernel_mod_sound m r n A H Y :
  is_kernel_mod d A H Y -> nrows A = m -> nrows H = r -> ncols A = n ->
  [/\ ncols H = n, reduced_matrix d H & howell_basis (in_kernel (mx m n A)) (mx r n H)].
Proof.
case/and5P => shaped AH /has_shapeP[_ width_Y] _ /andP[/(is_lower_triangularP laws) lower /allP on].
move=> <- height <-; have width : ncols H = ncols A by case/andP: AH => /eqP.
split=> //; first exact: is_howell_shaped_reduced.
have [pivot [shape column annihilator]] := is_howell_shaped_pivots shaped height width.
apply: (howell_basis_of_kernel N_gt1 shape (Y := mx _ _ Y)) => [|j l /lower|j].
- by rewrite -(mx_transpose laws); apply: (product_is_zero_sound laws _ _ _ AH).
- by rewrite -(mx_product laws _ width_Y) mxE.
rewrite -(mx_product laws _ width_Y) [mx _ _ (product _ _ _) _ _]mxE.
have := on j; rewrite mem_iota width ltn_ord (equalE laws) (value_entry laws) => /(_ isT)/eqP ->.
case: (ltnP (index (j : nat) (pivot_columns Z_ops H)) r) => [found | past]; last first.
  by left; rewrite nth_default // size_map size_mkseq height.
have at_j : pivot (Ordinal found) = j.
  by apply: ord_inj; rewrite -column nth_index // -index_mem size_pivot_columns height.
right; exists (Ordinal found) => //; have := annihilator (Ordinal found); rewrite at_j => <-.
by rewrite (set_nth_default 0%Z) // size_map size_mkseq height.
Qed.

Lemma is_proper_chain_entries s a : is_proper_chain d s -> a \in s -> is_positive_divisor d a.
Proof. by case/andP => /allP entries _ /entries/andP[]. Qed.

Lemma is_proper_chain_sound s : is_proper_chain d s ->
  proper_chain N (naturals s) /\ forall m n, diagonal_mx m n (map (residue d) s) = chain_mx N m n (naturals s).
Proof.
case/andP => entries chain; have positive : all (fun a => Z.leb 0 a) s.
  by apply: sub_all entries => a /andP[/andP[+ _] _]; lia.
split=> [|m n]; last first.
  congr diagonal_mx; rewrite -map_comp; apply/eq_in_map => a /(allP positive)/Z.leb_spec0.
  exact: residue_nat.
apply/andP; split.
  elim: s {entries} chain positive => // a [|b s] // IH /andP[a_b /IH rest] /andP[/Z.leb_spec0 a_ge0 more].
  have /andP[/Z.leb_spec0 b_ge0 _] := more.
  by apply/andP; split; [rewrite -Z_divides_nat | apply: rest].
rewrite all_map; apply: sub_all entries => a /andP[/(is_positive_divisor_sound d_ge2)[a_gt0 /= -> _]].
by lia.
Qed.

Lemma mx_scaled_rows n s F (r := size s) :
  mx r n (scaled_rows d s F) = diagonal_mx r r (map (residue d) s) *m mx r n F.
Proof.
apply/matrixP => i j; rewrite diagonal_mxE mul_diag_mx !mxE (cell_of_rows laws) ltn_ord.
case: ltnP => [_ | past]; last by rewrite cell_beyond ?mulr0.
by rewrite [LHS]/= nth_mkseq // (nth_scale laws) (value_nth laws).
Qed.

Lemma has_sequence_family m n A s w (r := size s) (F := mx r n (diagonal_family w)) :
  has_sequence d A s w -> nrows A = m -> ncols A = n ->
  [/\ is_proper_chain d s, shaped r n (diagonal_family w), independent_rows F
    & same_span (mx m n A) (chain_mx N r r (naturals s) *m F)].
Proof.
rewrite {}/F; case: w => F G span /and4P[chain /has_shapeP shape inverse same] height width.
rewrite width in shape; have [_ <-] := is_proper_chain_sound chain; split=> //=.
  case/andP: (inverse) => _ /product_equals_shape[/=]; case: shape => -> -> /esym height_G width_G _.
  exact: right_inverse_independent (is_left_inverse_sound laws inverse height_G width_G).
by rewrite -mx_scaled_rows; apply: same_span_mod_sound same _ _.
Qed.

Theorem has_sequence_sound m n A s w : has_sequence d A s w -> nrows A = m -> ncols A = n ->
  characteristic_sequence (mx m n A) (naturals s).
Proof.
move=> holds height width; have [chain _ free span] := has_sequence_family holds height width.
split; first by case: (is_proper_chain_sound chain).
by exists (size s), (mx _ _ (diagonal_family w)); rewrite size_map.
Qed.

Theorem has_cardinality_sound m n A s w cardinality :
  has_sequence d A s w -> has_cardinality d s cardinality -> nrows A = m -> ncols A = n ->
  Z.of_nat #|span_set (mx m n A)| = cardinality.
Proof.
move=> holds /Z.eqb_spec <- height width; have [chain _ _ _] := has_sequence_family holds height width.
rewrite (sequence_cardinality N_gt1 (has_sequence_sound holds height width)) big_map.
apply/esym/product_of_naturals/allP => a /(is_proper_chain_entries chain).
by case/(is_positive_divisor_sound d_ge2) => _ _ /Z.eqb_spec.
Qed.

Lemma killed_sound m n a A : is_zero_matrix R (scaled R a A) -> (0 < a)%Z -> mx m n A *+ Z.to_nat a = 0.
Proof.
move=> /(is_zero_matrix_sound laws m n) + /Z.lt_le_incl a_ge0.
by rewrite (mx_scaled laws) residue_nat // scaler_nat.
Qed.

Theorem has_order_sound n v a functional :
  has_order d v a functional -> size v = n -> (0 < a)%Z /\ order (vec n v) = Z.to_nat a.
Proof.
case/and4P => divisor killed _ value size_v.
have [a_gt0 a_d _] := is_positive_divisor_sound d_ge2 divisor; split=> //.
apply: (order_by_functional N_gt1 (y := vec n functional)) => //.
  by rewrite -(mx_row_mat laws); apply: killed_sound.
by move: value; rewrite /named (equalE laws) (dot_vec laws _ size_v) residue_cofactor // => /eqP.
Qed.

Theorem has_units_sound n c index all_units w :
  has_units d c index all_units w -> size c = n -> unit_coefficients (vec n c) index all_units.
Proof.
case: w => inverse cofactor /and3P[inside chosen decides] size_c; rewrite /named size_c in inside.
have entry (j : 'I_n) : vec n c 0 j = residue d (nth 0%Z c j) by rewrite mxE -(value_nth laws).
split.
  exists (Ordinal inside) => //; apply/unitrPr; exists (residue d inverse).
  by move: chosen; rewrite /named (equalE laws) (valueM laws) entry => /eqP.
have total : residue d (product_of R c) = \prod_j vec n c 0 j.
  by rewrite (value_product_of laws) (big_nth 0%Z) size_c big_mkord; apply: eq_bigr => j _; rewrite entry.
case: all_units decides; rewrite /named.
  rewrite (equalE laws) (valueM laws) total => /eqP one; split=> // _ j.
  by apply/unitrPr; move: one; rewrite (bigD1 j) //= -mulrA; eexists; eassumption.
rewrite (is_zeroE laws) (is_nonzeroE laws) (valueM laws) total => /andP[zero nonzero]; split=> // units.
have unit_total : \prod_j vec n c 0 j \is a GRing.unit by apply: rpred_prod => j _; apply: units.
by rewrite (mulrI_eq0 _ (mulrI unit_total)) (negPf nonzero) in zero.
Qed.

End Modulus.
