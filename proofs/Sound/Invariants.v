(** Soundness of [has_invariants]. *)
From Latcert Require Export Check.Invariants Sound.Spanning Theory.Smith.
Local Open Scope ring_scope.

Section Invariants.
Variables (T : Type) (D : domain_ops T) (K : idomainType) (N : conventions K) (value : T -> K).
Hypothesis laws : domain_laws D N value.
Local Notation has_smith A d := (smith_invariants N (mx value (nrows A) (ncols A) A) (map value d)).

Lemma has_smith_transpose A d : has_smith (transpose D A) d -> has_smith A d.
Proof. by move/smith_invariants_tr; rewrite /= (mx_transpose laws) trmxK. Qed.

Lemma reduces_to_diagonal_sound A d reductions :
  divisor_chain N (map value d) -> reduces_to_diagonal D A d reductions -> has_smith A d.
Proof.
move=> chain; elim: reductions A => [|r rest IH] A /=.
  case/(is_diagonal_sound laws) => -[-> ->] fits ->.
  by split; rewrite ?size_map //; apply: equivalent_refl.
case/andP => same /IH/has_smith_transpose; rewrite (same_row_span_width same).
have [inverse <-] := same_row_span_factor laws (ncols A) same erefl erefl.
exact: (smith_invariants_mul (domain_bezout laws)).
Qed.

Lemma has_invariants_sound m n A d w : has_invariants D A d w -> nrows A = m -> ncols A = n ->
  smith_invariants N (mx value m n A) (map value d).
Proof.
case: w => transposed reductions /andP[/(is_divisor_chain_sound laws) chain] + <- <-.
by move/(reduces_to_diagonal_sound chain); case: transposed => //; apply: has_smith_transpose.
Qed.

End Invariants.
