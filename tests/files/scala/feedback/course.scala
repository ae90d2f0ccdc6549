// run: check --directives course.yaml
object Homework {
  val doubled = List(1, 2).foldLeft(List())((done, x) => 2 * x :: done)
  val first: Int = List(1, 2).headOption
  val other: Int = "no rule fits this"
}
