(** What each kind of the subject Symplectic claims, in the order of [symplectic_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition symplectic_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
