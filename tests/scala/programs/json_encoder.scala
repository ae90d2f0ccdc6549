sealed trait Json
case object JNull extends Json
case class JNumber(value: Double) extends Json
case class JString(value: String) extends Json
case class JArray(items: List[Json]) extends Json
case class JObject(fields: List[(String, Json)]) extends Json

trait Encoder[A] {
  def encode(value: A): Json
  def contramap[B](f: B => A): Encoder[B] = Encoder.of(b => encode(f(b)))
}

object Encoder {
  def of[A](f: A => Json): Encoder[A] = new Encoder[A] { def encode(value: A) = f(value) }

  implicit val double: Encoder[Double] = of(JNumber(_))
  implicit val int: Encoder[Int] = double.contramap(_.toDouble)
  implicit val string: Encoder[String] = of(JString)
  implicit def option[A](implicit e: Encoder[A]): Encoder[Option[A]] = of(_.map(e.encode).getOrElse(JNull))
  implicit def list[A](implicit e: Encoder[A]): Encoder[List[A]] = of(xs => JArray(xs map e.encode))
}

case class Book(title: String, year: Option[Int], tags: List[String])

object Catalogue {
  def toJson[A](value: A)(implicit e: Encoder[A]) = e.encode(value)
  def field[A: Encoder](name: String, value: A) = name -> toJson(value)

  implicit val bookEncoder: Encoder[Book] = Encoder.of { book =>
    JObject(List(field("title", book.title), field("year", book.year), field("tags", book.tags)))
  }

  def render(json: Json): String = json match {
    case JNull => "null"
    case JNumber(n) => n.toString
    case JString(s) => "\"" + s + "\""
    case JArray(items) => items.map(render).mkString("[", ",", "]")
    case JObject(fields) =>
      fields.map(f => render(JString(f._1)) + ":" + render(f._2)).mkString("{", ",", "}")
  }

  val text = render(toJson(List(Book("Tides", Some(1998), List("sea")), Book("Notes", None, Nil))))
}
