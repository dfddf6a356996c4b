(** The witness of Smith invariants: reductions of rows and of columns in turn. *)
From Latcert Require Export Check.Spanning.

Record invariants_witness (T : Type) :=
  InvariantsWitness { starts_transposed : bool; invariants_reductions : seq (reduction T) }.

Section Invariants.
Variables (T : Type) (D : domain_ops T).

Definition as_invariants_witness : decoder (invariants_witness T) := as_object (
  let* transposed := key "transposed" as_bool in
  let* reductions := key "reductions" (as_list (as_reduction D)) in
  yield (InvariantsWitness transposed reductions)).

Fixpoint reduces_to_diagonal (A : mat T) (d : seq T) (reductions : seq (reduction T)) : bool :=
  if reductions is r :: rest then
    is_reduction D A r && reduces_to_diagonal (transpose D (reduction_basis r)) d rest
  else is_diagonal D (size d) (size d) d A.

Definition has_invariants (A : mat T) (d : seq T) (w : invariants_witness T) : bool :=
  let: InvariantsWitness transposed reductions := w in
  named "has_invariants"
    (is_divisor_chain D d &&
     reduces_to_diagonal (if transposed then transpose D A else A) d reductions).

End Invariants.
