import scala.annotation.implicitNotFound
import scala.annotation.unchecked.uncheckedVariance

final class Column[A](val cells: List[A]) {
  /** Call it as `merge(more: List[A])` or `merge(more: List[Column[A]])`. */
  def merge[B](more: B)(implicit order: Ordering[A], instance: Column.CanMerge[A, B]): List[A] =
    instance(this, more, order)

  private def mergeList(more: List[A])(implicit order: Ordering[A]): List[A] = (cells ++ more).sorted
  private def mergeColumnList(more: List[Column[A]])(implicit order: Ordering[A]): List[A] =
    merge(more.flatMap(_.cells))
}

object Column {
  @implicitNotFound("merge takes List[A] or List[Column[A]], not ${B}")
  trait CanMerge[A, B] {
    def apply(column: Column[A], more: B, order: Ordering[A]): List[A]
  }

  object CanMerge {
    implicit def forList[A, B <: List[A]]: CanMerge[A, B] = (column, more, order) => column.mergeList(more)(using order)

    implicit def forColumnList[A, B <: List[Column[A]]]: CanMerge[A, B] =
      (column, more, order) => column.mergeColumnList(more)(using order)
  }
}

final class Box[+A](val items: List[A]) {
  /** Call it as `add(more: List[B]): List[B]` or `add(maybe: Option[B]): List[B]`. */
  def add[T](input: T)(implicit instance: Box.CanAdd[A @uncheckedVariance, T]): instance.Result = instance(this, input)

  private def addMore[B >: A](more: List[B]): List[B] = items ++ more
  private def addMaybe[B >: A](maybe: Option[B]): List[B] = items ++ maybe.toList

  /** Call it as `describe(width: Int)` or `describe(suffix: String)`. */
  def describe[B](input: B)(implicit instance: Box.CanDescribe[B]): String = instance(this, input)

  private def describeWidth(width: Int): String = items.mkString.take(width) + ":"
  private def describeSuffix(suffix: String): String = suffix
}

object Box {
  @implicitNotFound("add takes List[B] or Option[B], not ${T}")
  trait CanAdd[A, -T] {
    type Result
    def apply(box: Box[A], input: T): Result
  }

  object CanAdd {
    implicit def forMore[A, B >: A]: CanAdd[A, List[B]] { type Result = List[B] } = new CanAdd[A, List[B]] {
      type Result = List[B]
      def apply(box: Box[A], more: List[B]): Result = box.addMore[B](more)
    }

    implicit def forMaybe[A, B >: A]: CanAdd[A, Option[B]] { type Result = List[B] } = new CanAdd[A, Option[B]] {
      type Result = List[B]
      def apply(box: Box[A], maybe: Option[B]): Result = box.addMaybe[B](maybe)
    }
  }

  @implicitNotFound("describe takes Int or String, not ${B}")
  trait CanDescribe[-B] {
    def apply[A](box: Box[A], input: B): String
  }

  object CanDescribe {
    implicit val forWidth: CanDescribe[Int] = new CanDescribe[Int] {
      def apply[A](box: Box[A], width: Int): String = box.describeWidth(width)
    }

    implicit val forSuffix: CanDescribe[String] = new CanDescribe[String] {
      def apply[A](box: Box[A], suffix: String): String = box.describeSuffix(suffix)
    }
  }
}

object Heads {
  /** Call it as `of(items: List[A]): Option[A]` or `of(entries: Map[K, V]): Option[V]`. */
  def of[B](input: B)(implicit instance: CanOf[B]): instance.Result = instance(input)

  private def ofItems[A](items: List[A]): Option[A] = items.headOption
  private def ofEntries[K, V](entries: Map[K, V]): Option[V] = entries.values.headOption

  @implicitNotFound("of takes List[A] or Map[K, V], not ${B}")
  trait CanOf[-B] {
    type Result
    def apply(input: B): Result
  }

  object CanOf {
    implicit def forItems[A]: CanOf[List[A]] { type Result = Option[A] } = new CanOf[List[A]] {
      type Result = Option[A]
      def apply(items: List[A]): Result = ofItems[A](items)
    }

    implicit def forEntries[K, V]: CanOf[Map[K, V]] { type Result = Option[V] } = new CanOf[Map[K, V]] {
      type Result = Option[V]
      def apply(entries: Map[K, V]): Result = ofEntries[K, V](entries)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val columns = List(new Column(List(5)), new Column(List(1)))
    val box = new Box(List(1))
    println(s"${new Column(List(3, 1)).merge(List(2))} ${new Column(List(9)).merge(columns)}")
    println(s"${box.add(List("a"))} ${box.add(Some(2))}")
    println(box.describe(1) + " " + box.describe("a"))
    println(s"${Heads.of(List(1))} ${Heads.of(Map(1 -> "a"))}")
  }
}
