(** Replaying an elimination gives the Smith invariants. *)
From Latcert Require Export Sound.Sparse.Rows Sound.Invariants Theory.Sparse.Steps.
From mathcomp Require Import zify.
Local Open Scope ring_scope.

Local Notation table_mx m n M := (\matrix_(i < m, j < n) table_cell M i j).
Local Notation entries_mx m n A := (\matrix_(i < m, j < n) listed_cell A i j).

Lemma operations_sound m n operations M d : all (is_row_operation m) operations ->
  has_smith (table_mx m n (foldl apply_operation M operations)) d -> has_smith (table_mx m n M) d.
Proof.
elim: operations M => // -[[target source] c] rest IH M /= /andP[/and3P[tm sm different]].
move=> /IH later {}/later; case: ifP => // _.
apply: (@smith_row_operation _ _ _ _ (Ordinal tm) (Ordinal sm) c) => [|i j]; first by rewrite eq_sym.
by rewrite !mxE table_cell_store coefficient_add_terms.
Qed.

Lemma avoids_pivots_sound taken A i j :
  avoids_pivots taken A -> has_index taken j -> listed_cell A i j = 0.
Proof.
move=> avoids pivot; apply: (@listed_cell_absent (fun _ j => ~~ has_index taken j)) => //.
by rewrite pivot.
Qed.

Lemma remove_pivot_rows_sound m n pivots taken M B d :
  remove_pivot_rows m n taken M pivots = Some B -> has_smith (entries_mx m n B) d ->
  (forall i j, has_index taken j -> table_cell M i j = 0) /\
  has_smith (table_mx m n M) (ncons (size pivots) 1 d).
Proof.
move=> + smith; elim: pivots taken M => [|[i j] rest IH] taken M /=.
  case: ifP => // avoids [same]; split=> [i j|].
    by rewrite -listed_cell_of_rows; apply: avoids_pivots_sound.
  by congr (has_smith _ d): smith; apply/matrixP => i j; rewrite !mxE -same listed_cell_of_rows.
case: ifP => // /andP[/and3P[im jn unit] avoids] /IH[clear later]; split=> [k l pivot|].
  have := clear k l; rewrite has_with_index pivot orbT table_cell_store.
  case: eqP => [-> _ | _ ->] //.
  by have := avoids_pivots_sound i avoids pivot; rewrite listed_cell_in_row eqxx.
apply: (@smith_pivot _ _ _ _ (Ordinal im) (Ordinal jn)) later => [|k l|k]; rewrite !mxE.
- by rewrite /table_cell /=; move: (coefficient _ _) unit => u; nia.
- by rewrite table_cell_store.
- by rewrite clear // has_with_index eqxx.
Qed.

Lemma listed_cell_divided g A i j : all (fun e : triple => Z_divides g e.2) A ->
  listed_cell A i j = g * listed_cell [seq (e.1, Z.div e.2 g) | e : triple <- A] i j.
Proof.
move/allP => multiples; rewrite /listed_cell big_map mulr_sumr !(big_seq_cond (fun e => e.1 == _)).
apply: eq_bigr => e /andP[/multiples /Z.eqb_spec exact _].
by rewrite [LHS](Z_div_mod_eq_full e.2 g) exact Z.add_0_r.
Qed.

Lemma replay_round_sound m n A r B d :
  replay_round m n A r = Some B -> has_smith (entries_mx m n B) d ->
  has_smith (entries_mx m n A) (map (Z.mul (round_divisor r)) (ncons (size (round_pivots r)) 1 d)).
Proof.
case: r => g operations pivots /=; case: ifP => // /and3P[/Z.ltb_spec0 positive multiples valid].
move=> /remove_pivot_rows_sound removed {}/removed[_ /(operations_sound valid)].
move/(smith_scale positive); congr (has_smith _ _); apply/matrixP => i j.
by rewrite !mxE table_cell_of_entries -listed_cell_divided.
Qed.

Lemma is_core_sound m n A core : is_core m n A core -> has_smith (entries_mx m n A) (core_invariants core).
Proof.
case: core => rs cs C d w /and5P[/andP[rows_inside columns_inside] covers].
move=> /has_shapeP[height width] same invariants.
apply: (smith_of_submatrix rows_inside columns_inside) => [i j outside|].
  apply: (@listed_cell_absent (fun i j => has_index (index_set rs) i && has_index (index_set cs) j)) => //.
  by rewrite !has_index_set.
rewrite -mx_dense_submatrix -(matrices_equal_sound Z_ring_laws _ _ same) /= -[d]map_id.
exact: (has_invariants_sound Z_laws invariants).
Qed.

Lemma smith_of_transposed_entries m n A d :
  has_smith (entries_mx n m (transpose_entries A)) d -> has_smith (entries_mx m n A) d.
Proof.
move/smith_invariants_tr; congr (has_smith _ d).
by apply/matrixP => i j; rewrite !mxE listed_cell_transpose.
Qed.

Lemma replay_rounds_sound rounds core scale m n A found :
  replay_rounds scale m n A rounds core = Some found ->
  exists2 d, has_smith (entries_mx m n A) d & found = map (Z.mul scale) d.
Proof.
elim: rounds scale m n A found => [|r rest IH] scale m n A found /=.
  by case: ifP => // /is_core_sound smith [<-]; exists (core_invariants core).
case replayed: (replay_round m n A r) => [B|] //.
case later: (replay_rounds _ _ _ _ _ _) => [tail|] // [<-].
have [d /smith_of_transposed_entries smith ->] := IH _ _ _ _ _ later.
eexists; first exact: replay_round_sound replayed smith.
rewrite -map_comp; elim: (size _) => [|k /= ->]; last by rewrite Z.mul_1_r.
by apply: eq_map => a /=; rewrite Z.mul_assoc.
Qed.

Theorem replayed_invariants_sound A w d : replayed_invariants A w = Some d ->
  has_smith (listed_mx (listed_nrows A) (listed_ncols A) A) d.
Proof.
case: A w => m n A [[] rounds core] /replay_rounds_sound[found smith ->];
  rewrite (eq_map Z.mul_1_l) map_id //.
exact: smith_of_transposed_entries.
Qed.
