sealed abstract class Code {
  def weight: Int
}
case class Letter(char: Char, weight: Int) extends Code
case class Branch(zero: Code, one: Code) extends Code {
  val weight = zero.weight + one.weight
}

object Huffman {
  def leaves(text: String): List[Code] =
    text.toList.groupBy(c => c).toList.map { case (c, all) => Letter(c, all.length) }

  def build(trees: List[Code]): Code = trees.sortBy(_.weight) match {
    case Nil => throw new IllegalArgumentException("empty text")
    case List(only) => only
    case a :: b :: rest => build(Branch(a, b) :: rest)
  }

  def table(code: Code): Map[Char, List[Int]] = code match {
    case Letter(c, _) => Map(c -> Nil)
    case Branch(z, o) => table(z).mapValues(0 :: _) ++ table(o).mapValues(1 :: _)
  }

  def encode(code: Code)(text: String) = text.toList.flatMap(table(code))

  def decode(root: Code)(bits: List[Int]) = {
    def walk(at: Code, rest: List[Int], out: List[Char]): List[Char] = (at, rest) match {
      case (Letter(c, _), _) => walk(root, rest, c :: out)
      case (Branch(z, _), 0 :: more) => walk(z, more, out)
      case (Branch(_, o), _ :: more) => walk(o, more, out)
      case _ => out.reverse
    }
    walk(root, bits, Nil).mkString
  }

  val tree = build(leaves("mississippi"))
  val roundTrip = (encode(tree) _ andThen decode(tree))("sip")
}
