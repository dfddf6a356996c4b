(** The kind [hnf]. *)
From Latcert Require Export Check.Parts.

Record hnf_certificate (T : Type) := HnfCertificate {
  hnf_A : mat T;
  hnf_H : mat T;
  hnf_rank : nat;
  hnf_U : option (mat T);
  hnf_hermite : option (span_witness T);
  hnf_U_spanning : option (spanning T)
}.

Section Hermite.
Variables (T : Type) (D : domain_ops T).

Definition read_hnf : reader (hnf_certificate T) :=
  let* A := problem "A" (as_matrix D) in
  let* H := answer "H" (as_answer_matrix D (ncols A)) in
  let* r := answer "rank" as_count in
  let* U := optional_answer "U" (as_answer_matrix D (nrows A)) in
  let* hermite := optional_witness "hermite" (as_span_witness D) in
  let* U_spanning := optional_witness "U_spanning" (as_spanning D) in
  yield (HnfCertificate A H r U hermite U_spanning).

Definition is_hermite_form (r : nat) (H : mat T) : bool :=
  named "is_hermite_form"
    [&& r <= nrows H, is_zero_matrix D (drop_rows D r H) & is_hermite_basis D (take_rows D r H)].

Definition check_hnf (c : hnf_certificate T) : bool :=
  let: HnfCertificate A H r U hermite U_spanning := c in
  [&& has_shape (nrows A) (ncols A) H, is_hermite_form r H &
      match U, hermite, U_spanning with
      | None, Some w, None => same_row_span D A (take_rows D r H) w
      | Some U, None, Some w => is_unimodular D (nrows A) U w && product_equals D U A H
      | _, _, _ => named "witness_matches_answer" false
      end].

Definition hnf_kind : kind := Kind "hnf" [:: "A"] read_hnf check_hnf.

End Hermite.
