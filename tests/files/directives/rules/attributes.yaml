rules:
  - name: fmap
    match: x <$$> y
    where: {x: t1, y: t2}
    type: t3
    steps:
      - check: t1 == a1 -> b1
        message: ${x.text} is a ${x.type}, in general ${x.gentype}
      - check: t2 == Parser s1 a2
        message: |
          ${expr.pos}: the right operand should be a parser
          expression  ${expr.text} at ${expr.file}:${expr.range}
          function    ${x.pp} :: ${x.gentype}
          operand     ${y.text} :: ${t2}
          wanted      Parser ${s1} ${a2}
          by          ${directive.name} at ${directive.pos}, \${not an attribute}
      - check: t3 == Parser s1 b1
      - check: a1 == a2
