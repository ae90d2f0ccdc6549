// run: why :4:56
object Folds {
  val marks = List(4, 7, 9)
  val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
}
