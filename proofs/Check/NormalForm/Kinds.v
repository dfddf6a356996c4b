(** The six basic kinds. *)
From Latcert Require Export Check.NormalForm.Hermite Check.NormalForm.Smith Check.NormalForm.Solve.
From Latcert Require Export Check.NormalForm.Det Check.NormalForm.Group.

Definition normal_form_kinds : subject := {|
  over_domain T D :=
    [:: hnf_kind D; snf_kind D; kernel_kind D; solve_kind D; det_kind D; group_kind D];
  over_Z := [::];
  over_Zmod d := [::]
|}.
