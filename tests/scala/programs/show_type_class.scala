trait Show[A] {
  def show(value: A): String
}

object Show {
  def apply[A](implicit instance: Show[A]) = instance

  def from[A](f: A => String): Show[A] = new Show[A] {
    def show(value: A) = f(value)
  }

  implicit val intShow: Show[Int] = from(_.toString)
  implicit val stringShow: Show[String] = from(s => "'" + s + "'")

  implicit object BooleanShow extends Show[Boolean] {
    def show(value: Boolean) = if (value) "yes" else "no"
  }

  implicit def listShow[A](implicit item: Show[A]): Show[List[A]] =
    from(xs => xs.map(item.show).mkString("[", ", ", "]"))

  implicit def optionShow[A: Show]: Show[Option[A]] = from {
    case Some(a) => Show[A].show(a)
    case None => "-"
  }

  implicit def pairShow[A: Show, B: Show]: Show[(A, B)] =
    from(p => s"(${Show[A].show(p._1)}, ${Show[B].show(p._2)})")
}

case class Student(name: String, marks: List[Int])

object Student {
  implicit val studentShow: Show[Student] = Show.from(s => s.name + ": " + Show[List[Int]].show(s.marks))
}

object ShowDemo {
  def display[A: Show](value: A) = implicitly[Show[A]].show(value)

  val nested = display(List((1, Option("one")), (2, None)))
  val roster = display(List(Student("Ines", List(7, 9))))
  val flags = List(true, false).map(display(_))
}
