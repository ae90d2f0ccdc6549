rules:
  - match: width ns
    where: {ns: t1}
    type: t2
    steps:
      - check: t1 == [t3]
        message: ${ns.text} must be a list
      - check: t3 == t2
        message: ${expr.text} gives a value of type ${t3}
      - check: Eq t2
        message: ${t2} is not even in ${class}
      - check: Ord t2
        message: ${t2} has no order
      - check: Num t2
        message: ${predicate} does not hold
