(** Two obstructions: to a symplectic basis in which M is diagonal, and to a triangular form. *)
From Latcert Require Export Theory.Symplectic.Orthogonal.
From mathcomp.algebra_tactics Require Import ring.
Local Open Scope ring_scope.

(** Any two elements are multiples of one by coprime cofactors, as in Z and so in Z/d. *)
Definition has_coprime_cofactors (K : comRingType) : Prop :=
  forall a b : K, exists g a' b' s t, [/\ a = g * a', b = g * b' & s * a' + t * b' = 1].

Section FourVectors.
Variables (K : comRingType) (N : nat) (W : 'M[K]_N).
Hypotheses (cofactors : has_coprime_cofactors K) (antisymmetric : W^T = - W) (even : ~~ odd N).

Lemma cross_terms_vanish (q x y u w : K) :
  q * x * w = 0 -> q * u * y = 0 -> q * (x - u) * (y - w) = 0 -> q * x * y = 0.
Proof.
have [g [a [b [s [t [-> -> one]]]]]] := cofactors x u => xw uy both.
have kills_square : q * g * y * (a * a) = 0.
  transitivity (a * (q * (g * a - g * b) * (y - w)) + (a - b) * (q * (g * a) * w) +
                a * (q * (g * b) * y)); first by ring.
  by rewrite xw uy both; ring.
transitivity (q * g * y * a * (s * a + t * b)); first by rewrite one; ring.
transitivity (s * (q * g * y * (a * a)) + t * a * (q * (g * b) * y)); first by ring.
by rewrite kills_square uy; ring.
Qed.

Theorem four_vectors_obstruct m (A : 'M_(m, N)) alpha beta g h x y u w :
  four_vectors W A alpha beta g h x y u w -> ~ nearly_symplectic W A.
Proof.
move=> [[xM yM] [uO wO] [[a xu] [b yw]] null /eqP nonzero] [S [c [basis span]]]; apply: nonzero.
have dual := symplectic_dual even basis; set D := _ *m S in dual.
pose at_ (v : 'rV_N) k := pairings W v D 0 k; pose mate := mate false even.
have at_scale s v k : at_ (s *: v) k = s * at_ v k by rewrite /at_ /pairings -!scalemxAl mxE.
have at_sub v v' k : at_ (v - v') k = at_ v k - at_ v' k.
  by rewrite /at_ /pairings !mulmxBl [LHS]mxE [X in _ + X]mxE.
have in_basis v v' : omega W v v' = omega (standard_gram N) (pairings W v D) (pairings W v' D).
  rewrite {1}(expand_in_basis v dual) {1}(expand_in_basis v' dual) /omega.
  by rewrite pairings_mull pairings_mulr basis mulmxA.
have split_pair v v' k : in_row_span A v -> in_orthogonal W A v' -> at_ v k * at_ v' (mate k) = 0.
  move=> /span[e ->] /(in_orthogonalE antisymmetric)/(perp_sym antisymmetric) v'A.
  have [_ BA] := iffLR (same_spanP _ _) span.
  have /matrixP/(_ k 0) := perp_left BA v'A.
  rewrite {1}(expand_in_basis v' dual) pairings_mull pairings_mulr basis mul_diag_mx mxE.
  rewrite form_mulE mxE [RHS]mxE -/(at_ _ _) -/mate => vanishes.
  rewrite {1}/at_ mulmxA pairings_mull dual mulmx1 mul_mx_diag mxE.
  rewrite -mulrA -[c 0 k * _]mul1r -(side_square K false k) -mulrA.
  by rewrite (mulrCA _ (c 0 k)) vanishes !mulr0.
rewrite in_basis omegaE mulr_sumr big1 // => k _; rewrite -!/(at_ _ _) -/mate.
suff vanishes : alpha * beta * at_ x k * at_ y (mate k) = 0.
  by rewrite mulrA mulrCA vanishes mulr0.
apply: (@cross_terms_vanish _ _ _ (at_ u k) (at_ w (mate k))).
- by rewrite -(split_pair _ _ k xM wO) !at_scale; ring.
- by rewrite -(split_pair _ _ (mate k) yM uO) /mate mateK !at_scale; ring.
by rewrite -!at_sub xu yw !at_scale -(mul0r (at_ a k * at_ b (mate k))) -null; ring.
Qed.

End FourVectors.

(** The "only if" of Criterion 6, for every ring. If h e1 and h e3 lie in M and a symplectic matrix
    takes M into the first plane, then the Pluecker relation of that plane gives h = 0. *)
Theorem scale_obstructs (K : comRingType) (A : 'M[K]_(2, 4)) (C : 'M_2) (h : K) S :
  C *m A = \matrix_(i, j) (if j == i.*2 :> nat then h else 0) -> triangularizes A S -> h = 0.
Proof.
move=> CA [basis triangular].
pose i0 := @Ordinal 4 0 isT; pose i1 := @Ordinal 4 1 isT.
pose i2 := @Ordinal 4 2 isT; pose i3 := @Ordinal 4 3 isT.
have sum4 (f : 'I_4 -> K) : \sum_k f k = f i0 + f i1 + f i2 + f i3.
  rewrite !big_ord_recl big_ord0 addr0 !addrA.
  by congr (f _ + f _ + f _ + f _); apply: val_inj.
have low (k : 'I_4) : (2 <= k)%N -> h * S k i0 = 0 /\ h * S k i2 = 0.
  move=> lower; have vanishes j : (S *m (C *m A)^T) k j = 0.
    rewrite trmx_mul mulmxA mxE big1 // => l _.
    by rewrite triangular ?mul0r //; apply: leq_trans lower.
  split; [rewrite -(vanishes (@Ordinal 2 0 isT)) | rewrite -(vanishes (@Ordinal 2 1 isT))];
    by rewrite CA mxE sum4 !mxE /=; ring.
pose top a b := S i0 a * S i1 b - S i1 a * S i0 b.
have plane a b : h * S i2 a = 0 -> h * S i3 a = 0 -> h * top a b = h * standard_gram 4 a b.
  move=> third fourth; rewrite -basis /pairings trmxK !(sum4, mxE) /=.
  transitivity (h * top a b + h * S i2 a * S i3 b - h * S i3 a * S i2 b); last by rewrite /top; ring.
  by rewrite third fourth; ring.
have [[z20 z22] [z30 z32]] := (low i2 isT, low i3 isT).
have := plane _ i1 z20 z30; have := plane _ i2 z20 z30; have := plane _ i3 z20 z30.
have := plane _ i3 z22 z32; rewrite !mxE /= !subr0 !mulr0 mulr1 => p23 p03 p02 p01.
transitivity (h * top i0 i1 * top i2 i3); first by rewrite p01 p23.
transitivity (h * top i0 i2 * top i1 i3 - h * top i0 i3 * top i1 i2); first by rewrite /top; ring.
by rewrite p02 p03; ring.
Qed.
