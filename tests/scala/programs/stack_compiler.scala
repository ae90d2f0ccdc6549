object StackMachine {

  trait Expr
  case class Lit(n: Int) extends Expr
  case class Ref(name: String) extends Expr
  case class Bin(op: Char, l: Expr, r: Expr) extends Expr
  case class Let(name: String, value: Expr, body: Expr) extends Expr
  case class IfZero(test: Expr, yes: Expr, no: Expr) extends Expr

  trait Instr
  case class Push(n: Int) extends Instr
  case class Load(slot: Int) extends Instr
  case class Store(slot: Int) extends Instr
  case class Arith(op: Char) extends Instr
  case class Jump(by: Int, ifNonZero: Boolean = false) extends Instr

  case class Crash(reason: String) extends RuntimeException(reason)

  val ops: Map[Char, (Int, Int) => Int] =
    Map(('+', _ + _), ('-', _ - _), ('*', (a, b) => a * b), ('%', _ % _))

  def compile(e: Expr, scope: List[String] = Nil): Vector[Instr] = e match {
    case Lit(n) => Vector(Push(n))
    case Ref(x) =>
      val slot = scope.lastIndexOf(x)
      if (slot < 0) throw Crash(s"unbound $x") else Vector(Load(slot))
    case Bin('*', Lit(1), r) => compile(r, scope)
    case Bin(op, l, r) => compile(l, scope) ++ compile(r, scope) :+ Arith(op)
    case Let(x, v, body) => compile(v, scope) ++ (Store(scope.size) +: compile(body, scope :+ x))
    case IfZero(t, y, n) =>
      val (yes, no) = (compile(y, scope), compile(n, scope))
      (compile(t, scope) :+ Jump(yes.size + 1, ifNonZero = true)) ++ yes ++ (Jump(no.size) +: no)
  }

  class Machine(code: Vector[Instr], slots: Int = 8) {
    private var pc = 0
    private var stack: List[Int] = Nil
    private val memory = Array.fill(slots)(0)

    private def pop(): Int = stack match {
      case top :: below => stack = below; top
      case Nil => throw Crash("stack underflow at " + pc)
    }

    def run(): Int = {
      while (code.isDefinedAt(pc)) {
        code(pc) match {
          case Push(n) => stack ::= n
          case Load(i) => stack = memory(i) :: stack
          case Store(i) => memory(i) = pop()
          case Arith(op) =>
            val b = pop()
            val a = pop()
            stack ::= ops(op)(a, b)
          case Jump(by, cond) => if (!cond || pop() != 0) pc += by
        }
        pc += 1
      }
      pop()
    }
  }

  def main(args: Array[String]): Unit = {
    val program = Let("x", Lit(7), IfZero(Bin('%', Ref("x"), Lit(2)), Lit(0), Ref("x")))
    val outcome: Any =
      try new Machine(compile(program)).run()
      catch {
        case Crash(why) => why
        case _: ArithmeticException | _: IndexOutOfBoundsException => -1
      }
    println(outcome)
  }
}
