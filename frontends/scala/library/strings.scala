// What a string becomes when its characters are replaced by `Element`s.
trait FromString[-Element, +That]
trait FromStringAtLast { implicit def others[B]: FromString[B, IndexedSeq[B]] }
object FromString extends FromStringAtLast { implicit val characters: FromString[Char, String] }

@include(Folding, Char) @include(Filtering, Char, String) @include(Ordinal, Char, String)
@include(Zipping, Char, IndexedSeq) @include(Comparing, String) @converts(IndexedSeq[Char])
final class String(original: String = null) extends Serializable with GenTraversableOnce[Char] {
  def +(x: Any): String
  def *(n: Int): String
  def ++[B >: Char, That](that: GenTraversableOnce[B])(implicit bf: FromString[B, That]): That
  def +:[B >: Char, That](elem: B)(implicit bf: FromString[B, That]): That
  def :+[B >: Char, That](elem: B)(implicit bf: FromString[B, That]): That
  def capitalize: String
  def charAt(index: Int): Char
  def collect[B, That](pf: PartialFunction[Char, B])(implicit bf: FromString[B, That]): That
  def compare(that: String): Int
  def compareTo(that: String): Int
  def concat(str: String): String
  def contains(elem: Any): Boolean
  def endsWith(suffix: String): Boolean
  def equalsIgnoreCase(that: String): Boolean
  def flatMap[B, That](f: Char => GenTraversableOnce[B])(implicit bf: FromString[B, That]): That
  def format(args: Any*): String
  def indexOf(elem: Any): Int
  def indexOf(elem: Any, from: Int): Int
  def isEmpty(): Boolean
  def lastIndexOf(elem: Any): Int
  def lastIndexOf(elem: Any, end: Int): Int
  def length(): Int
  def map[B, That](f: Char => B)(implicit bf: FromString[B, That]): That
  def matches(regex: String): Boolean
  def padTo[B >: Char, That](len: Int, elem: B)(implicit bf: FromString[B, That]): That
  def replace(target: String, replacement: String): String
  def replace(oldChar: Char, newChar: Char): String
  def replaceAll(regex: String, replacement: String): String
  def split(regex: String): Array[String]
  def split(separator: Char): Array[String]
  def split(separators: Array[Char]): Array[String]
  def split(regex: String, limit: Int): Array[String]
  def startsWith(prefix: String): Boolean
  def startsWith(prefix: String, offset: Int): Boolean
  def stripMargin: String
  def stripPrefix(prefix: String): String
  def stripSuffix(suffix: String): String
  def substring(begin: Int, end: Int = 0): String
  def toBoolean: Boolean
  def toCharArray(): Array[Char]
  def toDouble: Double
  def toInt: Int
  def toLong: Long
  def toLowerCase(): String
  def toUpperCase(): String
  def trim(): String
}
object String { def valueOf(x: Any): String }
