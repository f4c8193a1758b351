// says: 2 local methods are named `size`

object Report {
  def total: Int = {
    def size(count: Int): Int = count
    def size(text: String): Int = text.length // error: erasure-clash
    1
  }

  def apart(flag: Boolean): Int = flag match {
    case true =>
      def size(count: Int): Int = count
      size(1)
    case false =>
      def size(text: String): Int = text.length
      size("a")
  }
}
