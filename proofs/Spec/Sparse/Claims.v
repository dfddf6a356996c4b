(** What each kind of the subject Sparse claims, in the order of [sparse_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition sparse_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
