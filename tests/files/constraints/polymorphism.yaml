# run: solve --types
version: 1
synonyms: {Both a: "(a, a)"}
classes: [Eq a, {class: Eq a => Num a, numeric: true}]
instances: [Eq Int, Num Int, "(Eq a, Eq b) => Eq (a, b)"]
defaults: [Int]
constraints:
  - scope: twin
    strict:
      - prove: Eq (Both x)
      - generalise: {name: twin, type: x -> outer -> Both x}
  - instantiate: {type: number -> Char -> pair, name: twin}
  - prove: Num number
  - equal: outer == same
  - scope: checked
    skolemise: {type: y -> y, scheme: forall a. a -> a}

# > twin :: Eq a => a -> Char -> Both a
# > outer :: Char
# > number :: Int
# > pair :: Both Int
# > same :: Char
# > exit 0
