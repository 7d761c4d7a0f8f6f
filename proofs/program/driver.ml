(* All the hand-written code of assignval-check. It reads the files that the arguments name,
   hands their bytes to the proved function [main], prints its message and exits with its code. *)

let bytes_of path =
  let channel = if path = "-" then stdin else open_in_bin path in
  let rec read bytes =
    match input_char channel with
    | byte -> read (byte :: bytes)
    | exception End_of_file -> List.rev bytes
  in
  read []

let fail why =
  prerr_endline ("error: " ^ why);
  exit 2

let () =
  (* With no files, [main] says which it expects. *)
  let paths = match List.tl (Array.to_list Sys.argv) with [ "--help" ] -> [] | paths -> paths in
  try
    let code, message = Proved.main (List.map bytes_of paths) in
    let code, message = (Z.to_int code, String.of_seq (List.to_seq message)) in
    if code = 2 then fail message else print_endline message;
    exit code
  with
  | Sys_error why -> fail why
  | Out_of_memory -> fail "the files need more memory than there is"
  | Stack_overflow -> fail "the files need a larger stack: run `ulimit -s unlimited` first"
