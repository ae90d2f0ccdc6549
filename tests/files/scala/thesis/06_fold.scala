// run: check
object Folds {
  val marks = List(4, 7, 9)
  val copied = marks.foldRight(Nil)((mark, rest) => mark :: rest)
  val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
  // No annotation can make a list of this zero.
  val listed = marks.foldRight(0)((mark, rest) => List(mark))
}

// > 06_fold.scala:4:53: error: the result of the function for `foldRight` has the wrong type [type-mismatch]
// >   4 |   val copied = marks.foldRight(Nil)((mark, rest) => mark :: rest)
// >     |                                                     ^^^^^^^^^^^^
// >   found     List[Int]
// >   required  Nil.type
// >   note: `Nil.type` is required because `B` of `foldRight` is inferred from here: `Nil` has type `Nil.type` (4:32)
// >   4 |   val copied = marks.foldRight(Nil)((mark, rest) => mark :: rest)
// >     |                                ---
// >   fix: give `Nil` the type `List[Int]` (4:32): Nil: List[Int]
// >   fix: give `foldRight` the type argument `List[Int]` (4:31): val copied = marks.foldRight[List[Int]](Nil)((mark, rest) => mark :: rest)
// >
// > 06_fold.scala:5:56: error: the result of the function for `foldRight` has the wrong type [type-mismatch]
// >   5 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                                        ^^^^^^^^^^^^^^^^^^
// >   found     List[Int]
// >   required  List[Nothing]
// >                  ~~~~~~~
// >   note: `Int` is found because `B` of `::` is inferred from here: `mark + 1` has type `Int` (5:57)
// >   5 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                                         --------
// >   note: `Nothing` is required because `B` of `foldRight` is inferred from here: nothing bounds `A` of `List`, so it becomes `Nothing` (5:32)
// >   5 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                ------
// >   fix: give `List` the type argument `Int` (5:36): val raised = marks.foldRight(List[Int]())((mark, rest) => (mark + 1) :: rest)
// >   fix: give `List()` the type `List[Int]` (5:32): List(): List[Int]
// >   fix: give `foldRight` the type argument `List[Int]` (5:31): val raised = marks.foldRight[List[Int]](List())((mark, rest) => (mark + 1) :: rest)
// >
// > 06_fold.scala:7:51: error: the result of the function for `foldRight` has the wrong type [type-mismatch]
// >   7 |   val listed = marks.foldRight(0)((mark, rest) => List(mark))
// >     |                                                   ^^^^^^^^^^
// >   found     List[Int]
// >   required  Int
// >   note: `Int` is required because `B` of `foldRight` is inferred from here: the literal `0` has type `Int` (7:32)
// >   7 |   val listed = marks.foldRight(0)((mark, rest) => List(mark))
// >     |                                -
// > exit 1
