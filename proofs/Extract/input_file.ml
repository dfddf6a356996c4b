(* Reads the matrix files given with --input: plain rows, a "rows cols" header, brackets, SMS, or
   Matrix Market's general integer coordinates. *)

(* Row, column and text of each entry that is written, in row order. *)
type table = { height : int; width : int; cells : (int * int * string) list }

let fail why = raise (Json_reader.Malformed why)

let words separators text =
  String.map (fun c -> if String.contains separators c then '\n' else c) text
  |> String.split_on_char '\n' |> List.map String.trim
  |> List.filter (( <> ) "")

(* With commas between them, entries may contain spaces. An empty one is kept, to be refused. *)
let entries text =
  let text = String.map (fun c -> if c = '"' then ' ' else c) text in
  if String.contains text ',' then List.map String.trim (String.split_on_char ',' text)
  else words " \t" text

let is_rectangular = function
  | [] -> true
  | first :: rest -> List.for_all (fun row -> List.compare_lengths row first = 0) rest

let of_cells height width texts =
  { height; width; cells = List.mapi (fun k text -> (k / width, k mod width, text)) texts }

let of_rows rows =
  if not (is_rectangular rows) then fail "rows of unequal length";
  let width = match rows with [] -> 0 | first :: _ -> List.length first in
  of_cells (List.length rows) width (List.concat rows)

let size_of word =
  if String.length word <= 9 && String.for_all (fun c -> '0' <= c && c <= '9') word then
    int_of_string_opt word
  else None

let with_header rows =
  match List.concat rows with
  | first :: second :: texts -> (
    match (size_of first, size_of second) with
    | Some height, Some width when height * width = List.length texts -> of_cells height width texts
    | _ -> fail "neither rows of equal length nor a \"rows cols\" header that fits")
  | _ -> fail "no \"rows cols\" header"

(* "[a, b]" is one row, and "[[a, b], [c, d]]" two. *)
let with_brackets text =
  let last = String.length text - 1 in
  if text.[last] <> ']' then fail "a bracket is not closed";
  let between_rows gap = if words ", \t" gap <> [] then fail "an entry outside the rows" in
  let row piece =
    match String.split_on_char ']' piece with
    | [ inside; gap ] -> between_rows gap; entries inside
    | _ -> fail "brackets do not nest as rows of a matrix"
  in
  match String.split_on_char '[' (String.sub text 1 (last - 1)) with
  | [ flat ] -> of_rows (List.filter (( <> ) []) [ entries flat ])
  | pieces -> between_rows (List.hd pieces); of_rows (List.map row (List.tl pieces))

(* Entries as "row column value" in any order, counted from 1. *)
let with_coordinates height width lines =
  let number word = match size_of word with Some k -> k | None -> fail ("not a count: " ^ word) in
  let height = number height and width = number width in
  let index bound word =
    let k = number word in
    if k < 1 || k > bound then fail "an entry lies outside the matrix" else k - 1
  in
  let cell = function
    | [ i; j; text ] -> (index height i, index width j, text)
    | _ -> fail "expected \"row column value\""
  in
  let by_place (i, j, _) (k, l, _) = compare (i, j) (k, l) in
  let cells = List.sort_uniq by_place (List.map cell lines) in
  if List.compare_lengths cells lines <> 0 then fail "an entry is listed twice";
  { height; width; cells }

let sms height width lines =
  match List.rev lines with
  | [ "0"; "0"; "0" ] :: listed -> with_coordinates height width listed
  | _ -> fail "an SMS file ends with \"0 0 0\""

let matrix_market banner lines =
  if List.map String.lowercase_ascii banner <> [ "matrix"; "coordinate"; "integer"; "general" ] then
    fail "of Matrix Market files, only \"matrix coordinate integer general\" is read";
  match List.filter (fun line -> line.[0] <> '%') lines |> List.map entries with
  | [ height; width; count ] :: listed when size_of count = Some (List.length listed) ->
    with_coordinates height width listed
  | _ -> fail "the number of entries differs from the one stated"

let parse path text =
  let without_comment line = List.hd (String.split_on_char '#' line) in
  let lines = words "" text |> List.map without_comment |> List.filter (( <> ) "") in
  match lines with
  | first :: _ when first.[0] = '[' -> with_brackets (String.trim (String.concat " " lines))
  | first :: rest when String.starts_with ~prefix:"%%MatrixMarket" first ->
    matrix_market (List.tl (words " \t" first)) rest
  | _ -> (
    let always_headed = List.mem (Filename.extension path) [ ".mat"; ".lat"; ".rhs" ] in
    match List.map entries lines with
    | [ height; width; "M" ] :: listed -> sms height width listed
    | rows -> if is_rectangular rows && not always_headed then of_rows rows else with_header rows)
