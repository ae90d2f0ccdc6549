object Ledger {
  sealed trait Transaction
  case class Deposit(to: String, cents: Long) extends Transaction
  case class Withdrawal(from: String, cents: Long) extends Transaction
  case class Transfer(from: String, to: String, cents: Long) extends Transaction
  case object MonthEnd extends Transaction

  sealed abstract class Problem(val message: String)
  case class NoAccount(name: String) extends Problem(s"no account called $name")
  case class Overdrawn(name: String, by: Long) extends Problem(s"$name is short of $by")

  case class Account(balance: Long = 0L, overdraft: Long = 0L, rate: Double = 0.01) {
    def available = balance + overdraft
    def withInterest: Account = copy(balance = balance + math.round(balance * rate))
  }

  case class Bank(accounts: Map[String, Account]) {
    private def find(name: String): Either[Problem, Account] =
      accounts.get(name).toRight(NoAccount(name))

    private def adjust(name: String, delta: Long): Either[Problem, Bank] =
      find(name).right.flatMap { acc =>
        if (acc.available + delta < 0) Left(Overdrawn(name, -(acc.available + delta)))
        else Right(Bank(accounts.updated(name, acc.copy(balance = acc.balance + delta))))
      }

    def post(t: Transaction): Either[Problem, Bank] = t match {
      case Deposit(to, c)      => adjust(to, c)
      case Withdrawal(from, c) => adjust(from, -c)
      case Transfer(from, to, c) =>
        for {
          debited  <- adjust(from, -c).right
          credited <- debited.adjust(to, c).right
        } yield credited
      case MonthEnd => Right(Bank(accounts.map { case (n, a) => n -> a.withInterest }))
    }
  }

  def replay(start: Bank)(ts: Transaction*): (Bank, List[Problem]) =
    ts.foldLeft((start, List.empty[Problem])) { case ((bank, problems), t) =>
      bank.post(t).fold(p => (bank, problems :+ p), next => (next, problems))
    }

  def main(args: Array[String]): Unit = {
    val opening = Bank(Map("ada" -> Account(5000), "bob" -> Account(overdraft = 200)))
    val (closing, problems) = replay(opening)(
      Deposit("bob", 150), Transfer("ada", "eve", 10), Withdrawal("bob", 900), MonthEnd)
    for ((name, acc) <- closing.accounts.toList.sortBy(_._1))
      println(name.padTo(8, '.') + "%.2f".format(acc.balance / 100.0))
    problems.map(_.message) foreach println
  }
}
