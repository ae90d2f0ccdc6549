sealed trait Formula {
  def &&(that: Formula): Formula = And(this, that)
  def ||(that: Formula): Formula = Or(this, that)
  def unary_! : Formula = Not(this)
  def implies(that: Formula) = !this || that
}
case class Atom(name: String) extends Formula
case class Not(inner: Formula) extends Formula
case class And(left: Formula, right: Formula) extends Formula
case class Or(left: Formula, right: Formula) extends Formula

object Logic {
  def fold[R](f: Formula)(atom: String => R)(not: R => R, and: (R, R) => R, or: (R, R) => R): R = {
    def go(g: Formula): R = g match {
      case Atom(name) => atom(name)
      case Not(p) => not(go(p))
      case And(p, q) => and(go(p), go(q))
      case Or(p, q) => or(go(p), go(q))
    }
    go(f)
  }

  def atoms(f: Formula) = fold(f)(Set(_))(identity, _ ++ _, _ | _)
  def holds(f: Formula)(truth: Map[String, Boolean]) = fold(f)(truth)(!_, _ && _, _ || _)
  def show(f: Formula) = fold(f)(name => name)("~" + _, (p, q) => s"($p & $q)", (p, q) => s"($p | $q)")

  def normalise(f: Formula): Formula = f match {
    case Not(Not(p)) => normalise(p)
    case Not(And(p, q)) => normalise(!p) || normalise(!q)
    case Not(Or(p, q)) => normalise(!p) && normalise(!q)
    case And(p, q) => And(normalise(p), normalise(q))
    case Or(p, q) => Or(normalise(p), normalise(q))
    case literal @ (Atom(_) | Not(Atom(_))) => literal
  }

  def assignments(names: List[String]): List[Map[String, Boolean]] = names match {
    case Nil => List(Map())
    case n :: rest => for (m <- assignments(rest); b <- List(true, false)) yield m + (n -> b)
  }

  def tautology(f: Formula) = assignments(atoms(f).toList).forall(holds(f))

  val (p, q) = (Atom("p"), Atom("q"))
  val modusPonens = tautology(normalise((p && (p implies q)) implies q))
}
