rules:
  - match: x <$$> y
    where: {x: t1, y: t2}
    type: t3
    steps:
      - {check: t1 == a1 -> b1, message: the left operand is no function}
      - {check: t2 == Parser s1 a2, message: the right operand is no parser}
      - {check: t3 == Parser s2 b2, message: the context wants no parser}
      - {check: s1 == s2, message: the symbols are of another type}
      - {check: a1 == a2, message: the function cannot take the result}
      - {check: b1 == b2, message: the result is of another type}
