-- | Parser combinators in the manner of Swierstra, with list-of-successes parsers.
module Parser where

import Prelude hiding ((<$), (<$>), (<*), (<*>))

infixl 7 <$>, <$
infixl 6 <*>, <*
infixr 4 <|>

-- | Reads symbols of type s, and gives each possible result with the symbols that are left.
type Parser s a = [s] -> [(a, [s])]

succeed :: a -> Parser s a
succeed result input = [(result, input)]

satisfy :: (s -> Bool) -> Parser s s
satisfy test input = [(first, rest) | first : rest <- [input], test first]

symbol :: Char -> Parser Char Char
symbol wanted = satisfy (== wanted)

token :: String -> Parser Char String
token wanted input = [(wanted, drop (length wanted) input) | take (length wanted) input == wanted]

(<|>) :: Parser s a -> Parser s a -> Parser s a
(p <|> q) input = p input ++ q input

(<*>) :: Parser s (a -> b) -> Parser s a -> Parser s b
(p <*> q) input = [(f x, rest) | (f, middle) <- p input, (x, rest) <- q middle]

(<$>) :: (a -> b) -> Parser s a -> Parser s b
f <$> p = succeed f <*> p

(<$) :: a -> Parser s b -> Parser s a
result <$ p = const result <$> p

(<*) :: Parser s a -> Parser s b -> Parser s a
p <* q = const <$> p <*> q

option :: Parser s a -> a -> Parser s a
option p fallback = p <|> succeed fallback

many :: Parser s a -> Parser s [a]
many p = option ((:) <$> p <*> many p) []
