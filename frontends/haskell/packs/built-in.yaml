# In force for every Haskell file, unless it is switched off with --no-built-in.
version: 1
language: haskell
siblings:
  - [":", "++"]
  - ["+", "++"]
  - [".", "$"]
  - ["/", div]
  - ["^", "**", "^^"]
  - [">>", ">>="]
  - ["<$>", "<*>", "$"]
  - ["&&", and]
  - ["||", or]
  - [fst, snd]
  - [head, tail]
  - [last, init]
  - [max, maximum]
  - [min, minimum]
  - [and, all]
  - [or, any]
  - [concat, "++"]
  - [map, concatMap, mapM_, mapM]
  - [foldr, foldl, foldr1, foldl1]
  - [zip, zipWith, zip3, unzip]
  - [curry, uncurry]
  - [take, takeWhile]
  - [drop, dropWhile]
  - [words, unwords]
  - [lines, unlines]
  - [show, read]
  - [putStrLn, print]
  - [putStr, putChar]
  - [fromInteger, fromIntegral]
repairs:
  - {from: "a : b", to: "a ++ [b]", where: [a, b], hint: "use `++` with a list on its right", cost: 8}
  - {from: "a : b", to: "[a, b]", where: [a, b], hint: list the two elements, cost: 14}
search:
  use: [regroup, rearrange, substitute, parameters, declarations]
  joiners: ["++", ":", "*", "."]
  conversions: [show, fromIntegral, Just, concat, head, return, fst, snd]
  empty-values: ["[]", "0", '""', Nothing]
