// Week 4: decoding Morse code with a binary tree
object MorseTree {
  abstract class Signal
  case object Dot extends Signal
  case object Dash extends Signal

  sealed trait Tree
  case object Tip extends Tree
  case class Branch(letter: Option[Char], dot: Tree, dash: Tree) extends Tree

  val table = List('e' -> ".", 't' -> "-", 'a' -> ".-", 'n' -> "-.", 's' -> "...", 'o' -> "---")

  def signals(code: String): List[Signal] = code.toList map {
    case '.' | '*' => Dot
    case '-' | '_' => Dash
    case other => throw new IllegalArgumentException("bad signal: " + other)
  }

  def insert(tree: Tree, path: List[Signal], c: Char): Tree = (tree, path) match {
    case (Tip, _) => insert(Branch(None, Tip, Tip), path, c)
    case (b: Branch, Nil) => b.copy(letter = Some(c))
    case (b @ Branch(_, l, _), Dot :: rest) => b.copy(dot = insert(l, rest, c))
    case (Branch(x, l, r), _ :: rest) => Branch(x, l, insert(r, rest, c))
  }

  val tree = table.foldLeft[Tree](Tip)((t, entry) => insert(t, signals(entry._2), entry._1))

  def lookup(t: Tree)(path: List[Signal]): Option[Char] = t match {
    case Tip => None
    case Branch(letter, _, _) if path.isEmpty => letter
    case Branch(_, l, r) => lookup(if (path.head == Dot) l else r)(path.tail)
  }

  def depth(t: Tree): Int = t match {
    case Branch(_, l, r) => 1 + (depth(l) max depth(r))
    case _ => 0
  }

  def encode(text: String): String = {
    val codes = table.toMap
    text.toLowerCase.toList.flatMap(c => codes.get(c)).mkString(" ")
  }

  def decode(message: String): String =
    message.split(" ").toList.map(signals).map(lookup(tree)).map(_ getOrElse '?').mkString

  def main(args: Array[String]) {
    val secret = encode("Notes")
    println(s"$secret means ${decode(secret)} (tree depth ${depth(tree)})")
    try println(decode(".x."))
    catch { case e: IllegalArgumentException => println(e.getMessage) }
  }
}
