(** An accepted refutation shows that its statement is false. *)
From Latcert Require Export Sound.Determinant Sound.Refutation.Conditions.
Local Open Scope ring_scope.

Section Refute.
Variables (T : Type) (D : domain_ops T) (K : idomainType) (N : conventions K) (value : T -> K).
Hypothesis laws : domain_laws D N value.
Variables (d : T) (A : mat T).
Local Notation holds := (statement_holds N value (value d) A).

Lemma true_statements_are_well_shaped s : holds s -> is_well_shaped A s.
Proof.
have shape m n (X : mat T) : shaped m n X -> has_shape m n X by move/has_shapeP.
case: s => /= [H [-> ->] | H [->] | F [/shape] | U V F [/shape -> /shape -> /shape] | B [->]
  | b x [-> ->] | b [->] | b z q [-> ->] | det [->] | F M G]; rewrite ?eqxx //.
case=> ? [? [map generators _]]; apply/andP; split.
  by case: M map => //= M [/shape].
by case: G generators => //= G [/shape].
Qed.

Lemma fails_inspection_sound s : holds s -> ~ fails_inspection D d A s.
Proof.
case: s => //= [U V F [[height width] [_ width'] _ [_ _ equal]] | b x [_ _ /(solvesP laws) yes]
  | b z q [_ length [integral fractional]]]; rewrite /fails_inspection /named.
- case/(@takesP _ _ _ _ _ laws (nrows A) (ncols A) (ncols A)) => //.
  by rewrite (mx_product laws _ width).
- by rewrite yes.
case/orP => [/(@killsP _ _ _ _ _ laws 1 (nrows A) (ncols A)) [] //|].
  by rewrite (mx_row_mat laws).
by move/(@kills_vectorP _ _ _ _ _ laws 1 _ _ (row_mat D z) _ erefl length); rewrite (mx_row_mat laws).
Qed.

Lemma separates_sound s y q : holds s -> divides (value q) (value d) -> ~ separates D A s y q.
Proof.
move=> + qd.
have spans H : ncols H = ncols A ->
    says_hermite N (value d) (mx value (nrows A) _ A) (mx value (nrows H) (ncols A) H) ->
    kills D q A (column_mat D y) = kills D q H (column_mat D y).
  move=> width [_ AH HA].
  by apply/(kills_vectorP laws _ _ erefl erefl)/(kills_vectorP laws _ _ erefl width);
    apply: lies_in_kills qd _.
rewrite /separates /named; case: s => //= [H [width _ /spans ->] | H [width [/spans ->]] | U V F | F M G];
  rewrite ?eqxx ?andbF //.
  case=> for_U for_V _ [left right _] /orP[].
    exact: (not_invertible laws for_U qd left).
  exact: (not_invertible laws for_V qd right).
case=> P [Q [map generators [there back]]] /orP[].
  exact: (breaks_map_sound laws map generators qd there).
exact: (breaks_map_sound laws generators map qd back).
Qed.

Lemma groups_have_equal_factors s t F P Q (more : bool) w : shaped s t F ->
  says_group (value d) (mx value (nrows A) (ncols A) A) (mx value s t F) P Q ->
  ~ (if more then has_more_factors D d F A w else has_more_factors D d A F w).
Proof.
move=> shape [there back]; case: more.
  exact: (has_more_factors_sound laws shape (conj erefl erefl) there).
exact: (has_more_factors_sound laws (conj erefl erefl) shape back).
Qed.

Theorem refutes_sound s f : refutes D d A s f -> ~ holds s.
Proof.
move=> + yes; rewrite /refutes (true_statements_are_well_shaped yes) [~~ true]/= /named.
case: f => [|i j k|i j q|y q|x y q|c|i j c y|x|det w|more w].
- exact: fails_inspection_sound.
- case: s yes => // H => [[width _ [[r form] _ _]] | [width [[[r form] _ _] howell]]] /andP[].
    exact: (breaks_echelon_sound laws width form).
  by apply: (breaks_echelon_sound laws width form) => _ ? ? /howell[].
- case: s yes => // F [shape smith] /andP[/(is_divisorP laws)].
  exact: (breaks_diagonal_sound laws shape smith).
- by case/andP => /(is_divisorP laws); apply: separates_sound.
- case: s yes => // B [width kernel] /andP[/(is_divisorP laws) qd].
  exact: (is_missing_sound laws width qd kernel).
- by case: s yes => // B [width kernel]; apply: (is_bad_combination_sound laws width kernel).
- case: s yes => // H [width howell] /andP[].
  exact: (escapes_tail_sound laws width howell).
- by case: s yes => // b [_ none] /andP[_ /(solvesP laws) /none].
- case: s yes => // stated [_ equal] /andP[/(has_determinant_sound laws) /(_ erefl) [_ right]].
  by case/(is_congruentP laws); rewrite -right.
case: s yes => // [F [shape [_ _ [U [V /equivalent_groups [P [Q same]]]]]] | F M G [P [Q [_ _ same]]]].
  exact: groups_have_equal_factors shape same.
exact: groups_have_equal_factors (conj erefl erefl) same.
Qed.

End Refute.

Theorem check_refutation_sound T (D : domain_ops T) (K : idomainType) N (value : T -> K) d c :
  domain_laws D N value -> check_refutation D d c -> refutation_claim N value (value d) c.
Proof. by case: c => A s f laws; apply: refutes_sound. Qed.
