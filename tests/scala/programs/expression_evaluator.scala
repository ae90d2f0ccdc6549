sealed trait Expr
case class Num(value: Double) extends Expr
case class Var(name: String) extends Expr
case class Add(left: Expr, right: Expr) extends Expr
case class Mul(left: Expr, right: Expr) extends Expr
case class Div(left: Expr, right: Expr) extends Expr
case class Let(name: String, bound: Expr, body: Expr) extends Expr

object Evaluator {
  def eval(expr: Expr, env: Map[String, Double]): Either[String, Double] = expr match {
    case Num(v) => Right(v)
    case Var(n) => env.get(n).toRight(s"unbound variable $n")
    case Add(l, r) => both(l, r, env)(_ + _)
    case Mul(l, r) => both(l, r, env)(_ * _)
    case Div(l, r) =>
      eval(r, env) match {
        case Right(0.0) => Left("division by zero")
        case Right(d) => eval(l, env).right.map(_ / d)
        case failure => failure
      }
    case Let(n, bound, body) => eval(bound, env).right.flatMap(v => eval(body, env + (n -> v)))
  }

  def both(l: Expr, r: Expr, env: Map[String, Double])(op: (Double, Double) => Double) =
    for {
      a <- eval(l, env).right
      b <- eval(r, env).right
    } yield op(a, b)

  def main(args: Array[String]): Unit = {
    val program = Let("x", Num(3), Div(Add(Var("x"), Num(1.5)), Mul(Var("x"), Var("y"))))
    val outcome = eval(program, Map("y" -> 2.0))
    println(outcome.fold(error => "error: " + error, value => s"value: $value"))
  }
}
