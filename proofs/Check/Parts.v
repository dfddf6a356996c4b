(** Everything that the checker of a kind is built from. *)
From Latcert Require Export Check.Rank Check.Invariants Check.Determinant Check.Prime Check.Kind.
