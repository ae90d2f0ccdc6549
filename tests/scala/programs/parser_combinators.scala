case class Parser[+A](run: List[Char] => Option[(A, List[Char])]) {
  def map[B](f: A => B): Parser[B] = Parser(in => run(in).map { case (a, rest) => (f(a), rest) })

  def flatMap[B](f: A => Parser[B]): Parser[B] =
    Parser(in => run(in).flatMap { case (a, rest) => f(a).run(rest) })

  def |[B >: A](other: => Parser[B]): Parser[B] = Parser(in => run(in) orElse other.run(in))

  def ~[B](next: => Parser[B]) = for (a <- this; b <- next) yield (a, b)

  def ~>[B](next: => Parser[B]) = flatMap(_ => next)

  def <~[B](next: => Parser[B]) = (this ~ next).map(_._1)
}

object Parsers {
  def succeed[A](value: A) = Parser(in => Some((value, in)))

  def satisfy(p: Char => Boolean): Parser[Char] = Parser {
    case c :: rest if p(c) => Some((c, rest))
    case _ => None
  }

  def char(c: Char) = satisfy(_ == c)

  def many[A](p: Parser[A]): Parser[List[A]] = many1(p) | succeed(Nil)

  def many1[A](p: Parser[A]): Parser[List[A]] = for (x <- p; xs <- many(p)) yield x :: xs

  def chain[A](p: Parser[A], op: Parser[(A, A) => A]) =
    (p ~ many(op ~ p)).map { case (first, rest) => rest.foldLeft(first)((acc, s) => s._1(acc, s._2)) }
}

object Arithmetic {
  import Parsers._

  val number = many1(satisfy(_.isDigit)).map(_.mkString.toInt)
  def operator(symbol: Char)(f: (Int, Int) => Int) = char(symbol).map(_ => f)
  def factor: Parser[Int] = number | (char('(') ~> expression <~ char(')'))
  def term = chain(factor, operator('*')(_ * _) | operator('/')(_ / _))
  def expression: Parser[Int] = chain(term, operator('+')(_ + _) | operator('-')(_ - _))

  val answer = expression.run("2*(3+18)".toList).collect { case (n, Nil) => n }
}
