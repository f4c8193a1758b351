package object shop {
  val width: Int = 10
}

package shop {
  trait Shape {
    def size(width: Int, height: Int): Int
  }

  class Box extends Shape {
    def size(width: Int, height: Int): Int = width * 5 + height + shop.width
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new shop.Box().size(1, 2))
}
