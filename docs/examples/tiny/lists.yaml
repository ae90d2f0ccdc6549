rules:
  - match: cons x xs
    where: {x: a, xs: t}
    type: "[a]"
    steps: [{check: "t == [a]", message: "${xs.text} is no list of ${a}"}]
siblings: [[head, tail]]
