(** What it is for a homology group, or a presented group, to have a stated structure. *)
From Latcert Require Export Spec.Integers Spec.NormalForm.Answers.
Local Open Scope ring_scope.

(** The solutions x of x A = 0, modulo the row span of B, are the sum of the t groups Z / d_j, where
    d_j is 0 past the end of d: some map x |-> x M takes the solutions onto that sum, and those that
    it takes to zero are the row span. *)
Definition homology_spec p n q (B : 'M[Z]_(p, n)) (A : 'M[Z]_(n, q)) (d : seq Z) (t : nat) : Prop :=
  [/\ divisor_chain Z_conventions d, 1 \notin d
    & exists M : 'M_(n, t),
        (forall y : 'rV_t, exists2 x, x *m A = 0 & x *m M = y) /\
        (forall x, x *m A = 0 -> zero_in_quotient d (x *m M) <-> in_row_span B x)].

(** Z^n modulo the row span of B is that sum. *)
Definition presentation_spec p n (B : 'M[Z]_(p, n)) (d : seq Z) (t : nat) : Prop :=
  homology_spec B (0 : 'M_(n, 0)) d t.
