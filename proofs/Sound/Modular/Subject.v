(** Each checker in [modular_kinds] implies its claim. *)
From Latcert Require Export Sound.Modular.Basic Sound.Modular.Vectors Sound.Modular.Structure.
From Latcert Require Export Sound.Modular.Counts Sound.Modular.Submodules.

Theorem modular_sound : subject_sound modular_kinds modular_claims.
Proof.
split=> [T D K N value laws | | d d_ge2]; try exact: no_kinds.
apply: next_kind; first exact: check_howell_sound.
apply: next_kind; first exact: check_kernel_mod_sound.
apply: next_kind; first exact: check_solve_mod_sound.
apply: next_kind; first exact: check_snf_mod_sound.
apply: next_kind; first exact: check_det_mod_sound.
apply: next_kind; first exact: check_order_sound.
apply: next_kind; first exact: check_bezout_sound.
apply: next_kind; first exact: check_combine_sound.
apply: next_kind; first exact: check_align_sound.
apply: next_kind; first exact: check_structure_sound.
apply: next_kind; first exact: check_reduce_sound.
apply: next_kind; first exact: check_complete_sound.
apply: next_kind; first exact: check_automorphism_sound.
apply: next_kind; first exact: check_sigma_sound.
apply: next_kind; first exact: check_count_sound.
apply: next_kind; first exact: check_member_sound.
apply: next_kind; first exact: check_equal_sound.
apply: next_kind; first exact: check_sum_sound.
apply: next_kind; first exact: check_intersect_sound.
exact: no_kinds.
Qed.
