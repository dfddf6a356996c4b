(** Lets an example quote a certificate as text, with ' in place of the double quote. This reader
    is lax and serves examples only; no theorem depends on it. *)
From Latcert Require Export Check.Verify.

Inductive token := Open | CloseArray | CloseObject | Value of json.

Definition word_token (word : text) : seq token :=
  if word is [::] then [::]
  else if all is_digit word then [:: Value (JDigits (Z.to_nat (decimal word)))]
  else [:: Value (JBool (is_word "true" word))].

(** [current] is the word or string so far, reversed. Commas and colons count as spaces. *)
Fixpoint tokens (s : text) (quoted : bool) (current : text) : seq token :=
  if s is c :: rest then
    let is_in set := has (Ascii.eqb c) (String.list_ascii_of_string set) in
    let ending found := word_token (rev current) ++ found ++ tokens rest false [::] in
    if Ascii.eqb c "'" then
      if quoted
      then Value (JString (String.string_of_list_ascii (rev current))) :: tokens rest false [::]
      else tokens rest true [::]
    else if quoted then tokens rest true (c :: current)
    else if is_in "[{" then ending [:: Open]
    else if is_in "]" then ending [:: CloseArray]
    else if is_in "}" then ending [:: CloseObject]
    else if is_in " ,:" || Ascii.eqb c "010" then ending [::]
    else tokens rest false (c :: current)
  else [::].

Fixpoint members (items : seq json) : fields :=
  if items is [:: JString k, v & rest] then (k, v) :: members rest else [::].

(** The stack holds the items so far of each open bracket. *)
Definition shift (stack : seq (seq json)) (t : token) : seq (seq json) :=
  match t, stack with
  | Open, _ => [::] :: stack
  | Value v, items :: outer => rcons items v :: outer
  | CloseArray, [:: items, parent & outer] => rcons parent (JArray items) :: outer
  | CloseObject, [:: items, parent & outer] => rcons parent (JObject (members items)) :: outer
  | _, _ => [::]
  end.

Definition quoted (s : string) : json :=
  if foldl shift [:: [::]] (tokens (String.list_ascii_of_string s) false [::]) is [:: [:: file]]
  then file else JNull.

Notation accepted file := (verify (quoted file) = Ok true).
Notation rejected file := (verify (quoted file) = Ok false).
