version: 1
language: haskell
rules:
  - name: map
    match: map f xs
    where: {f: t1, xs: t2}
    type: t3
    steps:
      - check: t1 == a -> b
        message: map needs a recipe first, but ${f.text} is a ${t1}
      - check: t2 == [c]
        message: map needs a list of ingredients second, but ${xs.text} is a ${t2}
      - check: a == c
        message: the recipe ${f.text} is for a ${a}, but each ingredient is a ${c}
      - check: t3 == [b]
siblings:
  - [words, lines, unwords]
repairs:
  - {from: "f (a, b)", to: f a b, where: [f, a, b], hint: arguments go without a comma}
examples:
  - {program: 'dishes = map not "abc"', says: is for a Bool}
  - {program: "n = length (take (2, \"abc\"))", says: without a comma}
