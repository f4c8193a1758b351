// scala: 3
// prints: 1 2 3 main
// prints: a 2 3 main

final case class Scope(name: String)

object Log:
  def at(using scope: Scope)(line: Int, from: Int = 2, to: Int = 3): String = s"$line $from $to ${scope.name}"
  def at(using scope: Scope)(label: String, from: Int = 2, to: Int = 3): String = s"$label $from $to ${scope.name}"

object Main:
  given Scope = Scope("main")

  def main(args: Array[String]): Unit =
    println(Log.at(1))
    println(Log.at("a"))
