// run: check
abstract class Job[T]
object Tally extends Job[Int]
abstract class Office {
  def keysOf[T <: Number, S](table: Map[T, S]): List[T]
  val phones: Map[String, String]
  val keys: List[Int] = keysOf(phones)

  def start[T, J <: Job[T]](job: J): Unit
  start(Tally)
}

// > 08_upper_bounds.scala:7:25: error: `String` is inferred for `T`, which must be a subtype of `Number` [bound-violation]
// >   7 |   val keys: List[Int] = keysOf(phones)
// >     |                         ^^^^^^^^^^^^^^
// >   found     String
// >   required  Number
// >   note: `String` is found because `T` of `keysOf` is inferred from here: the type `String` is written here (6:19)
// >   6 |   val phones: Map[String, String]
// >     |                   ------
// >   note: `Number` is required because the type `Number` is written here (5:19)
// >   5 |   def keysOf[T <: Number, S](table: Map[T, S]): List[T]
// >     |                   ------
// >
// > 08_upper_bounds.scala:10:3: error: `Tally.type` is inferred for `J`, which must be a subtype of `Job[Nothing]` [bound-violation]
// >   10 |   start(Tally)
// >      |   ^^^^^^^^^^^^
// >   found     Tally.type
// >   required  Job[Nothing]
// >                 ~~~~~~~
// >   note: `Int` is found because `J` of `start` is inferred from here: the type `Int` is written here (3:26)
// >    3 | object Tally extends Job[Int]
// >      |                          ---
// >   note: `Nothing` is required because nothing bounds `T` of `start`, so it becomes `Nothing` (10:3)
// >   10 |   start(Tally)
// >      |   ------------
// >   fix: give `start` the type arguments `Int, Tally.type`: start[Int, Tally.type](Tally)
// > exit 1
