rules:
  - match: scale k v
    where: {k: "'t1", v: "'t2"}
    type: float * float
    steps:
      - {check: "'t1 == float", message: "the factor ${k.text} is an ${'t1}"}
      - {check: "'t2 == float * float", message: "${v.text} is no vector but a ${t2}"}
siblings: [[scale, stretch]]
