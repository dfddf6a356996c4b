(** What every executable file starts from. MathComp's algebra stays out of [Check], so that the
    extracted program builds without it. *)
From Coq Require Export ZArith.
From Coq Require Ascii String.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq.
Export Ascii.AsciiSyntax String.StringSyntax.

#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Unset Printing Implicit Defensive.

(** Coq's [String] module would shadow the list vocabulary, so only its literals are taken. *)
Notation string := String.string.
Notation ascii := Ascii.ascii.
Delimit Scope string_scope with string.
Delimit Scope char_scope with char.
Bind Scope string_scope with String.string.
Bind Scope char_scope with Ascii.ascii.
Open Scope string_scope.

(** The name has no logical content. The extracted program reports it if the condition fails. *)
Definition named (name : string) (condition : bool) : bool := condition.

Section Lists.
Variable T : Type.

Fixpoint all_from (test : nat -> T -> bool) (i : nat) (s : seq T) : bool :=
  if s is x :: rest then test i x && all_from test i.+1 rest else true.

(** Like [all], but the test also sees the index. *)
Definition all_indexed (test : nat -> T -> bool) (s : seq T) : bool := all_from test 0 s.

(** [s], cut or padded to length [n]. *)
Definition fit (padding : T) (n : nat) (s : seq T) : seq T :=
  if size s == n then s else take n (s ++ nseq (n - size s) padding).

Lemma size_fit padding n s : size (fit padding n s) = n.
Proof.
rewrite /fit; case: eqP => // _.
by rewrite size_takel // size_cat size_nseq -leq_subLR.
Qed.

End Lists.

Definition zip_with X Y W (f : X -> Y -> W) (xs : seq X) (ys : seq Y) : seq W :=
  map (fun p => f p.1 p.2) (zip xs ys).

Definition all_below (bound : nat) (indices : seq nat) : bool :=
  named "in_range" (all (fun i => i < bound) indices).

Fixpoint is_increasing (s : seq nat) : bool :=
  if s is i :: rest then (if rest is j :: _ then i < j else true) && is_increasing rest else true.
