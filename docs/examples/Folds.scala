object Folds {
  val marks = List(4, 7, 9)
  val raised = marks.foldRight(Nil)((mark, rest) => (mark + 1) :: rest)
}
