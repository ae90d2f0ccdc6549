// run: check
class Ink[A]
class Pen[A]
object Desk {
  implicit val red: Ink[Int] = new Ink
  implicit val blue: Ink[Int] = new Ink
  implicit val black: Ink[Int] = new Ink
  implicit def filled[S](implicit ink: Ink[S]): Pen[S] = new Pen
  def stamp[T](x: T)(implicit ink: Ink[T]): Unit = ()
  def sign[T](x: T)(implicit pen: Pen[T]): Unit = ()

  stamp(1)
  sign(1)
  stamp(1)(red)
  sign(1)(filled(red))
}

// > 09_ambiguity.scala:12:3: error: `stamp` needs an implicit `Ink[Int]`, and `red`, `blue` and `black` are equally good [ambiguous-implicit]
// >   12 |   stamp(1)
// >      |   ^^^^^^^^
// >   note: `red` has type `Ink[Int]` (5:16)
// >    5 |   implicit val red: Ink[Int] = new Ink
// >      |                ---
// >   note: `blue` has type `Ink[Int]` (6:16)
// >    6 |   implicit val blue: Ink[Int] = new Ink
// >      |                ----
// >   note: `black` has type `Ink[Int]` (7:16)
// >    7 |   implicit val black: Ink[Int] = new Ink
// >      |                -----
// >   fix: pass `red` explicitly: stamp(1)(red)
// >   fix: pass `blue` explicitly: stamp(1)(blue)
// >   fix: pass `black` explicitly: stamp(1)(black)
// >
// > 09_ambiguity.scala:13:3: error: `sign` needs an implicit `Pen[Int]`, and `filled(red)`, `filled(blue)` and `filled(black)` are equally good [ambiguous-implicit]
// >   13 |   sign(1)
// >      |   ^^^^^^^
// >   note: `filled` could make `Pen[Int]` from an implicit `Ink[Int]`, but that is ambiguous (8:16)
// >    8 |   implicit def filled[S](implicit ink: Ink[S]): Pen[S] = new Pen
// >      |                ------
// >   note: `red` has type `Ink[Int]` (5:16)
// >    5 |   implicit val red: Ink[Int] = new Ink
// >      |                ---
// >   note: `blue` has type `Ink[Int]` (6:16)
// >    6 |   implicit val blue: Ink[Int] = new Ink
// >      |                ----
// >   note: `black` has type `Ink[Int]` (7:16)
// >    7 |   implicit val black: Ink[Int] = new Ink
// >      |                -----
// >   fix: pass `filled(red)` explicitly: sign(1)(filled(red))
// >   fix: pass `filled(blue)` explicitly: sign(1)(filled(blue))
// >   fix: pass `filled(black)` explicitly: sign(1)(filled(black))
// > exit 1
