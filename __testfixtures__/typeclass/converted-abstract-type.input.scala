// cross
// method: add
// prints: node a

import scala.language.implicitConversions

class Builder[N] {
  def add(node: N): String = s"node $node"
  def add(nodes: Array[Int]): String = nodes.mkString
}

abstract class Graph[N] {
  type NodeT <: Inner
  trait Inner { def outer: N }
  object Inner { implicit def toOuter(node: NodeT): N = node.outer }

  def root: NodeT
  def copy: String = new Builder[N].add(root)
}

object Main extends Graph[String] {
  type NodeT = Inner
  def root: Inner = new Inner { def outer: String = "a" }
  def main(args: Array[String]): Unit = println(copy)
}
