// scala: 2.12

class Version extends Comparable[String] {
  def compareTo(text: String): Int = text.length
  def compareTo(other: Object): Int = other.hashCode
}
