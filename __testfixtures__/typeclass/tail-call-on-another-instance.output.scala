import scala.annotation.implicitNotFound
import scala.annotation.tailrec

final class Node(val key: String, val next: Node) {
  /** Call it as `find(wanted: String)` or `find(code: Int)`. */
  def find[A](input: A)(implicit instance: Node.CanFind[A]): Boolean = instance(this, input)

  @tailrec private def findWanted(wanted: String): Boolean = key == wanted || (next != null && next.findWanted(wanted))
  private def findCode(code: Int): Boolean = find(code.toString)
}

object Node {
  @implicitNotFound("find takes String or Int, not ${A}")
  trait CanFind[-A] {
    def apply(node: Node, input: A): Boolean
  }

  object CanFind {
    implicit val forWanted: CanFind[String] = (node, wanted) => node.findWanted(wanted)
    implicit val forCode: CanFind[Int] = (node, code) => node.findCode(code)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val nodes = new Node("a", new Node("1", null))
    println(s"${nodes.find(1)} ${nodes.find("b")}")
  }
}
