version: 1
constraints:
  - {label: parameter, equal: f == x -> r}
  - {label: condition, equal: x == Bool}
  - {label: call, equal: f == Int -> Int}
