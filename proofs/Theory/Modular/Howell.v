(** Three ways to recognise a Howell basis, and its uniqueness. *)
From Latcert Require Export Theory.Modular.Residues.
Local Open Scope ring_scope.

Section Howell.
Variable d : nat.
Hypothesis d_gt1 : (1 < d)%N.
Local Notation Zd := 'Z_d.

Lemma zero_beforeS n (j : 'I_n) (v : 'rV[Zd]_n) : zero_before j v -> v 0 j = 0 -> zero_before j.+1 v.
Proof. by move=> before here l; rewrite ltnS leq_eqVlt => /predU1P[/ord_inj -> | /before]. Qed.

Lemma howell_basis_ext r n (S S' : 'rV[Zd]_n -> Prop) (H : 'M_(r, n)) :
  (forall v, S' v <-> S v) -> howell_basis S H -> howell_basis S' H.
Proof.
move=> same [shape span property]; split=> // [v | k v /same]; last exact: property.
exact: iff_trans (same v) (span v).
Qed.

Section Echelon.
Variables (r n : nat) (H : 'M[Zd]_(r, n)) (pivot : 'I_r -> 'I_n).
Hypothesis shape : howell_shape H pivot.

Lemma before_pivot i (j : 'I_n) : (j < pivot i)%N -> H i j = 0.
Proof. by case: shape => /(_ i)[_ zeros] _ _ _; apply: zeros. Qed.

Lemma pivot_neq0 i : H i (pivot i) != 0.
Proof. by case: shape => /(_ i)[]. Qed.

Lemma pivot_dvdn i : (H i (pivot i) %| d)%N.
Proof. by case: shape. Qed.

Lemma pivot_ltn k i : (pivot k < pivot i)%N = (k < i)%N.
Proof.
have [_ increasing _ _] := shape.
by case: (ltngtP k i) => [/increasing | /increasing/ltnW/leq_gtF | /ord_inj ->]; rewrite ?ltnn.
Qed.

Lemma pivot_inj : injective pivot.
Proof.
move=> k i same; apply/ord_inj/eqP.
by rewrite eqn_leq leqNgt [(i <= k)%N]leqNgt -!pivot_ltn same ltnn.
Qed.

Lemma row_zero_before i k : zero_before k (row i H) <-> (k <= pivot i)%N.
Proof.
split=> [zeros | k_le j j_lt]; last by rewrite mxE before_pivot // (leq_trans j_lt).
by rewrite leqNgt; apply: contra (pivot_neq0 i) => /zeros; rewrite mxE => ->.
Qed.

(** The first non-zero entry of a vector of S lies under a pivot, which divides it. *)
Definition pivots_lead (S : 'rV[Zd]_n -> Prop) : Prop :=
  forall v (j : 'I_n), S v -> zero_before j v -> v 0 j != 0 ->
  exists2 i, pivot i = j & divides (H i j) (v 0 j).

Lemma combination_lead (c : 'rV_r) (j : 'I_n) :
  (forall i, c 0 i != 0 -> (j <= pivot i)%N) -> (c *m H) 0 j != 0 ->
  exists2 i, pivot i = j & divides (H i j) ((c *m H) 0 j).
Proof.
move=> late; have term i : pivot i != j -> c 0 i * H i j = 0.
  have [-> | /late j_le] := eqVneq (c 0 i) 0; first by rewrite mul0r.
  by move=> other; rewrite before_pivot ?mulr0 // ltn_neqAle j_le eq_sym andbT.
rewrite mxE; case: (pickP (fun i => pivot i == j)) => [i /eqP here _ | none].
  exists i => //; exists (c 0 i); rewrite (bigD1 i) //= big1 ?addr0 // => k other.
  by rewrite term // -here (inj_eq pivot_inj).
by rewrite big1 ?eqxx // => i _; rewrite term ?none.
Qed.

Lemma howell_basis_lead S : howell_basis S H -> pivots_lead S.
Proof.
case=> _ _ property v j in_S /(property _ _ in_S)[c -> late].
by apply: combination_lead => i /late/row_zero_before.
Qed.

(** Subtracting rows clears one entry after another. *)
Lemma lead_howell_basis (S : 'rV[Zd]_n -> Prop) :
  S 0 -> (forall v c, S v -> S (v + c *m H)) -> pivots_lead S -> howell_basis S H.
Proof.
move=> S0 closed lead; suff property : howell_property S H.
  split=> // [|v]; first by exists pivot.
  split=> [/(property 0%N)[//|c -> _] | [c ->]]; first by exists c.
  by rewrite -[_ *m _]add0r; apply: closed.
move=> k; have [t] := ubnP (n - k); elim: t k => // t IH k bound v in_S zeros.
case: (ltnP k n) => [k_lt | past]; last first.
  exists 0 => [|i]; last by rewrite mxE eqxx.
  by rewrite mul0mx; apply/rowP => j; rewrite mxE zeros // (leq_trans (ltn_ord j)).
pose j := Ordinal k_lt; have {}IH := IH k.+1 _.
have smaller : (n - k.+1 < t)%N by rewrite subnSK.
have [here | /(lead v j in_S zeros)[i at_j [q multiple]]] := eqVneq (v 0 j) 0.
  have [c -> late] := IH smaller v in_S (@zero_beforeS _ j v zeros here).
  by exists c => // i /late/row_zero_before/ltnW/row_zero_before.
pose e : 'rV[Zd]_r := q *: delta_mx 0 i.
have entry l : (v + (- e) *m H) 0 l = v 0 l - q * H i l.
  by rewrite mulNmx -scalemxAl -rowE !mxE.
have [|c rest late] := IH smaller _ (closed v (- e) in_S).
  apply: (@zero_beforeS _ j) => [l l_lt|]; rewrite entry; last by rewrite multiple subrr.
  by rewrite zeros // before_pivot ?at_j // mulr0 subrr.
exists (c + e) => [|l]; first by rewrite mulmxDl -rest mulNmx subrK.
have [-> _ | other] := eqVneq l i; first by apply/row_zero_before; rewrite at_j.
by rewrite !mxE (negPf other) andbF mulr0 addr0 => /late/row_zero_before/ltnW/row_zero_before.
Qed.

(** Row i of N moves any multiple of row i that has lost its pivot to the later rows. *)
Theorem howell_basis_by_relations (N : 'M[Zd]_r) :
  N *m H = 0 -> (forall i k : 'I_r, (k < i)%N -> N i k = 0) ->
  (forall i, N i i = (d %/ H i (pivot i))%:R) -> howell_basis (in_row_span H) H.
Proof.
move=> NH upper diagonal; apply: lead_howell_basis.
- by exists 0; rewrite mul0mx.
- by move=> _ c [c' ->]; exists (c' + c); rewrite mulmxDl.
move=> v j [c0 v_is] zeros.
suff /(_ r)[c -> early] : forall t, exists2 c : 'rV_r,
    v = c *m H & forall i : 'I_r, (i < t)%N -> (pivot i < j)%N -> c 0 i = 0.
  by apply: combination_lead => i; rewrite leqNgt; apply: contra => /(early i (ltn_ord i)) ->.
elim=> [|t [c v_c early]]; first by exists c0.
case: (pickP (fun i : 'I_r => (i == t :> nat) && (pivot i < j)%N)) => [i | none]; last first.
  exists c => // i; rewrite ltnS leq_eqVlt => /orP[here left_of|]; last exact: early.
  by have := none i; rewrite here left_of.
case/andP => /eqP i_is left_of; rewrite -{t}i_is in early *.
have /eqP : c 0 i *+ H i (pivot i) = 0.
  rewrite -mulr_natr natr_Zp -(zeros _ left_of) v_c mxE (bigD1 i) //= big1 ?addr0 // => k.
  rewrite neq_ltn => /orP[k_lt | k_gt]; last by rewrite before_pivot ?pivot_ltn ?mulr0.
  by rewrite early ?mul0r // (ltn_trans _ left_of) ?pivot_ltn.
rewrite killed_by_divisor ?pivot_dvdn // => /(divides_residueP d_gt1 _ (dvdn_div (pivot_dvdn i)))[q c_is].
exists (c - q *: row i N) => [|k]; first by rewrite mulmxBl -scalemxAl -row_mul NH row0 scaler0 subr0.
rewrite ltnS leq_eqVlt !mxE => /predU1P[/ord_inj -> _ | k_lt ?]; first by rewrite diagonal c_is subrr.
by rewrite early // upper // mulr0 subrr.
Qed.

(** Row j of Y A bounds entry j of any solution that is zero before it. *)
Theorem howell_basis_of_kernel m (A : 'M[Zd]_(m, n)) (Y : 'M_(n, m)) (L := Y *m A) :
  A *m H^T = 0 -> (forall j l : 'I_n, (j < l)%N -> L j l = 0) ->
  (forall j, L j j = 1 \/ exists2 i, pivot i = j & L j j = (d %/ H i j)%:R) ->
  howell_basis (in_kernel A) H.
Proof.
move=> AH lower diagonal; apply: lead_howell_basis; rewrite /in_kernel.
- by rewrite trmx0 mulmx0.
- by move=> v c Av; rewrite linearD /= trmx_mul mulmxDr Av mulmxA AH mul0mx addr0.
move=> v j Av zeros nonzero; have : L j j * v 0 j = 0.
  have /matrixP/(_ j 0) : L *m v^T = 0 by rewrite -mulmxA Av mulmx0.
  rewrite [LHS]mxE [RHS]mxE (bigD1 j) //= big1 ?addr0 => [|l]; first by rewrite [v^T _ _]mxE.
  by rewrite neq_ltn [v^T _ _]mxE => /orP[/zeros | /lower] ->; rewrite ?mulr0 ?mul0r.
case: (diagonal j) => [-> | [i at_j ->]]; first by rewrite mul1r => /eqP; rewrite (negPf nonzero).
have divisor : (H i j %| d)%N by rewrite -at_j pivot_dvdn.
move/eqP; rewrite mulr_natl killed_by_cofactor // => /(divides_residueP d_gt1 _ divisor).
by rewrite natr_Zp; exists i.
Qed.

(** Vectors that differ by an element of S, and are reduced where they differ, are equal. *)
Lemma reduced_unique_mod S (x y : 'rV[Zd]_n) : howell_basis S H -> S (x - y) ->
  (forall i (j := pivot i), x 0 j = y 0 j \/ ((x 0%R j < H i j) && (y 0%R j < H i j))%N) -> x = y.
Proof.
move=> /howell_basis_lead lead in_S reduced; apply/eqP; rewrite -subr_eq0; apply/eqP.
suff zeros k : zero_before k (x - y) by apply/rowP => j; rewrite (zeros n) ?mxE.
elim: k => // k IH j; rewrite ltnS leq_eqVlt => /predU1P[k_is|]; last exact: IH.
rewrite -k_is in IH; apply/eqP; apply: contraT => nonzero.
have [i at_j [q]] := lead _ _ in_S IH nonzero; move: nonzero; rewrite !mxE subr_eq0 -at_j.
case: (reduced i) => [-> | /andP[x_lt y_lt]]; first by rewrite eqxx.
move=> /negP differ /(canRL (subrK _)) x_is; case: differ; apply/eqP/ord_inj.
rewrite -(modn_small x_lt) x_is -[q]natr_Zp -{1}[H i _]natr_Zp -{1}[y 0 _]natr_Zp -natrM -natrD.
by rewrite val_Zp_nat // modn_dvdm ?pivot_dvdn // modnMDl modn_small.
Qed.

End Echelon.

Section Uniqueness.
Variables (n : nat) (S : 'rV[Zd]_n -> Prop).

Lemma matching_pivot r r' (H : 'M_(r, n)) (H' : 'M_(r', n)) pivot pivot' :
  howell_shape H pivot -> howell_shape H' pivot' -> howell_basis S H -> howell_basis S H' ->
  forall i, exists2 k, pivot' k = pivot i & (H' k (pivot i) %| H i (pivot i))%N.
Proof.
move=> shape shape' [_ span _] /(howell_basis_lead shape') lead i.
have [|||k same] := lead (row i H) (pivot i).
- exact/span/row_in_span.
- exact/(row_zero_before shape).
- by rewrite mxE (pivot_neq0 shape).
rewrite mxE => multiple; exists k => //; apply/(divides_residueP d_gt1); last by rewrite natr_Zp.
by rewrite -same (pivot_dvdn shape').
Qed.

Lemma same_howell_pivots r r' (H : 'M_(r, n)) (H' : 'M_(r', n)) pivot pivot' :
  howell_shape H pivot -> howell_shape H' pivot' -> howell_basis S H -> howell_basis S H' ->
  codom pivot = codom pivot'.
Proof.
have increasing k (G : 'M[Zd]_(k, n)) p : howell_shape G p -> sorted (relpre val ltn) (codom p).
  case=> _ homo _ _; apply: (homo_sorted (e := relpre val ltn)) => //.
  by rewrite -sorted_map val_enum_ord iota_ltn_sorted.
move=> shape shape' basis basis'.
apply: (irr_sorted_eq _ _ (increasing _ _ _ shape) (increasing _ _ _ shape')).
- by move=> ? ? ?; apply: ltn_trans.
- by move=> ?; apply: ltnn.
move=> j; apply/codomP/codomP => -[i ->].
  by have [k <- _] := matching_pivot shape shape' basis basis' i; exists k.
by have [k <- _] := matching_pivot shape' shape basis' basis i; exists k.
Qed.

Theorem howell_basis_size r r' (H : 'M_(r, n)) (H' : 'M_(r', n)) :
  howell_basis S H -> howell_basis S H' -> r = r'.
Proof.
move=> basis basis'; have [[pivot shape] _ _] := basis; have [[pivot' shape'] _ _] := basis'.
by have /(congr1 size) := same_howell_pivots shape shape' basis basis'; rewrite !size_codom !card_ord.
Qed.

Theorem howell_basis_unique r (H H' : 'M_(r, n)) : howell_basis S H -> howell_basis S H' -> H = H'.
Proof.
move=> basis basis'; have [[pivot shape] span _] := basis; have [[pivot' shape'] span' _] := basis'.
have same i : pivot i = pivot' i.
  by have /eq_in_map := same_howell_pivots shape shape' basis basis'; apply; rewrite mem_enum.
have values i : H i (pivot i) = H' i (pivot i).
  apply/ord_inj/eqP; rewrite eqn_dvd.
  have [k] := matching_pivot shape shape' basis basis' i.
  rewrite -same => /(pivot_inj shape) -> ->; have [l] := matching_pivot shape' shape basis' basis i.
  by rewrite -same => /(pivot_inj shape) -> ->.
apply/row_matrixP => i; apply: (reduced_unique_mod shape basis) => [|k /=].
  have /span'/span[c ->] := row_in_span H' i.
  by apply/span; exists (delta_mx 0 i - c); rewrite mulmxBl -rowE.
rewrite !mxE; case: (ltngtP i k) => [i_lt | k_lt | /ord_inj ->]; [right | left | by left].
  have [_ _ _ ->] := shape => //=; rewrite values same.
  by have [_ _ _ ->] := shape'.
by rewrite (before_pivot shape) ?(before_pivot shape') -?same ?(pivot_ltn shape).
Qed.

End Uniqueness.

(** So a system has only one solution that lies below the pivots of its kernel. *)
Theorem least_solution_unique m r n (A : 'M[Zd]_(m, n)) (H : 'M_(r, n)) x y :
  howell_basis (in_kernel A) H -> A *m x^T = A *m y^T -> below_pivots H x -> below_pivots H y ->
  x = y.
Proof.
move=> basis same x_below y_below; have [[pivot shape] _ _] := basis.
apply: (reduced_unique_mod shape basis) => [|i /=].
  by rewrite /in_kernel linearB /= mulmxBr same subrr.
by have [/(_ i) here _ _ _] := shape; right; rewrite x_below ?y_below.
Qed.

Lemma in_sum_col_mx m r n (A : 'M[Zd]_(m, n)) (B : 'M_(r, n)) v :
  in_sum A B v <-> in_row_span (col_mx A B) v.
Proof.
split=> [[_ [_ [[a ->] [b ->] ->]]] | [c ->]]; first by exists (row_mx a b); rewrite mul_row_col.
by rewrite -[c]hsubmxK mul_row_col; do 2!eexists; split; last reflexivity; eexists.
Qed.

(** Zassenhaus's method: (0, v) is spanned by (A A; B 0) exactly when v lies in both spans. *)
Theorem howell_basis_of_intersection m p k r n (A : 'M[Zd]_(m, n)) (B : 'M_(p, n))
    (L M : 'M_(k, n)) (H : 'M_(r, n)) left_pivot pivot :
  howell_shape L left_pivot -> howell_shape H pivot ->
  howell_basis (in_row_span (block_mx A A B 0)) (block_mx L M 0 H) -> howell_basis (in_both A B) H.
Proof.
move=> left_shape shape [_ span property].
have both v : in_both A B v <-> in_row_span (block_mx A A B 0) (row_mx 0 v).
  split=> [[[a v_a] [b v_b]] | [c]].
    by exists (row_mx a (- b)); rewrite mul_row_block mulNmx mulmx0 -v_a -v_b subrr addr0.
  rewrite -[c]hsubmxK mul_row_block mulmx0 addr0 => /eq_row_mx[/esym/eqP + ->].
  by rewrite addr_eq0 -mulNmx => /eqP same; split; [exists (lsubmx c) | exists (- rsubmx c)].
have strong : howell_property (in_both A B) H.
  move=> t v /both in_span zeros; have [|c v_c late] := property (n + t)%N _ in_span.
    move=> j; rewrite mxE; case: splitP => l ->; first by rewrite mxE.
    by rewrite ltn_add2l; apply: zeros.
  have no_left : lsubmx c = 0.
    apply/rowP => i; rewrite !mxE; apply/eqP; apply: contraR (pivot_neq0 left_shape i).
    move=> /late/(_ (lshift n (left_pivot i))); rewrite mxE block_mxEul => -> //.
    exact: leq_trans (ltn_ord (left_pivot i)) (leq_addr t n).
  exists (rsubmx c) => [|i].
    by move: v_c; rewrite -{1}[c]hsubmxK no_left mul_row_block !mul0mx !add0r => /eq_row_mx[].
  rewrite mxE => /late zero j j_lt; have := zero (rshift n j).
  by rewrite [row _ _ _ _]mxE block_mxEdr [row _ _ _ _]mxE /= ltn_add2l; apply.
split=> // [|v]; first by exists pivot.
split=> [/(strong 0%N)[//|c -> _] | [c ->]]; first by exists c.
by apply/both/span; exists (row_mx 0 c); rewrite mul_row_block !mul0mx mulmx0 !add0r.
Qed.

End Howell.
