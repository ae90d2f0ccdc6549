rules:
  - match: p <||> q
    where: {p: Parser s a, q: Parser s b}
    type: Parser s a
    steps:
      - check: a == b
        message: the results ${a} and ${b} of these parsers differ
siblings: [["<$$>", "<$$"], ["<**>", "<**"]]
