-- run: check --types
\begin{code}
swap (a, b) = (b, a)
\end{code}
Text between the blocks is ignored.
\begin{code}
same pair = swap (swap pair)
\end{code}

-- > swap :: (a, b) -> (b, a)
-- > same :: (a, b) -> (a, b)
-- > exit 0
