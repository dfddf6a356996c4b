(** Over a Bezout domain, unimodular row operations make any matrix upper triangular. So a matrix
    with a left inverse is the first columns of a unimodular matrix. *)
From Latcert Require Export Theory.Span.
Local Open Scope ring_scope.

Section Bezout.
Variable K : idomainType.
Hypothesis bezout : bezout_ring K.

Lemma unit_block m n (P : 'M[K]_m) (Q : 'M[K]_n) :
  P \in unitmx -> Q \in unitmx -> block_mx P 0 0 Q \in unitmx.
Proof. by rewrite !unitmxE det_ublock unitrM => -> ->. Qed.

Lemma block_mul_col m n p (P : 'M[K]_m) (Q : 'M[K]_n) (A : 'M_(m + n, p)) :
  block_mx P 0 0 Q *m A = col_mx (P *m usubmx A) (Q *m dsubmx A).
Proof. by rewrite -{1}[A]vsubmxK mul_block_col !mul0mx addr0 add0r. Qed.

Lemma clear_pair (x : 'cV[K]_2) : exists2 P : 'M_2, P \in unitmx & (P *m x) 1 0 = 0.
Proof.
have [u [v []]] := bezout (x 0 0) (x 1 0); move def_g: (_ + _) => g [a xa] [b xb].
have [g0 | g_neq0] := eqVneq g 0; first by exists 1%:M; rewrite ?unitmx1 // mul1mx xb g0 mulr0.
have coprime_ab : u * a + v * b = 1.
  by apply: (mulIf g_neq0); rewrite mul1r mulrDl -!mulrA -xa -xb.
exists (\matrix_(i, j) if i == 0 then (if j == 0 then u else v) else if j == 0 then - b else a).
  rewrite unitmxE (expand_det_row _ 0) !big_ord_recl big_ord0 /cofactor !det_mx11 !mxE /=.
  by rewrite expr0 expr1 mul1r mulN1r opprK addr0 coprime_ab unitr1.
rewrite mxE !big_ord_recl big_ord0 !mxE /= addr0 (_ : lift _ _ = 1); last exact: val_inj.
by rewrite [x ord0 0]xa xb mulNr mulrCA addNr.
Qed.

Lemma clear_column m (x : 'cV[K]_m.+1) :
  exists2 P : 'M_m.+1, P \in unitmx & forall i : 'I_m.+1, (0 < i)%N -> (P *m x) i 0 = 0.
Proof.
elim: m x => [|m IH] x; first by exists 1%:M => [|[[|i]]]; rewrite ?unitmx1.
have [Q unit_Q cleared] := IH (dsubmx (x : 'cV_(1 + m.+1))).
pose Q' : 'M_m.+2 := block_mx (1%:M : 'M_1) 0 0 Q.
have tail (i : 'I_m.+2) : (1 < i)%N -> (Q' *m x) i 0 = 0.
  rewrite [Q' *m x](@block_mul_col 1) mxE; case: splitP => k ->; first by rewrite ord1.
  exact: cleared.
have [P unit_P second] := clear_pair (usubmx (Q' *m x : 'cV_(2 + m))).
exists ((block_mx P 0 0 1%:M : 'M_(2 + m)) *m Q') => [|i].
  by rewrite unitmx_mul (@unit_block 2) ?(@unit_block 1) ?unitmx1.
rewrite -mulmxA (@block_mul_col 2) mul1mx mxE; case: splitP => k ->; last by rewrite mxE tail.
by case: k => -[|[|k]] // small _; rewrite -[RHS]second; congr (_ _ _ 0); apply: val_inj.
Qed.

Lemma triangularize m n (A : 'M[K]_(m, n)) :
  exists2 P : 'M_m, P \in unitmx & forall (i : 'I_m) (j : 'I_n), (j < i)%N -> (P *m A) i j = 0.
Proof.
elim: m n A => [|m IH] [|n] A; try by exists 1%:M => [|[? ?] []]; rewrite ?unitmx1.
have [P unit_P cleared] := clear_column (col 0 A).
pose B : 'M_(1 + m, 1 + n) := P *m A.
have corner : dlsubmx B = 0.
  apply/colP => i; rewrite 2!mxE [RHS]mxE -[RHS](cleared (rshift 1 i)) // !mxE.
  by apply: eq_bigr => k _; rewrite mxE; congr (_ * A _ _); apply: val_inj.
have [Q unit_Q rest] := IH n (drsubmx B).
exists ((block_mx 1%:M 0 0 Q : 'M_(1 + m)) *m P) => [|i j].
  by rewrite unitmx_mul (@unit_block 1) ?unitmx1.
rewrite -mulmxA (@block_mul_col 1 m (1 + n) _ _ B) -[dsubmx B]hsubmxK mul_mx_row.
rewrite [lsubmx _]corner mulmx0 mxE; case: splitP => k ->; first by rewrite ord1.
by rewrite mxE; case: splitP => l ->; [rewrite mxE | apply: rest].
Qed.

Theorem complete_to_unimodular m r (W : 'M[K]_(m, r)) :
  left_invertible W -> exists2 P : 'M_m, P \in unitmx & P *m W = pid_mx r.
Proof.
case=> U UW; move: (mulmx1_min UW) => /subnKC; move: (m - r)%N => k size_m.
case: m / size_m in W U UW *; have [P unit_P upper] := triangularize W.
have PW : P *m W = col_mx (usubmx (P *m W)) 0.
  rewrite -[LHS]vsubmxK; congr col_mx; apply/matrixP => i j.
  by rewrite mxE [RHS]mxE upper //= ltn_addr.
have /mulmx1_unit[_ unit_top] : lsubmx (U *m invmx P) *m usubmx (P *m W) = 1%:M.
  rewrite -[LHS]addr0 -(mulmx0 _ (rsubmx (U *m invmx P))) -mul_row_col hsubmxK -PW.
  by rewrite mulmxA mulmxKV.
exists (block_mx (invmx (usubmx (P *m W))) 0 0 1%:M *m P).
  by rewrite unitmx_mul unit_block ?unitmx_inv ?unitmx1.
by rewrite -mulmxA block_mul_col mulVmx // PW col_mxKd mulmx0 pid_mx_col.
Qed.

End Bezout.
