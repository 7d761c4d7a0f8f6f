(** Reading JSON, and taking values out of it.

    Nothing is proved here, and nothing needs to be. A certificate is only a hint: whatever
    is read from it, the program prints a claim only if a proved checker has accepted it. *)

From Coq Require Import Bool List Arith ZArith QArith Strings.Byte.
From Assignval Require Import Files Results Splitting Numbers.
Import ListNotations.

(** A word is anything outside quotes, such as 12 or true. Its reader tests its spelling. *)
Inductive json :=
| Word (s : text)
| Quoted (s : text)
| Array (items : list json)
| Object (members : list (text * json)).

(** ** From bytes to tokens *)

Inductive token :=
| Atom (j : json) | OpenArray | CloseArray | OpenObject | CloseObject | Comma | Colon.

Definition mark (c : byte) : option token :=
  match c with
  | "[" => Some OpenArray | "]" => Some CloseArray | "{" => Some OpenObject
  | "}" => Some CloseObject | "," => Some Comma | ":" => Some Colon
  | _ => None
  end%byte.

Definition one_of (choices : text) (c : byte) : bool := existsb (Byte.eqb c) choices.

Definition end_word (word : text) (tokens : list token) : list token :=
  match word with [] => tokens | _ => Atom (Word (rev' word)) :: tokens end.

(** A certificate has no use for other escapes than \/ and those of ASCII, such as \u002f. *)
Definition unescape (code : text) : option byte :=
  let value c :=
    find (fun k => one_of [nth k "0123456789abcdef" c; nth k "0123456789ABCDEF" c] c) (seq 0 16) in
  match map value code with
  | [Some 0; Some 0; Some high; Some low] => Byte.of_N (Z.to_N (Z.of_nat (16 * high + low)))
  | _ => None
  end%nat.

(** [word] and [tokens] hold what has been read, backwards. *)
Fixpoint tokenize (quoting : bool) (word : text) (tokens : list token) (s : text)
    : result (list token) :=
  match s with
  | [] =>
      if quoting then expected "the end of the file" "a closing quote"
      else Ok (rev' (end_word word tokens))
  | c :: rest =>
      if Byte.eqb c """" then
        if quoting then tokenize false [] (Atom (Quoted (rev' word)) :: tokens) rest
        else tokenize true [] (end_word word tokens) rest
      else if quoting && Byte.eqb c "\" then
        let refuse _ := expected (quoted (firstn 6 s)) "the escape of an ASCII character" in
        match rest with
        | e :: after =>
            if Byte.eqb e "/" then tokenize true (e :: word) tokens after
            else match Byte.eqb e "u", unescape (firstn 4 after), after with
                 | true, Some c, _ :: _ :: _ :: _ :: after => tokenize true (c :: word) tokens after
                 | _, _, _ => refuse tt
                 end
        | [] => refuse tt
        end
      else if quoting then tokenize true (c :: word) tokens rest
      else if one_of [" "%byte; x09; x0a; x0d] c then tokenize false [] (end_word word tokens) rest
      else match mark c with
           | Some token => tokenize false [] (token :: end_word word tokens) rest
           | None => tokenize false (c :: word) tokens rest
           end
  end.

(** ** From tokens to a value *)

Definition describe (j : json) : text :=
  match j with
  | Word s => firstn 40 s | Quoted s => quoted s | Object _ => "an object"
  | Array items => "an array of length " ++ print_nat (fold_left (fun k _ => S k) items O)
  end.

Definition describe_next (tokens : list token) : text :=
  match hd_error tokens with
  | None => "the end of the file" | Some (Atom j) => describe j
  | Some OpenArray => "[" | Some CloseArray => "]"
  | Some OpenObject => "{" | Some CloseObject => "}"
  | Some Comma => "a comma" | Some Colon => "a colon"
  end.

(** An array or object that has been opened and not yet closed, with its contents so far. *)
Inductive unfinished :=
| InArray (items : list json)
| InObject (members : list (text * json)) (key : text).

(** [value] is the value that has just ended, if one has. *)
Fixpoint assemble (stack : list unfinished) (value : option json) (tokens : list token)
    : result json :=
  match value with
  | None =>
      match tokens with
      | Atom j :: rest => assemble stack (Some j) rest
      | OpenArray :: CloseArray :: rest => assemble stack (Some (Array [])) rest
      | OpenArray :: rest => assemble (InArray [] :: stack) None rest
      | OpenObject :: CloseObject :: rest => assemble stack (Some (Object [])) rest
      | OpenObject :: Atom (Quoted key) :: Colon :: rest =>
          assemble (InObject [] key :: stack) None rest
      | _ => expected (describe_next tokens) "a well-formed JSON value"
      end
  | Some j =>
      match stack, tokens with
      | [], [] => Ok j
      | [], _ => expected (describe_next tokens) "the end of the file"
      | InArray items :: stack, Comma :: rest => assemble (InArray (j :: items) :: stack) None rest
      | InArray items :: stack, CloseArray :: rest =>
          assemble stack (Some (Array (rev' (j :: items)))) rest
      | InObject members key :: stack, Comma :: Atom (Quoted next) :: Colon :: rest =>
          assemble (InObject ((key, j) :: members) next :: stack) None rest
      | InObject members key :: stack, CloseObject :: rest =>
          assemble stack (Some (Object ((key, j) :: members))) rest
      | _, _ => expected (describe_next tokens) "a further item or a closing bracket"
      end
  end.

Definition parse_json (s : text) : result json :=
  let byte_order_mark := [xef; xbb; xbf] in
  let s := if text_eqb (firstn 3 s) byte_order_mark then skipn 3 s else s in
  let* tokens := tokenize false [] [] s in
  assemble [] None tokens.

(** ** Readers *)

Definition reader (A : Type) : Type := json -> result A.

Definition look_for {A} (name : text) (pairs : list (text * A)) : option A :=
  option_map snd (find (fun pair => text_eqb (fst pair) name) pairs).

Definition has_key (key : text) (j : json) : bool :=
  match j with Object members => existsb (fun m => text_eqb (fst m) key) members | _ => false end.

Definition member {A} (key : text) (read : reader A) : reader A := fun j =>
  match j with
  | Object members =>
      match look_for key members with
      | Some value => within key (read value)
      | None => expected "an object without it" ("the key " ++ quoted key)
      end
  | _ => expected (describe j) "an object"
  end.

Definition optional {A} (key : text) (read : reader A) : reader (option A) := fun j =>
  if has_key key j then let* a := member key read j in Ok (Some a) else Ok None.

(** The object has each of these keys once, and no other. *)
Definition only (keys : list text) : reader unit := fun j =>
  match j with
  | Object members =>
      if (length members =? length keys)%nat && forallb (fun key => has_key key j) keys then Ok tt
      else expected ("the keys " ++ quoted (join "," (map fst (rev' members)))) (join "," keys)
  | _ => expected (describe j) "an object"
  end.

(** A string that names one of the choices. *)
Definition choice {A} (choices : list (text * A)) : reader A := fun j =>
  match match j with Quoted name => look_for name choices | _ => None end with
  | Some a => Ok a
  | None => expected (describe j) ("one of " ++ join " " (map (fun c => quoted (fst c)) choices))
  end.

(** An object whose [key] says which of the readers is for it. *)
Definition tagged {A} (key : text) (readers : list (text * reader A)) : reader A := fun j =>
  let* read := member key (choice readers) j in read j.

Definition array {A} (read : reader A) : reader (list A) := fun j =>
  match j with Array items => each "item" read 1 items | _ => expected (describe j) "an array" end.

Definition vector {A} (n : nat) (read : reader A) : reader (list A) := fun j =>
  let* items := array read j in
  if (length items =? n)%nat then Ok items else expected (describe j) ("length " ++ print_nat n).

Definition two {A B} (first : reader A) (second : reader B) : reader (A * B) := fun j =>
  match j with
  | Array [a; b] => let* a := first a in let* b := second b in Ok (a, b)
  | _ => expected (describe j) "an array of length 2"
  end.

Definition three {A B C} (first : reader A) (second : reader B) (third : reader C)
    : reader (A * B * C) :=
  fun j =>
    match j with
    | Array [a; b; c] =>
        let* a := first a in let* b := second b in let* c := third c in Ok (a, b, c)
    | _ => expected (describe j) "an array of length 3"
    end.

Definition boolean : reader bool := fun j =>
  match match j with Word s => look_for s [("true", true); ("false", false)] | _ => None end with
  | Some b => Ok b
  | None => expected (describe j) "true or false"
  end.

(** An integer from [low] up to, and not including, [high]. *)
Definition integer_between (low high : Z) : reader Z := fun j =>
  match j with
  | Word s =>
      let* z := if text_eqb s "-0" && (low <? 0)%Z then Ok 0%Z else parse_Z s in
      if (low <=? z)%Z && (z <? high)%Z then Ok z
      else expected (describe j) ("an integer from " ++ print_Z low ++ " to " ++ print_Z (high - 1))
  | _ => expected (describe j) "an integer"
  end.

Definition integer : reader Z := integer_between (- 2 ^ 127) (2 ^ 127).

Definition two_to_64 : Z := 2 ^ 64.
Definition natural : reader nat := fun j =>
  let* z := integer_between 0 two_to_64 j in Ok (Z.to_nat z).

Definition unsigned (s : text) : option Z :=
  match s with [] => None | _ => option_map Z.of_uint (parse_digits s) end.

Definition sign (s : text) : Z * text :=
  match s with
  | c :: rest => if Byte.eqb c "-" then (-1, rest) else if Byte.eqb c "+" then (1, rest) else (1, s)
  | [] => (1, s)
  end%Z.

Definition signed (s : text) : option Z :=
  let (by_sign, s) := sign s in option_map (Z.mul by_sign) (unsigned s).

(** Such as 1.25, times 10 to the exponent. A huge exponent would fill the memory. *)
Definition decimal (s : text) (exponent : option Z) : option Q :=
  let (by_sign, s) := sign s in
  let scaled digits places :=
    match unsigned digits, exponent with
    | Some z, Some e =>
        if (Z.abs e <=? 100000)%Z
        then Some (inject_Z (by_sign * z) * 10 ^ (e - Z.of_nat places))%Q
        else None
    | _, _ => None
    end in
  match split "." s with
  | [before] => scaled before O
  | [before; after] => scaled (before ++ after) (length after)
  | _ => None
  end.

Definition parse_rational (s : text) : option Q :=
  match split "/" s, split (if one_of s "E" then "E" else "e") s with
  | [a; b], _ =>
      match signed a, signed b with
      | Some a, Some b => if (b =? 0)%Z then None else Some (inject_Z a / inject_Z b)%Q
      | _, _ => None
      end
  | _, [number] => decimal number (Some 0%Z)
  | _, [number; exponent] => decimal number (signed exponent)
  | _, _ => None
  end.

Definition rational : reader Q := fun j =>
  match match j with Quoted s => parse_rational s | _ => None end with
  | Some q => Ok (Qred q)
  | None => expected (describe j) "a number in quotes, such as ""1/2"""
  end.
