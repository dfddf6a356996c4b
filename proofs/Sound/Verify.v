(** The final theorem: what [verify] accepts is true. *)
From Latcert Require Export Check.Verify Spec.Certificate.
From Latcert Require Import Sound.Kind Sound.Prime Sound.Gaussian Sound.Polynomials.
From Latcert Require Import Sound.NormalForm.Subject Sound.Diophantine.Subject.
From Latcert Require Import Sound.Lattice.Subject Sound.Modular.Subject Sound.Symplectic.Subject.
From Latcert Require Import Sound.Refutation.Subject Sound.Sparse.Subject.

Lemma subject_kinds_sound ring s c :
  ring_exists ring -> subject_sound s c -> kinds_sound (subject_kinds ring s) (claims_over ring c).
Proof.
case: ring => [|||p|d] valid [over_domains over_integers over_residues].
- exact: kinds_sound_cat over_integers (over_domains _ _ _ _ _ Z_laws).
- exact: over_domains gaussian_laws.
- exact: over_domains Qx_laws.
- exact: over_domains (GFx_laws valid).
- exact: over_residues.
Qed.

Lemma all_kinds_sound ring : ring_exists ring ->
  kinds_sound (flatten (map (subject_kinds ring) subjects))
              (flatten (map (claims_over ring) all_claims)).
Proof.
move/subject_kinds_sound => sound.
apply: kinds_sound_cat (sound _ _ normal_form_sound) _.
apply: kinds_sound_cat (sound _ _ diophantine_sound) _.
apply: kinds_sound_cat (sound _ _ lattice_sound) _.
apply: kinds_sound_cat (sound _ _ modular_sound) _.
apply: kinds_sound_cat (sound _ _ symplectic_sound) _.
apply: kinds_sound_cat (sound _ _ refutation_sound) _.
exact: kinds_sound_cat (sound _ _ sparse_sound) no_kinds.
Qed.

Lemma find_kind_sound ring name k : ring_exists ring -> find_kind ring name = Some k ->
  exists2 holds, find_claim ring name = Some (Claim k holds) & forall c, kind_check c -> holds c.
Proof.
rewrite /find_kind /find_claim => /all_kinds_sound; elim=> //= first holds kinds claims sound _ IH.
by case: String.eqb => // -[<-]; exists holds.
Qed.

Lemma ring_is_valid_sound e : ring_is_valid e -> ring_exists (envelope_ring e).
Proof. by rewrite /ring_is_valid; case: envelope_ring => // [p /is_prime_sound | d /Z.leb_le]. Qed.

Theorem verify_sound (file : json) : verify file = Ok true -> certificate_is_true file.
Proof.
rewrite /verify /and_then; case decoded_e: (as_envelope file) => [e|] //.
case found: (find_kind _ _) => [k|] //; case decoded_c: (read_all _ _) => [c|] //.
case=> /andP[/ring_is_valid_sound ring checked].
have [holds claimed sound] := find_kind_sound ring found.
by exists e, (Claim k holds), c; split=> //; apply: sound.
Qed.
