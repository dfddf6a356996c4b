(** The conventions of each ring leave no choice of associate or of remainder. *)
From Latcert Require Export Spec.Rings Theory.Hermite.
From mathcomp Require Import poly polydiv zify.
Local Open Scope ring_scope.

Lemma small_multiple (c n : Z) : (Z.abs (c * n) < Z.abs n -> c = 0)%Z.
Proof. by nia. Qed.

Theorem Z_unambiguous : unambiguous Z_conventions.
Proof.
split=> [a b /= a_gt0 b_gt0 ab ba | q a b /= small_a small_b [c difference]].
  by apply: Z.divide_antisym_nonneg ab ba; apply: Z.lt_le_incl.
by have := @small_multiple c q; lia.
Qed.

Theorem poly_unambiguous (F : fieldType) : unambiguous (poly_conventions F).
Proof.
split=> [a b /= monic_a monic_b /dvdpP ab /dvdpP ba | q a b /= small_a small_b /dvdpP multiple].
  by apply/eqP; rewrite -eqp_monic // /eqp ab.
apply/subr0_eq; apply: contraTeq multiple => nonzero; rewrite gtNdvdp //.
by apply: leq_ltn_trans (size_add _ _) _; rewrite size_opp gtn_max small_a.
Qed.

Lemma gaussian_canonical_unique (a b : gaussian) :
  canonical gaussian_conventions a -> canonical gaussian_conventions b ->
  divides a b -> divides b a -> a = b.
Proof.
move=> chosen_a chosen_b [c ab] [c' ba].
have nonzero : a != 0 by apply/eqP => a0; case: chosen_a; rewrite a0.
have /gaussian_unitP/Z.eqb_eq : c' * c = 1 by apply: (mulIf nonzero); rewrite mul1r -mulrA -ab.
rewrite ab {ab ba nonzero} in chosen_b *.
case: a c chosen_a chosen_b => x y [u v] + +; rewrite /gaussian_norm /= => chosen_a chosen_b norm1.
have parts : (u = 1 \/ u = 0 \/ u = -1)%Z /\ (v = 1 \/ v = 0 \/ v = -1)%Z.
  by move: norm1; clear; nia.
by congr Gaussian; cbn [re im]; case: parts norm1 chosen_b => -[|[|]] -> [|[|]] ->; lia.
Qed.

Lemma gaussian_reduced_unique (q a b : gaussian) :
  reduced gaussian_conventions a q -> reduced gaussian_conventions b q -> congruent q a b -> a = b.
Proof.
move=> small_a small_b [c difference]; suff c0 : c = 0 by apply/subr0_eq;
  rewrite difference c0 mul0r.
have [real imaginary] :
    (re (times_conjugate a q) = re (times_conjugate b q) + re c * gaussian_norm q /\
     im (times_conjugate a q) = im (times_conjugate b q) + im c * gaussian_norm q)%Z.
  by rewrite -[a](subrK b) difference /gaussian_norm /=; split; ring.
move: small_a small_b; cbv beta iota zeta delta [reduced gaussian_conventions].
rewrite real imaginary {real imaginary difference}.
case: c (times_conjugate b q) (gaussian_norm q) => u v [x y] n; cbn [re im] => small_a small_b.
by congr Gaussian; apply: (@small_multiple _ n); lia.
Qed.

Theorem gaussian_unambiguous : unambiguous gaussian_conventions.
Proof. by split; [apply: gaussian_canonical_unique | apply: gaussian_reduced_unique]. Qed.
