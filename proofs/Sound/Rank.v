(** Soundness of [rank_at_least] and [is_kernel_basis]. *)
From Latcert Require Export Check.Rank Sound.Spanning.
Local Open Scope ring_scope.

Section Rank.
Variables (T : Type) (D : domain_ops T) (K : idomainType) (N : conventions K) (value : T -> K).
Hypothesis laws : domain_laws D N value.
Local Notation mx := (mx value).

Lemma is_visibly_nonsingular_sound r P modulus :
  is_visibly_nonsingular D P modulus -> nrows P = r -> ncols P = r -> \det (mx r r P) != 0.
Proof.
move=> + height width; case: modulus => [q /andP[] | /andP[upper nonzero]].
  rewrite (is_unitE laws) height => + /(@matrices_congruent_sound _ _ _ _ _ laws r r)/congruent_det.
  rewrite (mx_identity laws) det1 => not_unit congruent_1; apply: contraNneq not_unit => det0.
  by apply/divides1P; move/dividesN: congruent_1; rewrite det0 sub0r opprK.
rewrite (det_upper_triangular laws) //; elim: (diagonal_of D P) nonzero => [_ | x s IH] /=.
  by rewrite (value1 laws) oner_neq0.
by rewrite (is_nonzeroE laws) (valueM laws) => /andP[? /IH]; apply: mulf_neq0.
Qed.

Lemma rank_at_least_sound m n A r w :
  rank_at_least D A r w -> nrows A = m -> ncols A = n -> (r <= rank (mx m n A))%N.
Proof.
case: w => columns L modulus /and5P[/eqP count _ /has_shapeP[height_L width_L] _] + height width.
move/(@is_visibly_nonsingular_sound r)/(_ height_L count).
rewrite (mx_product laws m) ?width_L // (mx_select_columns laws _ count width) mulmxA.
exact: rank_ge_minor.
Qed.

Lemma is_kernel_basis_width A B w : is_kernel_basis D A B w -> ncols B = ncols A.
Proof. by case/andP => /eqP. Qed.

(** The right inverse of B, for claims that B spans a direct summand. *)
Lemma is_kernel_basis_saturated k n A B w :
  is_kernel_basis D A B w -> ncols A = n -> nrows B = k -> left_invertible (mx k n B)^T.
Proof.
case/and5P => /eqP widths _ _ spans _ width height.
by rewrite -(mx_transpose laws); apply: (rows_span_sound laws spans); rewrite //= widths.
Qed.

Lemma is_kernel_basis_sound m k n A B w : is_kernel_basis D A B w ->
  nrows A = m -> ncols A = n -> nrows B = k -> kernel_basis (mx m n A) (mx k n B).
Proof.
move=> holds height width count; case/and5P: (holds) => _ _ annihilates _ large.
apply: kernel_basis_of_rank (is_kernel_basis_saturated holds width count) _.
  by rewrite -(mx_transpose laws) (product_is_zero_sound laws _ _ _ annihilates).
by rewrite width count in large; apply: rank_at_least_sound large _ _.
Qed.

End Rank.
