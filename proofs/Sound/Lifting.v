(** The lifting witness shows that a matrix is unimodular. *)
From Latcert Require Export Check.Lifting Sound.Conditions Sound.Integers.
Local Open Scope ring_scope.

Section Lifting.
Variables (n : nat) (W C : mat Z) (X : Z).
Hypothesis square_W : shaped n n W.
Local Notation mx := (mx (@id Z) n n).

Lemma next_residue_sound S M E : shaped n n S -> next_residue W X S M = Some E ->
  shaped n n E /\ mx S = mx W *m mx M + X *: mx E.
Proof.
case: square_W => _ width_W [height width]; rewrite /next_residue.
case: (all_entriesP Z_ring) => // exact [<-]; split=> //.
rewrite addrC; apply: canRL (subrK _) _.
rewrite -(mx_product Z_ring_laws n) // -(mx_difference Z_ring_laws) //.
apply/matrixP => i j; rewrite !mxE -!(value_entry Z_ring_laws).
have [in_rows in_columns] : (i < nrows S)%N /\ (j < ncols S)%N by rewrite height width.
rewrite (entry_map_entries _ Z_ring) //; have /Z.eqb_eq := exact i j in_rows in_columns.
by move: (entry _ _ _ _) => v remainder; rewrite [LHS](Z_div_mod_eq_full v X) remainder Z.add_0_r.
Qed.

(** If E is a multiple of W, then so is the residue before it: with 1 = W B + c E, we have
    E = W B E + c E E, and E E is a multiple of W up to the next residue. *)
Lemma residue_vanishes_sound steps E B c : shaped n n E ->
  1%:M = mx W *m B + c *: mx E -> residue_vanishes W C X steps (Some E) -> mx W \in unitmx.
Proof.
have finished E' B' c' : 1%:M = mx W *m B' + c' *: mx E' ->
    is_zero_matrix Z_ring E' -> mx W \in unitmx.
  move=> + /(is_zero_matrix_sound Z_ring_laws n n) zero.
  by rewrite zero scaler0 addr0 => /esym/mulmx1_unit[].
elim: steps E B c => [|steps IH] E B c square_E invariant /orP[/(finished _ _ _ invariant) | ] //.
case/andP => _; cbv zeta; move: (balanced _ _) => M.
case next: (next_residue _ _ _ _) => [E'|]; last by case: steps {IH}.
have [|square_E'] := next_residue_sound _ next; first by [].
rewrite (mx_product Z_ring_laws n) => [squared|]; last by case: square_E.
apply: (IH E' (B + c *: (B *m mx E + c *: mx M)) (c * c * X)) => //.
have expanded : mx E = mx W *m (B *m mx E + c *: mx M) + (c * X) *: mx E'.
  rewrite -[LHS]mul1mx invariant mulmxDl -scalemxAl squared mulmxDr mulmxA -scalemxAr.
  by rewrite scalerDr scalerA addrA.
by rewrite mulmxDr -scalemxAr -addrA -mulrA -scalerA -scalerDr -expanded.
Qed.

End Lifting.

Lemma lifts_to_inverse_shape W w : lifts_to_inverse W w -> ncols W = nrows W.
Proof. by case: w => X C k /andP[/has_shapeP[]]. Qed.

Lemma lifts_to_inverse_sound n W w : lifts_to_inverse W w -> nrows W = n -> mx id n n W \in unitmx.
Proof.
case: w => X C k /and5P[/has_shapeP square _ _ _] + height; rewrite height in square *.
case next: (next_residue _ _ _ _) => [E|]; last by case: k.
have [//|square_E] := next_residue_sound square _ next.
by rewrite (mx_identity Z_ring_laws); apply: residue_vanishes_sound.
Qed.
