class Reader[-R, +A](val run: R => A) {
  def map[B](f: A => B) = new Reader[R, B](run andThen f)

  def flatMap[Q <: R, B](f: A => Reader[Q, B]): Reader[Q, B] = new Reader(env => f(run(env)).run(env))

  def local[Q](f: Q => R) = new Reader(run compose f)
}

object Reader {
  def asks[R, A](f: R => A) = new Reader(f)
}

case class Locale(currency: String, taxRate: Double)
case class Shop(name: String, locale: Locale, prices: Map[String, Double])

object Checkout {
  val shopName = Reader.asks((shop: Shop) => shop.name)

  def price(item: String): Reader[Shop, Option[Double]] = Reader.asks(_.prices.get(item))

  def taxed(amount: Double) = Reader.asks[Locale, Double](l => amount * (1 + l.taxRate))

  def money(amount: Double) = new Reader[Locale, String](l => s"${math.round(amount)} ${l.currency}")

  def receipt(item: String, quantity: Int) =
    for {
      name <- shopName
      unit <- price(item)
      net = unit.getOrElse(0.0) * quantity
      gross <- taxed(net).local[Shop](_.locale)
      text <- money(gross).local((shop: Shop) => shop.locale)
    } yield s"$name: $quantity x $item = $text"

  val shop = Shop("Corner", Locale("EUR", 0.2), Map("tea" -> 3.5, "jam" -> 4))
  val printed = List("tea", "jam").map(receipt(_, 2)).map(_.run(shop))
}
