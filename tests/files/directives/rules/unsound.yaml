# run: directives check --with Combinators.hs
# Heeren 2005, examples 9.10 and 9.11, and the restrictions of section 9.3.2.
rules:
  - name: forgetful
    match: x <$$> y
    where: {x: t1, y: t2}
    type: Parser s b
    steps: [{check: t1 == a1 -> b}, {check: t2 == Parser s a2}]
  - {name: characters, match: x <$$> y, where: {x: a -> b, y: Parser Char a}, type: Parser Char b}
  - {name: unordered, match: width ns, where: {ns: [a]}, type: a, steps: [check: Num a]}
  - {name: showing, match: width ns, where: {ns: [a]}, type: "(Ord a, Num a, Show a) => a"}
  - {name: crossed, match: option p x, where: {p: Parser s a, x: s}, type: Parser s a}
  - {name: impossible, match: many p, where: {p: t}, type: t, steps: [check: "t == [t]"]}
  - {name: ill-typed, match: symbol True}
  - {match: p <||> p, where: {p: t, q: t}}
  - {match: 'many (\x -> p)', where: [p]}
  - {match: p, where: [p]}
  - {match: mony p, where: [p]}
  - {match: many p, where: {p: Parsr s a}}
  - match: width ns
    where: {ns: t1}
    type: t2
    steps: [check: Ord t2, check: "t1 == [t2]", check: t1 = t2, check: t1]

# > unsound.yaml:5:12: error: the rule `forgetful` is too weak: it accepts programs that the language rejects [unsound-rule]
# >   5 |     match: x <$$> y
# >     |            ^^^^^^^^
# >   the rule gives          (a -> b, Parser c d, Parser c b)
# >   but the language gives  (a -> b, Parser c a, Parser c b)
# >   hint: these are the types of `x`, `y` and `x <$$> y`, in that order
# >
# > unsound.yaml:9:31: error: the rule `characters` is too strict: it rejects programs that the language accepts [unsound-rule]
# >   9 |   - {name: characters, match: x <$$> y, where: {x: a -> b, y: Parser Char a}, type: Parser Char b}
# >     |                               ^^^^^^^^
# >   the rule gives          (a -> b, Parser Char a, Parser Char b)
# >   but the language gives  (a -> b, Parser c a, Parser c b)
# >   hint: these are the types of `x`, `y` and `x <$$> y`, in that order
# >
# > unsound.yaml:10:30: error: the rule `unordered` is too weak: it accepts programs that the language rejects [unsound-rule]
# >   10 |   - {name: unordered, match: width ns, where: {ns: [a]}, type: a, steps: [check: Num a]}
# >      |                              ^^^^^^^^
# >   the rule gives          Num a => ([a], a)
# >   but the language gives  (Num a, Ord a) => ([a], a)
# >   hint: these are the types of `ns` and `width ns`, in that order
# >
# > unsound.yaml:11:28: error: the rule `showing` is too strict: it rejects programs that the language accepts [unsound-rule]
# >   11 |   - {name: showing, match: width ns, where: {ns: [a]}, type: "(Ord a, Num a, Show a) => a"}
# >      |                            ^^^^^^^^
# >   the rule gives          (Num a, Ord a, Show a) => ([a], a)
# >   but the language gives  (Num a, Ord a) => ([a], a)
# >   hint: these are the types of `ns` and `width ns`, in that order
# >
# > unsound.yaml:12:28: error: the rule `crossed` disagrees with the language [unsound-rule]
# >   12 |   - {name: crossed, match: option p x, where: {p: Parser s a, x: s}, type: Parser s a}
# >      |                            ^^^^^^^^^^
# >   the rule gives          (Parser a b, a, Parser a b)
# >   but the language gives  (Parser a b, b, Parser a b)
# >   hint: these are the types of `p`, `x` and `option p x`, in that order
# >
# > unsound.yaml:13:31: error: the rule `impossible` is too strict: it rejects programs that the language accepts [unsound-rule]
# >   13 |   - {name: impossible, match: many p, where: {p: t}, type: t, steps: [check: "t == [t]"]}
# >      |                               ^^^^^^
# >   the rule gives          no type: its checks cannot all hold
# >   but the language gives  (Parser a b, Parser a [b])
# >   hint: these are the types of `p` and `many p`, in that order
# >
# > unsound.yaml:14:30: error: the pattern of the rule `ill-typed` is ill typed, whatever its meta-variables are [unsound-rule]
# >   14 |   - {name: ill-typed, match: symbol True}
# >      |                              ^^^^^^^^^^^
# >
# > unsound.yaml:15:13: error: the meta-variable `p` must occur once in the pattern, but occurs 2 times [invalid-directive]
# >   15 |   - {match: p <||> p, where: {p: t, q: t}}
# >      |             ^^^^^^^^
# >
# > unsound.yaml:15:13: error: the meta-variable `q` must occur once in the pattern, but is not in it [invalid-directive]
# >   15 |   - {match: p <||> p, where: {p: t, q: t}}
# >      |             ^^^^^^^^
# >
# > unsound.yaml:16:13: error: a pattern cannot bind names or hold a signature [invalid-directive]
# >   16 |   - {match: 'many (\x -> p)', where: [p]}
# >      |             ^^^^^^^^^^^^^^^^
# >
# > unsound.yaml:17:13: error: a pattern must be more than a meta-variable [invalid-directive]
# >   17 |   - {match: p, where: [p]}
# >      |             ^
# >
# > unsound.yaml:18:13: error: the variable `mony` is not in scope [invalid-directive]
# >   18 |   - {match: mony p, where: [p]}
# >      |             ^^^^
# >   hint: did you mean `many`?
# >   hint: if it is a meta-variable, list it under `where`
# >
# > unsound.yaml:19:32: error: the type `Parsr` is not in scope [invalid-directive]
# >   19 |   - {match: many p, where: {p: Parsr s a}}
# >      |                                ^^^^^
# >   hint: did you mean `Parser`?
# >
# > unsound.yaml:23:35: error: this equation follows a class assertion [invalid-directive]
# >   23 |     steps: [check: Ord t2, check: "t1 == [t2]", check: t1 = t2, check: t1]
# >      |                                   ^^^^^^^^^^^^
# >   hint: list the assertions last, where they are checked
# >
# > unsound.yaml:23:56: error: this check has `=` for `==` [invalid-directive]
# >   23 |     steps: [check: Ord t2, check: "t1 == [t2]", check: t1 = t2, check: t1]
# >      |                                                        ^^^^^^^
# >   hint: a check is two types with `==` between, or a class and a type
# >
# > unsound.yaml:23:72: error: `t1` is no check [invalid-directive]
# >   23 |     steps: [check: Ord t2, check: "t1 == [t2]", check: t1 = t2, check: t1]
# >      |                                                                        ^^
# >   hint: a check is two types with `==` between, or a class and a type
# > exit 1
