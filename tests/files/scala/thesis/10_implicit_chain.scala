// run: check
trait Row
class End extends Row
case class Cell[H, T <: Row](head: H, tail: T) extends Row
class Columns[In, Out]
object Columns {
  implicit def none: Columns[End, End] = null
  implicit def more[H, T <: Row, P <: Row](implicit rest: Columns[T, P])
      : Columns[Cell[H, T], Cell[Seq[H], P]] = null
}
object Sheet {
  def columnsOf[T <: Row, O <: Row](row: T)(implicit columns: Columns[T, O]): O = ???
  def keep[T](value: T): Unit = ()
  val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))

  keep[Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], End]]]](sheet)
  keep[Cell[Seq[Int], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]](sheet)
  keep[Cell[Seq[Int], Cell[Boolean, Cell[Seq[Boolean], End]]]](sheet)
  keep[Cell[Seq[Int], Cell[Seq[String], End]]](sheet)
  keep[Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]]](sheet)
}
