(** Divisibility, annihilators and orders in Z/d. *)
From Latcert Require Export Spec.Modular.Algebra Theory.Span.
From mathcomp Require Import finfun finset.
Local Open Scope ring_scope.

Section Residues.
Variable d : nat.
Hypothesis d_gt1 : (1 < d)%N.
Local Notation Zd := 'Z_d.
Implicit Types (x y : Zd) (a k : nat).

Let d_gt0 : (0 < d)%N := ltnW d_gt1.

Lemma residue_lt x : (x < d)%N.
Proof. by apply: leq_trans (ltn_ord x) _; rewrite Zp_cast. Qed.

Lemma Zd_nat_eq0 a : (a%:R == 0 :> Zd) = (d %| a)%N.
Proof. by rewrite -val_eqE /= val_Zp_nat. Qed.

Lemma Zd_mulrn_eq0 x a : (x *+ a == 0) = (d %| x * a)%N.
Proof. by rewrite -Zd_nat_eq0 natrM natr_Zp mulr_natr. Qed.

Lemma Zd_dividesP a k : (a %| d)%N -> reflect (divides a%:R (k%:R : Zd)) (a %| k)%N.
Proof.
move=> a_d; apply: (iffP idP) => [/dvdnP[c ->] | [c]]; first by exists c%:R; rewrite natrM.
rewrite -[c]natr_Zp -natrM => /(congr1 (fun x : Zd => x %% a)%N).
by rewrite !val_Zp_nat // !modn_dvdm // modnMl => /eqP.
Qed.

Lemma divides_residueP a x : (a %| d)%N -> reflect (divides a%:R x) (a %| x)%N.
Proof. by move/(Zd_dividesP x); rewrite natr_Zp. Qed.

Lemma cofactor_gt0 a : (a %| d)%N -> (0 < d %/ a)%N.
Proof. by move/dvdn_div; apply: dvdn_gt0. Qed.

Lemma cofactorK a : (a %| d)%N -> (d %/ (d %/ a))%N = a.
Proof. by move=> a_d; rewrite divnA // mulKn. Qed.

(** The annihilator of d/a is the ideal of a. *)
Lemma killed_by_cofactor a x : (a %| d)%N -> (x *+ (d %/ a) == 0) = (a %| x)%N.
Proof.
move=> a_d; rewrite Zd_mulrn_eq0; move: (x : nat) => k.
by rewrite -{1}(divnK a_d) mulnC dvdn_pmul2r // cofactor_gt0.
Qed.

Lemma killed_by_divisor a x : (a %| d)%N -> (x *+ a == 0) = (d %/ a %| x)%N.
Proof. by move=> a_d; rewrite -killed_by_cofactor ?cofactorK ?dvdn_div. Qed.

Lemma killed_by_gcd a k x : (x *+ gcdn a k == 0) = (x *+ a == 0) && (x *+ k == 0).
Proof. by rewrite !Zd_mulrn_eq0 muln_gcdr dvdn_gcd. Qed.

Lemma row_killed n (v : 'rV[Zd]_n) k : (v *+ k == 0) = [forall j, v 0 j *+ k == 0].
Proof.
apply/eqP/eqfunP => [/rowP zero j | zero]; first by rewrite -mulmxnE zero mxE.
by apply/rowP => j; rewrite mulmxnE zero mxE.
Qed.

Lemma order_dvdn n (v : 'rV[Zd]_n) k : (order v %| k)%N = (v *+ k == 0).
Proof.
rewrite /order; set kills := fun i : nat => _; set t := find _ _.
have found : has kills (iota 0 d).
  apply/hasP; exists d.-1; first by rewrite mem_iota add0n prednK ?leqnn.
  by rewrite /kills prednK // row_killed; apply/forallP => j; rewrite Zd_mulrn_eq0 dvdn_mull.
have t_lt : (t < d)%N by move: found; rewrite has_find size_iota.
have := nth_find 0%N found; rewrite -/t nth_iota // add0n => /eqP killed.
rewrite [in RHS](divn_eq k t.+1) mulrnDr mulnC mulrnA killed mul0rn add0r /dvdn.
case: (k %% t.+1)%N (ltn_pmod k (ltn0Sn t)) => [|i]; first by rewrite !eqxx.
rewrite ltnS => i_lt; have := before_find 0%N i_lt.
by rewrite nth_iota ?(ltn_trans i_lt) // add0n /kills => ->.
Qed.

Lemma order_by_functional n (v y : 'rV[Zd]_n) a : (a %| d)%N ->
  v *+ a = 0 -> (v *m y^T) 0 0 = (d %/ a)%:R -> order v = a.
Proof.
move=> a_d killed value; apply/eqP; rewrite eqn_dvd order_dvdn killed eqxx /=.
have : (v *m y^T) 0 0 *+ order v == 0.
  have /eqP zero : v *+ order v == 0 by rewrite -order_dvdn.
  by rewrite -mulmxnE -scaler_nat scalemxAl scaler_nat zero mul0mx mxE.
rewrite value -mulrnA Zd_nat_eq0; move: (order v) => k.
by rewrite -{1}(divnK a_d) dvdn_pmul2l // cofactor_gt0.
Qed.

Lemma card_killed a : (a %| d)%N -> #|[set x : Zd | x *+ a == 0]| = a.
Proof.
move=> a_d; have q_gt0 := cofactor_gt0 a_d; pose multiple (t : 'I_a) : Zd := (t * (d %/ a))%:R.
have value t : multiple t = (t * (d %/ a))%N :> nat.
  by rewrite val_Zp_nat // modn_small // -{2}(divnK a_d) mulnC ltn_pmul2l.
have distinct : injective multiple.
  by move=> t u same; apply/val_inj/eqP; rewrite -(eqn_pmul2r q_gt0) -!value same.
rewrite -[RHS]card_ord -(card_imset _ distinct); apply: eq_card => x.
rewrite inE killed_by_divisor //; apply/dvdnP/imsetP => [[t x_is] | [t _ ->]]; last by exists t.
have t_lt : (t < a)%N by rewrite -(ltn_pmul2r q_gt0) -x_is mulnC divnK // residue_lt.
by exists (Ordinal t_lt) => //; apply: ord_inj; rewrite value.
Qed.

Lemma card_killed_rows r (a : 'I_r -> nat) : (forall j, a j %| d)%N ->
  #|[set v : 'rV[Zd]_r | [forall j, v 0 j *+ a j == 0]]| = (\prod_j a j)%N.
Proof.
move=> a_d; under [RHS]eq_bigr => j _ do rewrite -(card_killed (a_d j)) -sum1dep_card.
rewrite bigA_distr_big_dep -sum1dep_card (reindex (fun f : {ffun 'I_r -> Zd} => \row_j f j)) /=.
  apply: eq_big => [f | f _]; last by rewrite big1.
  by apply/forallP/familyP => killed j; have := killed j; rewrite mxE.
exists (fun v : 'rV_r => [ffun j => v 0 j]) => [f _ | v _].
  by apply/ffunP => j; rewrite ffunE mxE.
by apply/rowP => j; rewrite mxE ffunE.
Qed.

End Residues.
