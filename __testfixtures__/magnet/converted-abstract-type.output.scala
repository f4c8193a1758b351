import scala.language.implicitConversions

class Builder[N] {
  /** Call it as `add(node: N)` or `add(nodes: Array[Int])`. */
  def add(magnet: Builder.AddMagnet[N]): String = magnet(this)

  private def addNode(node: N): String = s"node $node"
  private def addNodes(nodes: Array[Int]): String = nodes.mkString
}

object Builder {
  sealed trait AddMagnet[N] {
    def apply(builder: Builder[N]): String
  }

  object AddMagnet {
    implicit def fromNode[N](node: N): AddMagnet[N] = new AddMagnet[N] {
      def apply(builder: Builder[N]): String = builder.addNode(node)
    }

    implicit def fromNodes[N](nodes: Array[Int]): AddMagnet[N] = new AddMagnet[N] {
      def apply(builder: Builder[N]): String = builder.addNodes(nodes)
    }
  }
}

abstract class Graph[N] {
  type NodeT <: Inner
  trait Inner { def outer: N }
  object Inner { implicit def toOuter(node: NodeT): N = node.outer }

  def root: NodeT
  def copy: String = new Builder[N].add(root: N)
}

object Main extends Graph[String] {
  type NodeT = Inner
  def root: Inner = new Inner { def outer: String = "a" }
  def main(args: Array[String]): Unit = println(copy)
}
