version: 1
synonyms: {String: "[Char]"}
classes: [Eq a, Eq a => Ord a]
instances: [Eq Char, Ord Char, "Eq a => Eq [a]", "Ord a => Ord [a]"]
schemes:
  less: forall a. Ord a => a -> a -> Bool
constraints:
  - scope: before
    strict:
      - instantiate: {type: x -> x -> r, name: less}
      - generalise: {name: before, type: x -> r}
      - settle: true
  - instantiate: {type: String -> answer, name: before}
