(** A Hermite basis is independent, and a module has only one. *)
From Latcert Require Export Theory.Span.
Local Open Scope ring_scope.

(** The conventions choose at most one associate and at most one remainder. *)
Record unambiguous (K : idomainType) (N : conventions K) : Prop := Unambiguous {
  canonical_unique :
    forall a b, canonical N a -> canonical N b -> divides a b -> divides b a -> a = b;
  reduced_unique : forall q a b, reduced N a q -> reduced N b q -> congruent q a b -> a = b
}.

Section Echelon.
Variable K : idomainType.

Lemma pivot_at_unique m n (A : 'M[K]_(m, n)) i j l : pivot_at A i j -> pivot_at A i l -> j = l.
Proof.
move=> [/eqP at_j before_j] [/eqP at_l before_l]; apply: val_inj.
by case: (ltngtP j l) => // [/before_l | /before_j].
Qed.

Lemma pivot_exists n (v : 'rV[K]_n) : v != 0 -> exists j, pivot_at v 0 j.
Proof.
case: (pickP (fun j => v 0 j != 0)) => [j nonzero _ | zeros]; last first.
  by case/eqP; apply/rowP => j; rewrite mxE; apply/eqP/negbFE/zeros.
case: (@arg_minnP _ j (fun j => v 0 j != 0) val nonzero) => l at_l least.
by exists l; split=> // k; apply: contraTeq => /least; rewrite -leqNgt.
Qed.

Definition echelon r n (H : 'M[K]_(r, n)) (pivot : 'I_r -> 'I_n) : Prop :=
  (forall i, pivot_at H i (pivot i)) /\ forall k i : 'I_r, (k < i)%N -> (pivot k < pivot i)%N.

Variables (r n : nat) (H : 'M[K]_(r, n)) (pivot : 'I_r -> 'I_n).
Hypothesis shape : echelon H pivot.

Lemma echelon_rank : rank H = r.
Proof.
case: shape => pivots increasing; apply/eqP; rewrite eqn_leq rank_le_rows.
apply: (@rank_ge_minor _ _ _ _ 1%:M _ (colsub pivot 1%:M)).
rewrite mul1mx mulmx_colsub mulmx1 -det_tr det_trig.
  by apply/prodf_neq0 => i _; rewrite !mxE; case: (pivots i).
by apply/is_trig_mxP => k i /increasing left; rewrite !mxE; case: (pivots i) => _ ->.
Qed.

(** A combination starts where the first row that it uses starts. *)
Lemma span_pivot v : in_row_span H v -> v != 0 ->
  exists2 k, pivot_at v 0 (pivot k) & divides (H k (pivot k)) (v 0 (pivot k)).
Proof.
case: shape => pivots increasing [c ->] nonzero.
have /pivot_exists[k [c_k unused]] : c != 0 by apply: contraNneq nonzero => ->; rewrite mul0mx.
have start (j : 'I_n) : (j <= pivot k)%N -> (c *m H) 0 j = c 0 k * H k j.
  move=> left; rewrite mxE (bigD1 k) //= big1 ?addr0 // => i; rewrite neq_ltn.
  case/orP => [/unused -> | /increasing later]; first by rewrite mul0r.
  by case: (pivots i) => _ ->; rewrite ?mulr0 // (leq_ltn_trans left).
exists k; last by exists (c 0 k); apply: start.
case: (pivots k) => at_k before_k; split=> [|j left]; first by rewrite start // mulf_neq0.
by rewrite start ?before_k ?mulr0 // ltnW.
Qed.

Lemma row_pivot s (H' : 'M[K]_(s, n)) i j : pivot_at H' i j -> in_row_span H (row i H') ->
  exists2 k, j = pivot k & divides (H k j) (H' i j).
Proof.
case=> at_j before_j /span_pivot[|k starts].
  by apply: contraNneq at_j => /rowP/(_ j); rewrite !mxE => ->.
have -> : j = pivot k.
  by apply: pivot_at_unique starts; split=> [|l]; rewrite mxE //; apply: before_j.
by rewrite mxE; exists k.
Qed.

End Echelon.

Section Hermite.
Variables (K : idomainType) (N : conventions K).

Lemma hermite_basis_rank r n (H : 'M[K]_(r, n)) : hermite_basis N H -> rank H = r.
Proof. by case=> pivot [? ? _ _]; apply: (@echelon_rank _ _ _ _ pivot). Qed.

Lemma hermite_basis_independent r n (H : 'M[K]_(r, n)) : hermite_basis N H -> independent_rows H.
Proof. by move/hermite_basis_rank/esym/eq_leq; apply: full_rank_independent. Qed.

Lemma hermite_form_rank r m n (H : 'M[K]_(m, n)) : hermite_form N r H -> rank H = r.
Proof. by case=> _ /hermite_basis_rank basis /same_span_first_rows/same_span_rank ->. Qed.

Lemma same_pivots r n (H H' : 'M[K]_(r, n)) pivot pivot' :
  echelon H pivot -> echelon H' pivot' -> same_span H H' -> pivot =1 pivot'.
Proof.
have not_left (A B : 'M[K]_(r, n)) p q (i : 'I_r) : echelon A p -> echelon B q -> same_span A B ->
    (forall k : 'I_r, (k < i)%N -> p k = q k) -> (p i <= q i)%N.
  move=> shape_A [pivots_B increasing_B] same earlier.
  have [k qi _] := row_pivot shape_A (pivots_B i) (proj2 (same _) (row_in_span B i)).
  case: (ltngtP k i) => [above | below | /val_inj ki]; last by rewrite qi ki.
    by have := increasing_B _ _ above; rewrite qi earlier // ltnn.
  by rewrite qi ltnW //; case: shape_A => _; apply.
move=> shape shape' same i; have [bound] := ubnP i; elim: bound i => // bound IH i small.
have earlier (k : 'I_r) : (k < i)%N -> pivot k = pivot' k by move=> ?; apply/IH/(@leq_trans i).
apply/val_inj/eqP; rewrite eqn_leq (not_left H H') // (not_left H' H) //.
  exact: same_span_sym.
by move=> k /earlier.
Qed.

Hypothesis choices : unambiguous N.

Theorem hermite_basis_unique r n (H H' : 'M[K]_(r, n)) :
  hermite_basis N H -> hermite_basis N H' -> same_span H H' -> H = H'.
Proof.
move=> [p [pivots increasing chosen small]] [p' [pivots' increasing' chosen' small']] same.
have shape : echelon H p by []. have shape' : echelon H' p' by [].
have pp' := same_pivots shape shape' same.
have pivot_divides (A B : 'M[K]_(r, n)) q i : echelon A q -> pivot_at B i (q i) -> same_span A B ->
    divides (A i (q i)) (B i (q i)).
  move=> shape_A at_i AB; have [k qi] := row_pivot shape_A at_i (proj2 (AB _) (row_in_span B i)).
  case: shape_A => _ monotone.
  by case: (ltngtP k i) => [/monotone | /monotone | /val_inj -> //]; rewrite qi ltnn.
have same_pivot i : H i (p i) = H' i (p i).
  apply: (canonical_unique choices); [exact: chosen | by rewrite pp' | |].
    by apply: pivot_divides => //; rewrite pp'.
  by rewrite pp'; apply: pivot_divides => //; [rewrite -pp' | apply: same_span_sym].
apply/row_matrixP => i; apply/subr0_eq/eqP/negPn/negP => /(span_pivot shape)[|k [+ _]].
  have [[c ->] [c' ->]] := (row_in_span H i, proj2 (same _) (row_in_span H' i)).
  by exists (c - c'); rewrite mulmxBl.
rewrite !mxE subr_eq0 => /eqP differ multiple; apply: differ.
case: (ltngtP k i) => [above | below | /val_inj -> //].
  case: (pivots i) (pivots' i) => _ -> => [[_ ->]|] //; last exact: increasing.
  by rewrite pp' increasing'.
apply: (reduced_unique choices) multiple; first exact: small.
by rewrite same_pivot pp'; apply: small'.
Qed.

Theorem hermite_form_unique r r' m n (H H' : 'M[K]_(m, n)) :
  hermite_form N r H -> hermite_form N r' H' -> same_span H H' -> r = r' /\ H = H'.
Proof.
move=> form form' same.
have rr' : r = r'.
  by rewrite -(hermite_form_rank form) -(hermite_form_rank form') (same_span_rank same).
split=> //; move: form form'; rewrite -rr' => -[_ basis zeros] [_ basis' zeros'].
rewrite -(pad_first_rows zeros) -(pad_first_rows zeros'); congr (_ *m _).
apply: hermite_basis_unique => //.
apply: same_span_trans (same_span_sym (same_span_first_rows zeros)) _.
exact: same_span_trans same (same_span_first_rows zeros').
Qed.

End Hermite.
