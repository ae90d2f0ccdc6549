sealed trait Html {
  def render(depth: Int = 0): String
}

case class Text(content: String) extends Html {
  def render(depth: Int) = "  " * depth + content.replace("<", "&lt;")
}

case class Element(tag: String, attributes: Map[String, String], children: Seq[Html]) extends Html {
  def render(depth: Int) = {
    val pad = "  " * depth
    val shown = attributes.map { case (k, v) => s" $k='$v'" }.mkString
    val body = children.map(_.render(depth = depth + 1))
    (s"$pad<$tag$shown>" +: body :+ s"$pad</$tag>").mkString("\n")
  }
}

object Page {
  def element(tag: String, attributes: (String, String)*)(children: Html*) =
    Element(tag, attributes.toMap, children)

  def link(target: String, label: String = "here", external: Boolean = false) = {
    val extra = if (external) List("target" -> "_blank") else Nil
    element("a", ("href" -> target) :: extra: _*)(Text(label))
  }

  def bullets(items: Html*) = element("ul")(items.map(element("li")(_)): _*)

  def heading(text: String, level: Int = 1)(id: String = text.toLowerCase) =
    element("h" + level, "id" -> id)(Text(text))

  val page = element("body", "class" -> "wide", "lang" -> "en")(
    heading("Welcome")(),
    heading(level = 2, text = "Links")(id = "more"),
    bullets(link("/about"), link(external = true, target = "/help"), Text("nothing else"))
  )
  val source = page.render()
}
