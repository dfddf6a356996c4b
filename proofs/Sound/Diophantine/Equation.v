(** Soundness of the kind [equation]. *)
From Latcert Require Export Sound.Diophantine.Quotient.
From Latcert Require Import Theory.Quinlan.
Local Open Scope ring_scope.

Section Equation.
Variables (T : Type) (D : domain_ops T) (K : idomainType) (N : conventions K) (value : T -> K).
Hypothesis laws : domain_laws D N value.
Local Notation mx := (mx value).

Section Coefficients.
Variable s : seq T.
Local Notation n := (size s).
Let a j := (map value s)`_j.-1.

Lemma value_coefficient_at j : value (coefficient_at D s j) = a j.
Proof. exact: (value_nth laws). Qed.

Lemma is_bezout_sound M weights :
  is_set_of_unknowns s M && is_bezout D s M weights -> sorted ltn M /\ generating_set n a M.
Proof.
case/and3P => /andP [increasing /allP range] /has_sizeP length.
rewrite (equalE laws) (value1 laws) (@value_dot _ _ _ _ laws (size M)) ?length // => /eqP sum1.
split; first by rewrite -is_increasingE.
split=> //; exists (nth 0 (map value weights)); rewrite -sum1; apply: eq_bigr => k _.
by rewrite -map_comp [in RHS](nth_map 0%N) //= value_coefficient_at.
Qed.

Lemma value_pair_entry i j x y (l : 'I_n) :
  value (pair_entry D i j x y (nth 0%N (iota 1 n) l)) =
  (value x *: unknown_row K n j - value y *: unknown_row K n i) 0 l.
Proof. by rewrite nth_iota // (valueB laws) !(value_only_if laws) !mxE. Qed.

Lemma mx_pair_vectors M (pairs := pairs_meeting n M) :
  mx (size pairs) n (pair_vectors D s pairs) = generators_mx n a M.
Proof.
rewrite (mx_table_of laws (0, 0)%N 0%N) ?size_iota //; apply/matrixP => t l.
by rewrite [LHS]mxE [RHS]mxE value_pair_entry !value_coefficient_at.
Qed.

Lemma are_triple_relations_sound M Y (d := size (pairs_meeting n M))
  (e := size (triples_meeting n M)) :
  are_triple_relations D s M Y -> shaped e d Y /\ mx e d Y = relations_mx n a M.
Proof.
case/andP => /has_shapeP shape /(matrices_equal_sound laws) <-; split=> //.
rewrite (mx_table_of laws (0, 0, 0)%N (0, 0)%N) //; apply/matrixP => t p; rewrite !mxE.
case: (nth _ _ t) => [[i j] k]; rewrite (valueD laws) (valueB laws) !(value_only_if laws).
by rewrite !value_coefficient_at !mxE.
Qed.

Lemma is_presentation_sound M pairs G Y : generating_set n a M ->
  is_presentation D s M pairs G Y -> presentation_claim value n a M pairs G Y.
Proof.
move=> generating; have central i x : a i * x = x * a i by apply: mulrC.
case: pairs G => [pairs|] [G|] //; last by case: Y.
case/and3P => /eqP -> /andP [/has_shapeP shape /(matrices_equal_sound laws) same] relations.
rewrite /presentation_claim -same mx_pair_vectors; split=> //; first exact: pair_vectors_span.
case: Y relations => // Y /are_triple_relations_sound [shape_Y ->]; split=> //.
exact: relations_define.
Qed.

Lemma mx_spoke_vectors i :
  mx (size (unknowns_except n i)) n (spoke_vectors D s i) = spokes_mx n a i.
Proof.
rewrite (mx_table_of laws 0%N 0%N) ?size_iota //; apply/matrixP => k l.
by rewrite [LHS]mxE [RHS]mxE value_pair_entry !value_coefficient_at.
Qed.

Lemma are_cofactors_sound i j w : are_cofactors D s i j w ->
  primitive_pair_vector a i j
    (value (cofactors_x w) *: unknown_row K n j - value (cofactors_y w) *: unknown_row K n i).
Proof.
case: w => g x y u v /and3P []; rewrite !(equalE laws) !(is_zeroE laws) (valueD laws) (value1 laws).
rewrite !(valueM laws) !value_coefficient_at /= => /eqP a_i /eqP a_j coprime.
exists (value g); rewrite /pair_vector a_i a_j scalerBr !scalerA; split=> //; last first.
  move=> zero; move: coprime; rewrite zero eqxx => /andP [/eqP -> /eqP ->].
  by rewrite !scale0r subrr.
split; try exact/divides_mulr/divides_refl.
exists (value u), (value v); rewrite !(mulrCA _ (value g)) -mulrDr.
by case: eqP coprime => [-> _|_ /eqP ->]; rewrite ?mul0r ?mulr1.
Qed.

Lemma has_quotients_sound i B q (S := mx (nrows B) n B) :
  independent_rows S -> left_invertible S^T -> has_quotients D s i B q ->
  quotients_claim N value a i S q.
Proof.
case: q => qS qU qW ws wS wU wW independent saturated /and5P [range + S_mod_Si S_mod_Ui].
pose w0 := Cofactors (zero D) (zero D) (zero D) (zero D) (zero D).
case/(all2_nth 0%N w0) => sizes cofactors W_mod_S.
set others := unknowns_except n i in sizes cofactors.
have size_U : size (zip others ws) = size others by rewrite size_zip -sizes minnn.
split=> //.
- by rewrite -mx_spoke_vectors; apply: (has_quotient_sound laws S_mod_Si).
- exists (mx (size others) n (primitive_spoke_vectors D s i ws)); last first.
    exact: (has_quotient_sound laws S_mod_Ui).
  move=> k; have := are_cofactors_sound (cofactors k (ltn_ord k)); congr primitive_pair_vector.
  rewrite (mx_table_of laws (0%N, w0) 0%N) ?size_iota //; apply/rowP => l.
  by rewrite [RHS]mxE [RHS]mxE value_pair_entry nth_zip.
move: W_mod_S; rewrite (is_zeroE laws) value_coefficient_at.
case: eqP qW wW => [zero|/eqP nonzero] [qW|] [wW|] // /andP [/eqP /= height W_mod_S]; split=> //.
rewrite -mx_spoke_vectors -value_coefficient_at -(mx_scaled laws).
apply: (has_quotient_sound laws W_mod_S) => //.
have [_] := has_quotient_inclusion laws (nrows B) n W_mod_S (esym height).
by rewrite -height (mx_scaled laws) value_coefficient_at; apply: multiple_independent.
Qed.

End Coefficients.

Theorem check_equation_sound c : check_equation D c -> equation_claim N value c.
Proof.
case: c => given i g s B raw M pairs G Y q weights w w_raw.
case/and5P => /andP [/(is_canonicalP laws) common /(vectors_equalP laws) scaled].
case/is_bezout_sound => increasing generating /(bases_sound laws erefl erefl) /=.
rewrite (mx_row_mat laws) => -[bases saturated] presentation quotients; split=> //.
- by split=> //; rewrite scaled -map_comp; apply: eq_map => x; apply: (valueM laws).
- exact: is_presentation_sound.
- by have [_ _ [[independent _] _] _] := bases; apply: has_quotients_sound.
Qed.

End Equation.
