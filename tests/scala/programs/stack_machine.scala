object Instructions {
  sealed trait Op
  case class Push(n: Int) extends Op
  case class Binary(symbol: String, run: (Int, Int) => Int) extends Op
  case object Dup extends Op
  case object Swap extends Op
}

object Machine {
  import Instructions._

  val operators = Map[String, (Int, Int) => Int]("+" -> (_ + _), "-" -> (_ - _), "*" -> (_ * _))

  def parse(token: String): Either[String, Op] = token match {
    case "dup" => Right(Dup)
    case "swap" | "flip" => Right(Swap)
    case t if t.forall(_.isDigit) => Right(Push(t.toInt))
    case t => operators.get(t).map(Binary(t, _)).toRight("unknown word " + t)
  }

  def step(stack: List[Int], op: Op) = (op, stack) match {
    case (Push(n), _) => Right(n :: stack)
    case (Dup, top :: _) => Right(top :: stack)
    case (Swap, a :: b :: rest) => Right(b :: a :: rest)
    case (Binary(_, f), a :: b :: rest) => Right(f(b, a) :: rest)
    case _ => Left(s"stack too short for $op")
  }

  def run(source: String) =
    source.split(" ").foldLeft[Either[String, List[Int]]](Right(Nil)) { (state, token) =>
      for {
        stack <- state.right
        op <- parse(token).right
        next <- step(stack, op).right
      } yield next
    }

  val result = run("3 dup * 4 swap -").right.toOption.flatMap(_.headOption)
}
