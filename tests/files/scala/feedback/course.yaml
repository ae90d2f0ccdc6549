version: 1
language: scala
feedback:
  - callee: List.foldLeft
    found: List[?element]
    required-origin: unconstrained
    message: 'the start value of `${callee}` does not say that it is a list of `${element}`'
  - found: Option[?t]
    required: ?t
    hint: 'an `Option` may be empty: say what happens then'
    replace: '${text}.getOrElse(???)'
