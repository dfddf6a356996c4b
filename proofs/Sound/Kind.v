(** What it is for the checkers of a subject to imply its claims. *)
From Latcert Require Export Sound.Laws.

(** The two lists name the same kinds in the same order, and each checker implies its claim. *)
Inductive kinds_sound : seq kind -> seq claim -> Prop :=
| no_kinds : kinds_sound [::] [::]
| next_kind (k : kind) (holds : kind_certificate k -> Prop) kinds claims of
    (forall c, kind_check c -> holds c) & kinds_sound kinds claims :
  kinds_sound (k :: kinds) (Claim k holds :: claims).

Record subject_sound (s : subject) (c : subject_claims) : Prop := SubjectSound {
  sound_over_domain : forall T (D : domain_ops T) (K : idomainType) N (value : T -> K),
    domain_laws D N value -> kinds_sound (over_domain s D) (claims_over_domain c D N value);
  sound_over_Z : kinds_sound (over_Z s) (claims_over_Z c);
  sound_over_Zmod : forall d, (2 <= d)%Z -> kinds_sound (over_Zmod s d) (claims_over_Zmod c d)
}.

Lemma kinds_sound_cat kinds claims kinds' claims' :
  kinds_sound kinds claims -> kinds_sound kinds' claims' ->
  kinds_sound (kinds ++ kinds') (claims ++ claims').
Proof. by move=> first rest; elim: first => //= k holds ks cs sound _; apply: next_kind. Qed.
