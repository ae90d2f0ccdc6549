-- run: why :4:10
data Box a = Box a
instance Show a => Show (Box a)
describe x = show [Box x]

-- > instances.hs:4:10:
-- >   4 | describe x = show [Box x]
-- >     |          ^
-- >   `x` has type Show a => a
-- >   `Show a` because the instance `Show a => Show (Box a)` needs `Show a` (3:20)
-- >   3 | instance Show a => Show (Box a)
-- >     |                    ------------
-- >     via 4:24: `x` is the first argument of `Box`
-- >     via 4:20: `Box` has type `a -> Box a`
-- >     via 4:20: `Box x` is an element of a list
-- >     via 4:19: `[Box x]` is the first argument of `show`
-- >     via 4:14: `show` needs `Show [Box a]`
-- >     via 4:14: the instance `Show a => Show [a]` needs `Show (Box a)`
-- > exit 0
