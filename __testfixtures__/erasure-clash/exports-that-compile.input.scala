// scala: 3
// rule: erasure-clash
import scala.annotation.targetName

class Scanner[A]:
  def read(codes: List[Int]): String = "codes"
  def take(value: A): String = "value"
  protected def peek(codes: List[Int]): String = "codes"
  @targetName("skipCodes") def skip(codes: List[Int]): String = "codes"

class Checkout(scanner: Scanner[Int]):
  export scanner.{read as _, *}
  def read(labels: List[String]): String = "labels"
  def take(value: Any): String = "anything"
  def peek(labels: List[String]): String = "labels"
  def skip(labels: List[String]): String = "labels"

class Heir(scanner: Scanner[Int]) extends Scanner[Int]:
  export scanner.*
  override def read(codes: List[Int]): String = "own"

class Bag
class SortedBag extends Bag

trait Wide[+A, +C <: Bag]:
  def concat[B >: A](other: List[B]): C
trait Narrow[A, +C <: SortedBag] extends Wide[A, C]:
  def concat(other: List[A]): C

class Joined(narrow: Narrow[Int, SortedBag]):
  export narrow.*
