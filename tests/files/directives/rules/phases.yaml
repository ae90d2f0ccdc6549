rules:
  - match: x <$$> y
    where: {x: t1, y: t2}
    type: t3
    steps:
      - phase: 6
      - {check: t2 == Parser s1 a2, message: the right operand is no parser}
      - check: t3 == Parser s2 b2
      - phase: 7
      - check: s1 == s2
      - phase: 8
      - {check: t1 == a1 -> b1, message: the left operand is no function}
      - check: a1 == a2
      - check: b1 == b2
        at: x
        message: ${x.text} has type ${x.gentype}, which does not match ${a2} -> ${b2}
  - match: p <**> q
    where: {p: t1, q: t2}
    type: t3
    steps:
      - phase: 6
      - check: t1 == Parser s (a -> b)
      - {check: t2 == Parser s a, message: this does not suit the function}
      - check: t3 == Parser s b
