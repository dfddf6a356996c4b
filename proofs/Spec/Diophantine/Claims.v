(** What each kind of the subject Diophantine claims, in the order of [diophantine_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition diophantine_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
