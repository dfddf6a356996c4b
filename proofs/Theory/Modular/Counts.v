(** Counting the vectors of each prime power order, behind Albouy's (27) and (31). *)
From Latcert Require Export Theory.Modular.Sequence.
From mathcomp Require Import finset prime.
Local Open Scope ring_scope.

Section Counts.
Variable d : nat.
Hypothesis d_gt1 : (1 < d)%N.
Local Notation Zd := 'Z_d.

Lemma card_of_order (T : finType) n (X : {set T}) (f : T -> 'rV[Zd]_n) p t
    (killed := fun k => #|[set x in X | f x *+ k == 0]|) : prime p ->
  (#|[set x in X | order (f x) == p ^ t]| + (if t is t'.+1 then killed (p ^ t') else 0))%N =
  killed (p ^ t)%N.
Proof.
move=> p_prime; case: t => [|t].
  by rewrite addn0; apply: eq_card => x; rewrite !inE -order_dvdn // dvdn1.
rewrite [RHS]/killed -[RHS](cardsID [set x | f x *+ (p ^ t) == 0]) addnC.
congr addn; apply: eq_card => x; rewrite !inE -!order_dvdn //; case: (x \in X); rewrite ?andbF //=.
  by apply/esym/andb_idl => /dvdn_trans; apply; rewrite dvdn_exp2l.
apply/eqP/andP => [-> | [+ /(dvdn_pfactor _ _ p_prime)[u u_le order_is]]].
  by rewrite !dvdn_Pexp2l ?prime_gt1 // ltnn.
rewrite order_is dvdn_Pexp2l ?prime_gt1 // -ltnNge => t_lt.
by congr expn; apply/eqP; rewrite eqn_leq u_le.
Qed.

Lemma card_killed_coefficients (s : seq nat) q k : (q %| d)%N ->
  #|[set x in [set x : 'rV[Zd]_(size s) | x *+ q == 0] | x *m chain_mx d _ (size s) s *+ k == 0]| =
  (\prod_(a <- s) gcdn q (k * a))%N.
Proof.
move=> q_d; rewrite (big_nth 0%N) big_mkord -(card_killed_rows d_gt1); last first.
  by move=> j; apply: dvdn_trans (dvdn_gcdl _ _) q_d.
apply: eq_card => x; rewrite !inE !row_killed /chain_mx diagonal_mxE mul_mx_diag.
apply/andP/forallP => [[/forallP first /forallP second] j | both].
  by have := second j; rewrite killed_by_gcd // first !mxE nth_residues mulr_natr mulnC mulrnA.
split; apply/forallP => j; have := both j; rewrite killed_by_gcd // => /andP[] // _.
by rewrite !mxE nth_residues mulr_natr mulnC mulrnA.
Qed.

Lemma card_coefficients_of_order (s : seq nat) p q t
    (killed := fun k => (\prod_(a <- s) gcdn q (k * a))%N) : prime p -> (q %| d)%N ->
  (coefficient_count d s q (p ^ t) + (if t is t'.+1 then killed (p ^ t') else 0))%N =
  killed (p ^ t)%N.
Proof.
move=> p_prime q_d; pose X := [set x : 'rV[Zd]_(size s) | x *+ q == 0].
have /= := card_of_order X (fun x : 'rV[Zd]_(size s) => x *m chain_mx d _ (size s) s) t p_prime.
by case: t => [|t]; rewrite !card_killed_coefficients.
Qed.

End Counts.
