(** Everything that the proof of a kind is built from. *)
From Latcert Require Export Check.Parts Sound.Kind.
From Latcert Require Export Sound.Rank Sound.Invariants Sound.Determinant Sound.Prime.
