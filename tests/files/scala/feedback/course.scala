// run: check --directives course.yaml
object Homework {
  val doubled = List(1, 2).foldLeft(List())((done, x) => 2 * x :: done)
  val first: Int = List(1, 2).headOption
  val other: Int = "no rule fits this"
  val age: Int = Map("ann" -> 7) get "ann"
}

// > course.scala:3:58: error: the start value of `foldLeft` does not say that it is a list of `Int` [type-mismatch]
// >   3 |   val doubled = List(1, 2).foldLeft(List())((done, x) => 2 * x :: done)
// >     |                                                          ^^^^^^^^^^^^^
// >   found     List[Int]
// >   required  List[Nothing]
// >                  ~~~~~~~
// >   note: `Int` is found because `B` of `::` is inferred from here: `2 * x` has type `Int` (3:58)
// >   3 |   val doubled = List(1, 2).foldLeft(List())((done, x) => 2 * x :: done)
// >     |                                                          -----
// >   note: `Nothing` is required because `B` of `foldLeft` is inferred from here: nothing bounds `A` of `List`, so it becomes `Nothing` (3:37)
// >   3 |   val doubled = List(1, 2).foldLeft(List())((done, x) => 2 * x :: done)
// >     |                                     ------
// >   fix: give `List` the type argument `Int` (3:41): val doubled = List(1, 2).foldLeft(List[Int]())((done, x) => 2 * x :: done)
// >   fix: give `List()` the type `List[Int]` (3:37): List(): List[Int]
// >   fix: give `foldLeft` the type argument `List[Int]` (3:36): val doubled = List(1, 2).foldLeft[List[Int]](List())((done, x) => 2 * x :: done)
// >
// > course.scala:4:20: error: the value of `first` has the wrong type [type-mismatch]
// >   4 |   val first: Int = List(1, 2).headOption
// >     |                    ^^^^^^^^^^^^^^^^^^^^^
// >   found     Option[Int]
// >   required  Int
// >   note: `Int` is required because the type `Int` is written here (4:14)
// >   4 |   val first: Int = List(1, 2).headOption
// >     |              ---
// >   hint: an `Option` may be empty: say what happens then
// >   fix: write `List(1, 2).headOption.getOrElse(???)`
// >
// > course.scala:5:20: error: the value of `other` has the wrong type [type-mismatch]
// >   5 |   val other: Int = "no rule fits this"
// >     |                    ^^^^^^^^^^^^^^^^^^^
// >   found     String
// >   required  Int
// >   note: `Int` is required because the type `Int` is written here (5:14)
// >   5 |   val other: Int = "no rule fits this"
// >     |              ---
// >
// > course.scala:6:18: error: the value of `age` has the wrong type [type-mismatch]
// >   6 |   val age: Int = Map("ann" -> 7) get "ann"
// >     |                  ^^^^^^^^^^^^^^^^^^^^^^^^^
// >   found     Option[Int]
// >   required  Int
// >   note: `Int` is required because the type `Int` is written here (6:12)
// >   6 |   val age: Int = Map("ann" -> 7) get "ann"
// >     |            ---
// >   hint: an `Option` may be empty: say what happens then
// >   fix: write `(Map("ann" -> 7) get "ann").getOrElse(???)`
// > exit 1
