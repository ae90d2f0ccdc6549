object PrettyJson {
  sealed trait Json
  case object JNull extends Json
  final case class JBool(value: Boolean) extends Json
  final case class JNum(value: Double) extends Json
  final case class JStr(value: String) extends Json
  final case class JArr(items: Vector[Json]) extends Json
  final case class JObj(fields: (String, Json)*) extends Json

  trait Writes[A] {
    def write(a: A): Json
  }

  object Writes {
    def from[A](f: A => Json): Writes[A] = new Writes[A] { def write(a: A) = f(a) }

    implicit val int: Writes[Int] = from(n => JNum(n))
    implicit val string: Writes[String] = from(JStr(_))
    implicit object bool extends Writes[Boolean] {
      def write(b: Boolean): Json = JBool(b)
    }
    implicit def option[A](implicit w: Writes[A]): Writes[Option[A]] = from {
      case Some(a) => w.write(a)
      case None    => JNull
    }
    implicit def list[A: Writes]: Writes[List[A]] = from(as => JArr(as.map(toJson(_)).toVector))
    implicit def dict[A: Writes]: Writes[Map[String, A]] =
      from(m => JObj(m.mapValues(v => toJson(v)).toSeq: _*))
  }

  def toJson[A: Writes](a: A): Json = implicitly[Writes[A]].write(a)

  def render(json: Json, indent: Int = 0): String = {
    val pad = " " * indent
    json match {
      case JNull                   => "null"
      case JBool(b)                => b.toString
      case JNum(d) if d == d.floor => d.toLong.toString
      case JNum(d)                 => d.toString
      case JStr(s)                 => "\"" + s.replace("\"", "\\\"") + "\""
      case JArr(items)             => items.map(render(_, indent)).mkString("[", ", ", "]")
      case o: JObj =>
        val lines = for ((k, v) <- o.fields) yield s"$pad  $k: ${render(v, indent = indent + 2)}"
        lines.mkString("{\n", ",\n", "\n" + pad + "}")
    }
  }

  case class Book(title: String, year: Option[Int], tags: List[String], lent: Boolean)
  object Book {
    implicit val writes: Writes[Book] = Writes.from { b =>
      JObj("title" -> toJson(b.title), "year" -> toJson(b.year),
        "tags" -> toJson(b.tags), "lent" -> toJson(b.lent))
    }
  }

  def main(args: Array[String]): Unit = {
    val shelves = Map("top" -> List(Book("Emma", Some(1815), List("novel"), lent = false)))
    println(render(toJson(shelves)))
  }
}
