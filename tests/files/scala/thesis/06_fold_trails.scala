// run: why :4:56
object Folds {
  val marks = List(4, 7, 9)
  val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
}

// > 06_fold_trails.scala:4:56:
// >   4 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                                        ^^^^^^^^^^^^^^^^^^
// >   `(mark + 1) :: rest` has type List[Int]
// >                                      ~~~
// >   `Int` because `mark + 1` has type `Int` (4:57)
// >   4 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                                         --------
// >     via 4:56: `B` of `::` is inferred as `Int`
// >
// >   `(mark + 1) :: rest` is required to be List[Nothing]
// >                                               ~~~~~~~
// >   `Nothing` is needed because nothing bounds `A` of `List`, so it becomes `Nothing` (4:32)
// >   4 |   val raised = marks.foldRight(List())((mark, rest) => (mark + 1) :: rest)
// >     |                                ------
// >     via 4:22: `foldRight` takes `(Int, List[Nothing]) => List[Nothing]` for `op`
// >     via 4:16: `B` of `foldRight` is inferred as `List[Nothing]`
// >     via 4:32: `List()` has type `List[Nothing]`
// > exit 1
