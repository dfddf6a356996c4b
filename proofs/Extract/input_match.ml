(* Compares an input file with a matrix or vector in a certificate's problem. Input files need not
   use the canonical spelling, so both sides are compared as sums of rational terms. *)

open Input_file

let split_at separator text =
  match String.index_opt text separator with
  | Some k -> (String.sub text 0 k, Some (String.sub text (k + 1) (String.length text - k - 1)))
  | None -> (text, None)

(* The terms of an element, each as its power and its coefficient. *)
let terms ring element =
  let bad () = fail ("not an element of the ring: " ^ element) in
  let natural digits =
    if digits = "" || not (String.for_all (fun c -> '0' <= c && c <= '9') digits) then bad ();
    Z.of_string digits
  in
  let number text =
    match (split_at '/' text, ring) with
    | (above, None), _ -> Q.of_bigint (natural above)
    | (above, Some below), Checker.RingQx when Z.sign (natural below) > 0 ->
      Q.make (natural above) (natural below)
    | _ -> bad ()
  in
  let factor text =
    match split_at '*' text with
    | "", None -> Q.one
    | digits, (None | Some "") -> number digits
    | _ -> bad ()
  in
  let variable = if ring = Checker.RingZi then 'i' else 'x' in
  let unsigned text =
    match (split_at variable text, ring) with
    | (constant, None), _ -> (Z.zero, number constant)
    | (before, Some ""), Checker.(RingZi | RingQx | RingGFx _) -> (Z.one, factor before)
    | (before, Some after), Checker.(RingQx | RingGFx _) -> (
      match split_at '^' after with "", Some power -> (natural power, factor before) | _ -> bad ())
    | _ -> bad ()
  in
  let signed text =
    match split_at '-' text with
    | "", Some rest -> let power, c = unsigned rest in (power, Q.neg c)
    | _ -> unsigned text
  in
  (* Blanks may only surround the sign between two terms. *)
  let rec joined = function
    | [ last ] -> [ last ]
    | term :: (("+" | "-") as sign) :: rest -> term :: sign :: joined rest
    | _ -> bad ()
  in
  let compact = String.concat "" (joined (words " " element)) in
  match String.split_on_char '+' (String.concat "+-" (String.split_on_char '-' compact)) with
  | "" :: (_ :: _ as pieces) | pieces -> (
    match (ring, pieces) with
    | Checker.(RingZ | RingZmod _), _ :: _ :: _ -> bad ()
    | _ -> List.map signed pieces)

(* The non-zero terms by increasing power, so that equal elements give equal lists. *)
let normal_form ring element =
  let rec merge = function
    | (p, a) :: (q, b) :: rest when Z.equal p q -> merge ((p, Q.add a b) :: rest)
    | term :: rest -> term :: merge rest
    | [] -> []
  in
  let reduce c =
    match ring with Checker.(RingGFx d | RingZmod d) -> Q.of_bigint (Z.erem (Q.num c) d) | _ -> c
  in
  List.sort (fun (p, _) (q, _) -> Z.compare p q) (terms ring element)
  |> merge
  |> List.map (fun (power, c) -> (power, reduce c))
  |> List.filter (fun (_, c) -> Q.sign c <> 0)

type stated = Vector of table | Matrix of table

(* The matrices and vectors in a value that the checker has already decoded. *)
let rec stated_in value =
  let open Checker in
  let unexpected () = fail "this part of the problem is not a matrix" in
  let text = function JString s -> s | _ -> unexpected () in
  let count = function JDigits n -> Big_int_Z.int_of_big_int n | _ -> unexpected () in
  let items = function JArray items -> items | _ -> unexpected () in
  let cell = function JArray [ i; j; v ] -> (count i, count j, text v) | _ -> unexpected () in
  let is_scalar = function JArray _ | JObject _ -> false | _ -> true in
  let is_row = function JArray row -> List.for_all is_scalar row | _ -> false in
  match value with
  | JObject keys ->
    let get name = match List.assoc_opt name keys with Some v -> v | None -> unexpected () in
    let cells = List.map cell (items (get "entries")) in
    [ Matrix { height = count (get "rows"); width = count (get "columns"); cells } ]
  | JArray row when is_row value -> [ Vector (Input_file.of_rows [ List.map text row ]) ]
  | JArray rows when List.for_all is_row rows ->
    [ Matrix (Input_file.of_rows (List.map (fun row -> List.map text (items row)) rows)) ]
  | JArray matrices -> List.concat_map stated_in matrices
  | _ -> unexpected ()

(* The named matrices and vectors in [values], which are members of the file's problem, and the
   names of its other members. *)
let problem_parts file values =
  let members = function Checker.JObject members -> members | _ -> [] in
  let problem = members (List.assoc "problem" (members file)) in
  let parts value =
    let name, _ = List.find (fun (_, member) -> member == value) problem in
    match stated_in value with
    | [ part ] -> [ (name, part) ]
    | parts -> List.mapi (fun k part -> (Printf.sprintf "matrix %d of %s" (k + 1) name, part)) parts
  in
  let others = List.filter (fun (_, member) -> not (List.memq member values)) problem in
  (List.concat_map parts values, List.map fst others)

(* The shape, and the non-zero entries in normal form. *)
let content ring { height; width; cells } =
  let evaluated = List.map (fun (i, j, text) -> (i, j, normal_form ring text)) cells in
  (height, width, List.filter (fun (_, _, terms) -> terms <> []) evaluated)

let as_one_row = function
  | (0, 0, _) -> (1, 0, [])
  | (height, 1, cells) -> (1, height, List.map (fun (i, _, terms) -> (0, i, terms)) cells)
  | other -> other

let matches ring stated given =
  match stated with
  | Matrix table -> content ring table = given
  | Vector table -> content ring table = as_one_row given
