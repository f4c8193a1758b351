import scala.annotation.tailrec
import scala.language.implicitConversions

final class Node(val key: String, val next: Node) {
  /** Call it as `find(wanted: String)` or `find(code: Int)`. */
  def find(magnet: Node.FindMagnet): Boolean = magnet(this)

  @tailrec private def findWanted(wanted: String): Boolean = key == wanted || (next != null && next.findWanted(wanted))
  private def findCode(code: Int): Boolean = find(code.toString)
}

object Node {
  sealed trait FindMagnet {
    def apply(node: Node): Boolean
  }

  object FindMagnet {
    implicit def fromWanted(wanted: String): FindMagnet = new FindMagnet {
      def apply(node: Node): Boolean = node.findWanted(wanted)
    }

    implicit def fromCode(code: Int): FindMagnet = new FindMagnet {
      def apply(node: Node): Boolean = node.findCode(code)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val nodes = new Node("a", new Node("1", null))
    println(s"${nodes.find(1)} ${nodes.find("b")}")
  }
}
