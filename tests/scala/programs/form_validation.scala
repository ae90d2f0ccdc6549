sealed trait Checked[+E, +A] {
  def map[B](f: A => B): Checked[E, B] = this match {
    case Valid(a) => Valid(f(a))
    case Invalid(errors) => Invalid(errors)
  }

  def zip[F >: E, B](other: Checked[F, B]): Checked[F, (A, B)] = (this, other) match {
    case (Valid(a), Valid(b)) => Valid((a, b))
    case (Invalid(first), Invalid(second)) => Invalid(first ++ second)
    case (Invalid(errors), _) => Invalid(errors)
    case (_, bad @ Invalid(_)) => Invalid(bad.errors)
  }
}
case class Valid[+A](value: A) extends Checked[Nothing, A]
case class Invalid[+E](errors: List[E]) extends Checked[E, Nothing]

sealed trait Problem
case class Missing(field: String) extends Problem
case class Malformed(field: String, text: String) extends Problem

case class Member(name: String, age: Int)

object Signup {
  def required(form: Map[String, String], field: String) =
    form.get(field).map(_.trim).filter(_.nonEmpty) match {
      case Some(text) => Valid(text)
      case None => Invalid(List(Missing(field)))
    }

  def integer(field: String, text: String): Checked[Problem, Int] =
    try Valid(text.toInt)
    catch { case _: NumberFormatException => Invalid(List(Malformed(field, text))) }

  def member(form: Map[String, String]) =
    required(form, "name").zip(integer("age", form.getOrElse("age", ""))).map { case (n, a) => Member(n, a) }

  val message = member(Map("name" -> "Kai", "age" -> "x")) match {
    case Valid(m) => "welcome " + m.name
    case Invalid(problems) => s"${problems.size} problems"
  }
}
