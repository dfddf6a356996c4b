(** From the integers of a checker to natural numbers and residues. *)
From Latcert Require Export Check.Modular.Parts Sound.Parts Spec.Modular.Data.
From Latcert Require Export Theory.Modular.Residues.
From mathcomp Require Import ssrint zify.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Lemma Z_divides_of_nat a b : Z_divides (Z.of_nat a) (Z.of_nat b) = (a %| b)%N.
Proof.
apply/Z_dividesP/dvdnP => [[c b_is] | [c ->]]; last by exists (Z.of_nat c); lia.
by exists (Z.abs_nat c); nia.
Qed.

Lemma Z_divides_nat a b : (0 <= a)%Z -> (0 <= b)%Z -> Z_divides a b = (Z.to_nat a %| Z.to_nat b)%N.
Proof. by move=> a_ge0 b_ge0; rewrite -Z_divides_of_nat !Z2Nat.id. Qed.

Lemma product_of_naturals T (s : seq T) (f : T -> Z) (g : T -> nat) :
  all (fun a => Z.eqb (f a) (Z.of_nat (g a))) s ->
  product_of Z_ring (map f s) = Z.of_nat (\prod_(a <- s) g a).
Proof.
elim: s => [|a s IH] /=; first by rewrite big_nil.
by case/andP => /Z.eqb_spec -> /IH ->; rewrite big_cons Nat2Z.inj_mul.
Qed.

Lemma nth_naturals s i : nth 0%N (naturals s) i = Z.to_nat (nth 0%Z s i).
Proof. by elim: s i => [|a s IH] [|i] //=. Qed.

Section Modulus.
Variable d : Z.
Hypothesis d_ge2 : (2 <= d)%Z.
Local Notation N := (Z.to_nat d).

Lemma modulus_gt1 : (1 < N)%N. Proof. by lia. Qed.

Lemma residue_nat z : (0 <= z)%Z -> residue d z = (Z.to_nat z)%:R.
Proof. by move=> z_ge0; rewrite /residue /of_Z (_ : int_of_Z z = Z.to_nat z) //; lia. Qed.

Lemma residue_value z : (0 <= z < d)%Z -> residue d z = Z.to_nat z :> nat.
Proof. by case=> z_ge0 z_lt; rewrite residue_nat // val_Zp_nat ?modulus_gt1 // modn_small //; lia. Qed.

Lemma residue_modulus : residue d d = 0.
Proof. by rewrite residue_nat ?(char_Zp modulus_gt1) //; lia. Qed.

Lemma cell_residue A i j : cell (residue d) A i j = residue d (cell id A i j).
Proof. by rewrite -(value_entry (Zmod_laws d_ge2)) -(value_entry Z_ring_laws). Qed.

Lemma is_residueP x : reflect (0 <= x < d)%Z (is_residue d x).
Proof. by apply: (iffP idP); rewrite /is_residue; lia. Qed.

Lemma are_residues_sound v : are_residues d v -> reduced_vector d v.
Proof. by move=> /allP inside x /inside/is_residueP. Qed.

Lemma is_reduced_mod_sound A : is_reduced_mod d A -> reduced_matrix d A.
Proof. by move=> /allP inside v /inside/are_residues_sound. Qed.

Lemma reduced_nth v j : reduced_vector d v -> (0 <= nth 0%Z v j < d)%Z.
Proof.
move=> inside; case: (ltnP j (size v)) => [/(mem_nth 0%Z)/inside // | past].
by rewrite nth_default //; lia.
Qed.

Lemma reduced_cell A i j : reduced_matrix d A -> (0 <= cell id A i j < d)%Z.
Proof.
move=> inside; rewrite /cell map_id; apply: reduced_nth; rewrite /row_at.
by case: (ltnP i (size (rows A))) => [/(mem_nth [::])/inside // | past]; rewrite nth_default.
Qed.

Lemma is_positive_divisor_sound a : is_positive_divisor d a ->
  [/\ (0 < a)%Z, (Z.to_nat a %| N)%N & (d / a)%Z = Z.of_nat (N %/ Z.to_nat a)].
Proof.
case/andP => /Z.ltb_spec0 a_gt0; have a_ge0 : (0 <= a)%Z by lia.
have d_ge0 : (0 <= d)%Z by lia.
by rewrite Z_divides_nat // -Z_div_of_nat !Z2Nat.id.
Qed.

Lemma residue_cofactor a : is_positive_divisor d a -> residue d (d / a) = (N %/ Z.to_nat a)%:R.
Proof. by case/is_positive_divisor_sound => _ _ ->; rewrite residue_nat ?Nat2Z.id //; apply: Zle_0_nat. Qed.

Lemma residue_dividesP a x :
  Z_divides a d -> reflect (divides (residue d a) (residue d x)) (Z_divides a x).
Proof.
move=> /Z_dividesP a_d; apply: (iffP (Z_dividesP _ _)) => [[c ->] | [c]].
  by exists (residue d c); rewrite rmorphM.
rewrite -(residue_onto c) -rmorphM => /eqP; rewrite -subr_eq0 -rmorphB residue_eq0 //.
move/Z_dividesP/(divides_trans a_d) => multiple.
by rewrite -(subrK (Z.of_nat c * a) x); apply: dividesD multiple _; eexists.
Qed.

End Modulus.
