(** Row spans, ranks and kernels over a ring. *)
From Latcert Require Export Theory.Divisibility.
From mathcomp Require Import generic_quotient fraction.
Local Open Scope ring_scope.

Section Ring.
Variable K : comRingType.

Lemma sum_pick n k (F : nat -> K) :
  \sum_(i < n) (i == k :> nat)%:R * F i = if (k < n)%N then F k else 0.
Proof.
case: ltnP => [inside | outside].
  rewrite (bigD1 (Ordinal inside)) //= eqxx mul1r big1 ?addr0 // => i.
  by rewrite -val_eqE => /negbTE ->; rewrite mul0r.
by rewrite big1 // => i _; rewrite ltn_eqF ?mul0r // (leq_trans _ outside).
Qed.

Lemma row_in_span m n (A : 'M[K]_(m, n)) i : in_row_span A (row i A).
Proof. by exists (delta_mx 0 i); rewrite rowE. Qed.

Lemma in_row_span_mul m r n (W : 'M[K]_(m, r)) (B : 'M_(r, n)) v :
  in_row_span (W *m B) v -> in_row_span B v.
Proof. by case=> c ->; exists (c *m W); rewrite mulmxA. Qed.

Lemma rows_in_span m r n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) :
  (forall i, in_row_span B (row i A)) -> exists W, A = W *m B.
Proof.
case/fin_all_exists => c rows; exists (\matrix_i c i).
by apply/row_matrixP => i; rewrite row_mul rowK.
Qed.

Lemma same_spanP m r n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) :
  same_span A B <-> (exists W, A = W *m B) /\ (exists U, B = U *m A).
Proof.
split=> [same | [[W AB] [U BA]] v].
  by split; apply: rows_in_span => i; apply/same/row_in_span.
by split; [rewrite {1}AB | rewrite {1}BA]; apply: in_row_span_mul.
Qed.

Lemma same_span_sym m r n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) : same_span A B -> same_span B A.
Proof. by move=> same v; apply: iff_sym. Qed.

Lemma same_span_trans m r s n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) (C : 'M_(s, n)) :
  same_span A B -> same_span B C -> same_span A C.
Proof. by move=> AB BC v; apply: iff_trans (AB v) (BC v). Qed.

Lemma same_span_mul m r n (W : 'M[K]_(m, r)) (B : 'M_(r, n)) :
  left_invertible W -> same_span (W *m B) B.
Proof.
by case=> U UW; apply/same_spanP; split; [exists W | exists U; rewrite mulmxA UW mul1mx].
Qed.

Lemma pid_mul_entry r p m n (A : 'M[K]_(m, n)) (i : 'I_p) (k : 'I_m) j :
  i = k :> nat -> (pid_mx r *m A) i j = if (i < r)%N then A k j else 0.
Proof.
move=> ik; rewrite mxE (bigD1 k) //= big1 => [|l]; rewrite mxE ik ?eqxx ?addr0.
  by case: ltnP; rewrite ?mul1r ?mul0r.
by rewrite eq_sym -val_eqE => /negbTE ->; rewrite mul0r.
Qed.

(** Rows of zeros can be cut off and put back. *)
Lemma pad_first_rows r m n (A : 'M[K]_(m, n)) :
  (forall (i : 'I_m) j, (r <= i)%N -> A i j = 0) -> pid_mx r *m first_rows r A = A.
Proof.
move=> zeros; rewrite mulmxA mul_pid_mx !minnn; apply/matrixP => i j.
by rewrite (@pid_mul_entry _ _ _ _ _ i i) //; case: ltnP => // /zeros.
Qed.

Lemma same_span_first_rows r m n (A : 'M[K]_(m, n)) :
  (forall (i : 'I_m) j, (r <= i)%N -> A i j = 0) -> same_span A (first_rows r A).
Proof.
by move/pad_first_rows => padded; apply/same_spanP; split; exists (pid_mx r); rewrite ?padded.
Qed.

Lemma tr_diagonal_mx m n (d : seq K) : (diagonal_mx m n d)^T = diagonal_mx n m d.
Proof. by apply/matrixP => i j; rewrite !mxE eq_sym; case: eqP => // ->. Qed.

Lemma pid_mul_diagonal r p m n (d : seq K) : (minn p (size d) <= minn r m)%N ->
  pid_mx r *m diagonal_mx m n d = diagonal_mx p n d.
Proof.
move=> fits; apply/matrixP => i j; rewrite !mxE.
pose F (k : nat) := if (i < r)%N && (k == j) then d`_k else 0.
rewrite (eq_bigr (fun k : 'I_m => (k == i :> nat)%:R * F k)) ?sum_pick /F => [|k _]; last first.
  by rewrite !mxE eq_sym; case: (i < r)%N; rewrite ?andbT ?andbF ?mul0r ?mulr0.
case: (ltnP i (size d)) => [in_d | ?]; last by rewrite nth_default // !if_same.
by have := @leq_trans _ i.+1 _ _ fits; rewrite !leq_min ltn_ord => /(_ in_d) /andP[-> ->].
Qed.

Lemma independent_cancel p r n (B : 'M[K]_(r, n)) (X Y : 'M_(p, r)) :
  independent_rows B -> X *m B = Y *m B -> X = Y.
Proof.
move=> free same; apply/row_matrixP => i; apply/subr0_eq/free.
by rewrite mulmxBl -!row_mul same subrr.
Qed.

Lemma det_through_fewer r k (W : 'M[K]_(r, k)) Y : (k < r)%N -> \det (W *m Y) = 0.
Proof.
move=> k_lt; have -> : W *m Y = (W *m pid_mx k) *m ((pid_mx k : 'M_(r, k)) *m Y).
  by rewrite mulmxA -(mulmxA W) mul_pid_mx minnn (minn_idPr (ltnW k_lt)) pid_mx_1 mulmx1.
rewrite det_mulmx [X in _ * X](expand_det_row _ (Ordinal k_lt)) big1 ?mulr0 // => j _.
by rewrite mxE big1 ?mul0r // => l _; rewrite mxE /= ltnn andbF mul0r.
Qed.

End Ring.

Section UnitRing.
Variable K : comUnitRingType.

Lemma left_invertible_unit n (W : 'M[K]_n) : left_invertible W -> W \in unitmx.
Proof. by case=> U /mulmx1_unit[]. Qed.

Lemma unit_left_invertible n (W : 'M[K]_n) : W \in unitmx -> left_invertible W.
Proof. by exists (invmx W); apply: mulVmx. Qed.

Lemma equivalent_refl m n (A : 'M[K]_(m, n)) : equivalent A A.
Proof. by exists 1%:M, 1%:M; rewrite mul1mx mulmx1 !unitmx1. Qed.

Lemma equivalent_sym m n (A B : 'M[K]_(m, n)) : equivalent A B -> equivalent B A.
Proof.
case=> U [V [unit_U unit_V <-]]; exists (invmx U), (invmx V).
by rewrite !unitmx_inv -(mulmxA U) mulKmx // mulmxK.
Qed.

Lemma equivalent_trans m n (B A C : 'M[K]_(m, n)) :
  equivalent A B -> equivalent B C -> equivalent A C.
Proof.
case=> U [V [unit_U unit_V <-]] [U' [V' [unit_U' unit_V' <-]]]; exists (U' *m U), (V *m V').
by rewrite !unitmx_mul unit_U unit_V unit_U' unit_V' !mulmxA.
Qed.

Lemma equivalent_tr m n (A B : 'M[K]_(m, n)) : equivalent A B -> equivalent A^T B^T.
Proof.
by case=> U [V [unit_U unit_V <-]]; exists V^T, U^T; rewrite !unitmx_tr !trmx_mul mulmxA.
Qed.

End UnitRing.

Section Domain.
Variable K : idomainType.

Lemma over_fractionsM m n p (A : 'M[K]_(m, n)) (B : 'M_(n, p)) :
  over_fractions (A *m B) = over_fractions A *m over_fractions B.
Proof. exact: map_mxM. Qed.

Lemma over_fractions_tr m n (A : 'M[K]_(m, n)) : over_fractions A^T = (over_fractions A)^T.
Proof. by rewrite /over_fractions map_trmx. Qed.

Lemma over_fractions0 m n : over_fractions (0 : 'M[K]_(m, n)) = 0.
Proof. exact: map_mx0. Qed.

Lemma over_fractions_inj m n : injective (@over_fractions K m n).
Proof.
move=> A B /matrixP same; apply/matrixP => i j; apply/eqP.
by have /eqP := same i j; rewrite !mxE tofrac_eq.
Qed.

Lemma rank_le_rows m n (A : 'M[K]_(m, n)) : (rank A <= m)%N. Proof. exact: rank_leq_row. Qed.
Lemma rank_tr m n (A : 'M[K]_(m, n)) : rank A^T = rank A.
Proof. by rewrite /rank over_fractions_tr mxrank_tr. Qed.

Lemma rank_mul_le_left m n p (A : 'M[K]_(m, n)) (B : 'M_(n, p)) : (rank (A *m B) <= rank A)%N.
Proof. by rewrite /rank over_fractionsM mxrankM_maxl. Qed.

Lemma rank_mul_le_right m n p (A : 'M[K]_(m, n)) (B : 'M_(n, p)) : (rank (A *m B) <= rank B)%N.
Proof. by rewrite /rank over_fractionsM mxrankM_maxr. Qed.

Lemma rank_nonsingular n (A : 'M[K]_n) : \det A != 0 -> rank A = n.
Proof. by move=> nonzero; apply: mxrank_unit; rewrite unitmxE unitfE det_map_mx tofrac_eq0. Qed.

Lemma rank_ge_minor r m n (L : 'M[K]_(r, m)) (A : 'M_(m, n)) (S : 'M_(n, r)) :
  \det (L *m A *m S) != 0 -> (r <= rank A)%N.
Proof.
move/rank_nonsingular => {1}<-.
exact: leq_trans (rank_mul_le_left _ _) (rank_mul_le_right _ _).
Qed.

Lemma same_span_rank m r n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) : same_span A B -> rank A = rank B.
Proof.
case/same_spanP => -[W AB] [U BA]; apply/eqP.
by rewrite eqn_leq {1}AB rank_mul_le_right {1}BA rank_mul_le_right.
Qed.

Lemma equivalent_rank m n (A B : 'M[K]_(m, n)) : equivalent A B -> rank A = rank B.
Proof.
have le (X Y : 'M[K]_(m, n)) : equivalent X Y -> (rank Y <= rank X)%N.
  by case=> U [V [_ _ <-]]; apply: leq_trans (rank_mul_le_left _ _) (rank_mul_le_right _ _).
by move=> AB; apply/eqP; rewrite eqn_leq !le //; apply: equivalent_sym.
Qed.

Lemma full_rank_independent m n (A : 'M[K]_(m, n)) : (m <= rank A)%N -> independent_rows A.
Proof.
rewrite row_leq_rank => free c /(congr1 (@over_fractions _ _ _)).
rewrite over_fractionsM over_fractions0 => zero; apply: over_fractions_inj.
by apply: (row_free_inj free); rewrite /= zero over_fractions0 mul0mx.
Qed.

(** Over the fractions the ranks leave room for no other solution, and the right inverse of B
    shows that the coordinates of an integral solution are integral. *)
Lemma kernel_basis_of_rank m k n (A : 'M[K]_(m, n)) (B : 'M_(k, n)) :
  A *m B^T = 0 -> left_invertible B^T -> (n - k <= rank A)%N -> kernel_basis A B.
Proof.
move=> AB [U /(congr1 trmx)]; rewrite trmx_mul trmxK trmx1 => BU large.
have rank_B : (k <= rank B)%N.
  by apply: (@rank_ge_minor _ _ _ 1%:M _ U^T); rewrite mul1mx BU det1 oner_neq0.
split=> [|x]; first exact: full_rank_independent.
split=> [Ax | [c ->]]; last by rewrite trmx_mul mulmxA AB mul0mx.
have in_kernel p (X : 'M_(p, n)) :
    A *m X^T = 0 -> (over_fractions X <= kermx (over_fractions A^T))%MS.
  move=> AX; apply/sub_kermxP.
  by rewrite -over_fractionsM -[X]trmxK -trmx_mul AX trmx0 over_fractions0.
have spans : (kermx (over_fractions A^T) <= over_fractions B)%MS.
  rewrite -(geq_leqif (mxrank_leqif_sup (in_kernel _ _ AB))) mxrank_ker -/(rank A^T) rank_tr.
  by apply: leq_trans rank_B; rewrite leq_subLR addnC -leq_subLR.
have /submxP[c xc] := submx_trans (in_kernel _ _ Ax) spans.
exists (x *m U^T); apply: over_fractions_inj.
by rewrite !over_fractionsM xc -!(mulmxA c) -!over_fractionsM BU mul1mx.
Qed.

Lemma rank_diagonal m n (d : seq K) : (size d <= minn m n)%N ->
  (forall i, (i < size d)%N -> d`_i != 0) -> rank (diagonal_mx m n d) = size d.
Proof.
rewrite leq_min => /andP[in_rows in_columns] nonzero; set r := size d.
have resize p q s : (r <= p)%N -> (rank (diagonal_mx q s d) <= rank (diagonal_mx p s d))%N.
  by move=> ?; rewrite -(@pid_mul_diagonal _ r q p) ?rank_mul_le_right //
    leq_min !geq_min leqnn orbT /=; apply/orP; right.
have cut p s : (r <= p)%N -> rank (diagonal_mx p s d) = rank (diagonal_mx s r d).
  by move=> ?; rewrite -[RHS]rank_tr tr_diagonal_mx; apply/eqP; rewrite eqn_leq !resize.
rewrite cut // cut // rank_nonsingular // det_trig.
  by apply/prodf_neq0 => i _; rewrite mxE eqxx nonzero.
by apply/is_trig_mxP => i j above; rewrite mxE ltn_eqF.
Qed.

End Domain.
