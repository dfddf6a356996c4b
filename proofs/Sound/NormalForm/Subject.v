(** Each checker of the six basic kinds implies its claim. *)
From Latcert Require Export Sound.NormalForm.Forms Sound.NormalForm.Systems Sound.NormalForm.Group.

Theorem normal_form_sound : subject_sound normal_form_kinds normal_form_claims.
Proof.
split=> [T D K N value laws | | d d_ge2] /=; try exact: no_kinds.
apply: next_kind; first exact: (check_hnf_sound laws).
apply: next_kind; first exact: (check_snf_sound laws).
apply: next_kind; first exact: (check_kernel_sound laws).
apply: next_kind; first exact: (check_solve_sound laws).
apply: next_kind; first exact: (check_det_sound laws).
apply: next_kind; first exact: (check_group_sound laws).
exact: no_kinds.
Qed.
