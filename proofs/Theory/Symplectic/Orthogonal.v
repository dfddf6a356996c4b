(** Orthogonals for an antisymmetric form. A basis in which M is diagonal yields generators O of
    the orthogonal, and M is in turn the orthogonal of O. *)
From Latcert Require Export Theory.Symplectic.Form.
Local Open Scope ring_scope.

Section Inside.
Variables (K : comRingType) (N : nat).

(** Every row of X lies in the row span of A. For one row this is [in_row_span]. *)
Definition within p m (X : 'M[K]_(p, N)) (A : 'M[K]_(m, N)) : Prop := exists P, X = P *m A.

Lemma within_mul p m (P : 'M_(p, m)) (A : 'M[K]_(m, N)) : within (P *m A) A.
Proof. by exists P. Qed.

Lemma within_trans p q m (X : 'M[K]_(p, N)) (Y : 'M_(q, N)) (A : 'M_(m, N)) :
  within X Y -> within Y A -> within X A.
Proof. by move=> [P ->] [Q ->]; exists (P *m Q); rewrite mulmxA. Qed.

Lemma within_row p m (X : 'M[K]_(p, N)) (A : 'M_(m, N)) i : within X A -> in_row_span A (row i X).
Proof. exact: within_trans (row_in_span X i). Qed.

(** Each of c and c' generates the annihilator of the other, as c and d/c do in Z/d. *)
Definition complementary (c c' : K) : Prop :=
  [/\ c * c' = 0, forall x, x * c' = 0 -> divides c x & forall x, x * c = 0 -> divides c' x].

Definition all_complementary (c c' : 'rV[K]_N) : Prop := forall i, complementary (c 0 i) (c' 0 i).

End Inside.

Section Orthogonal.
Variables (K : comRingType) (N : nat) (W : 'M[K]_N).
Hypothesis antisymmetric : W^T = - W.
Local Notation pairings := (pairings W).

Definition perp p q (X : 'M[K]_(p, N)) (Y : 'M[K]_(q, N)) : Prop := pairings X Y = 0.

Lemma tr_pairings p q (X : 'M_(p, N)) (Y : 'M_(q, N)) : (pairings X Y)^T = - pairings Y X.
Proof. by rewrite /Forms.pairings !trmx_mul trmxK antisymmetric mulNmx mulmxN mulmxA. Qed.

Lemma pairings_mull r p q (P : 'M_(r, p)) X (Y : 'M_(q, N)) :
  pairings (P *m X) Y = P *m pairings X Y.
Proof. by rewrite /Forms.pairings !mulmxA. Qed.

Lemma pairings_mulr r p q (P : 'M_(r, q)) (X : 'M_(p, N)) Y :
  pairings X (P *m Y) = pairings X Y *m P^T.
Proof. by rewrite /Forms.pairings trmx_mul !mulmxA. Qed.

Lemma pairingsBr p q (X : 'M_(p, N)) (Y Z : 'M_(q, N)) :
  pairings X (Y - Z) = pairings X Y - pairings X Z.
Proof. by rewrite /Forms.pairings linearB mulmxBr. Qed.

Lemma pairingsE p q (X : 'M_(p, N)) (Y : 'M_(q, N)) i j :
  pairings X Y i j = omega W (row i X) (row j Y).
Proof.
rewrite /omega /Forms.pairings -row_mul [LHS]mxE [RHS]mxE.
by apply: eq_bigr => k _; rewrite ![in RHS]mxE ![in LHS]mxE.
Qed.

Lemma perp_sym p q (X : 'M_(p, N)) (Y : 'M_(q, N)) : perp X Y -> perp Y X.
Proof. by move=> XY; apply: oppr_inj; rewrite -tr_pairings XY trmx0 oppr0. Qed.

Lemma perp_left r p q (Z : 'M_(r, N)) (X : 'M_(p, N)) (Y : 'M_(q, N)) :
  within Z X -> perp X Y -> perp Z Y.
Proof. by move=> [P ->]; rewrite /perp pairings_mull => ->; rewrite mulmx0. Qed.

Lemma perp_right r p q (Z : 'M_(r, N)) (X : 'M_(p, N)) (Y : 'M_(q, N)) :
  within Z Y -> perp X Y -> perp X Z.
Proof. by move=> ZY /perp_sym/(perp_left ZY)/perp_sym. Qed.

Lemma in_orthogonalE m (A : 'M_(m, N)) x : in_orthogonal W A x <-> perp x A.
Proof.
split=> [all_zero | xA y yA]; last by rewrite /omega (perp_right yA xA) mxE.
by apply/rowP => j; rewrite pairingsE row_id all_zero ?mxE //; apply: row_in_span.
Qed.

Lemma isotropicE m (A : 'M_(m, N)) : isotropic W A <-> perp A A.
Proof.
split=> [iso | AA x xA]; last exact/in_orthogonalE/(perp_left xA).
by apply/matrixP => i j; rewrite pairingsE iso ?mxE //; apply: row_in_span.
Qed.

Lemma lagrangianE m (A : 'M_(m, N)) : lagrangian W A <-> isotropic W A /\ coisotropic W A.
Proof. by split=> [same | [iso coiso] x]; split; [move=> x /same.. | apply: iso | apply: coiso]. Qed.

Lemma expand_in_basis p (X : 'M_(p, N)) (F D : 'M_N) :
  pairings F D = 1%:M -> X = pairings X D *m F.
Proof. by rewrite /Forms.pairings -!mulmxA => /mulmx1C; rewrite -mulmxA => ->; rewrite mulmx1. Qed.

Lemma within_diagonal p (X : 'M_(p, N)) (F D : 'M_N) (c c' : 'rV_N) :
  pairings F D = 1%:M -> (forall i x, x * c' 0 i = 0 -> divides (c 0 i) x) ->
  perp X (diag_mx c' *m D) -> within X (diag_mx c *m F).
Proof.
move=> dual divisible; rewrite /perp pairings_mulr tr_diag_mx => /matrixP killed.
rewrite (expand_in_basis X dual); move: (pairings X D) killed => Y killed.
have /fin_all_exists[q quotient] (ij : 'I_p * 'I_N) : divides (c 0 ij.2) (Y ij.1 ij.2).
  by apply: divisible; have := killed ij.1 ij.2; rewrite mul_mx_diag !mxE.
exists (\matrix_(i, j) q (i, j)); rewrite mulmxA; congr (_ *m _).
by apply/matrixP => i j; rewrite mul_mx_diag !mxE; apply: (quotient (i, j)).
Qed.

(** The row spans of A and of O are each the orthogonal of the other. *)
Record mutual m k (A : 'M[K]_(m, N)) (O : 'M[K]_(k, N)) : Prop := Mutual {
  mutual_perp : perp A O;
  mutual_module : forall p (X : 'M_(p, N)), perp X O -> within X A;
  mutual_orthogonal : forall p (X : 'M_(p, N)), perp X A -> within X O;
  mutual_regular : forall x : 'rV_N, x *m W = 0 -> x = 0
}.

Theorem frame_mutual m (A : 'M_(m, N)) (F D : 'M_N) (c c' : 'rV_N) :
  pairings F D = 1%:M -> all_complementary c c' ->
  within (diag_mx c *m F) A -> perp A (diag_mx c' *m D) ->
  mutual A (diag_mx c' *m D) /\ within A (diag_mx c *m F).
Proof.
move=> dual pairs BA AO.
have spans p (X : 'M_(p, N)) : perp X (diag_mx c' *m D) -> within X (diag_mx c *m F).
  by apply: within_diagonal dual _ => i; case: (pairs i).
split; last exact: spans.
split=> // [p X /spans XB | p X /(perp_right BA) XB | x xW]; first exact: within_trans XB BA.
  apply: (@within_diagonal _ _ _ (- F) _ c) => [|i|]; [| by case: (pairs i) |].
    by rewrite {1}/Forms.pairings linearN mulmxN -[_ *m _]/(pairings D F) -tr_pairings dual trmx1.
  by apply: perp_right XB; exists (- 1%:M); rewrite mulNmx mul1mx mulmxN.
by rewrite (expand_in_basis x dual) /Forms.pairings xW !mul0mx.
Qed.

Section Mutual.
Variables (m k : nat) (A : 'M[K]_(m, N)) (O : 'M[K]_(k, N)).
Hypothesis AO : mutual A O.

Lemma orthogonal_generated x : in_orthogonal W A x <-> in_row_span O x.
Proof.
split=> [/in_orthogonalE/(mutual_orthogonal AO) // | xO].
exact/in_orthogonalE/(perp_left xO)/perp_sym/(mutual_perp AO).
Qed.

Lemma coisotropicE : coisotropic W A <-> perp O O.
Proof.
split=> [coiso | OO x /orthogonal_generated xO]; last exact/(mutual_module AO)/(perp_left xO).
apply: perp_left (mutual_perp AO); apply: rows_in_span => i.
exact/coiso/orthogonal_generated/row_in_span.
Qed.

(** Half of Proposition 10: if M and its orthogonal generate everything, M is symplectic. *)
Lemma projector_symplectic (P : 'M_N) : within P A -> perp (1%:M - P) A -> symplectic W A.
Proof.
move=> PA QA x xA /in_orthogonalE x_perp; apply: (mutual_regular AO).
have := perp_right xA QA => /perp_sym; rewrite /perp pairingsBr (perp_right PA x_perp) subr0.
by rewrite /Forms.pairings trmx1 mulmx1.
Qed.

Theorem logical_quotient r (L : 'M_(r, N)) (Y : 'M_(k, r)) (t t' : 'rV_r) :
  ~~ odd r -> all_complementary t t' -> perp L A ->
  pairings L L = diag_mx t' *m standard_gram r -> perp (O - Y *m L) O -> quotient_basis W A L t.
Proof.
move=> even pairs LA gram /(mutual_module AO) rest.
have aLA (a : 'rV_r) : perp (a *m L) A by apply: perp_left LA; apply: within_mul.
split=> [a | x /orthogonal_generated[b ->] | a]; first exact/in_orthogonalE.
  by exists (b *m Y); rewrite -mulmxA -mulmxBr; apply: within_trans rest; apply: within_mul.
split=> [inside j | multiple].
  have := perp_left inside (perp_sym LA); rewrite /perp pairings_mull gram.
  move/(congr1 (mulmx^~ (standard_gram r)^T)); rewrite -!mulmxA form_orthogonal // mulmx1 mul0mx.
  by move/rowP/(_ j); rewrite mul_mx_diag !mxE; case: (pairs j) => _ divisible _ /divisible.
have killed : a *m diag_mx t' = 0.
  apply/rowP => j; rewrite mul_mx_diag !mxE; have [q ->] := multiple j.
  by rewrite -mulrA; case: (pairs j) => -> _ _; rewrite mulr0.
apply: (mutual_module AO); have := perp_right rest (aLA a).
by rewrite /perp pairingsBr pairings_mulr [pairings _ L]pairings_mull gram mulmxA killed !mul0mx subr0.
Qed.

End Mutual.

Hypothesis even : ~~ odd N.

Lemma symplectic_dual (S : 'M_N) : symplectic_basis W S -> pairings S (standard_gram N *m S) = 1%:M.
Proof. by rewrite pairings_mulr => ->; apply: form_orthogonal. Qed.

(** The "if" of Theorem 7: a diagonal whose pairs are complementary gives a Lagrangian submodule. *)
Theorem complementary_lagrangian m (A : 'M_(m, N)) S (c : 'rV_N) :
  diagonalizes W A S c -> (forall i, complementary (c 0 i) (c 0 (mate false even i))) ->
  lagrangian W A.
Proof.
move=> [basis /same_spanP[AB BA]] pairs; pose c' := \row_i c 0 (mate false even i).
have pairs' : all_complementary c c' by move=> i; rewrite mxE.
have dual := symplectic_dual basis.
have OB : within (diag_mx c' *m (standard_gram N *m S)) (diag_mx c *m S).
  exists (standard_gram N); apply/matrixP => i j.
  by rewrite [RHS]form_mulE !mul_diag_mx [LHS]mxE form_mulE !mxE mulrCA.
have BO : perp (diag_mx c *m S) (diag_mx c' *m (standard_gram N *m S)).
  rewrite /perp pairings_mull pairings_mulr dual mul1mx tr_diag_mx mul_diag_mx.
  by apply/matrixP => i j; rewrite !mxE mulrnAr; case: (pairs i) => -> _ _; rewrite mul0rn.
have [AO _] := frame_mutual dual pairs' BA (perp_left AB BO).
apply/lagrangianE; split; last exact/(coisotropicE AO)/(perp_left OB).
apply/isotropicE/(perp_right AB)/(perp_right _ (mutual_perp AO)).
exists (standard_gram N)^T; rewrite tr_form mulNmx; apply/matrixP => i j.
rewrite [RHS]mxE form_mulE !mul_diag_mx [in RHS]mxE form_mulE [c' _ _]mxE side_mate !mateK mxE.
by rewrite mulrCA mulNr !mulrN opprK [side _ _ * _]mulrA side_square mul1r.
Qed.

End Orthogonal.
