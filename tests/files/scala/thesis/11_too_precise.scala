// run: check
class Coin
class Silver extends Coin
class Dime extends Silver
class Quarter extends Silver
class Button
object Purse {
  implicit val byWorth: Ordering[Coin] = null
  def weigh[T: Ordering](one: T, other: T): Int = 0
  weigh(new Dime, new Quarter)
  weigh(new Dime, new Button)

  trait Side
  case class Heads(wins: Int) extends Side
  case class Tails(wins: Int) extends Side
  def toss(up: Boolean) = if (up) Heads(0) else Tails(0)
  var last = toss(false)
  val called: Side = Heads(2)
  last = called
}

// > 11_too_precise.scala:10:3: error: `weigh` needs an implicit `Ordering[Silver]`, and there is none [missing-implicit]
// >   10 |   weigh(new Dime, new Quarter)
// >      |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^
// >   note: `byWorth` has type `Ordering[Coin]`, not `Ordering[Silver]` (8:16)
// >    8 |   implicit val byWorth: Ordering[Coin] = null
// >      |                -------
// >   note: `Silver` is required because `T` of `weigh` is inferred from here: `new Dime` has type `Dime` (10:9)
// >   10 |   weigh(new Dime, new Quarter)
// >      |         --------
// >   note: `Silver` is required because `T` of `weigh` is inferred from here: `new Quarter` has type `Quarter` (10:19)
// >   10 |   weigh(new Dime, new Quarter)
// >      |                   -----------
// >   hint: the library's `ordered` would need `Silver` for `A`, which is outside its bounds: it must be a subtype of `Ordered[Silver]`
// >   hint: the library has no `Ordering[Silver]`, only `Ordering[Boolean]`, `Ordering[Byte]`, `Ordering[Char]`, `Ordering[Double]`, `Ordering[Float]`, `Ordering[Int]`, `Ordering[Long]`, `Ordering[Short]`, `Ordering[String]`, `Ordering[Unit]`, `Ordering[Option[T]]`, `Ordering[(T1, T2)]`, `Ordering[(T1, T2, T3)]`
// >   fix: give `weigh` the type argument `Coin`: weigh[Coin](new Dime, new Quarter)
// >   fix: give `new Dime` the type `Coin`: new Dime: Coin
// >   fix: give `new Quarter` the type `Coin`: new Quarter: Coin
// >
// > 11_too_precise.scala:11:3: error: `weigh` needs an implicit `Ordering[AnyRef]`, and there is none [missing-implicit]
// >   11 |   weigh(new Dime, new Button)
// >      |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^
// >   note: `byWorth` has type `Ordering[Coin]`, not `Ordering[AnyRef]` (8:16)
// >    8 |   implicit val byWorth: Ordering[Coin] = null
// >      |                -------
// >   note: `AnyRef` is required because `T` of `weigh` is inferred from here: `new Dime` has type `Dime` (11:9)
// >   11 |   weigh(new Dime, new Button)
// >      |         --------
// >   note: `AnyRef` is required because `T` of `weigh` is inferred from here: `new Button` has type `Button` (11:19)
// >   11 |   weigh(new Dime, new Button)
// >      |                   ----------
// >   hint: the library's `ordered` would need `AnyRef` for `A`, which is outside its bounds: it must be a subtype of `Ordered[AnyRef]`
// >   hint: the library has no `Ordering[AnyRef]`, only `Ordering[Boolean]`, `Ordering[Byte]`, `Ordering[Char]`, `Ordering[Double]`, `Ordering[Float]`, `Ordering[Int]`, `Ordering[Long]`, `Ordering[Short]`, `Ordering[String]`, `Ordering[Unit]`, `Ordering[Option[T]]`, `Ordering[(T1, T2)]`, `Ordering[(T1, T2, T3)]`
// >
// > 11_too_precise.scala:19:10: error: the new value of `last` has the wrong type [type-mismatch]
// >   19 |   last = called
// >      |          ^^^^^^
// >   found     Side
// >   required  Side with Product with Serializable
// >   note: `Side` is found because the type `Side` is written here (18:15)
// >   18 |   val called: Side = Heads(2)
// >      |               ----
// >   note: `Side with Product with Serializable` is required because it is what the branches have in common, and for one of them `Heads(0)` has type `Heads` (16:35)
// >   16 |   def toss(up: Boolean) = if (up) Heads(0) else Tails(0)
// >      |                                   --------
// >   note: `Side with Product with Serializable` is required because it is what the branches have in common, and for one of them `Tails(0)` has type `Tails` (16:49)
// >   16 |   def toss(up: Boolean) = if (up) Heads(0) else Tails(0)
// >      |                                                 --------
// >   fix: give `Heads(0)` the type `Side` (16:35): (Heads(0): Side)
// >   fix: give `Tails(0)` the type `Side` (16:49): (Tails(0): Side)
// >   fix: declare `toss` as `Side` (16:24): def toss(up: Boolean): Side = if (up) Heads(0) else Tails(0)
// > exit 1
