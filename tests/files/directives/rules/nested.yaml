rules:
  - match: f <$$> p <**> q
    where: {f: t1, p: Parser s a, q: Parser s b}
    type: Parser s c
    steps: [{check: t1 == a -> b -> c, message: rule 1}]
  - match: p <**> q <**> r
    where: {p: Parser s (a -> b -> c), q: Parser s a, r: t1}
    type: Parser s c
    steps: [{check: t1 == Parser s b, message: rule 2}]
  - match: f <$$> p
    where: {f: t1, p: Parser s a}
    type: Parser s b
    steps: [{check: t1 == a -> b, message: rule 3}]
