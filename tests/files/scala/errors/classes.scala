// run: check
trait Shape {
  def area: Double
  def name: String = "shape"
  def scaled(by: Double): Shape
}
class Dot extends Shape {
  def area = "none"
  def name = "dot"
  override def colour = 1
}
class Cell[+A](var content: A) {
  def holds(other: A): Boolean = false
  private val secret = 0
}
class Plain(size: Int)
object Uses {
  val shape = new Shape
  new Cell(1).secret
  new Plain(1).size
  shape = null
  val wrong: Sorted[Plain] = null
}
class Sorted[A <: Ordered[A]]

// > classes.scala:7:7: error: `Dot` is not abstract, but does not define `scaled` [missing-definition]
// >   7 | class Dot extends Shape {
// >     |       ^^^
// >
// > classes.scala:8:14: error: the result of `area` has the wrong type [type-mismatch]
// >   8 |   def area = "none"
// >     |              ^^^^^^
// >   found     String
// >   required  Double
// >   note: `Double` is required because the type `Double` is written here (3:13)
// >   3 |   def area: Double
// >     |             ------
// >
// > classes.scala:9:7: error: `name` replaces a member of `Shape`, so it needs `override` [invalid-declaration]
// >   9 |   def name = "dot"
// >     |       ^^^^
// >   note: `Shape` defines it here (4:7)
// >   4 |   def name: String = "shape"
// >     |       ----
// >
// > classes.scala:10:16: error: `colour` overrides nothing [invalid-declaration]
// >   10 |   override def colour = 1
// >      |                ^^^^^^
// >
// > classes.scala:12:20: error: `A` is covariant, but the variable `content` is both read and written [invalid-declaration]
// >   12 | class Cell[+A](var content: A) {
// >      |                    ^^^^^^^
// >   note: its variance is declared here (12:13)
// >   12 | class Cell[+A](var content: A) {
// >      |             -
// >
// > classes.scala:13:7: error: `A` is covariant, but is contravariant in `(other: A)Boolean` [invalid-declaration]
// >   13 |   def holds(other: A): Boolean = false
// >      |       ^^^^^
// >   note: its variance is declared here (12:13)
// >   12 | class Cell[+A](var content: A) {
// >      |             -
// >
// > classes.scala:18:19: error: `Shape` is abstract, so no object can be made of it [invalid-declaration]
// >   18 |   val shape = new Shape
// >      |                   ^^^^^
// >
// > classes.scala:19:15: error: `secret` is private to `Cell` [unknown-member]
// >   19 |   new Cell(1).secret
// >      |               ^^^^^^
// >   note: it is defined here (14:15)
// >   14 |   private val secret = 0
// >      |               ------
// >
// > classes.scala:20:16: error: `size` is visible only inside each `Plain` [unknown-member]
// >   20 |   new Plain(1).size
// >      |                ^^^^
// >   note: it is defined here (16:13)
// >   16 | class Plain(size: Int)
// >      |             ----
// >
// > classes.scala:22:14: error: `Plain` is given for `A`, which must be a subtype of `Ordered[Plain]` [bound-violation]
// >   22 |   val wrong: Sorted[Plain] = null
// >      |              ^^^^^^^^^^^^^
// >   found     Plain
// >   required  Ordered[Plain]
// >   note: `Plain` is found because the type `Plain` is written here (22:21)
// >   22 |   val wrong: Sorted[Plain] = null
// >      |                     -----
// >   note: `Ordered[Plain]` is required because the type `Ordered[A]` is written here (24:19)
// >   24 | class Sorted[A <: Ordered[A]]
// >      |                   ----------
// > exit 1
