-- run: check --heuristics helium --directives sibling_only.yaml
-- Heeren 2005, figure 9.1 (e).
import Combinators

data Term = Name String | Function [String] Term

term :: Parser Char Term
term = Name <$$> token "x"
  <||> Function <$$ token "fn" <**> many (token "x") <** token "=>" <** term

-- > sibling_only.hs:9:69: error: `<**` does not fit here, but a related name does [similar-name]
-- >   9 |   <||> Function <$$ token "fn" <**> many (token "x") <** token "=>" <** term
-- >     |                                                                     ^^^
-- >   `<**` has type       Parser Char (Term -> Term) -> Parser Char Term -> Parser Char (Term -> Term)
-- >   but is used here as  Parser Char (Term -> Term) -> Parser Char Term -> Parser Char Term
-- >                                                                                      ~~~~
-- >   note: `Term` is needed because of `Name` (8:8)
-- >   8 | term = Name <$$> token "x"
-- >     |        ----
-- >   note: `Term -> Term` comes from `Function` (9:8)
-- >   9 |   <||> Function <$$ token "fn" <**> many (token "x") <** token "=>" <** term
-- >     |        --------
-- >   hint: use `<**>` instead
-- >   fix: use `<**>` in place of `<**`: Function <$$ token "fn" <**> many (token "x") <** token "=>" <**> term
-- > exit 1
