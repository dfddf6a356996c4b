(** The mathematics behind refutations: what a vector modulo q, or a count of factors, rules out. *)
From Latcert Require Export Spec.Refutation.Statements Theory.Span.
Local Open Scope ring_scope.

Section Modules.
Variables (K : idomainType) (N : conventions K).
Implicit Types d q g p : K.

Lemma vanishes0 q m n : vanishes q (0 : 'M_(m, n)).
Proof. by move=> i j; rewrite mxE; apply: divides0. Qed.

Lemma vanishesD q m n (X Y : 'M_(m, n)) : vanishes q X -> vanishes q Y -> vanishes q (X + Y).
Proof. by move=> x y i j; rewrite mxE; apply: dividesD. Qed.

Lemma vanishesN q m n (X : 'M_(m, n)) : vanishes q X -> vanishes q (- X).
Proof. by move=> x i j; rewrite mxE; apply: dividesN. Qed.

Lemma vanishes_mull q m n r (X : 'M_(m, n)) (Y : 'M_(n, r)) : vanishes q Y -> vanishes q (X *m Y).
Proof. by move=> y i j; rewrite mxE; apply: divides_sum => k _; apply: divides_mull. Qed.

Lemma vanishes_mulr q m n r (X : 'M_(m, n)) (Y : 'M_(n, r)) : vanishes q X -> vanishes q (X *m Y).
Proof. by move=> x i j; rewrite mxE; apply: divides_sum => k _; apply: divides_mulr. Qed.

Lemma vanishes_weaken d q m n (X : 'M_(m, n)) : divides q d -> vanishes d X -> vanishes q X.
Proof. by move=> qd x i j; apply: divides_trans qd _. Qed.

Lemma vanishes_sub q m n (X Y : 'M_(m, n)) : vanishes q (X - Y) -> vanishes q Y -> vanishes q X.
Proof. by move=> xy /(vanishesD xy); rewrite subrK. Qed.

Lemma vanishes_sym q m n (X Y : 'M_(m, n)) : vanishes q (X - Y) -> vanishes q (Y - X).
Proof. by move/vanishesN; rewrite opprB. Qed.

Lemma vanishes_trans q m n (Y X Z : 'M_(m, n)) :
  vanishes q (X - Y) -> vanishes q (Y - Z) -> vanishes q (X - Z).
Proof. by move=> xy /(vanishesD xy); rewrite addrA subrK. Qed.

Lemma vanishes_zero m n (X : 'M[K]_(m, n)) : vanishes 0 X -> X = 0.
Proof. by move=> x; apply/matrixP => i j; rewrite mxE; apply: zero_divides. Qed.

Lemma lies_in_span d m r n (C : 'M_(m, r)) (B : 'M_(r, n)) : lies_in d (C *m B) B.
Proof. by exists C; rewrite subrr; apply: vanishes0. Qed.

Lemma lies_in_kills d q m r n t (X : 'M_(m, n)) (B : 'M_(r, n)) (Y : 'M_(n, t)) :
  divides q d -> lies_in d X B -> vanishes q (B *m Y) -> vanishes q (X *m Y).
Proof.
move=> qd [C /(vanishes_weaken qd) close] /(vanishes_mull C); apply: vanishes_sub.
by rewrite mulmxA -mulmxBl; apply: vanishes_mulr.
Qed.

Lemma left_inverse_kills q m n t (W : 'M_(n, m)) (U : 'M_(m, n)) (Y : 'M_(n, t)) :
  vanishes q ((W *m U - 1%:M) *m Y) -> vanishes q (U *m Y) -> vanishes q Y.
Proof.
rewrite mulmxBl mul1mx -mulmxA => /vanishes_sym close /(vanishes_mull W).
exact: vanishes_sub.
Qed.

Lemma hermite_form_pivot r m n (H : 'M_(m, n)) i j : hermite_form N r H -> pivot_at H i j ->
  canonical N (H i j) /\ forall k : 'I_m, (k < i)%N ->
    reduced N (H k j) (H i j) /\ exists2 l : 'I_n, (l < j)%N & H k l != 0.
Proof.
case=> r_le [pivot [pivots increasing chosen above]] below [nonzero first].
have top (k : 'I_m) (k_lt : (k < r)%N) l : first_rows r H (Ordinal k_lt) l = H k l.
  rewrite mxE (bigD1 k) //= mxE /= eqxx k_lt mul1r big1 ?addr0 // => h other.
  by rewrite mxE /= val_eqE eq_sym (negbTE other) mul0r.
have i_lt : (i < r)%N by rewrite ltnNge; apply: contra nonzero => /below ->.
have at_j : pivot (Ordinal i_lt) = j.
  have [] := pivots (Ordinal i_lt); rewrite top => nonzero' first'; apply: val_inj.
  case: (ltngtP (pivot (Ordinal i_lt)) j) => // [/first | /first'].
    by move/eqP; rewrite (negbTE nonzero').
  by rewrite top => /eqP; rewrite (negbTE nonzero).
split=> [|k k_i]; first by have := chosen (Ordinal i_lt); rewrite at_j top.
have k_lt := ltn_trans k_i i_lt.
split; first by have := above (Ordinal k_lt) (Ordinal i_lt) k_i; rewrite at_j !top.
exists (pivot (Ordinal k_lt)); first by rewrite -at_j; apply: increasing.
by have [] := pivots (Ordinal k_lt); rewrite top.
Qed.

(** Otherwise X Y = g (1 - p Z), whose determinant is 0 and yet 1 modulo p after dividing by g. *)
Lemma scalar_through_fewer g p r k (X : 'M_(r, k)) (Y : 'M_(k, r)) :
  g != 0 -> (k < r)%N -> vanishes (g * p) (X *m Y - g%:M) -> divides p 1.
Proof.
move=> g_neq0 fewer close.
have quotient i j : exists z, (X *m Y - g%:M) i j == z * (g * p).
  by have [z ->] := close i j; exists z.
have [Z XY] : exists Z : 'M_r, X *m Y = g *: (p *: Z + 1%:M).
  have [f fP] := fin_all_exists (fun ij : 'I_r * 'I_r => quotient ij.1 ij.2).
  exists (\matrix_(i, j) f (i, j)); rewrite scalerDr scalemx1 scalerA -[LHS](subrK g%:M).
  by congr (_ + _); apply/matrixP => i j; rewrite (eqP (fP (i, j))) !mxE mulrC.
have /eqP := det_through_fewer X Y fewer.
rewrite XY detZ mulf_eq0 expf_eq0 (negbTE g_neq0) andbF /= => /eqP singular.
have : congruent p (\det (p *: Z + 1%:M)) (\det (1%:M : 'M_r)).
  by apply: congruent_det => i j; rewrite /congruent mxE addrK mxE; apply/divides_mulr/divides_refl.
by rewrite singular det1 /congruent sub0r => /dividesN; rewrite opprK.
Qed.

(** The module of A maps onto r copies of K / g p. That of B, times g and modulo g p, has k < r
    generators. So the module of B does not map onto that of A. *)
Lemma fewer_factors_not_onto d g p m n s t r k (A : 'M_(m, n)) (B : 'M_(s, t)) P Q
    (M : 'M_(n, r)) (G : 'M_(r, n)) (X : 'M_(t, k)) (Y : 'M_(k, t)) (C : 'M_(t, s)) :
  retracts d B A P Q -> divides (g * p) d -> g != 0 -> (k < r)%N ->
  vanishes (g * p) (A *m M) -> vanishes (g * p) (G *m M - 1%:M) ->
  vanishes (g * p) (X *m Y - (g%:M - C *m B)) -> divides p 1.
Proof.
case=> into back qd g_neq0 fewer AM GM generated.
apply: (@scalar_through_fewer g p r k (G *m Q *m X) (Y *m (P *m M))) => //.
have BPM := lies_in_kills qd into AM; rewrite -mulmxA in BPM.
have one : vanishes (g * p) (G *m Q *m (P *m M) - 1%:M).
  apply: vanishes_trans GM; have := vanishes_mull G (lies_in_kills qd back AM).
  by rewrite mulmxBl mul1mx mulmxBr !mulmxA.
apply: (@vanishes_trans _ _ _ (G *m Q *m (g%:M - C *m B) *m (P *m M))).
  have := vanishes_mulr (P *m M) (vanishes_mull (G *m Q) generated).
  by rewrite mulmxBr mulmxBl !mulmxA.
rewrite mulmxBr mulmxBl addrAC; apply: vanishesD.
  have := vanishes_mull g%:M one.
  by rewrite mulmxBr mulmx1 mul_mx_scalar mul_scalar_mx -scalemxAl.
by apply: vanishesN; have := vanishes_mull (G *m Q *m C) BPM; rewrite !mulmxA.
Qed.

Lemma equivalent_groups d m n (A F : 'M_(m, n)) U V :
  says_transforms d A U V F -> exists M G, says_group d A F M G.
Proof.
case=> [[U' [_ U'U]] [V' [VV' V'V]] UAV]; exists V, V'; split; split.
- exists U'; apply: (@vanishes_trans _ _ _ (U' *m (U *m A *m V))).
    by apply: vanishes_sym; have := vanishes_mulr (A *m V) U'U; rewrite mulmxBl mul1mx !mulmxA.
  by rewrite -mulmxBr; apply: vanishes_mull.
- by exists 0; rewrite mul0mx subr0.
- exists U; apply: (@vanishes_trans _ _ _ (U *m A *m V *m V')).
    by rewrite -mulmxBl; apply/vanishes_mulr/vanishes_sym.
  by have := vanishes_mull (U *m A) VV'; rewrite mulmxBr mulmx1 !mulmxA.
- by exists 0; rewrite mul0mx subr0.
Qed.

End Modules.
