-- run: check --directives siblings.yaml
-- Heeren 2005, figure 9.1 (d) and examples 9.6 and 9.7.
import Combinators

data Term = Name String | Function [String] Term

term :: Parser Char Term
term = Name <$$> token "x"
  <||> Function <$$ token "fn" <**> many (token "x") <** token "=>" <** term

swapped :: Parser Char String
swapped = option "" (token "a")

-- Two siblings at once.
signed :: Parser Char Bool
signed = True <$$> symbol '+' <**> symbol ' '

-- > choice.hs:8:8: error: the results Term and Term -> Term of these parsers differ [type-rule]
-- >   8 | term = Name <$$> token "x"
-- >     |        ^^^^^^^^^^^^^^^^^^^
-- >   9 |   <||> Function <$$ token "fn" <**> many (token "x") <** token "=>" <** term
-- >     |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
-- >   fix: use `<**>` in place of `<**`: Function <$$ token "fn" <**> many (token "x") <** token "=>" <**> term
-- >
-- > choice.hs:12:11: error: the arguments of `option` are in the wrong order [argument-order]
-- >   12 | swapped = option "" (token "a")
-- >      |           ^^^^^^^^^^^^^^^^^^^^^
-- >   `option` has type    Parser a b -> b                  -> Parser a b
-- >   but is used here as  String     -> Parser Char String -> Parser Char String
-- >                        ~~~~~~
-- >   fix: swap the arguments: option (token "a") ""
-- >
-- > choice.hs:16:10: error: the left operand of `<$$>` has the wrong type [type-mismatch]
-- >   16 | signed = True <$$> symbol '+' <**> symbol ' '
-- >      |          ^^^^
-- >   `True` has type     Bool
-- >   but `<$$>` expects  Char -> Char -> Bool
-- >   fix: use `<$$` in place of `<$$>`, and use `<**` in place of `<**>`: True <$$ symbol '+' <** symbol ' '
-- > exit 1
