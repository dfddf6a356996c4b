(** What each kind of the subject Modular claims, in the order of [modular_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition modular_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
