(** The linear algebra in which claims are stated. Nothing here knows about certificates.
    Vectors are rows. *)
From Coq Require Export ZArith.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq path choice fintype bigop.
From mathcomp Require Export ssralg zmodp matrix mxalgebra ssrZ.
From mathcomp Require Import generic_quotient fraction.
Export GRing.Theory.

#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Section Ring.
Variable K : comRingType.

Definition divides (a b : K) : Prop := exists c, b = c * a.

Definition congruent (modulus a b : K) : Prop := divides modulus (a - b).

Definition in_row_span m n (A : 'M[K]_(m, n)) (v : 'rV[K]_n) : Prop := exists c, v = c *m A.

Definition same_span m r n (A : 'M[K]_(m, n)) (B : 'M[K]_(r, n)) : Prop :=
  forall v, in_row_span A v <-> in_row_span B v.

Definition independent_rows m n (A : 'M[K]_(m, n)) : Prop :=
  forall c : 'rV_m, c *m A = 0 -> c = 0.

Definition left_invertible m n (W : 'M[K]_(m, n)) : Prop := exists U, U *m W = 1%:M.

(** The rows of B are a basis of the solutions of A x = 0. *)
Definition kernel_basis m k n (A : 'M[K]_(m, n)) (B : 'M[K]_(k, n)) : Prop :=
  independent_rows B /\ forall x, A *m x^T = 0 <-> in_row_span B x.

(** The m x n matrix with d on its diagonal. [d`_i] is zero past the end of d. *)
Definition diagonal_mx m n (d : seq K) : 'M[K]_(m, n) :=
  \matrix_(i, j) if i == j :> nat then d`_i else 0.

Definition first_rows r m n (A : 'M[K]_(m, n)) : 'M[K]_(r, n) := pid_mx r *m A.

(** The first non-zero entry of row i is in column j. *)
Definition pivot_at m n (A : 'M[K]_(m, n)) (i : 'I_m) (j : 'I_n) : Prop :=
  A i j != 0 /\ forall l : 'I_n, (l < j)%N -> A i l = 0.

End Ring.

Definition equivalent (K : comUnitRingType) m n (A B : 'M[K]_(m, n)) : Prop :=
  exists U V, [/\ U \in unitmx, V \in unitmx & U *m A *m V = B].

(** The choices that make normal forms unique. [Spec.Rings] fixes them for each ring. *)
Record conventions (K : idomainType) := Conventions {
  (** The chosen one among the associates of a non-zero element. *)
  canonical : K -> Prop;
  (** [reduced a b]: a is the chosen member of its class modulo b. *)
  reduced : K -> K -> Prop
}.

Section Domain.
Variables (K : idomainType) (N : conventions K).

Definition over_fractions m n (A : 'M[K]_(m, n)) : 'M[{fraction K}]_(m, n) :=
  map_mx (@FracField.tofrac K) A.

Definition rank m n (A : 'M[K]_(m, n)) : nat := \rank (over_fractions A).

Definition hermite_basis r n (H : 'M[K]_(r, n)) : Prop :=
  exists pivot : 'I_r -> 'I_n,
    [/\ forall i, pivot_at H i (pivot i),
        forall k i : 'I_r, (k < i)%N -> (pivot k < pivot i)%N,
        forall i, canonical N (H i (pivot i))
      & forall k i : 'I_r, (k < i)%N -> reduced N (H k (pivot i)) (H i (pivot i))].

(** A Hermite basis of r rows, above rows of zeros. *)
Definition hermite_form r m n (H : 'M[K]_(m, n)) : Prop :=
  [/\ (r <= m)%N, hermite_basis (first_rows r H) & forall (i : 'I_m) j, (r <= i)%N -> H i j = 0].

Definition divisor_chain (d : seq K) : Prop :=
  forall i, (i < size d)%N -> [/\ d`_i != 0, canonical N d`_i & divides d`_i d`_i.+1].

Definition smith_invariants m n (A : 'M[K]_(m, n)) (d : seq K) : Prop :=
  [/\ (size d <= minn m n)%N, divisor_chain d & equivalent A (diagonal_mx m n d)].

End Domain.
