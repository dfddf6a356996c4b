(** Submodules of (Z/d)^n, for d >= 2. Vectors are rows, and a residue used as a natural number
    is its representative below d. The terms are those of Albouy, "Matrix reduction and Lagrangian
    submodules". *)
From Latcert Require Export Spec.Algebra.
From mathcomp Require Export div finset.
Local Open Scope ring_scope.

Section Residues.
Variable d : nat.
Local Notation Zd := 'Z_d.

Definition zero_before n (k : nat) (v : 'rV[Zd]_n) : Prop :=
  forall j : 'I_n, (j < k)%N -> v 0 j = 0.

(** Echelon form, with pivots that divide d and smaller entries above them. *)
Definition howell_shape r n (H : 'M[Zd]_(r, n)) (pivot : 'I_r -> 'I_n) : Prop :=
  [/\ forall i, pivot_at H i (pivot i),
      forall k i : 'I_r, (k < i)%N -> (pivot k < pivot i)%N,
      forall i, (H i (pivot i) %| d)%N
    & forall k i : 'I_r, (k < i)%N -> (H k (pivot i) < H i (pivot i))%N].

(** The rows of H that start with k zeros span every vector of S that does. *)
Definition howell_property r n (S : 'rV[Zd]_n -> Prop) (H : 'M[Zd]_(r, n)) : Prop :=
  forall k v, S v -> zero_before k v ->
  exists2 c, v = c *m H & forall i, c 0 i != 0 -> zero_before k (row i H).

Definition howell_basis r n (S : 'rV[Zd]_n -> Prop) (H : 'M[Zd]_(r, n)) : Prop :=
  [/\ exists pivot, howell_shape H pivot, forall v, S v <-> in_row_span H v & howell_property S H].

Definition below_pivots r n (H : 'M[Zd]_(r, n)) (x : 'rV[Zd]_n) : Prop :=
  forall i j, pivot_at H i j -> (x 0%R j < H i j)%N.

Definition in_kernel m n (A : 'M[Zd]_(m, n)) (x : 'rV[Zd]_n) : Prop := A *m x^T = 0.

Definition span_included m r n (A : 'M[Zd]_(m, n)) (B : 'M[Zd]_(r, n)) : Prop :=
  forall v, in_row_span A v -> in_row_span B v.

Definition in_sum m r n (A : 'M[Zd]_(m, n)) (B : 'M[Zd]_(r, n)) (v : 'rV[Zd]_n) : Prop :=
  exists a b, [/\ in_row_span A a, in_row_span B b & v = a + b].

Definition in_both m r n (A : 'M[Zd]_(m, n)) (B : 'M[Zd]_(r, n)) (v : 'rV[Zd]_n) : Prop :=
  in_row_span A v /\ in_row_span B v.

(** The least k > 0 with k v = 0. *)
Definition order n (v : 'rV[Zd]_n) : nat := (find (fun k => v *+ k.+1 == 0) (iota 0 d)).+1.

Definition span_set m n (A : 'M[Zd]_(m, n)) : {set 'rV[Zd]_n} := [set c *m A | c : 'rV[Zd]_m].

(** Divisors of d below d, each dividing the next. *)
Definition proper_chain (s : seq nat) : bool :=
  sorted dvdn s && all (fun a => (a %| d) && (a < d))%N s.

Definition chain_mx m n (s : seq nat) : 'M[Zd]_(m, n) := diagonal_mx m n [seq a%:R | a <- s].

(** The row span of A is that of the s_i f_i, for some free family f. *)
Definition characteristic_sequence m n (A : 'M[Zd]_(m, n)) (s : seq nat) : Prop :=
  proper_chain s /\
  exists r (F : 'M_(r, n)), [/\ size s = r, independent_rows F & same_span A (chain_mx r r s *m F)].

(** The same for a free family that is a basis of (Z/d)^n. *)
Definition diagonal_basis m n (A : 'M[Zd]_(m, n)) (s : seq nat) (F : 'M[Zd]_n) : Prop :=
  F \in unitmx /\ same_span A (chain_mx n n s *m F).

(** The group Sigma_D of a submodule with the characteristic sequence s. *)
Definition in_sigma n (s : seq nat) (P : 'M[Zd]_n) : Prop := diagonal_basis (chain_mx n n s) s P.

(** The row span of A has r generators and no fewer. *)
Definition module_rank m n (A : 'M[Zd]_(m, n)) (r : nat) : Prop :=
  (exists B : 'M_(r, n), same_span A B) /\ forall k (B : 'M_(k, n)), same_span A B -> (r <= k)%N.

Definition free_module m n (A : 'M[Zd]_(m, n)) : Prop :=
  exists r (B : 'M_(r, n)), independent_rows B /\ same_span A B.

Definition maps_onto m r n (P : 'M[Zd]_n) (A : 'M[Zd]_(m, n)) (B : 'M[Zd]_(r, n)) : Prop :=
  P \in unitmx /\ same_span (A *m P) B.

(** The coefficient at [index] is a unit, and [all_units] tells whether all are. *)
Definition unit_coefficients n (c : 'rV[Zd]_n) (index : nat) (all_units : bool) : Prop :=
  (exists2 j : 'I_n, j = index :> nat & c 0 j \is a GRing.unit) /\
  (all_units <-> forall j, c 0 j \is a GRing.unit).

(** The number of vectors of order k in the row span of A. Albouy's (31). *)
Definition vector_count m n (A : 'M[Zd]_(m, n)) (k : nat) : nat :=
  #|[set v in span_set A | order v == k]|.

(** The number of X in the Chinese factor Z/q for which X diag(s) has order k. Albouy's (27). *)
Definition coefficient_count (s : seq nat) (q k : nat) : nat :=
  #|[set x in [set x : 'rV[Zd]_(size s) | x *+ q == 0] | order (x *m chain_mx _ (size s) s) == k]|.

End Residues.
