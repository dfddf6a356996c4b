(** The kinds of the subject Lattice. *)
From Latcert Require Import Check.Lattice.Bases Check.Lattice.Points.

Definition lattice_kinds : subject := {|
  over_domain T D := [::
    sublattice_kind D; equality_kind D; isomorphism_kind D;
    column_form_kind D; adapted_kind D; flag_kind D; volume_kind D];
  over_Z := [:: basis_kind; point_kind; parametrization_kind];
  over_Zmod d := [::]
|}.
