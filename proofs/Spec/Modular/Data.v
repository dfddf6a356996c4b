(** How the integers in a certificate over Z/d are read, besides as residues. *)
From Latcert Require Export Spec.Claim Spec.Modular.Algebra.
Delimit Scope Z_scope with Z.

(** Every entry is the representative of its class that lies in [0, d). *)
Definition reduced_vector (d : Z) (v : seq Z) : Prop := forall x, x \in v -> (0 <= x < d)%Z.
Definition reduced_matrix (d : Z) (A : mat Z) : Prop :=
  forall v, v \in rows A -> reduced_vector d v.

(** H is the Howell basis of the submodule S, written with reduced entries. *)
Definition is_howell_basis_of (d : Z) n (S : 'rV['Z_(Z.to_nat d)]_n -> Prop) (H : mat Z) : Prop :=
  [/\ ncols H = n, reduced_matrix d H & howell_basis S (mx (residue d) (nrows H) n H)].

(** A negative number becomes 0, which is no order and no divisor of d. *)
Definition naturals (s : seq Z) : seq nat := map Z.to_nat s.
