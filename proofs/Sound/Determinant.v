(** Soundness of [has_determinant]. *)
From Latcert Require Export Check.Determinant Sound.Spanning.
From mathcomp Require Import fingroup perm.
Local Open Scope ring_scope.

Section Triangulation.
Variables (T : Type) (R : ring_ops T) (K : comRingType) (value : T -> K).
Hypothesis laws : ring_laws R value.
Variable n : nat.
Local Notation mx := (mx value n n).

Lemma det_swap_rows A s : is_swap n s -> nrows A = n ->
  \det (mx (swap_rows R s.1 s.2 A)) = - \det (mx A).
Proof.
case: s => a b /and3P[/= in_a in_b differ] height.
have -> : mx (swap_rows R a b A) = xrow (Ordinal in_a) (Ordinal in_b) (mx A).
  apply/matrixP => i j; rewrite !mxE (cell_swap_rows laws) ?height // permE /= -!val_eqE /=.
  by case: eqP => [-> | _]; [rewrite eq_sym (negbTE differ) | case: eqP].
by rewrite xrowE det_mulmx det_perm odd_tperm -val_eqE /= differ mulN1r.
Qed.

Lemma after_swaps_sound A swaps : all (is_swap n) swaps -> shaped n n A ->
  shaped n n (after_swaps R A swaps) /\
  \det (mx (after_swaps R A swaps)) = (-1) ^+ size swaps * \det (mx A).
Proof.
elim: swaps A => [|s swaps IH] A /=; first by rewrite mul1r.
case/andP => swap rest square; have [square' ->] := IH (swap_rows R s.1 s.2 A) rest square.
by split=> //; case: square => ? _; rewrite det_swap_rows // exprSr -mulrA mulN1r.
Qed.

Lemma triangulates_sound A det swaps L : shaped n n A ->
  all (is_swap n) swaps -> shaped n n L -> is_lower_triangular R L ->
  triangulates R A det swaps L ->
  exists2 lambda, lambda != 0 & value det * lambda = \det (mx A) * lambda.
Proof.
move=> square /after_swaps_sound/(_ square)[[_ width] swapped] [height_L width_L] lower.
case/and3P => upper; rewrite (is_nonzeroE laws) (equalE laws) (valueM laws) fun_if (valueN laws).
rewrite -(det_lower_triangular laws lower height_L width_L).
rewrite -(det_upper_triangular laws upper height_L width) (mx_product laws n) // det_mulmx swapped.
move=> nonzero /eqP balance; exists (\det (mx L)); rewrite // balance -signr_odd mulrCA mulr_sign.
by case: odd; rewrite ?opprK mulrC.
Qed.

End Triangulation.

Lemma has_factored_determinant_sound n r sign t det A : shaped n n A ->
  has_factored_determinant r sign t det A -> \det (mx id n n A) = det.
Proof.
case: t => swaps L [height width]; rewrite /has_factored_determinant height.
case/and5P => /has_shapeP[height_B width_B] upper same unit_sign.
case/and3P => /and3P[valid /has_shapeP square_L lower] modulo3 /Z.eqb_eq ->.
have [/left_invertible_unit + <-] := same_row_span_factor Z_ring_laws n same height height_B.
set W := span_multiplier _ in modulo3 *; rewrite unitmxE det_mulmx => unit_det.
rewrite (det_upper_triangular Z_ring_laws upper) //; congr (_ * _).
have laws3 : ring_laws (Zmod_ops 3) (residue 3) by apply: Zmod_laws.
have square_W : shaped n n W.
  by case/andP: same => /product_equals_shape[]; rewrite height height_B.
have lower3 : is_lower_triangular (Zmod_ops 3) L.
  apply/(all_entriesP Z_ring) => i j in_rows in_columns.
  by have /orP[-> | /Z.eqb_eq ->] := all_entriesP Z_ring _ _ lower i j in_rows in_columns;
    rewrite ?orbT.
have [lambda] := triangulates_sound laws3 square_W valid square_L lower3 modulo3.
rewrite (@map_mx_value _ _ id _ [additive of residue 3]) // det_map_mx.
have [-> | ->] : sign = 1%Z \/ sign = (-1)%Z.
  by move/Z.eqb_eq: unit_sign; case: (sign) => // p [->]; [left | right].
all: by case/pred2P: unit_det => -> // + /eqP; case: lambda => -[|[|[|]]].
Qed.

Section Determinant.
Variables (T : Type) (D : domain_ops T) (K : idomainType) (N : conventions K) (value : T -> K).
Hypothesis laws : domain_laws D N value.

Lemma has_determinant_sound n A det w : has_determinant D A det w -> nrows A = n ->
  ncols A = n /\ \det (mx value n n A) = value det.
Proof.
case/andP => /has_shapeP square + height; rewrite height in square *.
have [_ width] := square; move=> holds; split=> //; case: w holds => [[swaps L] | v | r sign t].
- case/andP => /and3P[valid /has_shapeP square_L lower].
  by case/(triangulates_sound laws square valid square_L lower) => lambda /mulIf cancel /cancel.
- case/and4P => /eqP length; rewrite (is_zero_vectorE laws length) (is_zeroE laws).
  rewrite (@is_zero_vectorE _ _ _ _ laws n) ?size_times_vector // => nonzero /eqP null /eqP ->.
  apply/eqP; rewrite -det_tr; apply/det0P; exists (vec value n v) => //.
  by apply: trmx_inj; rewrite trmx_mul trmxK -(vec_times_vector laws) // null.
case integers: (to_integer D) => [f|] //; rewrite (value_to_integer laws integers).
case/(over_integers_sound laws) => A' []; rewrite height width => factored height' width' ->.
by rewrite det_map_mx (has_factored_determinant_sound _ factored).
Qed.

End Determinant.
