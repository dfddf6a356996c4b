(** Each checker of the subject Refutation implies its claim. *)
From Latcert Require Import Sound.Kind Sound.Integers Sound.Refutation.Refute.

Theorem refutation_sound : subject_sound refutation_kinds refutation_claims.
Proof.
split=> [T D K N value laws | | d _] /=; [| exact: no_kinds |]; apply: next_kind no_kinds => c.
  by rewrite -(value0 laws); apply: check_refutation_sound.
exact: check_refutation_sound Z_laws.
Qed.
