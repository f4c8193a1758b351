// scala: 2.13
// prints: null
object Log {
  def put(flag: Boolean)(implicit level: Int = 1): String = if (flag && level > 0) put(null) else ""
  def put(text: String)(implicit level: Int = 1): String = s"$text".take(level * 4)
}

object Main {
  def main(args: Array[String]): Unit = println(Log.put(true))
}
