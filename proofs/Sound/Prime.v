(** Soundness of [is_prime]. *)
From Latcert Require Export Check.Prime Theory.Lucas Sound.Integers.
From mathcomp Require Import div prime zify.

Local Notation Z_prime n := (prime (Z.to_nat n)).

Lemma no_divisor_from_sound count d n e :
  no_divisor_from count d n -> (d <= e < d + Z.of_nat count)%Z -> ~~ Z_divides e n.
Proof.
elim: count d => [|count IH] d; first by lia.
by case/andP => first /IH rest range; case: (Z.eq_dec d e) => [<- // | ?]; apply: rest; lia.
Qed.

Lemma is_small_prime_sound n : is_small_prime n -> Z_prime n.
Proof.
case/and3P => n_ge2 _ none; apply/negPn/primePns => -[|[p [/prime_gt1 p_gt1 small]]]; first by lia.
case/dvdnP => c factors; have below_root : (Z.of_nat p <= Z.sqrt n)%Z.
  by apply/Z.sqrt_le_square; rewrite -?mulnn in small; lia.
have /Z_dividesP[] : ~~ Z_divides (Z.of_nat p) n.
  by apply: no_divisor_from_sound none _; move: (Z.sqrt n) below_root; lia.
by exists (Z.of_nat c); lia.
Qed.

Lemma is_known_prime_sound established n :
  all (fun p => Z_prime p) established -> is_known_prime established n -> Z_prime n.
Proof.
by move/allP => primes /orP[/hasP[p /primes + /Z.eqb_eq ->] | /is_small_prime_sound].
Qed.

Lemma positive_power_modE a e n : (0 < n)%Z -> positive_power_mod a e n = (a ^ Zpos e mod n)%Z.
Proof.
move=> n_gt0; elim: e => [e IH | e IH |]; last by rewrite Z.pow_1_r.
  rewrite Pos2Z.inj_xI Z.pow_add_r // Z.pow_twice_r Z.pow_1_r [LHS]/= IH.
  by rewrite -Zmult_mod_idemp_l -Zmult_mod Zmult_mod_idemp_l.
by rewrite Pos2Z.inj_xO Z.pow_twice_r [LHS]/= IH -Zmult_mod.
Qed.

Lemma power_is_oneE a e n : 1 < n -> 0 < e ->
  power_is_one a (Z.of_nat e) (Z.of_nat n) = (Z.to_nat (a mod Z.of_nat n) ^ e == 1 %[mod n]).
Proof.
move=> n_gt1 e_gt0; have n_gt0 : (0 < Z.of_nat n)%Z by lia.
rewrite /power_is_one positive_power_modE // Z2Pos.id ?(modn_small n_gt1); last by lia.
move: (a mod _)%Z (Z.mod_pos_bound a _ n_gt0) => b bounds.
have -> : (b ^ Z.of_nat e)%Z = Z.of_nat (Z.to_nat b ^ e).
  elim: (e) => // k IH; rewrite Nat2Z.inj_succ (Z.pow_succ_r _ _ (Nat2Z.is_nonneg k)) IH expnS.
  by move: (Z.to_nat b ^ k) bounds; clear; nia.
move: (_ ^ e) => x; rewrite -(Z.mod_unique_pos _ _ (Z.of_nat (x %/ n)) (Z.of_nat (x %% n))).
- by move: (x %% n); lia.
- by have := ltn_pmod x (ltnW n_gt1); move: (x %% n); lia.
- by have := divn_eq x n; move: (x %% n) (x %/ n); lia.
Qed.

Lemma prime_factor_listed factors q : all (fun p => Z_prime p) factors -> prime q ->
  q %| Z.to_nat (product_of Z_ring factors) -> Z.of_nat q \in factors.
Proof.
move=> + prime_q; elim: factors => [_ | p factors IH /andP[prime_p /IH rest]].
  by rewrite Euclid_dvd1.
have p_gt1 := prime_gt1 prime_p; rewrite /= inE.
have -> : Z.to_nat (p * product_of Z_ring factors) =
    Z.to_nat p * Z.to_nat (product_of Z_ring factors).
  by move: (product_of _ _) p_gt1 {IH rest}; nia.
rewrite Euclid_dvdM // dvdn_prime2 // => /orP[/eqP -> | /rest ->]; last exact: orbT.
by rewrite Z2Nat.id ?eqxx //; move: p_gt1 {IH rest}; lia.
Qed.

Lemma lucas_step_sound established step : all (fun p => Z_prime p) established ->
  lucas_step_holds established step -> Z_prime (lucas_prime step).
Proof.
case: step => m a factors /is_known_prime_sound known /and5P[m_ge2 /Z.eqb_eq] /=.
have [n m_is n_gt1] : exists2 n, m = Z.of_nat n & 1 < n by exists (Z.to_nat m); lia.
have pred_n : (m - 1)%Z = Z.of_nat n.-1 by lia.
have pred_gt0 : 0 < n.-1 by lia.
rewrite pred_n m_is Nat2Z.id power_is_oneE // => product /(sub_all known) primes full /allP proper.
apply: (lucas_test n_gt1 full) => q prime_q divisor.
have /proper : Z.of_nat q \in factors by apply: prime_factor_listed; rewrite // product Nat2Z.id.
have q_gt0 := prime_gt0 prime_q.
have -> : (Z.of_nat n.-1 / Z.of_nat q)%Z = Z.of_nat (n.-1 %/ q).
  by rewrite -{1}(divnK divisor) Nat2Z.inj_mul Z.div_mul //; move: q_gt0; clear; lia.
by rewrite power_is_oneE // divn_gt0 // dvdn_leq.
Qed.

Lemma are_prime_sound numbers chain : are_prime numbers chain -> all (fun p => Z_prime p) numbers.
Proof.
have: all (fun p => Z_prime p) [::] by [].
rewrite /are_prime /named; elim: chain [::] => [|step chain IH] established primes /=.
  by apply: sub_all => n; apply: is_known_prime_sound.
by case/andP => /(lucas_step_sound primes) new; apply: IH; rewrite /= new.
Qed.

Lemma is_prime_sound p chain : is_prime p chain -> Z_prime p.
Proof. by case/are_prime_sound/andP. Qed.
