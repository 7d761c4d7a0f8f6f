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

let () =
  let code, message =
    try
      let code, message = Proved.main (List.map bytes_of (List.tl (Array.to_list Sys.argv))) in
      (Z.to_int code, String.of_seq (List.to_seq message))
    with
    | Sys_error why -> (2, "cannot read a file: " ^ why)
    | Out_of_memory -> (2, "the files need more memory than there is")
    | Stack_overflow -> (2, "the files need a larger stack: run `ulimit -s unlimited` first")
  in
  if code = 2 then prerr_endline ("error: " ^ message) else print_endline message;
  exit code
