#include "cairn/heuristics/heuristics.hpp"

namespace cairn {

std::vector<SiblingGroup> standard_siblings() {
  const Sibling append{"++", "[a] -> [a] -> [a]"};
  const std::string on_ints = "`int` -> `int` -> `int`";
  const std::string on_floats = "`float` -> `float` -> `float`";
  const std::string on_strings = "`string` -> `string` -> `string`";
  const std::string fold_right = "(a -> b -> b) -> b -> [a] -> b";
  const std::string fold_left = "(b -> a -> b) -> b -> [a] -> b";
  const std::string fold_without_start = "(a -> a -> a) -> [a] -> a";
  const std::string choose = "Ord a => a -> a -> a";
  const std::string choose_from_list = "Ord a => [a] -> a";
  return {
      {"", {{"fst", "(a, b) -> a"}, {"snd", "(a, b) -> b"}}},

      // Haskell's Prelude
      {"Bool", {{":", "a -> [a] -> [a]"}, append}},
      {"Bool", {{"concat", "[[a]] -> [a]"}, append}},
      {"Bool", {{".", "(b -> c) -> (a -> b) -> a -> c"}, {"$", "(a -> b) -> a -> b"}}},
      {"Bool", {{"curry", "((a, b) -> c) -> a -> b -> c"}, {"uncurry", "(a -> b -> c) -> (a, b) -> c"}}},
      {"Bool", {{"foldr", fold_right}, {"foldl", fold_left}}},
      {"Bool", {{"foldr", fold_right}, {"foldr1", fold_without_start}}},
      {"Bool", {{"foldl", fold_left}, {"foldl1", fold_without_start}}},
      {"Bool", {{"map", "(a -> b) -> [a] -> [b]"}, {"concatMap", "(a -> [b]) -> [a] -> [b]"}}},
      {"Bool", {{"max", choose}, {"maximum", choose_from_list}}},
      {"Bool", {{"min", choose}, {"minimum", choose_from_list}}},
      {"Bool", {{"&&", "Bool -> Bool -> Bool"}, {"and", "[Bool] -> Bool"}}},
      {"Bool", {{"||", "Bool -> Bool -> Bool"}, {"or", "[Bool] -> Bool"}}},
      {"Bool", {{"words", "[Char] -> [[Char]]"}, {"unwords", "[[Char]] -> [Char]"}}},
      {"Bool", {{"lines", "[Char] -> [[Char]]"}, {"unlines", "[[Char]] -> [Char]"}}},
      {"Bool", {{"zip", "[a] -> [b] -> [(a, b)]"}, {"zipWith", "(a -> b -> c) -> [a] -> [b] -> [c]"}}},
      {"Bool", {{">>", "Monad m => m a -> m b -> m b"}, {">>=", "Monad m => m a -> (a -> m b) -> m b"}}},

      // OCaml's Stdlib
      {"bool", {{"::", "a -> [a] -> [a]"}, {"@", append.type}}},
      {"bool", {{"@", append.type}, {"^", on_strings}}},
      {"bool", {{"+", on_ints}, {"+.", on_floats}, {"^", on_strings}}},
      {"bool", {{"-", on_ints}, {"-.", on_floats}}},
      {"bool", {{"*", on_ints}, {"*.", on_floats}}},
      {"bool", {{"/", on_ints}, {"/.", on_floats}}},
  };
}

}  // namespace cairn
