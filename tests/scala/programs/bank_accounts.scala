class InsufficientFunds(val missing: Long) extends RuntimeException(s"missing $missing cents")

abstract class Account(val owner: String, opening: Long = 0) {
  protected var cents = opening
  private var history = Vector.empty[(String, Long)]

  def balance = cents
  def overdraft: Long = 0
  def monthEnd(): Unit

  def post(amount: Long, note: String = "transfer"): Unit = {
    if (cents + amount < -overdraft) throw new InsufficientFunds(-overdraft - cents - amount)
    cents += amount
    history :+= (note -> amount)
  }

  def statement = for ((note, amount) <- history if amount != 0) yield s"$note: ${amount / 100.0}"
}

class Savings(owner: String, rate: Double) extends Account(owner) {
  def monthEnd() = post((cents * rate / 12).toLong, note = "interest")
}

class Current(owner: String) extends Account(owner, opening = 2500) {
  override val overdraft = 50000L
  def monthEnd() = if (balance < 0) post(-300, "fee")
}

object Bank {
  var attempts = 0

  def transfer(from: Account, to: Account, amount: Int) =
    try {
      require(amount > 0, "amount must be positive")
      from.post(-amount)
      to.post(amount)
      Right(from.balance)
    } catch {
      case e: InsufficientFunds => Left(s"${from.owner} needs ${e.missing} more")
      case e: IllegalArgumentException => Left(e.getMessage)
    } finally {
      attempts += 1
    }

  def main(args: Array[String]): Unit = {
    val accounts = List(new Current("Noor"), new Savings("Noor", 0.03))
    transfer(accounts.head, accounts(1), 9000).left.foreach(println)
    accounts.foreach(_.monthEnd())
    accounts.flatMap(_.statement) foreach println
  }
}
