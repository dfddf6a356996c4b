(** Adds to a kind that reports on factors of d the evidence that their bases are prime. *)
From Latcert Require Export Check.Symplectic.Reduction.

Record with_primes (C : Type) := WithPrimes { report : C; chains : seq (seq lucas_step) }.

(** The factors that each kind reports on. [None] stands for a file without the key [primality]. *)
Definition gram_fringe_factors c := Some [:: given_factor c].
Definition fringe_factors c := Some (map fringe_factor (fringe_list c)).
Definition reduction_factors c := Some (map reduced_factor (reduce_factors c)).
Definition diagonalize_factors c :=
  if diagonalize_result c is Stopped fringe _ _ then Some [:: fringe_factor fringe] else None.

Section Primes.
Variables (C : Type) (factors : C -> option (seq coprime_factor)).

Definition read_with_primes (read : reader C) : reader (with_primes C) :=
  let* c := read in
  let* found := if factors c then witness "primality" (as_list as_prime_chain) else yield [::] in
  yield (WithPrimes c found).

Definition check_with_primes (check : C -> bool) (c : with_primes C) : bool :=
  check (report c) &&
  named "has_prime_bases"
    (all2 (fun f => is_prime (factor_base f)) (odflt [::] (factors (report c))) (chains c)).

End Primes.
