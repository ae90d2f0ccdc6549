object WordFrequencies {
  val stopWords = Set("the", "a", "of", "and")

  def tokens(text: String) = text.toLowerCase.split(" ").toList.map(_.filter(_.isLetter)).filter(_.nonEmpty)

  def frequencies(text: String) = tokens(text).filterNot(stopWords).groupBy(identity).mapValues(_.size)

  def top(text: String, n: Int = 3) =
    frequencies(text).toList.sortBy { case (word, count) => (-count, word) }.take(n)

  def bigrams(text: String) = {
    val words = tokens(text)
    words.zip(words.drop(1))
  }

  def anagrams(words: List[String]) = words.groupBy(_.sorted).values.filter(_.size > 1).toList

  def index(lines: Seq[String]) = {
    val hits = for {
      (line, number) <- lines.zipWithIndex
      word <- tokens(line).distinct
    } yield word -> (number + 1)
    hits.groupBy(_._1).map { case (word, places) => word -> places.map(_._2) }
  }

  def histogram(text: String) = {
    val rows = top(text, n = 10)
    val width = rows.map(_._1.length).foldLeft(0)(math.max)
    rows.map(row => row._1.padTo(width, ' ') + " " + "#" * row._2).mkString("\n")
  }
}
