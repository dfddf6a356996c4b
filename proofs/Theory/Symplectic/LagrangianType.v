(** The uniqueness in Theorem 7, with the corrected condition that the square of each entry divides
    d. Sorted, the diagonal of a Lagrangian submodule is its characteristic sequence. *)
From Latcert Require Import Theory.Modular.Sequence.
From Latcert Require Export Theory.Symplectic.Residues.
From mathcomp Require Import div tuple fingroup perm zify.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Section Naturals.
Variable d : nat.
Hypothesis d_gt1 : (1 < d)%N.
Variables (m n : nat) (A : 'M['Z_d]_(m, n)).

Lemma permuted_diagonal c s F : size c = n -> perm_eq s c -> diagonal_basis A c F ->
  exists G, diagonal_basis A s G.
Proof.
move=> /eqP sized /(@tuple_permP _ n _ (Tuple sized))[p ->] [unit_F span].
exists (perm_mx p *m F); split; first by rewrite unitmx_mul unitmx_perm.
apply: same_span_trans span _; apply: same_span_sym.
set D := chain_mx _ _ _ _; suff -> : D *m (perm_mx p *m F) = perm_mx p *m (chain_mx d n n c *m F).
  exact/same_span_mul/unit_left_invertible/unitmx_perm.
rewrite -!row_permE /D /chain_mx !diagonal_mxE !mul_diag_mx; apply/matrixP => i j.
by rewrite !mxE !nth_residues nth_mktuple (tnth_nth 0%N).
Qed.

(** A chain of divisors of d is its entries below d, followed by copies of d. *)
Lemma chain_padding u (s := [seq a <- u | a < d]%N) : sorted dvdn u -> all (dvdn^~ d) u ->
  u = s ++ nseq (size u - size s) d.
Proof.
rewrite {}/s; elim: u => //= a u IH chain /andP[a_d divisors]; case: ltnP => [small | big].
  by rewrite /= subSS -IH //; apply: path_sorted chain.
have a_is_d : a = d by have := dvdn_leq (ltnW d_gt1) a_d; lia.
have /all_pred1P -> : all (pred1 d) u.
  apply/allP => b inside; rewrite /= eqn_dvd (allP divisors) // -{1}a_is_d.
  exact: (allP (order_path_min dvdn_trans chain)).
by rewrite filter_nseq ltnn /= size_nseq a_is_d.
Qed.

Lemma diagonal_chain_unique u v F G : size u = n -> size v = n ->
  sorted dvdn u -> sorted dvdn v -> all (dvdn^~ d) u -> all (dvdn^~ d) v ->
  diagonal_basis A u F -> diagonal_basis A v G -> u = v.
Proof.
have sequence w H : size w = n -> sorted dvdn w -> all (dvdn^~ d) w -> diagonal_basis A w H ->
    characteristic_sequence A [seq a <- w | a < d]%N.
  move=> sized chain divisors [unit_H span]; apply: (@diagonal_basis_sequence _ _ _ _ _ H).
  - rewrite /proper_chain (sorted_filter dvdn_trans) //; apply/allP => a.
    by rewrite mem_filter => /andP[-> /(allP divisors) ->].
  - by rewrite -sized size_filter count_size.
  split=> //; congr (same_span A (_ *m H)): span; apply/matrixP => i j.
  rewrite !mxE !nth_residues {1}(chain_padding chain divisors) nth_cat nth_nseq.
  case: ltnP => // past; rewrite nth_default //.
  by case: ifP => // _; case: ifP => // _; apply: char_Zp.
move=> size_u size_v chain_u chain_v divisors_u divisors_v for_u for_v.
rewrite (chain_padding chain_u) // [RHS](chain_padding chain_v) // size_u size_v.
by rewrite (characteristic_sequence_unique d_gt1 (sequence u F size_u chain_u divisors_u for_u)
  (sequence v G size_v chain_v divisors_v for_v)).
Qed.

Lemma type_chain t (u := t ++ rev (map (divn d) t)) : sorted dvdn t ->
  (forall a, a \in t -> a * a %| d)%N -> sorted dvdn u /\ all (dvdn^~ d) u.
Proof.
move=> chain squares; have divisor a : a \in t -> (a %| d)%N by move/squares; apply/dvdn_trans/dvdn_mulr.
split; last first.
  rewrite all_cat all_rev all_map; apply/andP.
  by split; apply/allP => a /divisor //; apply: dvdn_div.
have falling : sorted dvdn (rev (map (divn d) t)).
  rewrite rev_sorted; apply: homo_sorted_in (introT allP divisor) chain => a b a_d b_d a_b.
  by rewrite dvdn_divRL // -{2}(divnK b_d) dvdn_mul.
rewrite {}/u; case/lastP: t chain squares divisor falling => // t a chain squares divisor.
have inside : a \in rcons t a by rewrite mem_rcons mem_head.
rewrite map_rcons rev_rcons => /= falling.
have middle : (a %| d %/ a)%N by rewrite dvdn_divRL ?squares ?divisor.
move: (rev _) falling => later falling.
by case: (t) chain => [|b rest] /=; rewrite ?cat_path ?last_rcons /= middle falling // => ->.
Qed.

End Naturals.

Section Types.
Variables (d : Z) (M : qudit_module).
Hypotheses (d_ge2 : (2 <= d)%Z) (even : ~~ odd (width M)).
Local Notation D := (Z.to_nat d).

Lemma lagrangian_chain t B (s := map Z.to_nat t) (u := s ++ rev (map (divn D) s)) :
  lagrangian_spec d M t B ->
  [/\ t = map Z.of_nat s, size u = width M, sorted dvdn u /\ all (dvdn^~ D) u
    & exists G, diagonal_basis (matrix_of d M) u G].
Proof.
move=> [_ chain squares [_ [sized _] [basis span]]].
have to_dvdn a b : Z.divide (Z.of_nat a) (Z.of_nat b) -> (a %| b)%N.
  by case=> k multiple; apply/dvdnP; exists (Z.to_nat k); nia.
have naturals : t = map Z.of_nat s.
  rewrite -map_comp map_id_in // => x /(nthP 0%Z)[i /chain[_ /= positive _] <-].
  by apply/Z2Nat.id/Z.lt_le_incl.
pose c := flatten [seq [:: a; (D %/ a)%N] | a <- s].
have diagonal : lagrangian_diagonal d t = map Z.of_nat c.
  rewrite naturals /lagrangian_diagonal /c; elim: (s) => //= a rest ->; congr [:: _, _ & _].
  by rewrite -Z_div_of_nat Z2Nat.id //; lia.
have permuted : perm_eq u c.
  apply/seq.permP => P; rewrite count_cat count_rev /c; elim: (s) => //= a rest <-.
  by rewrite addnACA -addnA.
rewrite diagonal size_map in sized; split=> //; first by rewrite (perm_size permuted).
  apply: type_chain => [|a inside].
    apply/(sortedP 0%N) => i; rewrite size_map => later; have [_ _] := chain i (ltnW later).
    by rewrite naturals !(nth_map 0%N) ?size_map ?(ltnW later) //; apply: to_dvdn.
  apply: to_dvdn; rewrite Z2Nat.id ?Nat2Z.inj_mul; last by lia.
  by apply: squares; rewrite naturals map_f.
apply: (@permuted_diagonal _ _ _ _ c _ (mx (residue d) _ _ B) sized permuted); split.
  by have := symplectic_dual even basis; rewrite /pairings -mulmxA => /mulmx1_unit[].
congr (same_span _ (_ *m _)): span; rewrite /chain_mx diagonal_mxE diagonal; congr diag_mx.
apply/rowP => j; rewrite !mxE -map_comp; congr nth; apply: eq_map => a.
by rewrite /= /residue /of_Z (_ : int_of_Z _ = ssrint.Posz a) //; lia.
Qed.

Theorem lagrangian_type_unique t t' B B' :
  lagrangian_spec d M t B -> lagrangian_spec d M t' B' -> t = t'.
Proof.
move=> /lagrangian_chain[naturals sized [chain divisors] [F for_F]].
move=> /lagrangian_chain[naturals' sized' [chain' divisors'] [G for_G]].
have D_gt1 : (1 < D)%N by lia.
have /eqP := diagonal_chain_unique D_gt1 sized sized' chain chain' divisors divisors' for_F for_G.
rewrite eqseq_cat => [/andP[/eqP same _] | ]; first by rewrite naturals same -naturals'.
by move: sized sized'; rewrite !size_cat !size_rev !size_map; move: (size t) (size t'); lia.
Qed.

End Types.
