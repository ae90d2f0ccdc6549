# run: solve
- instantiate: {type: use, name: id}
- {scope: definition, generalise: {name: id, type: a -> a}}

# > scheme_too_early.yaml:2:3: error: the scheme `id` is used before it is defined [malformed-file]
# >   2 | - instantiate: {type: use, name: id}
# >     |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
# >   hint: its `generalise` must come earlier in a list or `strict`; the children of a `node` may be solved in any order
# > exit 1
