(** What each kind of the subject Refutation claims, in the order of [refutation_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition refutation_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
