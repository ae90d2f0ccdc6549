// run: why :4:21 --focus [B](z:B)(op:(!,B)=>B)B
object Folds {
  val marks = List(4, 7, 9)
  val total = marks.foldRight(0)(_ + _)
}

// > 06_fold_focus.scala:4:15:
// >   4 |   val total = marks.foldRight(0)(_ + _)
// >     |               ^^^^^^^^^^^^^^^
// >   `marks.foldRight` has type [B](z: B)(op: (Int, B) => B)B
// >                                             ~~~
// >   `Int` because the literal `4` has type `Int` (3:20)
// >   3 |   val marks = List(4, 7, 9)
// >     |                    -
// >     via 4:15: `marks` has type `List[Int]`
// >     via 3:7: `marks` has no written type, and gets `List[Int]` from its definition
// >     via 3:15: `List(4, 7, 9)` has type `List[Int]`
// >     via 3:15: `A` of `List` is inferred as `Int`
// >   `Int` because the literal `7` has type `Int` (3:23)
// >   3 |   val marks = List(4, 7, 9)
// >     |                       -
// >     via 4:15: `marks` has type `List[Int]`
// >     via 3:7: `marks` has no written type, and gets `List[Int]` from its definition
// >     via 3:15: `List(4, 7, 9)` has type `List[Int]`
// >     via 3:15: `A` of `List` is inferred as `Int`
// >   `Int` because the literal `9` has type `Int` (3:26)
// >   3 |   val marks = List(4, 7, 9)
// >     |                          -
// >     via 4:15: `marks` has type `List[Int]`
// >     via 3:7: `marks` has no written type, and gets `List[Int]` from its definition
// >     via 3:15: `List(4, 7, 9)` has type `List[Int]`
// >     via 3:15: `A` of `List` is inferred as `Int`
// > exit 0
