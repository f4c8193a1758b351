// scala: 2.12
// method: put
// prints: 1

class Store {
  def put(text: String): Int = if (text == null) 1 else 2
  def put(flag: Boolean, strict: Boolean): String = s"$flag $strict"
}

object Main {
  def main(args: Array[String]): Unit = println((new Store().put(null): Int))
}
