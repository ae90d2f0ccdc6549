trait Formatter {
  def prefix: String = ""
  def format(message: String): String = prefix + message
}

trait Trimming extends Formatter {
  override def format(message: String) = super.format(message.trim)
}

trait Shouting extends Formatter {
  override def format(message: String) = super.format(message).toUpperCase
}

trait Numbering extends Formatter {
  private var count = 0

  override def format(message: String) = {
    count += 1
    s"$count " + super.format(message)
  }
}

trait Truncating extends Formatter {
  protected def limit: Int

  override def format(message: String) = {
    val text = super.format(message)
    if (text.length > limit) text.take(limit - 3) + "..." else text
  }
}

class Banner(override val prefix: String, val limit: Int) extends Formatter with Trimming with Truncating

object Formatting {
  val alarm = new Banner("! ", 20) with Shouting
  val journal = new Formatter with Numbering with Trimming
  val all = List(alarm, journal, new Banner("> ", 40))

  def broadcast(messages: String*) = for (f <- all; m <- messages) yield f.format(m)

  val widest = broadcast(" disk full ", "retrying").map(_.length).max min alarm.limit
}
