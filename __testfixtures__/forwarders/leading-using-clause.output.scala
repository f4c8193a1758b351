final case class Scope(name: String)

object Log:
  def at(using scope: Scope)(line: Int, from: Int = 2, to: Int = 3): String = s"$line $from $to ${scope.name}"
  def at(using scope: Scope)(label: String): String = at(using scope)(label, from = 2, to = 3)
  def at(using scope: Scope)(label: String, from: Int): String = at(using scope)(label, from, to = 3)
  def at(using scope: Scope)(label: String, from: Int, to: Int): String = s"$label $from $to ${scope.name}"

object Main:
  given Scope = Scope("main")

  def main(args: Array[String]): Unit =
    println(Log.at(1))
    println(Log.at("a"))
