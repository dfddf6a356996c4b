(** Szechtman, "Linear systems of Diophantine equations": the solutions of a reduced matrix
    (d I | C), the inclusions (3.4) and the criterion (3.5). *)
From Latcert Require Export Theory.Span.
From mathcomp Require Import generic_quotient fraction.
Local Open Scope ring_scope.

Section Reduced.
Variables (K : idomainType) (r f : nat) (d : K) (C : 'M[K]_(r, f)).
Hypothesis d_nonzero : d != 0.

Definition reduced_mx : 'M[K]_(r, r + f) := row_mx d%:M C.

(** The rows d V(1), ..., d V(f). *)
Definition natural_mx : 'M[K]_(f, r + f) := row_mx (- C^T) d%:M.

(** The rows V(1), ..., V(f) of (3.3). *)
Definition natural_fractions : 'M[{fraction K}]_(f, r + f) :=
  (FracField.tofrac d)^-1 *: over_fractions natural_mx.

(** (3.4), first half: d W lies in N. *)
Lemma natural_solves : reduced_mx *m natural_mx^T = 0.
Proof.
rewrite tr_row_mx mul_row_col linearN /= trmxK tr_scalar_mx.
by rewrite mul_scalar_mx mul_mx_scalar scalerN addNr.
Qed.

(** (3.4), second half: a solution lies in W, and its coordinates are its free unknowns. *)
Lemma reduced_solutions (x : 'rV_(r + f)) :
  reduced_mx *m x^T = 0 <-> d *: x = rsubmx x *m natural_mx.
Proof.
rewrite -[x]hsubmxK row_mxKr; move: (lsubmx x) (rsubmx x) => y z.
rewrite tr_row_mx mul_row_col mul_mx_row scale_row_mx mul_scalar_mx mul_mx_scalar mulmxN.
split=> [/(congr1 trmx) /eqP | /eq_row_mx [/(congr1 trmx) + _]].
  by rewrite trmx0 linearD /= linearZ /= trmx_mul !trmxK addr_eq0 => /eqP ->.
by rewrite linearZ linearN /= trmx_mul trmxK => ->; rewrite addNr.
Qed.

(** (3.5): a combination of the V(j) over the fractions is an integral solution exactly if its
    coefficients are integral and satisfy the congruences. *)
Theorem integral_solution_criterion (alpha : 'rV[{fraction K}]_f) :
  (exists2 x : 'rV_(r + f),
     over_fractions x = alpha *m natural_fractions & reduced_mx *m x^T = 0) <->
  (exists2 z : 'rV_f, alpha = over_fractions z & forall i, divides d ((z *m C^T) 0 i)).
Proof.
have d_unit : FracField.tofrac d != 0 by rewrite tofrac_eq0.
have scaled x z : d *: x = z *m natural_mx ->
    over_fractions x = over_fractions z *m natural_fractions.
  move=> same; rewrite -scalemxAr -over_fractionsM -same.
  by rewrite /over_fractions map_mxZ scalerA mulVf // scale1r.
have free_part (w : 'rV_f) : rsubmx (w *m natural_fractions) = w.
  rewrite -scalemxAr /over_fractions map_row_mx mul_mx_row scale_row_mx row_mxKr.
  by rewrite map_scalar_mx mul_mx_scalar scalerA mulVf // scale1r.
split=> [[x in_W /reduced_solutions solution] | [z -> multiples]].
  exists (rsubmx x) => [|i]; first by rewrite -[LHS]free_part -in_W /over_fractions map_rsubmx.
  move/(congr1 lsubmx): solution; rewrite mul_mx_row row_mxKl mulmxN => /(congr1 -%R).
  by rewrite opprK => <-; rewrite !mxE; apply/dividesN/divides_mulr/divides_refl.
have [y quotients] := fin_all_exists multiples.
have solution : d *: row_mx (- \row_i y i) z = z *m natural_mx.
  rewrite mul_mx_row scale_row_mx mul_mx_scalar mulmxN scalerN; congr (row_mx (- _) _).
  by apply/rowP => i; rewrite quotients !mxE mulrC.
by exists (row_mx (- \row_i y i) z); [apply: scaled | apply/reduced_solutions; rewrite row_mxKr].
Qed.

End Reduced.
