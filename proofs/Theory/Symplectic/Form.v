(** The matrix of the symplectic product is a signed permutation matrix. *)
From Latcert Require Export Spec.Symplectic.Forms Theory.Span.
From mathcomp Require Import zify.
Local Open Scope ring_scope.

Definition is_x (xz : bool) (N i : nat) : bool := if xz then (i < N./2)%N else ~~ odd i.

(** The other coordinate of the same qudit. *)
Definition partner (xz : bool) (N i : nat) : nat :=
  let step := if xz then N./2 else 1%N in if is_x xz N i then (i + step)%N else (i - step)%N.

Section Form.
Variables (K : comRingType) (xz : bool) (N : nat).
Local Notation W := (@form_matrix K xz N).

Lemma tr_form : W^T = - W.
Proof. by apply/matrixP => i j; rewrite !mxE opprB. Qed.

Hypothesis even : ~~ odd N.

Fact partner_lt (i : 'I_N) : (partner xz N i < N)%N.
Proof. by have := ltn_ord i; rewrite /partner /is_x; case: xz; case: ifP; lia. Qed.

Definition mate (i : 'I_N) : 'I_N := Ordinal (partner_lt i).
Definition side (i : 'I_N) : K := if is_x xz N i then 1 else -1.

Lemma is_x_mate i : is_x xz N (mate i) = ~~ is_x xz N i.
Proof. by have := ltn_ord i; rewrite /= /partner /is_x; case: xz; case: ifP; lia. Qed.

Lemma mateK : involutive mate.
Proof.
move=> i; apply/val_inj; rewrite [LHS]/= {1}/partner -[partner _ _ _]/(val (mate i)) is_x_mate.
by rewrite /= /partner /is_x; case: xz; case: ifPn => ?; case: ifP; lia.
Qed.

Lemma side_mate i : side (mate i) = - side i.
Proof. by rewrite /side is_x_mate; case: is_x; rewrite ?opprK. Qed.

Lemma side_square i : side i * side i = 1.
Proof. by rewrite /side; case: is_x; rewrite ?mulrNN mulr1. Qed.

Lemma conjugateE (i j : 'I_N) : conjugate xz N i j = is_x xz N i && (j == mate i).
Proof.
have := ltn_ord j; rewrite -val_eqE /= /conjugate /partner /is_x.
by case: xz; case: ifP; lia.
Qed.

Lemma formE i j : W i j = if j == mate i then side i else 0.
Proof.
rewrite mxE !conjugateE [i == _]eq_sym (inv_eq mateK).
case: eqP => [-> | _]; rewrite ?andbF ?subr0 // is_x_mate /side.
by case: is_x; rewrite ?subr0 ?sub0r.
Qed.

Lemma form_mulE p (X : 'M_(N, p)) i j : (W *m X) i j = side i * X (mate i) j.
Proof.
rewrite mxE (bigD1 (mate i)) //= formE eqxx big1 ?addr0 // => k /negbTE other.
by rewrite formE other mul0r.
Qed.

Lemma mul_formE p (X : 'M_(p, N)) i j : (X *m W) i j = - side j * X i (mate j).
Proof. by rewrite -[X *m W]trmxK mxE trmx_mul tr_form mulNmx mxE form_mulE mxE mulNr. Qed.

Lemma form_orthogonal : W *m W^T = 1%:M.
Proof.
apply/matrixP => i j; rewrite form_mulE mxE formE (inv_eq mateK) mateK mxE.
by case: eqP => [-> | _]; rewrite ?side_square ?mulr0.
Qed.

Lemma omegaE (x y : 'rV[K]_N) : omega W x y = \sum_k x 0 k * (side k * y 0 (mate k)).
Proof. by rewrite /omega /pairings -mulmxA mxE; apply: eq_bigr => k _; rewrite form_mulE mxE. Qed.

End Form.

Arguments side {K} xz {N} i.
