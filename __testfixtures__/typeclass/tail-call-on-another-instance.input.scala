// cross
// method: find
// prints: true false

import scala.annotation.tailrec

final class Node(val key: String, val next: Node) {
  @tailrec def find(wanted: String): Boolean = key == wanted || (next != null && next.find(wanted))
  def find(code: Int): Boolean = find(code.toString)
}

object Main {
  def main(args: Array[String]): Unit = {
    val nodes = new Node("a", new Node("1", null))
    println(s"${nodes.find(1)} ${nodes.find("b")}")
  }
}
