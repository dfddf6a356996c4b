(** The three witnesses of a determinant. *)
From Latcert Require Export Check.Spanning.

Record triangulation (T : Type) :=
  Triangulation { triangulation_swaps : seq (nat * nat); triangulation_lower : mat T }.

Inductive determinant_witness (T : Type) :=
| Triangular of triangulation T
| Singular of seq T
| Factored of reduction Z & Z & triangulation Z.
Arguments Factored {T}.

Section Triangulation.
Variables (T : Type) (R : ring_ops T).

Definition as_triangulation : decoder (triangulation T) := as_object (
  let* swaps := key "swaps" (as_list (as_pair as_count as_count)) in
  let* L := key "lower" (as_matrix R) in
  yield (Triangulation swaps L)).

Definition diagonal_product (A : mat T) : T := product_of R (diagonal_of R A).

Definition is_swap (n : nat) (s : nat * nat) : bool := [&& s.1 < n, s.2 < n & s.1 != s.2].

Definition after_swaps (A : mat T) (swaps : seq (nat * nat)) : mat T :=
  foldl (fun A s => swap_rows R s.1 s.2 A) A swaps.

(** [L] times the swapped [A] is upper triangular, and the diagonals fit the determinant [det]. *)
Definition triangulates (A : mat T) (det : T) (swaps : seq (nat * nat)) (L : mat T) : bool :=
  let upper := product R L (after_swaps A swaps) in
  let lambda := diagonal_product L in
  let tau := diagonal_product upper in
  named "triangulates"
    [&& is_upper_triangular R upper, is_nonzero R lambda
      & equal R (mul R det lambda) (if odd (size swaps) then opp R tau else tau)].

Definition is_triangulation (n : nat) (t : triangulation T) : bool :=
  let: Triangulation swaps L := t in
  named "is_triangulation" [&& all (is_swap n) swaps, has_shape n n L & is_lower_triangular R L].

End Triangulation.

(** A = W B with W unimodular, so det W is 1 or -1, and its residue modulo 3 tells which. *)
Definition has_factored_determinant (r : reduction Z) (sign : Z) (t : triangulation Z) (det : Z)
    (A : mat Z) : bool :=
  let n := nrows A in
  let B := reduction_basis r in
  [&& has_shape n n B, is_upper_triangular Z_ring B, is_reduction Z_ring A r,
      (Z.abs sign =? 1)%Z, is_triangulation Z_ring n t,
      triangulates (Zmod_ops 3) (span_multiplier (reduction_span r)) sign
        (triangulation_swaps t) (triangulation_lower t)
    & (det =? sign * diagonal_product Z_ring B)%Z].

Section Determinant.
Variables (T : Type) (D : domain_ops T).

Definition as_determinant_witness : decoder (determinant_witness T) := as_method [::
  ("triangular", let* t := key "triangulation" (as_triangulation D) in yield (Triangular t));
  ("singular", let* v := key "null_vector" (as_vector D) in yield (Singular v));
  ("factored", only_over_integers D (
    let* r := key "reduction" (as_reduction Z_ring) in
    let* sign := key "sign" as_integer in
    let* t := key "triangulation" (as_triangulation Z_ring) in
    yield (Factored r sign t)))].

Definition has_determinant (A : mat T) (det : T) (w : determinant_witness T) : bool :=
  let n := nrows A in
  named "has_determinant" (has_shape n n A &&
    match w with
    | Triangular t =>
      is_triangulation D n t && triangulates D A det (triangulation_swaps t) (triangulation_lower t)
    | Singular v =>
      [&& has_size n v, ~~ is_zero_vector D v,
          named "product_equals" (is_zero_vector D (times_vector D A v)) & is_zero D det]
    | Factored r sign t =>
      if to_integer D is Some integer
      then over_integers D A (has_factored_determinant r sign t (integer det)) else false
    end).

End Determinant.
