(** Homology groups and presented groups follow from Smith invariants. *)
From Latcert Require Export Spec.Sparse.Answers Theory.Sparse.Steps.
From mathcomp Require Import poly mxpoly zify.
Local Open Scope ring_scope.

Definition torsion_of (d : seq Z) : seq Z := [seq a <- d | a != 1].

Lemma chain_behead a d : is_chain (a :: d) -> is_chain d.
Proof. by move=> chain i; apply: (chain i.+1). Qed.

Lemma ones_then_torsion d : is_chain d ->
  exists2 k, d = ncons k 1 (torsion_of d) & is_chain (torsion_of d).
Proof.
elim: d => [|a d IH] chain; first by exists 0%N.
have [-> | not_one] := eqVneq a 1.
  by have [k ones ?] := IH (chain_behead chain); exists k.+1; rewrite //= -ones.
suff -> : torsion_of (a :: d) = a :: d by exists 0%N.
apply/all_filterP/(all_nthP 0) => i _; apply: contra_neq not_one => one.
have [_ /= positive _] := chain 0%N isT.
have [c] := divisor_chain_divides chain (leq0n i); rewrite one /= => /esym product.
by have := Z.mul_eq_1 c a product; nia.
Qed.

Lemma mul_diagonal_entry m n (y : 'rV[Z]_m) d (i : 'I_m) (j : 'I_n) :
  i = j :> nat -> (y *m diagonal_mx m n d) 0 j = y 0 i * d`_j.
Proof.
move=> same; rewrite mxE (bigD1 i) //= big1 ?addr0 => [|k other]; rewrite mxE -same ?eqxx //.
by rewrite ifN ?mulr0.
Qed.

Lemma mul_diagonal_past m n (y : 'rV[Z]_m) d (j : 'I_n) :
  (size d <= j)%N -> (y *m diagonal_mx m n d) 0 j = 0.
Proof.
by move=> past; rewrite mxE big1 // => k _; rewrite mxE; case: eqP => [->|]; rewrite ?nth_default ?mulr0.
Qed.

Lemma in_diagonal_span m n (d : seq Z) (y : 'rV_n) :
  (size d <= m)%N -> in_row_span (diagonal_mx m n d) y <-> zero_in_quotient d y.
Proof.
move=> fits; split=> [[c ->] j | /fin_all_exists[c multiples]].
  have [inside | past] := ltnP j (size d); last by rewrite mul_diagonal_past //; apply: divides0.
  by rewrite (mul_diagonal_entry _ _ (i := Ordinal (leq_trans inside fits))) //; eexists.
exists (\row_i oapp c 0 (insub (val i))); apply/rowP => j; rewrite multiples.
have [inside | past] := ltnP j (size d); last by rewrite mul_diagonal_past // nth_default ?mulr0.
by rewrite (mul_diagonal_entry _ _ (i := Ordinal (leq_trans inside fits))) // mxE /= valK.
Qed.

(** The last rows of the left transform are a basis of the cycles, and L gives coordinates in it. *)
Lemma cycles_split n q (A : 'M[Z]_(n, q)) d : has_smith A d ->
  exists (C : 'M_(n - size d, n)) L,
    [/\ C *m L = 1%:M, C *m A = 0 & forall x : 'rV_n, x *m A = 0 -> x *m L *m C = x].
Proof.
case=> /[!leq_min] /andP[rn rq] chain; move: (n - size d)%N (subnKC rn) => z size_n {rn}.
move: A; rewrite -{}size_n => A [U [V [unitU unitV UAV]]].
have UA : U *m A = diagonal_mx _ q d *m invmx V by rewrite -UAV mulmxK.
exists (row_mx 0 1%:M *m U), (invmx U *m col_mx 0 1%:M); split.
- by rewrite mulmxA mulmxK // mul_row_col mul0mx mul1mx add0r.
- rewrite -mulmxA UA mulmxA -[diagonal_mx _ _ _]vsubmxK mul_row_col mul0mx add0r mul1mx.
  rewrite (_ : dsubmx _ = 0) ?mul0mx //; apply/matrixP => i j.
  by rewrite !mxE nth_default ?if_same //= leq_addr.
move=> x cycle; rewrite (mulmxA x) -[RHS](mulmxKV unitU); set y := x *m invmx U.
have yD : y *m diagonal_mx _ q d = 0 by rewrite -UAV !mulmxA mulmxKV // cycle mul0mx.
have first0 : lsubmx y = 0.
  apply/rowP => i; have [nonzero _ _] := chain i (ltn_ord i); apply: (mulIf nonzero).
  rewrite 2![in LHS]mxE [in RHS]mxE mul0r; move/rowP/(_ (widen_ord rq i)): yD.
  by rewrite (mul_diagonal_entry _ _ (i := lshift z i)) // !mxE.
by rewrite -[y]hsubmxK first0 mulmxA mul_row_col mul_mx_row !mulmx0 add0r !mulmx1.
Qed.

(** The columns of the right transform, without those of the invariants 1, give the coordinates. *)
Lemma quotient_split p n (B : 'M[Z]_(p, n)) d (t := (size (torsion_of d) + (n - size d))%N) :
  has_smith B d ->
  exists (G : 'M_(t, n)) M,
    G *m M = 1%:M /\ forall x, zero_in_quotient (torsion_of d) (x *m M) <-> in_row_span B x.
Proof.
case=> /[!leq_min] /andP[rp rn] /ones_then_torsion[k ones _].
have size_n : (k + t = n)%N by rewrite addnA -(size_ncons k 1) -ones subnKC.
move: t size_n B => t <- {rn} B [U [V [unitU unitV UBV]]].
exists (row_mx 0 1%:M *m invmx V), (V *m col_mx 0 1%:M); split=> [|x].
  by rewrite mulmxA mulmxKV // mul_row_col mul0mx mul1mx add0r.
have -> : x *m (V *m col_mx 0 1%:M) = rsubmx (x *m V).
  by rewrite mulmxA -{1}[x *m V]hsubmxK mul_row_col mulmx0 add0r mulmx1.
apply: (@iff_trans _ (zero_in_quotient d (x *m V))).
  move: (x *m V) => y; split=> vanishes j.
    rewrite ones nth_ncons -[j]splitK; case: (split j) => i /=.
      by rewrite ltn_ord; apply: one_divides.
    by rewrite ltnNge leq_addr addKn; have := vanishes i; rewrite mxE.
  by have := vanishes (rshift k j); rewrite {1}ones nth_ncons /= ltnNge leq_addr addKn mxE.
apply: iff_trans (iff_sym (in_diagonal_span _ rp)) _; rewrite -UBV; split=> -[c same].
  by exists (c *m U); rewrite -[x](mulmxK unitV) same !mulmxA mulmxK.
by exists (c *m invmx U); rewrite same !mulmxA mulmxKV.
Qed.

Theorem homology_of_invariants p n q (B : 'M[Z]_(p, n)) (A : 'M_(n, q)) dB dA :
  B *m A = 0 -> has_smith B dB -> has_smith A dA ->
  homology_spec B A (torsion_of dB) (size (torsion_of dB) + (n - size dA - size dB)).
Proof.
move=> BA smithB /cycles_split[C [L [CL CA coordinates]]]; split.
- by case: smithB => _ /ones_then_torsion[].
- by rewrite mem_filter eqxx.
have BLC : B = B *m L *m C.
  by apply/row_matrixP => i; rewrite !row_mul coordinates // -row_mul BA row0.
have /quotient_split[G [M [GM kernel]]] := smith_of_same_columns (erefl (B *m L)) BLC smithB.
exists (L *m M); split=> [y | x cycle].
  exists (y *m G *m C); first by rewrite -mulmxA CA mulmx0.
  by rewrite mulmxA -(mulmxA _ C) CL mulmx1 -mulmxA GM mulmx1.
rewrite mulmxA; apply: iff_trans (kernel _) _; split=> -[c same]; exists c.
  by rewrite -(coordinates x) // same -mulmxA -BLC.
by rewrite same mulmxA.
Qed.

Lemma smith_of_zero m n : has_smith (0 : 'M[Z]_(m, n)) [::].
Proof.
split=> //; rewrite (_ : diagonal_mx _ _ _ = 0); first exact: equivalent_refl.
by apply/matrixP => i j; rewrite !mxE nth_nil if_same.
Qed.

Theorem presentation_of_invariants p n (B : 'M[Z]_(p, n)) d :
  has_smith B d -> presentation_spec B (torsion_of d) (size (torsion_of d) + (n - size d)).
Proof.
by move=> smith; have := homology_of_invariants (mulmx0 0 B) smith (smith_of_zero n 0); rewrite subn0.
Qed.

Section Relations.
Variables (m n : nat) (A : 'M[Z]_(m, n)).
Local Notation relation := (in_row_span A).

Lemma relation0 : relation 0. Proof. by exists 0; rewrite mul0mx. Qed.

Lemma relationD x y : relation x -> relation y -> relation (x + y).
Proof. by case=> a -> [b ->]; exists (a + b); rewrite mulmxDl. Qed.

Lemma relationZ c x : relation x -> relation (c *: x).
Proof. by case=> a ->; exists (c *: a); rewrite scalemxAl. Qed.

Lemma relationB x y : relation x -> relation y -> relation (x - y).
Proof. by move=> ? ?; rewrite -scaleN1r; apply/relationD/relationZ. Qed.

End Relations.

(** An endomorphism F of Z^n / A that is onto, as H shows, is one-to-one. By Cayley and Hamilton
    some power of H is a combination of lower ones, which makes the identity a multiple of F. *)
Lemma onto_is_injective m n (A : 'M[Z]_(m, n)) (F H : 'M_n) (relation := in_row_span A) :
  (forall x, relation x -> relation (x *m F)) -> (forall x, relation (x *m H *m F - x)) ->
  forall x, relation (x *m F) -> relation x.
Proof.
rewrite {}/relation; case: n => [|n] in A F H * => keeps onto x killed.
  by rewrite [x]thinmx0; apply: relation0.
have powers k y : in_row_span A y -> in_row_span A (y *m F ^+ k).
  by elim: k => [|k IH] ?; rewrite ?mulmx1 // exprSr mulmxA; apply/keeps/IH.
have undone k y : in_row_span A (y *m H ^+ k *m F ^+ k - y).
  elim: k => [|k IH]; first by rewrite !mulmx1 subrr; apply: relation0.
  have := relationD (powers k _ (onto (y *m H ^+ k))) IH.
  by rewrite mulmxBl addrA subrK exprSr exprS !mulmxA.
have := Cayley_Hamilton H; rewrite -[char_poly H]coefK poly_def size_char_poly rmorph_sum /=.
under eq_bigr do rewrite linearZ rmorphX /= horner_mx_X.
have /monicP := char_poly_monic H; rewrite lead_coefE size_char_poly => /= monic.
rewrite big_ord_recr /= monic scale1r => /(canRL (addKr _)) /[!addr0] highest.
rewrite -[x](subKr (x *m H ^+ n.+1 *m F ^+ n.+1)); apply: relationB (undone _ _).
rewrite highest -scaleN1r -scalemxAr -scalemxAl mulmx_sumr mulmx_suml; apply: relationZ.
apply: (big_ind (in_row_span A)) => [||k _]; [exact: relation0 | exact: relationD |].
rewrite -scalemxAr -scalemxAl; apply: relationZ.
rewrite (_ : F ^+ n.+1 = F ^+ k *m F *m F ^+ (n - k)); last first.
  by rewrite !mulmxE -exprSr -exprD addSn subnKC // -ltnS.
rewrite !mulmxA; apply: powers.
by have := relationD (keeps _ (undone k x)) killed; rewrite mulmxBl subrK.
Qed.

(** A map of a presented group onto a sum that it is isomorphic to has no further kernel. *)
Theorem surjection_kernel m n t (A : 'M[Z]_(m, n)) d (G : 'M_(t, n)) (M : 'M_(n, t)) :
  presentation_spec A d t -> (forall x, in_row_span A x -> zero_in_quotient d (x *m M)) ->
  (forall y, zero_in_quotient d (y *m G *m M - y)) ->
  forall x, zero_in_quotient d (x *m M) -> in_row_span A x.
Proof.
case=> _ _ [M0 [onto0 /(_ _ (mulmx0 _ _)) kernel0]] defined onto x killed.
have [G0 G0M0] : exists G0, 1%:M = G0 *m M0.
  by apply: rows_in_span => i; have [y _ <-] := onto0 (row i 1%:M); exists y.
have back y : zero_in_quotient d (y *m M) -> in_row_span A (y *m (M *m G0)).
  by move=> ?; apply/kernel0; rewrite !mulmxA -(mulmxA _ G0) -G0M0 mulmx1.
apply: (onto_is_injective (H := M0 *m G)) (back _ killed) => [y /defined /back // | y].
by apply/kernel0; rewrite mulmxBl !mulmxA -(mulmxA _ G0) -G0M0 mulmx1.
Qed.
