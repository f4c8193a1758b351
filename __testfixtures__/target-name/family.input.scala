// scala: 3
// prints: loud a
// prints: given
trait Sink:
  def write(codes: List[Int]): String
  def write(lines: List[String]): String
// file: Sinks.scala
// Copyright The Authors

class Plain extends Sink:
  def write(codes: List[Int]): String = codes.mkString
  def write(lines: List[String]): String = lines.mkString

given Sink with
  def write(codes: List[Int]): String = ""
  def write(lines: List[String]): String = "given"

object Main:
  def main(args: Array[String]): Unit =
    val loud: Sink = new Plain { override def write(lines: List[String]): String = "loud " + super.write(lines) }
    println(loud.write(List("a")))
    println(summon[Sink].write(List("a")))
