(* The command line of latcert-proved. Verdicts come from Checker.verify, extracted from Coq. *)

let usage =
  {|Usage: latcert-proved CERT [--input FILE]...
       latcert-proved --lines FILE

Checks a latcert certificate with the checker that is proved in Coq. A file may be "-".

  --input FILE   also demand that the problem's next matrix or vector (A, then b) is in FILE
  --lines FILE   check one certificate a line; print the status and the verdict of each

Exit status: 0 valid, 1 invalid, 2 malformed or unreadable, 3 past a limit.
With --lines it is the highest status of any line.
|}

type verdict = Valid | Invalid of string | Malformed of string | Past_limit of string

let status = function Valid -> 0 | Invalid _ -> 1 | Malformed _ -> 2 | Past_limit _ -> 3

(* A message can quote the file, so it is escaped and cut to one short line. *)
let describe verdict =
  let short why = String.escaped (if String.length why > 300 then String.sub why 0 300 else why) in
  match verdict with
  | Valid -> "valid"
  | Invalid why -> "invalid: " ^ short why
  | Malformed why -> "malformed: " ^ short why
  | Past_limit why -> "past a limit: " ^ short why

let open_file path = if path = "-" then stdin else open_in_bin path

let read_file path =
  let channel = open_file path in
  let contents = Buffer.create 65536 in
  (try while true do Buffer.add_channel contents channel 65536 done with End_of_file -> ());
  Buffer.contents contents

let decoded = function
  | Checker.Ok value -> value
  | Checker.Malformed why -> raise (Json_reader.Malformed why)
  | Checker.PastLimit why -> raise (Json_reader.Past_limit why)

(* The first of [paths] that differs from its part of the problem. *)
let first_mismatch file paths =
  let ring, values = decoded (Checker.stated_inputs file) in
  let stated = List.concat_map Input_match.stated_in values in
  let differs k path =
    try
      match List.nth_opt stated k with
      | Some part -> not (Input_match.matches ring part (Input_file.parse path (read_file path)))
      | None -> true
    with Json_reader.Malformed why -> Input_file.fail (path ^ ": " ^ why)
  in
  List.nth_opt (List.filteri differs paths) 0

let check text inputs =
  let file = Json_reader.parse text in
  (* Without inputs, nothing keeps the tree alive while the conditions are tested. *)
  let mismatch = if inputs = [] then fun () -> None else fun () -> first_mismatch file inputs in
  Failure_trail.clear ();
  let holds = decoded (Checker.verify file) in
  match mismatch () with
  | Some path -> Invalid ("the certificate is not about " ^ path)
  | None -> if holds then Valid else Invalid (Failure_trail.describe () ^ " fails")

let guarded run =
  try run () with
  | Json_reader.Malformed why | Sys_error why -> Malformed why
  | Json_reader.Past_limit why -> Past_limit why
  | Stack_overflow -> Past_limit "out of stack"
  | Out_of_memory -> Past_limit "out of memory"

let report verdict =
  (if status verdict < 2 then print_endline else prerr_endline) (describe verdict);
  status verdict

let check_lines path =
  let rec next channel worst =
    match input_line channel with
    | exception End_of_file -> worst
    | line ->
      let verdict = guarded (fun () -> check line []) in
      Printf.printf "%d %s\n%!" (status verdict) (describe verdict);
      next channel (max worst (status verdict))
  in
  try next (open_file path) 0 with Sys_error why -> report (Malformed why)

let rec run certificate inputs arguments =
  let is_path word = word = "-" || not (String.starts_with ~prefix:"-" word) in
  match (arguments, certificate) with
  | ("-h" | "--help") :: _, _ -> print_string usage; 0
  | [ "--lines"; path ], None when inputs = [] -> check_lines path
  | "--input" :: path :: rest, _ -> run certificate (path :: inputs) rest
  | path :: rest, None when is_path path -> run (Some path) inputs rest
  | [], Some path -> report (guarded (fun () -> check (read_file path) (List.rev inputs)))
  | _ -> prerr_string usage; 2

external restart_with_large_stack : string -> string array -> unit
  = "latcert_restart_with_large_stack"

external exit_when_memory_ends : unit -> unit = "latcert_exit_when_memory_ends"

let () =
  exit_when_memory_ends ();
  restart_with_large_stack Sys.executable_name Sys.argv;
  (* Each minor collection scans the whole stack, so deep recursion wants few of them. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 4 * 1024 * 1024; space_overhead = 200 };
  exit (run None [] (List.tl (Array.to_list Sys.argv)))
