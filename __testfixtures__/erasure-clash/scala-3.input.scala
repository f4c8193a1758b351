// scala: 3

import scala.annotation.targetName

def top(ids: List[Int]): Int = 1
def top(names: List[String]): Int = 2 // error: erasure-clash

object Units:
  opaque type Grams = Int

  extension (ids: List[Int]) def caption: String = "ids"
  extension (names: List[String]) def caption: String = "names" // error: erasure-clash

  given Ordering[Vector[Int]] = Ordering.by(_.size)
  given Ordering[Vector[String]] = Ordering.by(_.size) // error: erasure-clash

class Recipe:
  def line(amount: Units.Grams): Int = 1
  def line(amount: Int): Int = 2 // error: erasure-clash

  def either(value: Int | String): Int = 1
  def either(value: Any): Int = 2 // error: erasure-clash

  @targetName("stir")
  def mix(ids: List[Int]): Int = 1
  def stir(names: List[String]): Int = 2 // error: erasure-clash

case class Point(coordinates: List[Int]):
  def copy(names: List[String]): Point = this // error: erasure-clash
