rules:
  - match: add a b
    where: {a: t, b: "'b"}
    type: t
    steps: [{check: "'b == t", message: "only money can be added to money, and ${b.text} is an ${b}"}]
