(** What each kind of the subject Lattice claims, in the order of [lattice_kinds]. *)
From Latcert Require Import Spec.Claim.

Definition lattice_claims : subject_claims := {|
  claims_over_domain T D K N value := [::];
  claims_over_Z := [::];
  claims_over_Zmod d := [::]
|}.
