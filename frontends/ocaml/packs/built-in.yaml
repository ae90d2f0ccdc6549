# In force for every OCaml file, unless it is switched off with --no-built-in.
version: 1
language: ocaml
siblings:
  - ["::", "@"]
  - ["+", "+.", "^", "@"]
  - ["+", "::"]
  - ["^", "::"]
  - ["-", "-."]
  - ["*", "*."]
  - ["/", "/."]
  - ["=", ":="]
  - ["!", not]
  - ["&&", "^"]
  - [abs, abs_float]
  - [fst, snd]
  - [float_of_int, int_of_float]
  - [string_of_int, int_of_string, string_of_float, float_of_string]
  - [print_string, print_int, print_float, print_char]
  - [List.hd, List.tl]
  - [List.fold_left, List.fold_right]
  - [List.map, List.iter, List.concat_map]
  - [List.append, List.cons]
  - [List.combine, List.split]
  - [List.length, String.length, Array.length]
  - [List.concat, String.concat]
repairs:
  - {from: "a :: b", to: "a @ [b]", where: [a, b], hint: "use `@` with a list on its right", cost: 8}
  - {from: "a :: b", to: "[a; b]", where: [a, b], hint: list the two elements, cost: 14}
search:
  use: [regroup, rearrange, substitute, parameters, declarations]
  counterparts: [["+", "+."], ["-", "-."], ["*", "*."], ["/", "/."], [abs, abs_float]]
  joiners: ["^", "@", "::", "*", "*."]
  conversions: [float_of_int, int_of_float, string_of_int, string_of_float, Some, List.hd, List.concat, fst, snd]
  empty-values: ["[]", "0", "0.0", '""', None]
