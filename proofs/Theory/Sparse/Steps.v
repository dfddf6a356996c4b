(** The steps of sparse elimination, and what each does to the Smith invariants. *)
From Latcert Require Export Spec.Integers Theory.Smith.
From Latcert Require Import Sound.Integers.
From mathcomp Require Import zify.
Local Open Scope ring_scope.

Notation has_smith := (smith_invariants Z_conventions).
Notation is_chain := (divisor_chain Z_conventions).

Lemma smith_of_transpose m n (A : 'M[Z]_(m, n)) d : has_smith A^T d -> has_smith A d.
Proof. by move/smith_invariants_tr; rewrite trmxK. Qed.

Lemma smith_of_same_rows m p n (A : 'M[Z]_(m, n)) (B : 'M_(p, n)) X Y d :
  A = X *m B -> B = Y *m A -> has_smith B d -> has_smith A d.
Proof.
move=> AB BA; apply: (smith_invariants_span (domain_bezout Z_laws)).
by apply/same_spanP; split; eexists; eassumption.
Qed.

Lemma smith_of_same_columns m n p (A : 'M[Z]_(m, n)) (B : 'M_(m, p)) X Y d :
  A = B *m X -> B = A *m Y -> has_smith B d -> has_smith A d.
Proof.
move=> AB BA /smith_invariants_tr smith; apply: smith_of_transpose.
by apply: (smith_of_same_rows (X := X^T) (Y := Y^T)) smith; rewrite -trmx_mul -?AB -?BA.
Qed.

Lemma nth_scaled (g : Z) (d : seq Z) i : (map (Z.mul g) d)`_i = g * d`_i.
Proof. by elim: d i => [|a d IH] [|i] //=; rewrite mulr0. Qed.

Lemma smith_scale m n (A : 'M[Z]_(m, n)) (g : Z) d :
  Z.lt 0 g -> has_smith A d -> has_smith (g *: A) (map (Z.mul g) d).
Proof.
move=> positive [fits chain [U [V [unitU unitV UAV]]]]; split; first by rewrite size_map.
  move=> i /[!size_map] /chain[_ chosen [c next]]; rewrite !nth_scaled next.
  move: (d`_i) chosen => a /= chosen; have product := Z.mul_pos_pos g a positive chosen.
  by split=> //; [apply/eqP/Z.neq_sym/Z.lt_neq | exists c; rewrite mulrCA].
exists U, V; split=> //; rewrite -scalemxAr -scalemxAl UAV.
by apply/matrixP => i j; rewrite !mxE nth_scaled; case: ifP; rewrite ?mulr0.
Qed.

Lemma smith_block m n (A : 'M[Z]_(m, n)) d :
  has_smith A d -> has_smith (block_mx (1%:M : 'M_1) 0 0 A) (1 :: d).
Proof.
case=> fits chain [U [V [unitU unitV UAV]]]; split; first by rewrite /= minnSS.
  by case=> [_ | i /chain] //; split=> //; apply: one_divides.
exists (block_mx 1%:M 0 0 U), (block_mx 1%:M 0 0 V); rewrite !unit_block ?unitmx1 //; split=> //.
rewrite !mulmx_block !(mulmx0, mul0mx, mulmx1, addr0, add0r) UAV.
apply/matrixP => i j; rewrite !mxE.
by case: splitP => i' ->; rewrite !mxE; case: splitP => j' ->; rewrite !mxE ?ord1.
Qed.

(** Row i is a unit u in column j, where the other rows, which make up B, are zero. *)
Lemma smith_pivot m n (A B : 'M[Z]_(m, n)) i j d :
  A i j * A i j = 1 -> (forall k l, B k l = if k == i then 0 else A k l) -> (forall k, B k j = 0) ->
  has_smith B d -> has_smith A (1 :: d).
Proof.
move=> unit rest clear /smith_block smith.
pose r := row i A; pose e : 'cV[Z]_n := A i j *: delta_mx j 0; pose f : 'cV[Z]_m := delta_mx i 0.
have re : r *m e = 1%:M.
  by apply/rowP => k; rewrite -scalemxAr -colE !mxE ord1 unit.
have Be : B *m e = 0.
  by apply/colP => k; rewrite -scalemxAr -colE !mxE clear mulr0.
have split_A : A = f *m r + B.
  apply/matrixP => k l; rewrite !mxE big_ord1 !mxE rest andbT.
  by case: eqP => [-> | _]; rewrite ?mul1r ?addr0 ?mul0r ?add0r.
apply: (@smith_of_same_rows _ _ _ _ (col_mx r B) (row_mx f 1%:M)
          (col_mx (delta_mx 0 i) (1%:M - f *m delta_mx 0 i))).
- by rewrite mul_row_col mul1mx.
- by rewrite mul_col_mx mulmxBl mul1mx -mulmxA -rowE [X in X - _]split_A addrC addKr.
apply: (smith_of_same_columns (X := col_mx r 1%:M) (Y := row_mx e (1%:M - e *m r))) smith.
  by rewrite mul_block_col !mul0mx mul1mx mulmx1 addr0 add0r.
by rewrite mul_col_row !mulmxBr !mulmxA re Be !mulmx1 mul1mx mul0mx subrr subr0.
Qed.

Lemma smith_row_operation m n (A B : 'M[Z]_(m, n)) (target source : 'I_m) c d :
  source != target ->
  (forall i j, B i j = if i == target then A target j + c * A source j else A i j) ->
  has_smith B d -> has_smith A d.
Proof.
move=> different entries; pose E : 'M_m := c *: delta_mx target source.
have BA : B = (1%:M + E) *m A.
  rewrite mulmxDl mul1mx -scalemxAl -(mul_delta_mx (0 : 'I_1)) -mulmxA -rowE.
  apply/matrixP => i j; rewrite !mxE big_ord1 !mxE entries andbT.
  by case: eqP => [-> | _]; rewrite ?mul1r ?mul0r ?mulr0 ?addr0.
have EE : E *m E = 0 by rewrite -scalemxAl -scalemxAr mul_delta_mx_0 ?scaler0.
apply: (smith_of_same_rows (X := 1%:M - E) _ BA).
by rewrite BA mulmxA mulmxBl mul1mx mulmxDr EE mulmx1 addr0 addrK mul1mx.
Qed.

(** Leaving out rows of zeros, and repeating or reordering the others, keeps the invariants. *)
Lemma smith_of_listed_rows m n (f : nat -> 'I_n -> Z) (s : seq nat) d :
  all (fun i => i < m)%N s -> (forall i j, i \notin s -> f i j = 0) ->
  has_smith (\matrix_(i < size s, j < n) f (nth 0%N s i) j) d -> has_smith (\matrix_(i < m, j < n) f i j) d.
Proof.
move=> /(all_nthP 0%N) inside outside; set B := \matrix_(i, j) _; set A := \matrix_(i, j) _.
have [X AB] : exists X, A = X *m B.
  apply: rows_in_span => i; have [listed | absent] := boolP (val i \in s); last first.
    by exists 0; rewrite mul0mx; apply/rowP => j; rewrite !mxE outside.
  have position : (index (val i) s < size s)%N by rewrite index_mem.
  by exists (delta_mx 0 (Ordinal position)); apply/rowP => j; rewrite -rowE !mxE nth_index.
have [Y BA] : exists Y, B = Y *m A.
  apply: rows_in_span => i; exists (delta_mx 0 (Ordinal (inside i (ltn_ord i)))).
  by apply/rowP => j; rewrite -rowE !mxE.
exact: smith_of_same_rows AB BA.
Qed.

Lemma smith_of_submatrix m n (f : nat -> nat -> Z) (rs cs : seq nat) d :
  all (fun i => i < m)%N rs -> all (fun j => j < n)%N cs ->
  (forall i j, ~~ ((i \in rs) && (j \in cs)) -> f i j = 0) ->
  has_smith (\matrix_(i < size rs, j < size cs) f (nth 0%N rs i) (nth 0%N cs j)) d ->
  has_smith (\matrix_(i < m, j < n) f i j) d.
Proof.
move=> rows_inside columns_inside outside /smith_invariants_tr smith.
apply: (smith_of_listed_rows (f := fun i j => f i j) rows_inside) => [i j absent|].
  by rewrite outside // (negPf absent).
pose g j (i : 'I_(size rs)) := f (nth 0%N rs i) j.
apply: smith_of_transpose; rewrite (_ : _^T = \matrix_(j < n, i < size rs) g j i); last first.
  by apply/matrixP => j i; rewrite !mxE.
apply: (smith_of_listed_rows columns_inside) => [j i absent|].
  by rewrite /g outside // (negPf absent) andbF.
by congr (has_smith _ d): smith; apply/matrixP => j i; rewrite !mxE.
Qed.
