(** Polynomials over a field, as lists of coefficients from the constant term up. A list may end
    in zeros. *)
From Latcert Require Export Check.Integers.

Section Polynomials.
Variables (T : Type) (F : ring_ops T).
(** The coefficient of a term, if the field allows that spelling. *)
Variable coefficient_of : term -> decoded T.

Fixpoint poly_add (p q : seq T) : seq T :=
  match p, q with
  | a :: p', b :: q' => add F a b :: poly_add p' q'
  | [::], _ => q
  | _, [::] => p
  end.

Definition poly_scale (c : T) (p : seq T) : seq T := map (mul F c) p.

Fixpoint poly_mul (p q : seq T) : seq T :=
  if p is a :: p' then
    let shifted := zero F :: poly_mul p' q in
    if is_zero F a then shifted else poly_add (poly_scale a q) shifted
  else [::].

(** Drops the zeros at the high end. *)
Fixpoint trim (p : seq T) : seq T :=
  if p is a :: p' then
    let high := trim p' in
    if high is [::] then (if is_zero F a then [::] else [:: a]) else a :: high
  else [::].

Definition leading (p : seq T) : T := last (zero F) (trim p).

(** Cancels the leading term of b with a. Scaling b spares an inverse. *)
Definition cancel_leading (a b : seq T) : seq T :=
  trim (poly_add (poly_scale (leading a) b)
    (ncons (size (trim b) - size (trim a)) (zero F) (poly_scale (opp F (leading b)) a))).

Fixpoint divides_within (steps : nat) (a b : seq T) : bool :=
  if steps is steps'.+1 then
    if size (trim b) < size (trim a) then is_zero_vector F b
    else divides_within steps' a (cancel_leading a b)
  else is_zero_vector F b.

Definition poly_divides (a b : seq T) : bool :=
  if is_zero_vector F a then is_zero_vector F b else divides_within (size (trim b)) a b.

(** [terms] has increasing powers, all at least [power]. *)
Fixpoint coefficients_from (power : nat) (terms : seq term) : decoded (seq T) :=
  if terms is t :: higher then
    if term_power t < power then misspelt else
    let? c := coefficient_of t in
    let? rest := coefficients_from (term_power t).+1 higher in
    Ok (ncons (term_power t - power) (zero F) (c :: rest))
  else Ok [::].

Definition parse_poly (s : text) : decoded (seq T) :=
  let? terms := parse_sum "x" s in coefficients_from 0 (rev terms).

Definition poly_ring : ring_ops (seq T) :=
  RingOps [::] [:: one F] poly_add (map (opp F)) (fun p q => trim (poly_mul p q))
    (fun total p q => if is_zero_vector F q then total else poly_add total (poly_mul p q))
    (is_zero_vector F) None parse_poly.

Definition poly_ops : domain_ops (seq T) :=
  DomainOps poly_ring poly_divides (fun p => equal F (leading p) (one F))
    (fun a b => size (trim a) < size (trim b)).

End Polynomials.

Local Open Scope Z_scope.

Record ratio := Ratio { ratio_numerator : Z; ratio_denominator : positive }.

Definition lowest_terms (n : Z) (d : positive) : ratio :=
  let g := Z.gcd n (Zpos d) in Ratio (n / g) (Z.to_pos (Zpos d / g)).

Definition ratio_add (x y : ratio) : ratio :=
  let: (Ratio a b, Ratio c d) := (x, y) in lowest_terms (a * Zpos d + c * Zpos b) (b * d).

Definition ratio_mul (x y : ratio) : ratio :=
  let: (Ratio a b, Ratio c d) := (x, y) in lowest_terms (a * c) (b * d).

(** Q is only ever a field of coefficients, so it has no spelling of its own. *)
Definition Q_ops : ring_ops ratio :=
  RingOps (Ratio 0 1) (Ratio 1 1) ratio_add (fun '(Ratio a b) => Ratio (- a) b) ratio_mul
    (fun total x y => ratio_add total (ratio_mul x y)) (fun x => Z_is_zero (ratio_numerator x))
    None (fun _ => misspelt).

Definition Qx_ops : domain_ops (seq ratio) :=
  poly_ops Q_ops (fun '(Term n d _) => Ok (Ratio n (Z.to_pos d))).

Definition GFx_ops (p : Z) : domain_ops (seq Z) :=
  poly_ops (Zmod_ops p)
    (fun '(Term n d _) => if [&& d =? 1, 0 <? n & n <? p] then Ok n else misspelt).
