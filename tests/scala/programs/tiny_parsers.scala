object TinyParsers {
  sealed trait Result[+A]
  case class Ok[+A](value: A, rest: List[Char]) extends Result[A]
  case class Fail(expected: String) extends Result[Nothing]

  class Parser[+A](val run: List[Char] => Result[A]) {
    def flatMap[B](f: A => Parser[B]): Parser[B] = new Parser(in => run(in) match {
      case Ok(a, rest) => f(a).run(rest)
      case no: Fail => no
    })
    def map[B](f: A => B): Parser[B] = flatMap(a => succeed(f(a)))
    def |[B >: A](other: => Parser[B]): Parser[B] = new Parser[B]({ in =>
      run(in) match {
        case Fail(_) => other.run(in)
        case ok => ok
      }
    })
    def ~[B](next: => Parser[B]): Parser[(A, B)] = for (a <- this; b <- next) yield (a, b)
    def ~>[B](next: => Parser[B]): Parser[B] = (this ~ next).map(_._2)
    def <~[B](next: => Parser[B]): Parser[A] = (this ~ next).map(_._1)
    def many: Parser[List[A]] = some | succeed(Nil)
    def some: Parser[List[A]] = this ~ many map { case (h, t) => h :: t }
  }

  def succeed[A](a: A): Parser[A] = new Parser(Ok(a, _))

  def satisfy(what: String)(p: Char => Boolean) = new Parser[Char]({
    case c :: cs if p(c) => Ok(c, cs)
    case _ => Fail(what)
  })

  def char(c: Char) = satisfy(s"'$c'")(_ == c)
  def op(c: Char)(f: (Int, Int) => Int) = char(c).map(_ => f)

  def chain[A](item: Parser[A], sep: Parser[(A, A) => A]): Parser[A] =
    for {
      first <- item
      others <- (sep ~ item).many
    } yield others.foldLeft(first) { case (acc, (f, x)) => f(acc, x) }

  val number: Parser[Int] = satisfy("digit")(_.isDigit).some.map(_.mkString.toInt)
  def factor: Parser[Int] = number | (char('(') ~> expr <~ char(')'))
  def term: Parser[Int] = chain(factor, op('*')(_ * _) | op('/')(_ / _))
  def expr: Parser[Int] = chain(term, op('+')(_ + _) | op('-')(_ - _))

  def parseAll[A](p: Parser[A], text: String): Either[String, A] =
    p.run(text.filterNot(_.isWhitespace).toList) match {
      case Ok(a, Nil) => Right(a)
      case Ok(_, c :: _) => Left(s"unexpected $c")
      case Fail(what) => Left("expected " + what)
    }

  def main(args: Array[String]): Unit =
    List("2 * (3 + 4)", "8 / 2 )", "").foreach(s => println(parseAll(expr, s)))
}
