version: 1
feedback:
  - callee: Bag.map
    parameter: rebuild
    found: Int
    message: '`${text}` is taken for the implicit parameter `${parameter}` of `map`, not for an index'
    hint: 'to index the result, write `.apply(${text})`'
