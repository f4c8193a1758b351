// scala: 3

import scala.annotation.targetName

class Base:
  inline def first(ids: List[Int]): Int = 1
  def second(ids: List[Int]): Int = 1

class Derived extends Base:
  inline def first(names: List[String]): Int = 2
  private def second(names: List[String]): Int = 2

  @targetName("thirdIds")
  def third(ids: List[Int]): Int = 1
  def third(names: List[String]): Int = second(names)
