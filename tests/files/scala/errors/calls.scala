// run: check
object Calls {
  def area(width: Int, height: Int = 1): Int = width * height
  def total(first: Int, others: Int*): Int = first + others.sum
  def twice[A](f: A => A, start: A): A = f(f(start))

  area()
  area(1, 2, 3)
  area(width = 1, depth = 2)
  area(1.5)
  total(List(1): _*)
  val unapplied = area
  val size = 3
  size(1)
  twice(n => n + 1, 0)
  List((1, 2)).map((a, b) => a + b)
  twice[Int, Int](_ + 1, 0)
}

// > calls.scala:7:3: error: `area` lacks an argument for `width` [missing-arguments]
// >   7 |   area()
// >     |   ^^^^^^
// >   note: `area` takes `(width: Int, height: Int)Int` (3:7)
// >   3 |   def area(width: Int, height: Int = 1): Int = width * height
// >     |       ----
// >
// > calls.scala:8:14: error: `area` takes 2 arguments here, but is given 3 [too-many-arguments]
// >   8 |   area(1, 2, 3)
// >     |              ^
// >   note: `area` takes `(width: Int, height: Int)Int` (3:7)
// >   3 |   def area(width: Int, height: Int = 1): Int = width * height
// >     |       ----
// >
// > calls.scala:9:27: error: `area` has no parameter `depth` [unknown-name]
// >   9 |   area(width = 1, depth = 2)
// >     |                           ^
// >   note: `area` takes `(width: Int, height: Int)Int` (3:7)
// >   3 |   def area(width: Int, height: Int = 1): Int = width * height
// >     |       ----
// >
// > calls.scala:10:8: error: the argument `width` of `area` has the wrong type [type-mismatch]
// >   10 |   area(1.5)
// >      |        ^^^
// >   found     Double
// >   required  Int
// >   note: `Int` is required because the type `Int` is written here (3:19)
// >    3 |   def area(width: Int, height: Int = 1): Int = width * height
// >      |                   ---
// >
// > calls.scala:11:9: error: only the last argument, for a repeated parameter, can be spread [type-mismatch]
// >   11 |   total(List(1): _*)
// >      |         ^^^^^^^
// >   note: `total` takes `(first: Int, others: Int*)Int` (4:7)
// >    4 |   def total(first: Int, others: Int*): Int = first + others.sum
// >      |       -----
// >
// > calls.scala:12:19: error: `area` lacks a list of arguments [missing-arguments]
// >   12 |   val unapplied = area
// >      |                   ^^^^
// >   hint: it still takes `(width: Int, height: Int)Int`; a method becomes a function only where one is required
// >
// > calls.scala:14:3: error: `size` has type `Int`, which takes no arguments [too-many-arguments]
// >   14 |   size(1)
// >      |   ^^^^
// >   note: `Int` is found because the literal `3` has type `Int` (13:14)
// >   13 |   val size = 3
// >      |              -
// >
// > calls.scala:15:9: error: nothing tells the type of the parameter `n` [missing-parameter-type]
// >   15 |   twice(n => n + 1, 0)
// >      |         ^
// >   hint: `twice` takes `? => ?` here: an argument learns nothing from the others in its list
// >   fix: write the types of the parameters: (n: Int)
// >
// > calls.scala:16:20: error: this function has 2 parameters, but `((Int, Int)) => ?` is required [type-mismatch]
// >   16 |   List((1, 2)).map((a, b) => a + b)
// >      |                    ^^^^^^^^^^^^^^^
// >   note: `((Int, Int)) => ?` is required because `map` takes `((Int, Int)) => ?` for `f` (16:16)
// >   16 |   List((1, 2)).map((a, b) => a + b)
// >      |                ---
// >   hint: to take a tuple apart, match it with a pattern
// >
// > calls.scala:17:3: error: this takes 1 type argument, but is given 2 [kind-mismatch]
// >   17 |   twice[Int, Int](_ + 1, 0)
// >      |   ^^^^^^^^^^^^^^^
// > exit 1
