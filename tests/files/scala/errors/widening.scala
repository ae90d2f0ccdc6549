// run: check
object Shapes {
  class Shape
  class Square extends Shape
}
class Box[A](var content: A)
object Widening {
  val mean = List(1.5, 2.5).foldLeft(0)((sum, x) => sum + x)
  var best = None
  best = Some(3)
  val box = new Box(new Shapes.Square)
  val general: Box[Shapes.Shape] = box
  val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
}

// > widening.scala:8:53: error: the result of the function for `foldLeft` has the wrong type [type-mismatch]
// >   8 |   val mean = List(1.5, 2.5).foldLeft(0)((sum, x) => sum + x)
// >     |                                                     ^^^^^^^
// >   found     Double
// >   required  Int
// >   note: `Int` is required because `B` of `foldLeft` is inferred from here: the literal `0` has type `Int` (8:38)
// >   8 |   val mean = List(1.5, 2.5).foldLeft(0)((sum, x) => sum + x)
// >     |                                      -
// >   fix: give `0` the type `Double` (8:38): 0: Double
// >   fix: give `foldLeft` the type argument `Double` (8:37): val mean = List(1.5, 2.5).foldLeft[Double](0)((sum, x) => sum + x)
// >
// > widening.scala:10:10: error: the new value of `best` has the wrong type [type-mismatch]
// >   10 |   best = Some(3)
// >      |          ^^^^^^^
// >   found     Some[Int]
// >   required  None.type
// >   note: `None.type` is required because `None` has type `None.type` (9:14)
// >    9 |   var best = None
// >      |              ----
// >   fix: declare `best` as `Option[Int]` (9:11): var best: Option[Int] = None
// >
// > widening.scala:12:36: error: the value of `general` has the wrong type [type-mismatch]
// >   12 |   val general: Box[Shapes.Shape] = box
// >      |                                    ^^^
// >   found     Box[Square]
// >   required  Box[Shape]
// >                 ~~~~~
// >   note: `Square` is found because `A` of `Box` is inferred from here: `new Shapes.Square` has type `Square` (11:21)
// >   11 |   val box = new Box(new Shapes.Square)
// >      |                     -----------------
// >   note: `Shape` is required because the type `Shapes.Shape` is written here (12:20)
// >   12 |   val general: Box[Shapes.Shape] = box
// >      |                    ------------
// >   fix: give `new Shapes.Square` the type `Shapes.Shape` (11:21): new Shapes.Square: Shapes.Shape
// >   fix: give `Box` the type argument `Shapes.Shape` (11:20): val box = new Box[Shapes.Shape](new Shapes.Square)
// >   fix: declare `box` as `Box[Shapes.Shape]` (11:10): val box: Box[Shapes.Shape] = new Box(new Shapes.Square)
// >
// > widening.scala:13:58: error: this component of the tuple has the wrong type [type-mismatch]
// >   13 |   val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
// >      |                                                          ^^^^^^^^^^^^
// >   found     List[Int]
// >   required  Nil.type
// >   note: `Nil.type` is required because `B` of `foldLeft` is inferred from here: `Nil` has type `Nil.type` (13:33)
// >   13 |   val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
// >      |                                 ---
// >   fix: give `Nil` the type `List[Int]` (13:33): Nil: List[Int]
// >   fix: give `(Nil, Nil)` the type `(List[Int], Nil.type)` (13:32): (Nil, Nil): (List[Int], Nil.type)
// >   fix: give `foldLeft` the type argument `(List[Int], Nil.type)` (13:31)
// >
// > widening.scala:13:72: error: this component of the tuple has the wrong type [type-mismatch]
// >   13 |   val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
// >      |                                                                        ^^^^^^^^^^^^
// >   found     List[Int]
// >   required  Nil.type
// >   note: `Nil.type` is required because `B` of `foldLeft` is inferred from here: `Nil` has type `Nil.type` (13:38)
// >   13 |   val split = List(1).foldLeft((Nil, Nil))((both, x) => (x :: both._1, x :: both._2))
// >      |                                      ---
// >   fix: give `Nil` the type `List[Int]` (13:38): Nil: List[Int]
// >   fix: give `(Nil, Nil)` the type `(Nil.type, List[Int])` (13:32): (Nil, Nil): (Nil.type, List[Int])
// >   fix: give `foldLeft` the type argument `(Nil.type, List[Int])` (13:31)
// > exit 1
