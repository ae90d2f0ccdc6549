module Lambda where

import Parser
import Prelude hiding ((<$), (<$>), (<*), (<*>))

data Term = Variable Char | Function [Char] Term

name :: Parser Char Char
name = satisfy (`elem` "xyz")

term :: Parser Char Term
term = Variable <$> name
   <|> Function <$ symbol '\\' <*> many name <* token "->" <* term
