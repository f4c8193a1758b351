// file: Node.java
package graph;
public class Node {}
// file: Tree.java
package graph;
public class Tree {
  public static class Node {}
}
// file: Forest.java
package graph;
public class Forest extends Tree {
  public int add(Node node, java.util.List<String> labels) { return 1; }
}
// file: Parks.scala
package graph

class Park extends Forest {
  def add(node: Node, weights: java.util.List[Integer]): Int = 2
}

class Wood extends Forest {
  def add(node: Tree.Node, weights: java.util.List[Integer]): Int = 2 // error: erasure-clash
}
