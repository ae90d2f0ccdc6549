-- run: check
answer = True

-- > pasted_space.hs:2:9: warning: this is a non-breaking space, which looks like a plain one [pasted-space]
-- >   2 | answer = True
-- >     |         ^
-- >   hint: it may have come with pasted text; Haskell reads it as a space, but other tools may not
-- > exit 0
