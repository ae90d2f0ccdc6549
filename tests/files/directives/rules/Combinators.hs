module Combinators where

infixl 7 <$$>, <$$
infixl 6 <**>, <**
infixr 4 <||>

type Parser s a = [s] -> [(a, [s])]

(<$$>) :: (a -> b) -> Parser s a -> Parser s b
(<$$) :: a -> Parser s b -> Parser s a
(<**>) :: Parser s (a -> b) -> Parser s a -> Parser s b
(<**) :: Parser s a -> Parser s b -> Parser s a
(<||>) :: Parser s a -> Parser s a -> Parser s a
option :: Parser s a -> a -> Parser s a
many :: Parser s a -> Parser s [a]
symbol :: Char -> Parser Char Char
token :: String -> Parser Char String
(<$$>) = undefined
(<$$) = undefined
(<**>) = undefined
(<**) = undefined
(<||>) = undefined
option = undefined
many = undefined
symbol = undefined
token = undefined

width :: (Ord a, Num a) => [a] -> a
width ns = maximum ns - minimum ns
