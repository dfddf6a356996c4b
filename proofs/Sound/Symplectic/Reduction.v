(** Soundness of [symplectic-substep], [symplectic-triangularize] and [symplectic-reduce]. *)
From Latcert Require Export Sound.Symplectic.Fringe.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Section Checks.
Variable d : Z.
Hypothesis d_ge2 : (2 <= d)%Z.
Local Notation R := (Zmod_ops d).
Local Notation mx := (mx (residue d)).
Let laws := Zmod_laws d_ge2.

Lemma is_symplectic_4x4_sound T : is_symplectic_4x4 d T -> shaped 4 4 T /\ symplectic_matrix (mx 4 4 T).
Proof.
case/(is_symplectic_basis_sound d_ge2) => // -[[wide tall] _].
by rewrite (mx_transpose laws).
Qed.

Theorem check_substep_sound c : check_substep d c -> substep_claim d c.
Proof.
case: c => v step T image /and5P[/has_shapeP[v1 v2] /is_symplectic_4x4_sound[[T1 T2] basis] _ product].
have [_ _ sized] := product_equals_shape product; rewrite /= T1 in sized.
have := product_equals_sound laws 1 4 4 product v2; rewrite (mx_transpose laws) (mx_row_mat laws).
rewrite /named => maps cases; split=> //; move: cases.
case: eqP => [-> /Z.eqb_spec | _]; first by constructor 1.
case: eqP => [-> /andP[/same_listP ? /same_listP] | _]; first by constructor 2.
case: eqP => [-> /andP[/same_listP ? /same_listP] | _]; first by constructor 3.
by case/and3P => /eqP -> /same_listP ? /same_listP; constructor 4.
Qed.

Theorem check_triangular_sound c : check_triangular d c -> triangular_claim d c.
Proof.
case: c => A outcome /andP[/has_shapeP shape]; have [A1 A2] := shape.
case: outcome => [T /andP[/is_symplectic_4x4_sound[[T1 T2] basis]] | h C /andP[nonzero product]].
  move/(is_upper_triangularP laws) => zeros; do 3!split=> //; move=> i j below.
  by rewrite -(mx_transpose laws) -(mx_product laws 4) // mxE zeros.
split=> // T triangular; move: nonzero; rewrite /named -residue_eq0 // => /eqP; apply.
have [inner _ _] := product_equals_shape product; rewrite A1 in inner.
apply: (scale_obstructs (C := mx 2 2 C) _ triangular).
rewrite (product_equals_sound laws 2 2 4 product) // (mx_tabulate laws).
by apply/matrixP => i j; rewrite !mxE; case: ifP.
Qed.

Section Shape.
Variable C : mat Z.
Local Notation coordinates := (fun i j => cell (residue d) C j i).

Lemma vanishes_except_sound i free : vanishes_except d C i free ->
  forall l, ~~ free l -> cell (residue d) C l i = 0.
Proof.
move/(zero_outsideP laws (fun l k => (k != i) || free l)) => zeros l bound.
by apply: zeros; rewrite eqxx.
Qed.

Lemma is_block_divisor_sound a i j :
  is_block_divisor d C a i j -> divides_block coordinates (residue d a) i j.
Proof.
move/(all_entriesP R) => multiples k l ik jl.
have [/andP[row column] | outside] := boolP ((l < nrows C)%N && (k < ncols C)%N).
  have := multiples l k row column; rewrite !ltnNge ik jl => /(gcd_dividesP d_ge2).
  by rewrite (value_entry laws).
by exists 0; rewrite cell_out // mul0r.
Qed.

Lemma has_pivot_at_sound i j : has_pivot_at d C i j -> is_pivot coordinates i j.
Proof.
case/andP => /vanishes_except_sound zeros /is_block_divisor_sound.
by rewrite /coordinate (value_entry laws).
Qed.

Lemma is_reduced_from_sound pairs i j rents :
  is_reduced_from d C pairs i j rents -> reduced_from coordinates pairs i j rents.
Proof.
elim: pairs i j rents => [i j [] // | pairs IH i j rents /andP[/has_pivot_at_sound pivot]].
cbv zeta; case: (gcd_dividesP d_ge2) => [_ /andP[/has_pivot_at_sound next /IH] | ].
  by split=> //; left.
case: rents => // -[row column] later + /and4P[/andP[/eqP -> /eqP ->] /vanishes_except_sound zeros].
move=> + /is_block_divisor_sound + /IH rest; rewrite /coordinate !(value_entry laws) => rent block.
by split=> //; right; exists later; split=> //; split=> // l early; rewrite zeros // -leqNgt.
Qed.

End Shape.
End Checks.

Lemma is_factor_reduction_sound M f B C rents change : (2 <= factor_value f)%Z -> ~~ odd (width M) ->
  is_factor_reduction M (FactorReduction f B C rents) change ->
  reduction_spec (factor_value f) M B C rents.
Proof.
case: change => T U q_ge2 even; have laws := Zmod_laws q_ge2; set m := nrows (generators M).
case/and5P => /(is_symplectic_basis_sound q_ge2 even)[reduced basis] /andP[/has_shapeP shape_C].
move=> /(residue_matrix_of shape_C) C_reduced /andP[/has_shapeP[_ T2] inverse] changes.
move/(is_reduced_from_sound q_ge2) => shape; split=> //; exists (mx (residue _) m m T).
  by have := product_equals_sound laws m m m inverse T2; rewrite (mx_identity laws) => /mulmx1_unit[].
by rewrite (product_equals_sound laws m m _ changes) // (mx_product laws (width M)) //; case: shape_C.
Qed.

Theorem check_reduce_sound d c : check_reduce d c -> reduce_claim d c.
Proof.
case: c => M reductions changes /and3P[even /is_factorization_sound factors each]; split=> //.
rewrite /named in each.
case: factors => + _ _; elim: reductions changes each => // -[f B C rents] rest IH [] // change changes.
move=> /andP[first later] /List.Forall_cons_iff[/factor_ge2 big others].
by constructor; [apply: is_factor_reduction_sound first | apply: IH later others].
Qed.
