// run: check
class Pupil(name: String)
object Lesson {
  val ages = Map("ann" -> 7)
  val older = ages.get("ann") + 1
  def next(n: Int) { n + 1 }
  val eight: Int = next(7)
  val ann = Pupil("ann")
  val longer = List(1) :: 2
  val people = 8000000000
  def isOne(n: Int) = if (n = 1) "yes" else "no"
  val first = List(1)(0L)
}

// > beginners.scala:5:31: error: `Option[Int]` has no `+` for an argument of type `Int` [unknown-member]
// >   5 |   val older = ages.get("ann") + 1
// >     |                               ^
// >   note: `Option[Int]` is found because `ages.get("ann")` has type `Option[Int]` (5:15)
// >   5 |   val older = ages.get("ann") + 1
// >     |               ---------------
// >   hint: the `+` that every value has takes only `String`
// >
// > beginners.scala:7:20: error: the value of `eight` has the wrong type [type-mismatch]
// >   7 |   val eight: Int = next(7)
// >     |                    ^^^^^^^
// >   found     Unit
// >   required  Int
// >   note: `Unit` is found because a method without `=` gives `Unit` (6:7)
// >   6 |   def next(n: Int) { n + 1 }
// >     |       ----
// >   note: `Int` is required because the type `Int` is written here (7:14)
// >   7 |   val eight: Int = next(7)
// >     |              ---
// >
// > beginners.scala:8:13: error: `Pupil` is not defined [unknown-name]
// >   8 |   val ann = Pupil("ann")
// >     |             ^^^^^
// >   hint: `Pupil` is a class and not a value: `new Pupil` makes an object of it
// >
// > beginners.scala:9:24: error: `::` is not a member of `Int` [unknown-member]
// >   9 |   val longer = List(1) :: 2
// >     |                        ^^
// >   note: `Int` is found because the literal `2` has type `Int` (9:27)
// >   9 |   val longer = List(1) :: 2
// >     |                           -
// >   hint: an operator that ends in `:` is a member of its right operand
// >
// > beginners.scala:10:16: error: this number is too large for an `Int`: an `L` after it makes it a `Long` [syntax-error]
// >   10 |   val people = 8000000000
// >      |                ^^^^^^^^^^
// >
// > beginners.scala:11:27: error: this condition is an assignment [type-mismatch]
// >   11 |   def isOne(n: Int) = if (n = 1) "yes" else "no"
// >      |                           ^^^^^
// >   hint: a comparison is written `==`
// >
// > beginners.scala:12:23: error: the argument `n` of `apply` has the wrong type [type-mismatch]
// >   12 |   val first = List(1)(0L)
// >      |                       ^^
// >   found     Long
// >   required  Int
// >   note: `Int` is required because `apply` takes `Int` for `n` (12:15)
// >   12 |   val first = List(1)(0L)
// >      |               ----
// > exit 1
