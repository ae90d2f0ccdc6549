# For a first course in Haskell: `cairn check --directives beginner`. It covers the operators and list functions
# at which students' programs most often fail. It has no class directives, since those can reject a program.
version: 1
language: haskell
names: library
rules:
  - name: cons
    match: "x : xs"
    where: {x: t1, xs: t2}
    type: t3
    steps:
      - check: t2 == [a]
        message: |
          what follows `:` must be a list, but `${xs.text}` has type `${t2}`
          `:` puts one element in front of a list. To add one at the end, write `list ++ [element]`.
      - check: t1 == a
        message: |
          `${x.text}` has type `${t1}`, so it cannot go in front of a list of type `${t2}`
          `:` takes one element on its left. To join two lists, use `++`.
      - check: t3 == [a]
  - name: append
    match: "x ++ y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == [a]
        message: |
          `++` joins two lists or strings, but `${x.text}` has type `${t1}`
          One element goes in front with `:`, and `show` makes a string of a number.
      - check: t2 == [b]
        message: |
          `++` joins two lists or strings, but `${y.text}` has type `${t2}`
          A single element needs brackets around it, and `show` makes a string of a number.
      - check: a == b
        message: |
          `++` joins lists of one type, but these are `${t1}` and `${t2}`
      - check: t3 == [a]
  - name: divide
    match: "x / y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == t2
      - check: t3 == t1
      - check: Fractional t1
        at: expr
        message: |
          `/` divides fractional numbers, and cannot divide values of type `${t1}`
          Whole numbers are divided with `div`, or turned into fractions with `fromIntegral`.
  - name: divide-whole
    match: "div x y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == t2
      - check: t3 == t1
      - check: Integral t1
        at: expr
        message: |
          `div` divides whole numbers, and cannot divide values of type `${t1}`
          Fractional numbers are divided with `/`.
  - name: add
    match: "x + y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == t2
        message: |
          `+` needs two numbers of one type, but these have the types `${t1}` and `${t2}`
          `f x + 1` means `(f x) + 1`, and `fromIntegral` converts a whole number.
      - check: t3 == t1
      - check: Num t1
        at: expr
        message: |
          `+` works on numbers, and not on values of type `${t1}`
          Strings and lists are joined with `++`.
  - name: subtract
    match: "x - y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == t2
        message: |
          `-` needs two numbers of one type, but these have the types `${t1}` and `${t2}`
          `f x - 1` means `(f x) - 1`, and `fromIntegral` converts a whole number.
      - check: t3 == t1
      - check: Num t1
        at: expr
        message: |
          `-` works on numbers, and not on values of type `${t1}`
  - name: multiply
    match: "x * y"
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == t2
        message: |
          `*` needs two numbers of one type, but these have the types `${t1}` and `${t2}`
          `f x * 1` means `(f x) * 1`, and `fromIntegral` converts a whole number.
      - check: t3 == t1
      - check: Num t1
        at: expr
        message: |
          `*` works on numbers, and not on values of type `${t1}`
  - name: equal
    match: "x == y"
    where: {x: t1, y: t2}
    type: Bool
    steps:
      - check: t1 == t2
        message: |
          `==` compares two values of one type, but these have the types `${t1}` and `${t2}`
      - check: Eq t1
        at: expr
        message: |
          values of type `${t1}` cannot be compared with `==`
          A data type needs `deriving Eq`, a signature needs `Eq a =>`, and functions can never be compared.
  - name: show
    match: "show x"
    where: {x: t1}
    type: String
    steps:
      - check: Show t1
        message: |
          `show` cannot write out `${x.text}`, which has type `${t1}`
          A data type needs `deriving Show`, a signature needs `Show a =>`, and a function needs all its arguments.
  - name: print
    match: "print x"
    where: {x: t1}
    type: IO ()
    steps:
      - check: Show t1
        message: |
          `print` cannot write out `${x.text}`, which has type `${t1}`
          A data type needs `deriving Show`, a signature needs `Show a =>`, and a function needs all its arguments.
  - name: map
    match: "map f xs"
    where: {f: t1, xs: t2}
    type: t3
    steps:
      - check: t1 == a -> b
        message: |
          `map` needs a function first, but `${f.text}` has type `${t1}`
      - check: t2 == [c]
        message: |
          `map` needs a list second, but `${xs.text}` has type `${t2}`
      - check: a == c
        message: |
          `${f.text}` takes a value of type `${a}`, but the elements of `${xs.text}` have type `${c}`
      - check: t3 == [b]
  - name: filter
    match: "filter p xs"
    where: {p: t1, xs: t2}
    type: t3
    steps:
      - check: t1 == a -> b
        message: |
          `filter` needs a test first, but `${p.text}` has type `${t1}` and is no function
      - check: b == Bool
        at: p
        message: |
          the test of `filter` must answer `True` or `False`, but `${p.text}` gives a value of type `${b}`
      - check: t2 == [c]
        message: |
          `filter` needs a list second, but `${xs.text}` has type `${t2}`
      - check: a == c
        message: |
          `${p.text}` tests a value of type `${a}`, but the elements of `${xs.text}` have type `${c}`
      - check: t3 == [c]
  - name: compose
    match: "f . g"
    where: {f: t1, g: t2}
    type: t3
    steps:
      - check: t1 == b -> c
        message: |
          `.` joins two functions, but `${f.text}` has type `${t1}`
      - check: t2 == a -> d
        message: |
          `.` joins two functions, but `${g.text}` has type `${t2}`
          `f . g x` means `f . (g x)`. Write `(f . g) x` or `f (g x)`.
      - check: d == b
        message: |
          `${g.text}` gives a value of type `${d}`, but `${f.text}`, which comes after it, takes one of type `${b}`
      - check: t3 == a -> c
repairs:
  - {from: "f (a, b)", to: f a b, where: [f, a, b], hint: give the arguments one after the other}
  - {from: f . g x, to: f (g x), where: [f, g, x], hint: apply the functions one after the other}
  - {from: "xs : x", to: "xs ++ [x]", where: [xs, x], hint: "add the element at the end with `++`"}
examples:
  - {program: "s = \"ab\" : 'c'", says: ["what follows `:` must be a list", "\"ab\" ++ ['c']"]}
  - {program: 's = "ab" : "cd"', says: cannot go in front of a list}
  - {program: 's = "n = " ++ 3', says: "`show` makes a string"}
  - {program: 's = "ab" ++ [True]', says: joins lists of one type}
  - {program: 'half = length "ab" / 2', says: Whole numbers are divided with}
  - {program: "half x = (x :: Double) `div` x", says: Fractional numbers are divided with}
  - {program: 's = "ab" + "cd"', says: Strings and lists are joined with}
  - {program: "n = 'a' * 2", says: needs two numbers of one type}
  - {program: "data Suit = Hearts\nsame = Hearts == Hearts", says: [cannot be compared, "derive `Eq`"]}
  - {program: "main = print (max 'a')", says: a function needs all its arguments}
  - {program: 'bs = map "ab" succ', says: [needs a function first, swap the arguments]}
  - {program: 'bs = map not $ "ab"', says: "have type `Char`"}
  - {program: 'cs = filter show "ab"', says: must answer}
  - {program: "b = not . not True", says: [joins two functions, not (not True)]}
  - {program: "bs = map (not 'a') [True]", never-says: needs a function first}
  - {program: "import Prelude hiding (map)\nmap f x = f x\nb = map 'a' True", never-says: needs a function first}
  - {program: 'main = print (map (not . even) (filter odd (1 : [2] ++ [3 * 4 - 5 `div` 6])))'}
---
version: 1
language: haskell
prelude: teaching
names: library
rules:
  - name: foldr
    match: "foldr f start xs"
    where: {f: t1, start: t2, xs: t3}
    type: t4
    steps:
      - check: t3 == [element]
        message: |
          the last argument of `foldr` must be a list, but `${xs.text}` has type `${t3}`
      - check: t1 == given -> before -> after
        message: |
          `foldr` first needs a function of two arguments, but `${f.text}` has type `${t1}`
          The first is an element of the list, and the second is the result for the rest.
      - check: before == after
        at: f
        message: |
          `${f.text}` takes a result of type `${before}` as its second argument, but returns one of type `${after}`
          `foldr` passes each result on to the next call, so the two must be the same.
      - check: t2 == before
        message: |
          the starting value `${start.text}` has type `${t2}`, but `${f.text}` works on results of type `${before}`
      - check: given == element
        message: |
          `${f.text}` takes elements of type `${given}`, but those of `${xs.text}` have type `${element}`
      - check: t4 == before
  - name: length
    match: "length xs"
    where: {xs: t1}
    type: Int
    steps:
      - check: t1 == [element]
        message: |
          `length` needs a list, but `${xs.text}` has type `${t1}`
examples:
  - {program: 'b = foldr True (&&) [True]', says: [needs a function of two arguments, reorder the arguments]}
  - {program: 'b = foldr (&&) "a" [True]', says: the starting value}
  - {program: "n = length 'a'", says: "`length` needs a list"}
---
version: 1
language: haskell
prelude: base
names: library
rules:
  - name: foldr
    match: "foldr f start xs"
    where: {f: t1, start: t2, xs: t3}
    type: t4
    steps:
      - check: t3 == t element
        message: |
          the last argument of `foldr` must be a list, but `${xs.text}` has type `${t3}`
      - check: t1 == given -> before -> after
        message: |
          `foldr` first needs a function of two arguments, but `${f.text}` has type `${t1}`
          The first is an element of the list, and the second is the result for the rest.
      - check: before == after
        at: f
        message: |
          `${f.text}` takes a result of type `${before}` as its second argument, but returns one of type `${after}`
          `foldr` passes each result on to the next call, so the two must be the same.
      - check: t2 == before
        message: |
          the starting value `${start.text}` has type `${t2}`, but `${f.text}` works on results of type `${before}`
      - check: given == element
        message: |
          `${f.text}` takes elements of type `${given}`, but those of `${xs.text}` have type `${element}`
      - check: t4 == before
      - check: Foldable t
  - name: length
    match: "length xs"
    where: {xs: t1}
    type: Int
    steps:
      - check: t1 == t element
        message: |
          `length` needs a list, but `${xs.text}` has type `${t1}`
      - check: Foldable t
examples:
  - {program: 'b = foldr True (&&) [True]', says: [needs a function of two arguments, reorder the arguments]}
  - {program: 'b = foldr (&&) "a" [True]', says: the starting value}
  - {program: "n = length 'a'", says: "`length` needs a list"}
