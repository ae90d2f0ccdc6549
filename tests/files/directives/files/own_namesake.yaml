rules:
  - match: map f xs
    where: {f: t, xs: [a]}
    type: [b]
    steps: [{check: t == a -> b, message: this is about the Prelude's map}]
