repairs:
  - {from: f a b, to: f b a, where: [f, a, b], hint: flip the arguments}
  - {from: f a b, to: "f (a, b)", where: [f, a, b], hint: pair the arguments}
  - {from: x ++ y, to: "if null x then [y] else x", where: [x, y]}
