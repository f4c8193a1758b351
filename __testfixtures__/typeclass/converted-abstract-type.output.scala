import scala.annotation.implicitNotFound
import scala.language.implicitConversions

class Builder[N] {
  /** Call it as `add(node: N)` or `add(nodes: Array[Int])`. */
  def add[A](input: A)(implicit instance: Builder.CanAdd[N, A]): String = instance(this, input)

  private def addNode(node: N): String = s"node $node"
  private def addNodes(nodes: Array[Int]): String = nodes.mkString
}

object Builder {
  @implicitNotFound("add takes N or Array[Int], not ${A}")
  trait CanAdd[N, A] {
    def apply(builder: Builder[N], input: A): String
  }

  object CanAdd {
    implicit def forNode[N, A <: N]: CanAdd[N, A] = (builder, node) => builder.addNode(node)
    implicit def forNodes[N, A <: Array[Int]]: CanAdd[N, A] = (builder, nodes) => builder.addNodes(nodes)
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
