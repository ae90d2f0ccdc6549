# run: directives check
version: 1
rule: []
rules:
  - match: not x
    where: {x: t}
    type: Bool
    steps:
      - check: t == Bool
        mesage: misspelt
      - check: t == Bool
        message: ${x.txt} and ${y.text} and ${x.pos
      - message: alone
      - constraints: y
      - phase: soon
  - match: not x
    where: {x: t}
    type: Bool
    steps: [{check: t == Bool, message: "${t1} and ${x}"}]
  - where: {x: t}
siblings: [fst, snd]
repairs:
  - {from: f a b, to: f (a, b), where: [f, a, b]}
  - {from: not a, to: not b, where: [a]}
heuristics: {use: helum, trust: {signatur: high, branch: total}}
---
version: 2
rules: 3

# > mistakes.yaml:3:1: error: the key `rule` is not known here [invalid-directive]
# >   3 | rule: []
# >     | ^^^^
# >   hint: did you mean `rules`?
# >
# > mistakes.yaml:10:9: error: the key `mesage` is not known here [invalid-directive]
# >   10 |         mesage: misspelt
# >      |         ^^^^^^
# >   hint: did you mean `message`?
# >
# > mistakes.yaml:12:20: error: the attribute `x.txt` is not known [invalid-directive]
# >   12 |         message: ${x.txt} and ${y.text} and ${x.pos
# >      |                    ^^^^^
# >   hint: did you mean `text`?
# >
# > mistakes.yaml:12:33: error: the attribute `y.text` is not known [invalid-directive]
# >   12 |         message: ${x.txt} and ${y.text} and ${x.pos
# >      |                                 ^^^^^^
# >   hint: before the dot, it can be `x`, `expr`, `directive`
# >
# > mistakes.yaml:12:45: error: this `${` starts no attribute [invalid-directive]
# >   12 |         message: ${x.txt} and ${y.text} and ${x.pos
# >      |                                             ^^
# >   hint: write `${expr.text}`, or `\${` for the two characters themselves
# >
# > mistakes.yaml:13:9: error: this belongs to no check [invalid-directive]
# >   13 |       - message: alone
# >      |         ^^^^^^^^^^^^^^
# >   hint: write it under the `check`, without a dash of its own
# >
# > mistakes.yaml:14:22: error: `y` is not a meta-variable of this rule [invalid-directive]
# >   14 |       - constraints: y
# >      |                      ^
# >   hint: it can be `x`
# >
# > mistakes.yaml:15:16: error: `phase` must be a whole number, 0 or more, but is `soon` [invalid-directive]
# >   15 |       - phase: soon
# >      |                ^^^^
# >
# > mistakes.yaml:19:44: error: the attribute `t1` is not known [invalid-directive]
# >   19 |     steps: [{check: t == Bool, message: "${t1} and ${x}"}]
# >      |                                            ^^
# >   hint: it can be `t`
# >
# > mistakes.yaml:19:54: error: the attribute `x` is not known [invalid-directive]
# >   19 |     steps: [{check: t == Bool, message: "${t1} and ${x}"}]
# >      |                                                      ^
# >   hint: add a field, as in `${x.text}`
# >
# > mistakes.yaml:20:5: error: the key `match` is missing [invalid-directive]
# >   20 |   - where: {x: t}
# >      |     ^^^^^^^^^^^^^
# >
# > mistakes.yaml:21:12: error: siblings come in lists of two or more names [invalid-directive]
# >   21 | siblings: [fst, snd]
# >      |            ^^^
# >   hint: write `siblings: [[one, other]]`
# >
# > mistakes.yaml:21:17: error: siblings come in lists of two or more names [invalid-directive]
# >   21 | siblings: [fst, snd]
# >      |                 ^^^
# >   hint: write `siblings: [[one, other]]`
# >
# > mistakes.yaml:23:29: error: the key `b)` is not known here [invalid-directive]
# >   23 |   - {from: f a b, to: f (a, b), where: [f, a, b]}
# >      |                             ^^
# >   hint: between `{` and `}`, text that holds a comma needs quotes
# >
# > mistakes.yaml:24:27: error: the variable `b` is not in scope [invalid-directive]
# >   24 |   - {from: not a, to: not b, where: [a]}
# >      |                           ^
# >   hint: if it is a meta-variable, list it under `where`
# >
# > mistakes.yaml:25:19: error: there is no heuristic `helum`; there are application, currying, helium, lazy, negation, number, parameters, parentheses, permutation, ranked, share, siblings, similar-literals, trust, tuples, unifier [invalid-directive]
# >   25 | heuristics: {use: helum, trust: {signatur: high, branch: total}}
# >      |                   ^^^^^
# >
# > mistakes.yaml:25:34: error: no constraint has the reason `signatur` [invalid-directive]
# >   25 | heuristics: {use: helum, trust: {signatur: high, branch: total}}
# >      |                                  ^^^^^^^^
# >   hint: did you mean `signature`?
# >
# > mistakes.yaml:25:58: error: `total` is not known here [invalid-directive]
# >   25 | heuristics: {use: helum, trust: {signatur: high, branch: total}}
# >      |                                                          ^^^^^
# >   hint: it can be `low`, `normal`, `raised`, `high`, `certain`
# >
# > mistakes.yaml:27:10: error: this file has version 2, but this Cairn reads version 1 [invalid-directive]
# >   27 | version: 2
# >      |          ^
# > exit 1
