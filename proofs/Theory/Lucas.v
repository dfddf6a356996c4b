(** Lucas's primality test. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div bigop prime.
From mathcomp Require cyclic.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma power_gcd_is_one a e f n :
  0 < e -> a ^ e = 1 %[mod n] -> a ^ f = 1 %[mod n] -> a ^ gcdn e f = 1 %[mod n].
Proof.
have multiple k c : a ^ k = 1 %[mod n] -> a ^ (c * k) = 1 %[mod n].
  by move=> one; rewrite mulnC expnM -modnXm one modnXm exp1n.
move=> e_gt0 at_e at_f; case: (egcdnP f e_gt0) => u v bezout _.
by rewrite -(multiple _ u at_e) bezout expnD -modnMml (multiple _ v at_f) modnMml mul1n.
Qed.

(** A proper divisor is not coprime to n, and neither is 0. *)
Lemma prime_of_totient n : 1 < n -> n.-1 <= totient n -> prime n.
Proof.
move=> n_gt1; apply: contraLR => /primePn[|[d /andP[d_gt1 d_small] divisor]].
  by rewrite ltnNge n_gt1.
rewrite -ltnNge totient_count_coprime (big_ltn (ltnW n_gt1)) /coprime gcdn0 gtn_eqF // add0n.
have listed : d \in index_iota 1 n by rewrite mem_index_iota ltnW.
rewrite (big_rem _ listed) /= (gcdn_idPr divisor) gtn_eqF // add0n.
apply: (@leq_ltn_trans (\sum_(k <- rem d (index_iota 1 n)) 1)).
  by apply: leq_sum => k _; apply: leq_b1.
by rewrite sum1_size size_rem // size_iota subn1 ltn_predL ltn_predRL.
Qed.

Theorem lucas_test n a : 1 < n -> a ^ n.-1 == 1 %[mod n] ->
  (forall q, prime q -> q %| n.-1 -> a ^ (n.-1 %/ q) != 1 %[mod n]) -> prime n.
Proof.
move=> n_gt1 /eqP full proper; have pred_gt0 : 0 < n.-1 by rewrite ltn_predRL.
have /cyclic.Euler_exp_totient euler : coprime a n.
  by rewrite -(coprime_pexpl _ _ pred_gt0) -coprime_modl full coprime_modl coprime1n.
have := power_gcd_is_one pred_gt0 full euler; set g := gcdn _ _ => at_g.
have /dvdnP[c factors] : g %| n.-1 by apply: dvdn_gcdl.
case: (ltngtP c 1) => [| c_gt1 | c1].
- by rewrite ltnS leqn0 => /eqP c0; rewrite factors c0 in pred_gt0.
- have /eqP[] := proper _ (pdiv_prime c_gt1) (etrans (congr1 _ factors) (dvdn_mulr _ (pdiv_dvd c))).
  by rewrite factors mulnC -muln_divA ?pdiv_dvd // expnM -modnXm at_g modnXm exp1n.
apply: prime_of_totient => //; apply: dvdn_leq; first by rewrite totient_gt0 ltnW.
by rewrite factors c1 mul1n dvdn_gcdr.
Qed.
