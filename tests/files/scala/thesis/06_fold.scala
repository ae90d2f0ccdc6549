// run: check
object Folds {
  val marks = List(4, 7, 9)
  val copied = marks.foldRight(Nil)((mark, rest) => mark :: rest)
  val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
  // No annotation can make a list of this zero.
  val listed = marks.foldRight(0)((mark, rest) => List(mark))
}
