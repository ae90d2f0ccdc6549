# run: solve
version: 1
constraints:
  - {lable: first, equal: x == Int}

# > misspelt_key.yaml:4:6: error: the key `lable` is not known here [malformed-file]
# >   4 |   - {lable: first, equal: x == Int}
# >     |      ^^^^^
# >   hint: did you mean `label`?
# > exit 1
