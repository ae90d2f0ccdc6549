rules:
  - match: x <$$> y
    where: {x: t1, y: t2}
    type: Parser s b
    steps:
      - constraints: x
      - {check: t1 == a1 -> b, message: the left operand is no function}
      - {check: t2 == Parser s a2, message: the right operand is no parser}
      - constraints: y
      - {check: a1 == a2, message: the function cannot take the result}
