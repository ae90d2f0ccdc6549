# For a first course in OCaml: `cairn check --directives beginner`. It covers the operators and list functions
# at which students' programs most often fail.
version: 1
language: ocaml
names: library
rules:
  - name: cons
    match: "x :: xs"
    where: {x: "'t1", xs: "'t2"}
    type: "'t3"
    steps:
      - check: "'t2 == 'a list"
        message: |
          what follows `::` must be a list, but `${xs.text}` has type `${t2}`
          `::` puts one element in front of a list. To add one at the end, write `list @ [element]`.
      - check: "'t1 == 'a"
        message: |
          `${x.text}` has type `${t1}`, so it cannot go in front of a list of type `${t2}`
          `::` takes one element on its left. To join two lists, use `@`.
      - check: "'t3 == 'a list"
  - name: append
    match: "x @ y"
    where: {x: "'t1", y: "'t2"}
    type: "'t3"
    steps:
      - check: "'t1 == 'a list"
        message: |
          `@` joins two lists, but `${x.text}` has type `${t1}`
          One element goes in front of a list with `::`, and strings are joined with `^`.
      - check: "'t2 == 'b list"
        message: |
          `@` joins two lists, but `${y.text}` has type `${t2}`
          A single element needs brackets around it, and strings are joined with `^`.
      - check: "'a == 'b"
        message: |
          `@` joins lists of one type, but these are `${t1}` and `${t2}`
      - check: "'t3 == 'a list"
  - name: join-strings
    match: "x ^ y"
    where: {x: "'t1", y: "'t2"}
    type: string
    steps:
      - check: "'t1 == string"
        message: |
          `^` joins two strings, but `${x.text}` has type `${t1}`
          Numbers become strings with `string_of_int` and `string_of_float`, and lists are joined with `@`.
      - check: "'t2 == string"
        message: |
          `^` joins two strings, but `${y.text}` has type `${t2}`
          Numbers become strings with `string_of_int` and `string_of_float`, and lists are joined with `@`.
  - name: add
    match: "x + y"
    where: {x: "'t1", y: "'t2"}
    type: int
    steps:
      - check: "'t1 == int"
        message: |
          `+` works on two values of type `int`, but `${x.text}` has type `${t1}`
          For floats there is `+.`; and `f x + 1` means `(f x) + 1`, not `f (x + 1)`.
      - check: "'t2 == int"
        message: |
          `+` works on two values of type `int`, but `${y.text}` has type `${t2}`
          For floats there is `+.`; and `f x + 1` means `(f x) + 1`, not `f (x + 1)`.
  - name: subtract
    match: "x - y"
    where: {x: "'t1", y: "'t2"}
    type: int
    steps:
      - check: "'t1 == int"
        message: |
          `-` works on two values of type `int`, but `${x.text}` has type `${t1}`
          For floats there is `-.`; and `f x - 1` means `(f x) - 1`, not `f (x - 1)`.
      - check: "'t2 == int"
        message: |
          `-` works on two values of type `int`, but `${y.text}` has type `${t2}`
          For floats there is `-.`; and `f x - 1` means `(f x) - 1`, not `f (x - 1)`.
  - name: multiply
    match: "x * y"
    where: {x: "'t1", y: "'t2"}
    type: int
    steps:
      - check: "'t1 == int"
        message: |
          `*` works on two values of type `int`, but `${x.text}` has type `${t1}`
          For floats there is `*.`; and `f x * 1` means `(f x) * 1`, not `f (x * 1)`.
      - check: "'t2 == int"
        message: |
          `*` works on two values of type `int`, but `${y.text}` has type `${t2}`
          For floats there is `*.`; and `f x * 1` means `(f x) * 1`, not `f (x * 1)`.
  - name: divide
    match: "x / y"
    where: {x: "'t1", y: "'t2"}
    type: int
    steps:
      - check: "'t1 == int"
        message: |
          `/` works on two values of type `int`, but `${x.text}` has type `${t1}`
          For floats there is `/.`; and `f x / 1` means `(f x) / 1`, not `f (x / 1)`.
      - check: "'t2 == int"
        message: |
          `/` works on two values of type `int`, but `${y.text}` has type `${t2}`
          For floats there is `/.`; and `f x / 1` means `(f x) / 1`, not `f (x / 1)`.
  - name: add-floats
    match: "x +. y"
    where: {x: "'t1", y: "'t2"}
    type: float
    steps:
      - check: "'t1 == float"
        message: |
          `+.` works on two values of type `float`, but `${x.text}` has type `${t1}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
      - check: "'t2 == float"
        message: |
          `+.` works on two values of type `float`, but `${y.text}` has type `${t2}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
  - name: subtract-floats
    match: "x -. y"
    where: {x: "'t1", y: "'t2"}
    type: float
    steps:
      - check: "'t1 == float"
        message: |
          `-.` works on two values of type `float`, but `${x.text}` has type `${t1}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
      - check: "'t2 == float"
        message: |
          `-.` works on two values of type `float`, but `${y.text}` has type `${t2}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
  - name: multiply-floats
    match: "x *. y"
    where: {x: "'t1", y: "'t2"}
    type: float
    steps:
      - check: "'t1 == float"
        message: |
          `*.` works on two values of type `float`, but `${x.text}` has type `${t1}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
      - check: "'t2 == float"
        message: |
          `*.` works on two values of type `float`, but `${y.text}` has type `${t2}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
  - name: divide-floats
    match: "x /. y"
    where: {x: "'t1", y: "'t2"}
    type: float
    steps:
      - check: "'t1 == float"
        message: |
          `/.` works on two values of type `float`, but `${x.text}` has type `${t1}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
      - check: "'t2 == float"
        message: |
          `/.` works on two values of type `float`, but `${y.text}` has type `${t2}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
  - name: power
    match: "x ** y"
    where: {x: "'t1", y: "'t2"}
    type: float
    steps:
      - check: "'t1 == float"
        message: |
          `**` works on two values of type `float`, but `${x.text}` has type `${t1}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
      - check: "'t2 == float"
        message: |
          `**` works on two values of type `float`, but `${y.text}` has type `${t2}`
          A float has a point, as in `2.0`, and `float_of_int` makes one from an `int`.
  - name: remainder
    match: "x mod y"
    where: {x: "'t1", y: "'t2"}
    type: int
    steps:
      - check: "'t1 == int"
        message: |
          `mod` works on two values of type `int`, but `${x.text}` has type `${t1}`
          `f x mod 10` means `(f x) mod 10`, not `f (x mod 10)`.
      - check: "'t2 == int"
        message: |
          `mod` works on two values of type `int`, but `${y.text}` has type `${t2}`
          `f x mod 10` means `(f x) mod 10`, not `f (x mod 10)`.
  - name: map
    match: "List.map f xs"
    where: {f: "'t1", xs: "'t2"}
    type: "'t3"
    steps:
      - check: "'t1 == 'a -> 'b"
        message: |
          `List.map` needs a function first, but `${f.text}` has type `${t1}`
      - check: "'t2 == 'c list"
        message: |
          `List.map` needs a list second, but `${xs.text}` has type `${t2}`
      - check: "'a == 'c"
        message: |
          `${f.text}` takes a value of type `${a}`, but the elements of `${xs.text}` have type `${c}`
      - check: "'t3 == 'b list"
  - name: fold-left
    match: "List.fold_left f start xs"
    where: {f: "'t1", start: "'t2", xs: "'t3"}
    type: "'t4"
    steps:
      - check: "'t3 == 'element list"
        message: |
          the last argument of `List.fold_left` must be a list, but `${xs.text}` has type `${t3}`
      - check: "'t1 == 'before -> 'given -> 'after"
        message: |
          `List.fold_left` needs a function of two arguments, but `${f.text}` has type `${t1}`
          The first is the result so far, and the second is an element of the list.
      - check: "'before == 'after"
        at: f
        message: |
          `${f.text}` takes a result so far of type `${before}`, but returns one of type `${after}`
          `List.fold_left` passes each result on to the next call, so the two must be the same.
      - check: "'t2 == 'before"
        message: |
          the starting value `${start.text}` has type `${t2}`, but `${f.text}` works on results of type `${before}`
      - check: "'given == 'element"
        message: |
          `${f.text}` takes elements of type `${given}`, but those of `${xs.text}` have type `${element}`
      - check: "'t4 == 'before"
        message: |
          this `List.fold_left` gives a result of type `${before}`, where one of type `${t4}` is needed
          Its result has the type of the starting value `${start.text}`.
  - name: reverse
    match: "List.rev xs"
    where: {xs: "'t1"}
    type: "'a list"
    steps:
      - check: "'t1 == 'a list"
        message: |
          `List.rev` needs a list, but `${xs.text}` has type `${t1}`
  - name: length
    match: "List.length xs"
    where: {xs: "'t1"}
    type: int
    steps:
      - check: "'t1 == 'a list"
        message: |
          `List.length` needs a list, but `${xs.text}` has type `${t1}`
  - name: combine
    match: "List.combine x y"
    where: {x: "'t1", y: "'t2"}
    type: "('a * 'b) list"
    steps:
      - check: "'t1 == 'a list"
        message: |
          `List.combine` pairs the elements of two lists, but `${x.text}` has type `${t1}`
      - check: "'t2 == 'b list"
        message: |
          `List.combine` pairs the elements of two lists, but `${y.text}` has type `${t2}`
  - name: equal
    match: "x = y"
    where: {x: "'t1", y: "'t2"}
    type: bool
    steps:
      - check: "'t1 == 't2"
        message: |
          `=` compares two values of one type, but these have the types `${t1}` and `${t2}`
repairs:
  - {from: "f (a, b)", to: f a b, where: [f, a, b], hint: give the arguments one after the other}
  - {from: f a b, to: "f (a, b)", where: [f, a, b], hint: give the arguments as one pair}
  - {from: "xs :: x", to: "xs @ [x]", where: [xs, x], hint: "add the element at the end with `@`"}
examples:
  - {program: "let xs = [1; 2] :: 3", says: ["what follows `::` must be a list", "[1; 2] @ [3]"]}
  - {program: "let xs = [1] :: [2; 3]", says: cannot go in front of a list}
  - {program: "let xs = [1; 2] @ 3", says: A single element needs brackets}
  - {program: "let xs = [1] @ [true]", says: "these are `int list` and `bool list`"}
  - {program: 'let s = "n = " ^ 3', says: "`^` joins two strings"}
  - {program: "let half = 1.0 / 2.0", says: "For floats there is `/.`"}
  - {program: "let square x = x ** 2", says: A float has a point}
  - {program: "let last n = [n] mod 10", says: "`mod` works on two values of type `int`"}
  - {program: "let ys = List.map [1; 2] succ", says: [needs a function first, swap the arguments]}
  - {program: 'let ys = List.map succ ["a"]', says: "the elements of `[\"a\"]` have type `string`"}
  - {program: "let n = List.fold_left (fun a x -> (a, x)) 0 [1]", says: passes each result on to the next call}
  - {program: "let n = List.fold_left (+) [] [1]", says: the starting value}
  - {program: "let (carry, sum) = List.fold_left (+) 0 [1]", says: "gives a result of type `int`"}
  - {program: 'let n = List.length "abc"', says: "`List.length` needs a list"}
  - {program: "let pairs = List.combine [1] 2", says: pairs the elements of two lists}
  - {program: "let is_empty xs = (0 :: xs) = 0", says: "`=` compares two values of one type"}
  - {program: "let n = max (1, 2) + 1", says: give the arguments one after the other}
  - {program: "let n = (1 + true) :: 2", never-says: "what follows `::`"}
  - {program: "let ( + ) = ( ^ )\nlet s = 1 + 2", never-says: works on two values}
  - {program: "let total = List.fold_left (+) 0 (List.map succ (1 :: [2] @ [3]))"}
