import scala.annotation.targetName

trait Sink:
  def write(codes: List[Int]): String
  @targetName("writeLines")
  def write(lines: List[String]): String
// file: Sinks.scala
// Copyright The Authors

import scala.annotation.targetName

class Plain extends Sink:
  def write(codes: List[Int]): String = codes.mkString
  @targetName("writeLines")
  def write(lines: List[String]): String = lines.mkString

given Sink with
  def write(codes: List[Int]): String = ""
  @targetName("writeLines")
  def write(lines: List[String]): String = "given"

object Main:
  def main(args: Array[String]): Unit =
    val loud: Sink = new Plain { @targetName("writeLines") override def write(lines: List[String]): String = "loud " + super.write(lines) }
    println(loud.write(List("a")))
    println(summon[Sink].write(List("a")))
