rules:
  - {match: metres x, where: {x: t}, type: Float, steps: [{check: t == Float, message: a length is a Float}]}
