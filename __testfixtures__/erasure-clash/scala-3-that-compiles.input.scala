// scala: 3

import scala.annotation.{static, targetName}

class Base:
  inline def first(ids: List[Int]): Int = 1
  def second(ids: List[Int]): Int = 1

class Derived extends Base:
  inline def first(names: List[String]): Int = 2
  private def second(names: List[String]): Int = 2

  @targetName("thirdIds")
  def third(ids: List[Int]): Int = 1
  def third(names: List[String]): Int = second(names)

object Results:
  extension [T](results: List[Option[T]]) inline def first: T = results.head.get
  extension [E, T](results: List[Either[E, T]]) inline def first: T = results.head.toOption.get

  inline def count[T](results: List[Option[T]]): Int = 1
  def count(names: List[String]): Int = 2

trait Fields[A]:
  type Tupled

object Fields:
  type Aux[A, T] =
    Fields[A]:
      type Tupled = T

  def size(fields: Aux[Int, Int]): Int = 1
  def size(name: String): Int = 2

object Applied:
  given Int = 1
  def map(body: Int ?=> Int) = body
  def map(body: Int ?=> String) = body // warning: erasure-clash

class Checks

object Checks:
  inline def verify(condition: Boolean): Boolean = condition
  @targetName("verify") def oldVerify(condition: Boolean): Boolean = condition

  @static def label: String = "checks"
  @targetName("label") def oldLabel: String = label
