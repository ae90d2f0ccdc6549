// run: why :4:21 --focus [B](z:B)(op:(!,B)=>B)B
object Folds {
  val marks = List(4, 7, 9)
  val total = marks.foldRight(0)(_ + _)
}
