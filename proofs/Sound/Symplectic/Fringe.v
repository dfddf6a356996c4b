(** Soundness of [symplectic-gram], the two kinds of fringe and [symplectic-diagonalize]. *)
From Latcert Require Export Sound.Symplectic.Classify.
From mathcomp Require Import zify.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Lemma is_coprime_factor_sound d f : is_coprime_factor d f -> factor_spec d f.
Proof.
case/and5P => /Z.leb_le base exponent _ /Z_dividesP divisor /Z.eqb_spec coprime; split=> //.
apply: (Z.le_trans _ _ _ base); rewrite -{1}[factor_base f]Z.pow_1_r.
by apply: Z.pow_le_mono_r; lia.
Qed.

Lemma is_factorization_sound d factors : is_factorization d factors -> factorization_spec d factors.
Proof.
case/and3P => each rising /Z.eqb_spec product; rewrite is_increasingE in rising.
split=> // {rising product}.
by elim: factors each => //= f rest IH /andP[/is_coprime_factor_sound first /IH]; constructor.
Qed.

Lemma factor_ge2 d f : factor_spec d f -> (2 <= factor_value f)%Z.
Proof. by case. Qed.

Lemma all_iotaP (test : pred nat) c : reflect (forall i, (i < c)%N -> test i) (all test (iota 0 c)).
Proof. by apply: (iffP allP) => holds i; have := holds i; rewrite mem_iota. Qed.

Lemma every_pairP levels (test : nat -> nat -> bool) :
  reflect (forall i j, (i < size levels)%N -> (j < size levels)%N -> test i j)
          (every_pair levels test).
Proof.
apply: (iffP (all_iotaP _ _)) => [holds i j /holds/all_iotaP | holds i inside]; first exact.
by apply/all_iotaP => j; apply: holds.
Qed.

Lemma some_pairP levels (test : nat -> nat -> bool) :
  reflect (exists i j, [/\ (i < size levels)%N, (j < size levels)%N & test i j])
          (some_pair levels test).
Proof.
apply: (iffP hasP) => [[i + /hasP[j]] | [i [j [row column holds]]]].
  by rewrite !mem_iota => *; exists i, j.
by exists i; rewrite ?mem_iota //; apply/hasP; exists j; rewrite ?mem_iota.
Qed.

Lemma has_fringe_sound f G levels v : has_fringe f G levels v -> fringe_spec f G levels v.
Proof.
have deepP i j : reflect
    (deep_entry (factor_base f) (factor_exponent f) (entry Z_ring G) (nth 0%N levels) (says_scalar v) i j)
    (is_deep_at f G levels v i j).
  by apply: (iffP andP) => -[small /Z_dividesP].
case: f v deepP => p s [fr good nice] deepP /and5P[/and3P[/has_shapeP shape _ rising]].
move=> /some_pairP[i [j [row column /andP[/eqP level /Z.eqb_spec unit]]]] /every_pairP least.
move=> /= /eqP -> /eqP ->; split=> //.
- by apply: (@path_sorted _ _ 0%N); elim: (levels) 0%N rising => [|k rest IH] l //= /andP[-> /IH].
- split=> [|k l [row' column' /Z.eqb_spec unit']]; first by exists i, j.
  by have := least k l row' column'; rewrite /is_unit_at unit' orbF.
- split=> [/every_pairP deep k l row' column' | deep]; first exact/deepP/deep.
  by apply/every_pairP => k l row' column'; apply/deepP/deep.
split=> [/some_pairP[k [l [row' column' /and4P[/eqP level' /Z.eqb_spec unit']]]] | ].
  move=> /all_iotaP above /all_iotaP before; exists k, l.
  by split=> // x early; apply/deepP; [apply: above | apply: before].
move=> [k [l [[row' column' /Z.eqb_spec unit'] /eqP level' above before]]]; apply/some_pairP.
exists k, l; split=> //; apply/and4P.
by split=> //; apply/all_iotaP => x early; apply/deepP; [apply: above | apply: before].
Qed.

Lemma is_module_fringe_sound M fringe f : (2 <= factor_value (fringe_factor fringe))%Z ->
  is_module_fringe M fringe f -> ~~ odd (width M) /\ module_fringe_spec M fringe.
Proof.
case: fringe => factor V levels G verdict q_ge2; rewrite [fringe_factor _]/= in q_ge2.
have laws := Zmod_laws q_ge2; case/and5P => /andP[frame fringe]; have even := is_frame_even frame.
have [_ [sized _] [[F1 F2] _] unit_F span] := is_frame_sound q_ge2 even frame.
move=> /and3P[few V_reduced G_reduced] /andP[last /same_listP scales] orthogonal gram.
split=> //; split; first exact: has_fringe_sound.
have shape_G : shaped (size levels) (size levels) G by case/andP: fringe => /andP[/has_shapeP].
have shape_V : shaped (size levels) (width M) V.
  by have := matrices_equal_shape last; rewrite /= F1 F2 subKn.
rewrite /family_spec size_map; split=> //; try exact: residue_matrix_of.
  by rewrite (matrices_equal_sound laws _ _ gram) mx_products //; case: shape_V.
do 2!eexists; split; [exact: unit_F | exact: span | move=> i early | move=> i k position].
  apply/(in_orthogonalE (antisymmetric_form _ _)).
  apply: perp_left (are_orthogonal_sound q_ge2 even (width M) _ orthogonal).
  by exists (delta_mx 0 i); rewrite -rowE; apply/rowP => j; rewrite !mxE (cell_take_rows laws) early.
split; last by rewrite -scales !mxE map_drop nth_drop position.
by apply/rowP => j; rewrite !mxE -(matrices_equal_cell laws last) (cell_drop_rows laws) position.
Qed.

Section Checks.
Variable d : Z.
Hypothesis d_ge2 : (2 <= d)%Z.

Theorem check_gram_sound c : check_gram d c -> gram_claim d c.
Proof.
case: c => M G /and4P[even /has_shapeP shape /(residue_matrix_of shape) reduced equal].
by split; rewrite // (matrices_equal_sound (Zmod_laws d_ge2) _ _ equal) mx_products.
Qed.

Theorem check_gram_fringe_sound c : check_gram_fringe d c -> gram_fringe_claim d c.
Proof. by case: c => G levels f v /andP[/is_factorization_sound ? /has_fringe_sound]. Qed.

Theorem check_fringe_sound c : check_fringe d c -> fringe_claim d c.
Proof.
case: c => M fringes frames /andP[/is_factorization_sound factors each]; split=> //.
rewrite /named in each.
case: factors => + _ _; elim: fringes frames each => // fringe rest IH [] // f frames.
move=> /andP[/andP[/has_sizeP sized first] later] /List.Forall_cons_iff[/factor_ge2 big others].
by have [even spec] := is_module_fringe_sound big first; constructor; last exact: IH later others.
Qed.

Theorem check_diagonalize_sound c : check_diagonalize d c -> diagonalize_claim d c.
Proof.
case: c => M outcome f /andP[frame]; have even := is_frame_even frame.
have AO := frame_orthogonal_mutual d_ge2 frame.
case: outcome => [B divisors /(diagonalizes_sound d_ge2 even AO) // | fringe o local].
case/and4P => /(obstructs_sound d_ge2 even AO)[vectors never] /is_coprime_factor_sound factor failing.
by case/(is_module_fringe_sound (factor_ge2 factor)).
Qed.

End Checks.
