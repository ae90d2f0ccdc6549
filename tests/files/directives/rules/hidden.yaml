# run: directives check --with Combinators.hs
rules:
  - {name: any, match: many p, where: {p: Parser s a}, type: "Parser s [a]"}
  - {name: symbols, match: many (symbol c), where: {c: Char}, type: Parser Char String}
  - {name: optional symbol, match: option (symbol c) d, where: {c: Char, d: Char}, type: Parser Char Char}
  - {name: optional, match: option p d, where: {p: Parser s a, d: a}, type: Parser s a}
siblings: [[take, drop]]
examples:
  - {program: "p = many 'a'", says: is no parser}
  - {program: "p = many 'a'", never-says: wrong type}
  - {program: "p = many 'a'"}
  - {program: "import Combinators\np = many (symbol 'a')"}

# > hidden.yaml:4:28: warning: the rule `symbols` is never used, because an earlier one hides it [useless-directive]
# >   4 |   - {name: symbols, match: many (symbol c), where: {c: Char}, type: Parser Char String}
# >     |                            ^^^^^^^^^^^^^^^
# >   note: `any` matches first (3:24)
# >   3 |   - {name: any, match: many p, where: {p: Parser s a}, type: "Parser s [a]"}
# >     |                        ------
# >   hint: put the more specific rule first
# >
# > hidden.yaml:7:19: warning: `drop` has the same type as `take`, so neither can mend the other [useless-directive]
# >   7 | siblings: [[take, drop]]
# >     |                   ^^^^
# >
# > hidden.yaml:9:5: error: this example does not say "is no parser" [failed-example]
# >   9 |   - {program: "p = many 'a'", says: is no parser}
# >     |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   hint: it says: the first argument of `many` has the wrong type [type-mismatch] `'a'` has type Char but `many` expects Parser a b apply `symbol`: (symbol 'a')
# >
# > hidden.yaml:10:5: error: this example says "wrong type" [failed-example]
# >   10 |   - {program: "p = many 'a'", never-says: wrong type}
# >      |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   hint: it says: the first argument of `many` has the wrong type [type-mismatch] `'a'` has type Char but `many` expects Parser a b apply `symbol`: (symbol 'a')
# >
# > hidden.yaml:11:5: error: this example has an error, but no `says` [failed-example]
# >   11 |   - {program: "p = many 'a'"}
# >      |     ^^^^^^^^^^^^^^^^^^^^^^^^^
# >   hint: it says: the first argument of `many` has the wrong type [type-mismatch] `'a'` has type Char but `many` expects Parser a b apply `symbol`: (symbol 'a')
# > exit 1
