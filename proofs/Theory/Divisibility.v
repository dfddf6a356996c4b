(** Divisibility and congruence in a commutative ring, and rings with Bezout's identity. *)
From Latcert Require Export Spec.Algebra.
Local Open Scope ring_scope.

Section Ring.
Variable K : comRingType.
Implicit Types a b c d q : K.

Lemma divides_refl a : divides a a. Proof. by exists 1; rewrite mul1r. Qed.
Lemma divides0 a : divides a 0. Proof. by exists 0; rewrite mul0r. Qed.
Lemma one_divides a : divides 1 a. Proof. by exists a; rewrite mulr1. Qed.
Lemma zero_divides a : divides 0 a -> a = 0. Proof. by case=> c ->; rewrite mulr0. Qed.

Lemma divides_trans b a c : divides a b -> divides b c -> divides a c.
Proof. by case=> x -> [y ->]; exists (y * x); rewrite mulrA. Qed.

Lemma dividesD q a b : divides q a -> divides q b -> divides q (a + b).
Proof. by case=> x -> [y ->]; exists (x + y); rewrite mulrDl. Qed.

Lemma dividesN q a : divides q a -> divides q (- a).
Proof. by case=> x ->; exists (- x); rewrite mulNr. Qed.

Lemma dividesB q a b : divides q a -> divides q b -> divides q (a - b).
Proof. by move=> qa /dividesN; apply: dividesD. Qed.

Lemma divides_mull q a b : divides q b -> divides q (a * b).
Proof. by case=> x ->; exists (a * x); rewrite mulrA. Qed.

Lemma divides_mulr q a b : divides q a -> divides q (a * b).
Proof. by rewrite mulrC; apply: divides_mull. Qed.

Lemma divides_sum q I (s : seq I) (P : pred I) (F : I -> K) :
  (forall i, P i -> divides q (F i)) -> divides q (\sum_(i <- s | P i) F i).
Proof. by apply: big_ind; [apply: divides0 | apply: dividesD]. Qed.

Lemma congruent_refl q a : congruent q a a.
Proof. by rewrite /congruent subrr; apply: divides0. Qed.

Lemma congruentD q a b c d : congruent q a b -> congruent q c d -> congruent q (a + c) (b + d).
Proof. by rewrite /congruent opprD addrACA; apply: dividesD. Qed.

Lemma congruentM q a b c d : congruent q a b -> congruent q c d -> congruent q (a * c) (b * d).
Proof.
move=> ab cd; rewrite /congruent -[a * c](subrK (b * c)) -mulrBl -addrA -mulrBr.
by apply: dividesD; [apply: divides_mulr | apply: divides_mull].
Qed.

Lemma congruent_det q n (A B : 'M[K]_n) :
  (forall i j, congruent q (A i j) (B i j)) -> congruent q (\det A) (\det B).
Proof.
move=> AB; apply: (big_ind2 (congruent q)) => [|? ? ? ?|s _];
  [exact: congruent_refl | exact: congruentD |].
apply: congruentM; first exact: congruent_refl.
by apply: (big_ind2 (congruent q)) => // [|? ? ? ?]; [exact: congruent_refl | exact: congruentM].
Qed.

Definition bezout_ring : Prop :=
  forall a b, exists u v, divides (u * a + v * b) a /\ divides (u * a + v * b) b.

Lemma euclidean_bezout (norm : K -> nat) :
  (forall a b, b != 0 -> exists q, (norm (a - q * b)%R < norm b)%N) -> bezout_ring.
Proof.
move=> divide a b; have [bound] := ubnP (norm b); elim: bound a b => // bound IH a b small.
have [-> | /(divide a) [q smaller]] := eqVneq b 0.
  by exists 1, 0; rewrite mul1r mul0r addr0; split; [apply: divides_refl | apply: divides0].
have [u [v []]] := IH b (a - q * b) (leq_trans smaller small).
have -> : u * b + v * (a - q * b) = v * a + (u - v * q) * b.
  by rewrite mulrBr mulrBl mulrA addrCA.
move=> gb gr; exists v, (u - v * q); split=> //.
by have := dividesD gr (divides_mull q gb); rewrite subrK.
Qed.

End Ring.

Lemma divides1P (K : comUnitRingType) (a : K) : reflect (divides a 1) (a \is a GRing.unit).
Proof. by apply: (iffP (@unitrPr _ a)) => -[b ab]; exists b; rewrite mulrC. Qed.
