object Measurements {
  val small: Byte = 12
  val medium: Short = 300
  val letter = 'k'
  val count = small + medium
  val distance: Long = count
  val ratio = count / 7f
  val precise: Double = ratio
  val samples = List(1, 2.5, 3L)
  val counters = Vector(small, 40000, distance)

  def hypotenuse(a: Double, b: Double) = math.sqrt(a * a + b * b)

  def seconds(days: Int) = days * 24L * 60 * 60

  def clamp(x: Double, limit: Int) = if (x > limit) limit else x

  def shift(c: Char, by: Int) = ('a' + (c - 'a' + by) % 26).toChar

  def percent(part: Long, whole: Long): Float = part * 100 / whole

  def checksum(text: String) = text.foldLeft(17L)((h, c) => (h << 5) - h ^ c) & 0xffff

  val diagonal = hypotenuse(small, distance)
  val longest = math.max(count, seconds(2))
  val rounded: Long = math.round(clamp(diagonal, medium) + samples.sum)
  val code: Int = shift(letter, small)
  val share = percent(code, counters.max) + math.abs(-precise)
  val power = math.pow(2, small).toInt % medium
}
