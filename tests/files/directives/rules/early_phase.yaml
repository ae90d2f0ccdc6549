rules:
  - match: x <$$> y
    where: {x: t1, y: t2}
    type: t3
    steps:
      - phase: 3
      - {check: t2 == Parser s a, message: the right operand is no parser}
      - check: t1 == a -> b
      - check: t3 == Parser s b
