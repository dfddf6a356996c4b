(** The kind [snf]. *)
From Latcert Require Export Check.Parts.

Record snf_certificate (T : Type) := SnfCertificate {
  snf_A : mat T;
  snf_invariants : seq T;
  snf_rank : nat;
  snf_U : option (mat T);
  snf_V : option (mat T);
  snf_smith : option (invariants_witness T);
  snf_U_spanning : option (spanning T);
  snf_V_spanning : option (spanning T)
}.

Section Smith.
Variables (T : Type) (D : domain_ops T).

Definition read_snf : reader (snf_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* d := answer "invariants" (as_vector D) in
  let* r := answer "rank" as_count in
  let* U := optional_answer "U" (as_answer_matrix D (nrows A)) in
  let* V := optional_answer "V" (as_answer_matrix D (ncols A)) in
  let* smith := optional_witness "smith" (as_invariants_witness D) in
  let* U_spanning := optional_witness "U_spanning" (as_spanning D) in
  let* V_spanning := optional_witness "V_spanning" (as_spanning D) in
  yield (SnfCertificate A d r U V smith U_spanning V_spanning).

Definition check_snf (c : snf_certificate T) : bool :=
  let: SnfCertificate A d r U V smith U_spanning V_spanning := c in
  has_size r d &&
  match U, V, smith, U_spanning, V_spanning with
  | None, None, Some w, None, None => has_invariants D A d w
  | Some U, Some V, None, Some for_U, Some for_V =>
    [&& is_divisor_chain D d, is_unimodular D (nrows A) U for_U, is_unimodular D (ncols A) V for_V
      & is_diagonal D (nrows A) (ncols A) d (product D (product D U A) V)]
  | _, _, _, _, _ => named "witness_matches_answer" false
  end.

Definition snf_kind : kind := Kind "snf" [:: "A"] read_snf check_snf.

End Smith.
