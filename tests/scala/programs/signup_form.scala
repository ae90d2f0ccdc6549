object SignupForm {
  sealed trait Checked[+E, +A] {
    def map[B](f: A => B): Checked[E, B] = andThen(a => Good(f(a)))

    def andThen[F >: E, B](f: A => Checked[F, B]): Checked[F, B] = this match {
      case Good(a)      => f(a)
      case bad @ Bad(_) => bad
    }

    def zip[F >: E, B](that: Checked[F, B]): Checked[F, (A, B)] = (this, that) match {
      case (Good(a), Good(b)) => Good((a, b))
      case (Bad(x), Bad(y))   => Bad(x ::: y)
      case (Bad(x), _)        => Bad(x)
      case (_, Bad(y))        => Bad(y)
    }

    def orElse[B >: A](default: => B): B = this match {
      case Good(a) => a
      case _       => default
    }
  }
  case class Good[+A](value: A) extends Checked[Nothing, A]
  case class Bad[+E](errors: List[E]) extends Checked[E, Nothing]

  case class Issue(field: String, text: String)
  case class Rule[-A](text: String, test: A => Boolean)

  abstract class Reader[A](val kind: String) { def read(raw: String): Option[A] }
  object Reader {
    implicit object Text extends Reader[String]("text") {
      def read(raw: String) = Some(raw.trim).filter(!_.isEmpty)
    }
    implicit object Whole extends Reader[Int]("a number") {
      def read(raw: String) = try Some(raw.toInt) catch { case _: NumberFormatException => None }
    }
    implicit object Flag extends Reader[Boolean]("yes or no") {
      def read(raw: String) = raw.toLowerCase match {
        case "y" | "yes" => Some(true)
        case "n" | "no"  => Some(false)
        case _           => None
      }
    }
  }

  def field[A](name: String, rules: Rule[A]*)(implicit form: Map[String, String], r: Reader[A]): Checked[Issue, A] =
    form.get(name).flatMap(r.read) match {
      case None => Bad(List(Issue(name, "should be " + r.kind)))
      case Some(a) =>
        val broken = for (Rule(text, test) <- rules.toList if !test(a)) yield Issue(name, text)
        if (broken.isEmpty) Good(a) else Bad(broken)
    }

  val short: Rule[Any] = Rule("is too long", _.toString.length <= 20)
  def atLeast[A](min: A)(implicit o: Ordering[A]) = Rule[A](s"is below $min", o.gteq(_, min))

  case class User(name: String, age: Int, news: Boolean)

  def signup(implicit form: Map[String, String]): Checked[Issue, User] = {
    val name = field[String]("name", short, Rule("must be letters", _.forall(_.isLetter)))
    val news = field[Boolean]("news") orElse false
    name zip field("age", atLeast(16)) map { case (n, age) => User(n, age, news) }
  }

  def main(args: Array[String]): Unit =
    signup(Map("name" -> "R2D2", "age" -> "12")) match {
      case Good(User(name, _, _)) => println("welcome, " + name)
      case Bad(issues) => issues.foreach { i => println(s"${i.field} ${i.text}") }
    }
}
