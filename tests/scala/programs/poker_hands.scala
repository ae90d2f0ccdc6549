object PokerHands {
  sealed abstract class Suit(val symbol: Char)
  case object Clubs extends Suit('c')
  case object Diamonds extends Suit('d')
  case object Hearts extends Suit('h')
  case object Spades extends Suit('s')

  val suits = List(Clubs, Diamonds, Hearts, Spades)
  val faces = "23456789TJQKA"

  case class Card(rank: Int, suit: Suit) {
    override def toString = s"${faces(rank - 2)}${suit.symbol}"
  }
  object Card {
    implicit val byRank: Ordering[Card] = Ordering.by(_.rank)

    def parse(s: String): Option[Card] = s.toList match {
      case List(f, c) if faces.indexOf(f) >= 0 =>
        suits.find(_.symbol == c).map(Card(faces.indexOf(f) + 2, _))
      case _ => None
    }
  }

  case class Hand(cards: List[Card]) {
    val groups = cards.groupBy(_.rank).toList.map { case (r, cs) => (cs.size, r) }.sorted.reverse
    def isFlush = cards.map(_.suit).distinct.length == 1
    def isStraight = groups.size == 5 && cards.max.rank - cards.min.rank == 4

    def category: (Int, String) = groups.map(_._1) match {
      case _ if isFlush && isStraight => (8, "straight flush")
      case 4 :: _                     => (7, "four of a kind")
      case List(3, 2)                 => (6, "full house")
      case _ if isFlush               => (5, "flush")
      case _ if isStraight            => (4, "straight")
      case List(3, _*)                => (3, "three of a kind")
      case 2 :: 2 :: _                => (2, "two pairs")
      case 2 :: _                     => (1, "pair")
      case _                          => (0, "high card")
    }
  }

  implicit object HandOrdering extends Ordering[Hand] {
    def compare(a: Hand, b: Hand): Int = {
      val kickers = (a.groups zip b.groups) map { case ((_, x), (_, y)) => x - y }
      ((a.category._1 - b.category._1) :: kickers).find(_ != 0).getOrElse(0)
    }
  }

  val deck = for (s <- suits; r <- 2 to 14) yield Card(r, s)

  def main(args: Array[String]): Unit = {
    val hands = Vector("2h 2d 9c 9s Kd", "4s 5s 6d 7c 8h", "Ah Ad As 3c 3d")
      .map(text => Hand(text.split(' ').toList.flatMap(Card.parse(_))))
    for ((hand, place) <- hands.sorted(HandOrdering.reverse).zipWithIndex)
      println(s"${place + 1}. ${hand.cards.sorted.mkString(" ")}: ${hand.category._2}")
    println("undealt: " + (deck diff hands.flatMap(_.cards)).size + ", winner: " + hands.max)
  }
}
