(** The kinds over Z/d that concern neither a symplectic form nor another solver's claim. *)
From Latcert Require Export Check.Modular.Basic Check.Modular.Vectors Check.Modular.Structure.
From Latcert Require Export Check.Modular.Counts Check.Modular.Submodules.

Definition modular_kinds : subject := {|
  over_domain T D := [::];
  over_Z := [::];
  over_Zmod d := [::
    howell_kind d; kernel_mod_kind d; solve_mod_kind d; snf_mod_kind d; det_mod_kind d;
    order_kind d; bezout_kind d; combine_kind d; align_kind d;
    structure_kind d; reduce_kind d; complete_kind d; automorphism_kind d; sigma_kind d;
    count_kind d; member_kind d; equal_kind d; sum_kind d; intersect_kind d]
|}.
