object Timetable {
  case class Slot(day: String, hour: Int)
  case class Room(id: String, seats: Int, lab: Boolean = false)
  case class Course(title: String, teacher: String, students: Set[Int], needsLab: Boolean = false)
  case class Booking(course: Course, room: Room, slot: Slot)

  val days = Seq("Mon", "Tue")
  val slots = for { d <- days; h <- 9 until 13 by 2 } yield Slot(d, h)
  val rooms = List(Room("A1", 40), Room("L2", seats = 12, lab = true))

  val courses = List(
    Course("Logic", "Frege", (1 to 30).toSet),
    Course("Optics", "Newton", Set(2, 3, 5, 7), needsLab = true),
    Course("Calculus", "Newton", (20 to 50).filter(_ % 2 == 0).toSet))

  val clashes: List[(Booking, Booking) => Boolean] = List(
    _.room == _.room,
    _.course.teacher == _.course.teacher,
    (a, b) => (a.course.students & b.course.students).nonEmpty)

  def fits(plan: List[Booking])(b: Booking) =
    !plan.filter(_.slot == b.slot).exists(other => clashes.exists(rule => rule(b, other)))

  def plans(todo: List[Course]): List[List[Booking]] = todo match {
    case Nil => List(Nil)
    case (c @ Course(_, _, students, needsLab)) :: more =>
      for {
        plan <- plans(more)
        allowed = fits(plan) _
        room <- rooms
        if room.seats >= students.size && (room.lab || !needsLab)
        slot <- slots
        booking = Booking(c, room, slot)
        if allowed(booking)
      } yield booking :: plan
  }

  def commutes(plan: List[Booking]): Int =
    plan.groupBy(_.course.teacher).values.map(bs => bs.map(_.slot.day).toSet.size).sum

  def show(plan: List[Booking]): String = {
    val ordered = plan.sortBy(b => (days.indexOf(b.slot.day), b.slot.hour, b.room.id))
    val rows = ordered map {
      case Booking(Course(title, who, _, _), room, Slot(day, hour)) =>
        s"$day $hour:00 ${room.id} ${title.toUpperCase} (${who.take(3)})"
    }
    rows mkString "\n"
  }

  def main(args: Array[String]): Unit = {
    val (early, late) = plans(courses).partition(_.exists(_.slot.hour < 10))
    val pool = if (late.nonEmpty) late else early
    if (pool.isEmpty) println("impossible") else println(show(pool minBy commutes))
  }
}
