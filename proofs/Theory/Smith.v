(** Smith invariants survive transposition and reductions, and a matrix has one list of them. *)
From Latcert Require Export Theory.Bezout Theory.Hermite.
Local Open Scope ring_scope.

Section Smith.
Variables (K : idomainType) (N : conventions K).

Lemma smith_invariants_tr m n (A : 'M[K]_(m, n)) d :
  smith_invariants N A d -> smith_invariants N A^T d.
Proof. by case=> fits chain /equivalent_tr; rewrite tr_diagonal_mx minnC in fits *. Qed.

Lemma smith_invariants_rank m n (A : 'M[K]_(m, n)) d : smith_invariants N A d -> rank A = size d.
Proof. by case=> fits chain /equivalent_rank ->; apply: rank_diagonal => // i /chain[]. Qed.

Lemma divisor_chain_divides d i j : divisor_chain N d -> (i <= j)%N -> divides d`_i d`_j.
Proof.
move=> chain /subnK <-; elim: (j - i)%N => [|k IH]; first exact: divides_refl.
apply: divides_trans IH _; case: (ltnP (k + i) (size d)) => [/chain[] // | past].
by rewrite [d`_(k.+1 + i)]nth_default; [apply: divides0 | apply: leqW].
Qed.

Hypothesis bezout : bezout_ring K.

Lemma smith_invariants_mul m r n (W : 'M[K]_(m, r)) (B : 'M_(r, n)) d :
  left_invertible W -> smith_invariants N B d -> smith_invariants N (W *m B) d.
Proof.
move=> [L LW] [fits chain [U [V [unit_U unit_V diagonal]]]].
move: fits; rewrite leq_min => /andP[in_rows in_columns].
split=> //; first by rewrite leq_min (leq_trans in_rows (mulmx1_min LW)).
have /(complete_to_unimodular bezout)[P unit_P PW] : left_invertible (W *m invmx U).
  by exists (U *m L); rewrite mulmxA -(mulmxA U) LW mulmx1 mulmxV.
exists P, V; split=> //; rewrite -(@pid_mul_diagonal _ r m r) ?minnn ?geq_min ?in_rows ?orbT //.
by rewrite -PW -diagonal !mulmxA mulmxKV.
Qed.

(** The row counts do not matter: A is a left invertible multiple of a basis C of the span. *)
Lemma smith_invariants_span m r n (A : 'M[K]_(m, n)) (B : 'M_(r, n)) d :
  same_span A B -> smith_invariants N B d -> smith_invariants N A d.
Proof.
move=> same [fits chain [U [V [unit_U unit_V diagonal]]]].
have [in_rows in_columns] : (size d <= r)%N /\ (size d <= n)%N by apply/andP; rewrite -leq_min.
pose C := diagonal_mx (size d) n d *m invmx V.
have smith_C : smith_invariants N C d.
  by split; rewrite ?leq_min ?leqnn //; exists 1%:M, V; rewrite unitmx1 mul1mx mulmxKV.
have : same_span A C.
  apply: same_span_trans same _; apply/same_spanP; split.
    exists (invmx U *m pid_mx (size d)).
    rewrite -mulmxA (mulmxA (pid_mx _)) pid_mul_diagonal ?minnn ?geq_minr //.
    by rewrite -diagonal mulmxK // mulKmx.
  exists (pid_mx r *m U); rewrite /C -(@pid_mul_diagonal _ r _ r) ?minnn //.
  by rewrite -diagonal !mulmxA mulmxK.
case/same_spanP => -[W AW] [L CL]; rewrite AW; apply: smith_invariants_mul => //; exists L.
have /full_rank_independent independent := eq_leq (esym (smith_invariants_rank smith_C)).
apply/row_matrixP => i; apply/subr0_eq/independent.
by rewrite mulmxBl -!row_mul -mulmxA -AW -CL mul1mx subrr.
Qed.

(** Some primitive combination c of the first k + 1 rows of U avoids its first k columns. Then
    d_k divides c D', and so it divides c_j d'_k for every j. *)
Lemma invariant_divides m n d d' k : divisor_chain N d -> divisor_chain N d' ->
  equivalent (diagonal_mx m n d) (diagonal_mx m n d') -> (k < minn m n)%N -> divides d`_k d'`_k.
Proof.
move=> chain chain' [U [V [_ _ UDV]]]; rewrite leq_min => /andP[in_rows in_columns].
pose top := first_rows k.+1 U.
have [P unit_P upper] := triangularize bezout (colsub (widen_ord (ltnW in_rows)) top).
have multiples j : divides d`_k ((P *m diagonal_mx k.+1 n d') ord_max j).
  rewrite -(@pid_mul_diagonal _ k.+1 k.+1 m) ?(minn_idPl in_rows) ?geq_minl // -UDV.
  rewrite !(mulmxA (pid_mx _)) -[pid_mx _ *m U]/top 2!mulmxA mxE.
  apply: divides_sum => l _; apply: divides_mulr; rewrite mxE; apply: divides_sum => i _.
  case: (ltnP i k) => [early | late].
    have := upper ord_max (Ordinal early) early; rewrite mulmx_colsub mxE.
    by rewrite (_ : widen_ord _ _ = i) => [->|]; [rewrite mul0r; apply: divides0 | apply: val_inj].
  apply: divides_mull; rewrite mxE; case: eqP => _; last exact: divides0.
  exact: divisor_chain_divides.
have /matrixP/(_ ord_max ord_max) := mulmxV unit_P; rewrite !mxE eqxx /= => primitive.
rewrite -[d'`_k]mul1r -[1]primitive mulr_suml; apply: divides_sum => j _.
rewrite mulrAC; apply: divides_mulr.
have [c ->] := divisor_chain_divides chain' (leq_ord j); rewrite mulrCA; apply: divides_mull.
have := multiples (widen_ord in_columns j); rewrite mxE (bigD1 j) //= mxE eqxx big1 ?addr0 // => i.
by rewrite mxE -val_eqE => /negbTE /= ->; rewrite mulr0.
Qed.

Theorem smith_invariants_unique m n (A : 'M[K]_(m, n)) d d' : unambiguous N ->
  smith_invariants N A d -> smith_invariants N A d' -> d = d'.
Proof.
move=> choices smith smith'.
have sizes : size d = size d'.
  by rewrite -(smith_invariants_rank smith) (smith_invariants_rank smith').
case: smith smith' => fits chain /equivalent_sym DA [_ chain' /(equivalent_trans DA) DD'].
apply: (@eq_from_nth _ 0) => // k inside; have in_shape := leq_trans inside fits.
apply: (canonical_unique choices).
- by case: (chain k).
- by case: (chain' k); rewrite -?sizes.
- exact: invariant_divides DD' in_shape.
- exact: invariant_divides (equivalent_sym DD') in_shape.
Qed.

End Smith.
