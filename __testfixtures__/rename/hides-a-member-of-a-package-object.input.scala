// prints: 17

package object shop {
  val width: Int = 10
}

package shop {
  trait Shape {
    def size(width: Int, height: Int): Int
  }

  class Box extends Shape {
    def size(height: Int, depth: Int): Int = height * 5 + depth + width
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new shop.Box().size(1, 2))
}
