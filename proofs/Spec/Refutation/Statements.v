(** What another solver's answer says. Everything is over a domain K and modulo d: for K itself d
    is 0, and for Z/d the domain is Z. Each definition asks no more than any correct answer gives,
    so that to refute it is to refute the answer. *)
From Latcert Require Export Spec.Algebra.
Local Open Scope ring_scope.

Section Statements.
Variables (K : idomainType) (N : conventions K).

Definition vanishes (q : K) m n (X : 'M[K]_(m, n)) : Prop := forall i j, divides q (X i j).

Variable d : K.

(** The rows of X lie in the row span of B. *)
Definition lies_in m r n (X : 'M[K]_(m, n)) (B : 'M[K]_(r, n)) : Prop :=
  exists C, vanishes d (X - C *m B).

Definition invertible n (U : 'M[K]_n) : Prop :=
  exists W, vanishes d (U *m W - 1%:M) /\ vanishes d (W *m U - 1%:M).

Section OneMatrix.
Variables (m n : nat) (A : 'M[K]_(m, n)).

Definition says_hermite k (H : 'M_(k, n)) : Prop :=
  [/\ exists r, hermite_form N r H, lies_in A H & lies_in H A].

(** Also, pivots divide d, and the rows below a pivot span all that starts further right. *)
Definition says_howell k (H : 'M_(k, n)) : Prop :=
  says_hermite H /\ forall i j, pivot_at H i j ->
    divides (H i j) d /\
    forall v : 'rV_n, lies_in v H -> (forall l : 'I_n, (l <= j)%N -> divides d (v 0 l)) ->
      exists2 c : 'rV_k, vanishes d (v - c *m H) & forall h : 'I_k, (h <= i)%N -> c 0 h = 0.

Definition says_transforms (U : 'M_m) (V : 'M_n) (F : 'M_(m, n)) : Prop :=
  [/\ invertible U, invertible V & vanishes d (U *m A *m V - F)].

(** F is diagonal, each entry of its diagonal divides the next, and it is equivalent to A. *)
Definition says_smith (F : 'M_(m, n)) : Prop :=
  [/\ forall (i : 'I_m) (j : 'I_n), i != j :> nat -> divides d (F i j),
      forall (i i' : 'I_m) (j j' : 'I_n), j = i :> nat -> i' = i.+1 :> nat -> j' = i.+1 :> nat ->
        exists c, congruent d (F i' j') (c * F i j)
    & exists U V, says_transforms U V F].

(** The rows of B generate the solutions of A x = 0, and over a domain they are independent. *)
Definition says_kernel k (B : 'M_(k, n)) : Prop :=
  (forall x : 'rV_n, vanishes d (A *m x^T) <-> lies_in x B) /\ (d = 0 -> independent_rows B).

Definition says_solution (b : 'rV_m) (x : 'rV_n) : Prop := vanishes d (A *m x^T - b^T).

Definition says_farkas (b z : 'rV_m) (q : K) : Prop :=
  vanishes q (z *m A) /\ ~ vanishes q (z *m b^T).

(** x |-> x M is a map from K^n modulo A to K^t modulo F, and G followed by M is the identity. *)
Definition retracts s t (F : 'M_(s, t)) (M : 'M_(n, t)) (G : 'M_(t, n)) : Prop :=
  lies_in (A *m M) F /\ lies_in (G *m M - 1%:M) F.

End OneMatrix.

(** M and G are inverse isomorphisms between the modules that A and F present. *)
Definition says_group m n s t (A : 'M_(m, n)) (F : 'M_(s, t)) M G : Prop :=
  retracts A F M G /\ retracts F A G M.

End Statements.
