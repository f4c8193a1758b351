final case class Path private (steps: List[Int]) {
  def this(names: List[String])(implicit dummy: DummyImplicit) = this(names.map(_.length))
}

class Shortcut extends Route(List("abc"))

class Route(val steps: List[Int]) {
  def this(names: List[String])(implicit dummy: DummyImplicit) = this(names.map(_.length))
}

object Main {
  def main(args: Array[String]): Unit = println(s"${new Path(List("ab")).steps.head} ${new Shortcut().steps.head}")
}
