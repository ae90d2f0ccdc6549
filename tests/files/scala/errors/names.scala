// run: check
object Names {
  val words = List("a", "b")
  val count = words.lenght
  val first: Strng = wrods.head
  val mixed = List(1, "a").map(_.length)
  def early = {
    val a = b + 1
    val b = 2
    a
  }
  def depth(n: Int) = if (n == 0) 0 else 1 + depth(n / 2)
  val all: List = Nil
}

// > names.scala:4:21: error: `lenght` is not a member of `List[String]` [unknown-member]
// >   4 |   val count = words.lenght
// >     |                     ^^^^^^
// >   note: `List[String]` is found because `List("a", "b")` has type `List[String]` (3:15)
// >   3 |   val words = List("a", "b")
// >     |               --------------
// >   hint: did you mean `length`?
// >
// > names.scala:5:14: error: the type `Strng` is not defined [unknown-name]
// >   5 |   val first: Strng = wrods.head
// >     |              ^^^^^
// >
// > names.scala:5:22: error: `wrods` is not defined [unknown-name]
// >   5 |   val first: Strng = wrods.head
// >     |                      ^^^^^
// >   hint: did you mean `words`?
// >
// > names.scala:6:34: error: `length` is not a member of `Any` [unknown-member]
// >   6 |   val mixed = List(1, "a").map(_.length)
// >     |                                  ^^^^^^
// >   note: `Any` is found because `A` of `List` is inferred from here: the literal `1` has type `Int` (6:20)
// >   6 |   val mixed = List(1, "a").map(_.length)
// >     |                    -
// >   note: `Any` is found because `A` of `List` is inferred from here: the literal `"a"` has type `String` (6:23)
// >   6 |   val mixed = List(1, "a").map(_.length)
// >     |                       ---
// >
// > names.scala:8:13: error: `b` is used too early: a value that it may need has not been computed yet [unknown-name]
// >   8 |     val a = b + 1
// >     |             ^
// >   note: it is defined here (9:9)
// >   9 |     val b = 2
// >     |         -
// >
// > names.scala:12:46: error: `depth` depends on itself, so its result type must be written [recursive-definition]
// >   12 |   def depth(n: Int) = if (n == 0) 0 else 1 + depth(n / 2)
// >      |                                              ^^^^^
// >   note: it is defined here (12:7)
// >   12 |   def depth(n: Int) = if (n == 0) 0 else 1 + depth(n / 2)
// >      |       -----
// >   fix: declare `depth` as `Int` (12:20): def depth(n: Int): Int = if (n == 0) 0 else 1 + depth(n / 2)
// >
// > names.scala:13:12: error: `List` takes 1 type argument, but is given 0 [kind-mismatch]
// >   13 |   val all: List = Nil
// >      |            ^^^^
// > exit 1
