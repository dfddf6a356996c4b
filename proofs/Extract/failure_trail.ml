(* Remembers which named conditions failed last. It affects messages, never verdicts. *)

let trail : string list ref = ref []

(* Returns [holds] unchanged. An inner condition ends first, so the outermost name leads. *)
let note name holds =
  trail := if holds then [] else name :: !trail;
  holds

let clear () = trail := []

let describe () = if !trail = [] then "a condition" else String.concat " > " !trail
