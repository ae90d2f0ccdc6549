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

// > 10_implicit_chain.scala:17:69: error: the argument `value` of `keep` has the wrong type [type-mismatch]
// >   17 |   keep[Cell[Seq[Int], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]](sheet)
// >      |                                                                     ^^^^^
// >   found     Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], End]]]
// >   required  Cell[Seq[Int], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]
// >                                     ~~~~~~~
// >   note: `String` is found because `O` of `columnsOf` is inferred from here: the literal `"name"` has type `String` (14:38)
// >   14 |   val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))
// >      |                                      ------
// >   note: `Boolean` is required because the type `Boolean` is written here (17:32)
// >   17 |   keep[Cell[Seq[Int], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]](sheet)
// >      |                                -------
// >
// > 10_implicit_chain.scala:18:64: error: the argument `value` of `keep` has the wrong type [type-mismatch]
// >   18 |   keep[Cell[Seq[Int], Cell[Boolean, Cell[Seq[Boolean], End]]]](sheet)
// >      |                                                                ^^^^^
// >   found     Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], End]]]
// >   required  Cell[Seq[Int], Cell[Boolean, Cell[Seq[Boolean], End]]]
// >                                 ~~~~~~~
// >   note: `Seq[String]` is found because `O` of `columnsOf` is inferred from here: the type `Seq[H]` is written here (9:34)
// >    9 |       : Columns[Cell[H, T], Cell[Seq[H], P]] = null
// >      |                                  ------
// >   note: that may go back to this: the literal `"name"` has type `String` (14:38)
// >   14 |   val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))
// >      |                                      ------
// >   note: `Boolean` is required because the type `Boolean` is written here (18:28)
// >   18 |   keep[Cell[Seq[Int], Cell[Boolean, Cell[Seq[Boolean], End]]]](sheet)
// >      |                            -------
// >
// > 10_implicit_chain.scala:19:48: error: the argument `value` of `keep` has the wrong type [type-mismatch]
// >   19 |   keep[Cell[Seq[Int], Cell[Seq[String], End]]](sheet)
// >      |                                                ^^^^^
// >   found     Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], End]]]
// >   required  Cell[Seq[Int], Cell[Seq[String], End]]
// >                                              ~~~
// >   note: `Cell[Seq[Boolean], End]` is found because `O` of `columnsOf` is inferred from here: the type `Cell[Seq[H], P]` is written here (9:29)
// >    9 |       : Columns[Cell[H, T], Cell[Seq[H], P]] = null
// >      |                             ---------------
// >   note: that may go back to this: the literal `true` has type `Boolean` (14:51)
// >   14 |   val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))
// >      |                                                   ----
// >   note: that may go back to this: `new End` has type `End` (14:57)
// >   14 |   val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))
// >      |                                                         -------
// >   note: `End` is required because the type `End` is written here (19:41)
// >   19 |   keep[Cell[Seq[Int], Cell[Seq[String], End]]](sheet)
// >      |                                         ---
// >
// > 10_implicit_chain.scala:20:88: error: the argument `value` of `keep` has the wrong type [type-mismatch]
// >   20 |   keep[Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]]](sheet)
// >      |                                                                                        ^^^^^
// >   found     Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], End]]]
// >   required  Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]]
// >                                                                 ~~~~~~~~~~~~~~~~~~~~~~~
// >   note: `End` is found because `O` of `columnsOf` is inferred from here: the type `End` is written here (7:35)
// >    7 |   implicit def none: Columns[End, End] = null
// >      |                                   ---
// >   note: that may go back to this: `new End` has type `End` (14:57)
// >   14 |   val sheet = columnsOf(Cell(1, Cell("name", Cell(true, new End))))
// >      |                                                         -------
// >   note: `Cell[Seq[Boolean], End]` is required because the type `Cell[Seq[Boolean], End]` is written here (20:60)
// >   20 |   keep[Cell[Seq[Int], Cell[Seq[String], Cell[Seq[Boolean], Cell[Seq[Boolean], End]]]]](sheet)
// >      |                                                            -----------------------
// > exit 1
