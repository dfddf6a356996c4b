(** Kinds of certificate, and the subjects that group them. *)
From Latcert Require Export Check.Ring.

Record kind := Kind {
  kind_name : string;
  (** The keys of [problem] that the files given with [--input] are compared with, in order. *)
  kind_inputs : seq string;
  kind_certificate : Type;
  kind_read : reader kind_certificate;
  kind_check : kind_certificate -> bool
}.

Record subject := Subject {
  (** Kinds over each of Z, Z[i], Q[x] and GF(p)[x]. *)
  over_domain : forall T, domain_ops T -> seq kind;
  (** Kinds over Z alone. *)
  over_Z : seq kind;
  (** Kinds over Z/d, given d. *)
  over_Zmod : Z -> seq kind
}.
