import scala.annotation.unchecked.uncheckedVariance
import scala.language.implicitConversions

final class Column[A](val cells: List[A]) {
  /** Call it as `merge(more: List[A])` or `merge(more: List[Column[A]])`. */
  def merge(more: Column.MergeMagnet[A])(implicit order: Ordering[A]): List[A] = more(this, order)

  private def mergeList(more: List[A])(implicit order: Ordering[A]): List[A] = (cells ++ more).sorted
  private def mergeColumnList(more: List[Column[A]])(implicit order: Ordering[A]): List[A] =
    mergeList(more.flatMap(_.cells))
}

object Column {
  sealed trait MergeMagnet[A] {
    def apply(column: Column[A], order: Ordering[A]): List[A]
  }

  object MergeMagnet {
    implicit def fromList[A](more: List[A]): MergeMagnet[A] = new MergeMagnet[A] {
      def apply(column: Column[A], order: Ordering[A]): List[A] = column.mergeList(more)(using order)
    }

    implicit def fromColumnList[A](more: List[Column[A]]): MergeMagnet[A] = new MergeMagnet[A] {
      def apply(column: Column[A], order: Ordering[A]): List[A] = column.mergeColumnList(more)(using order)
    }
  }
}

final class Box[+A](val items: List[A]) {
  /** Call it as `add(more: List[B]): List[B]` or `add(maybe: Option[B]): List[B]`. */
  def add(magnet: Box.AddMagnet[A @uncheckedVariance]): magnet.Result = magnet(this)

  private def addMore[B >: A](more: List[B]): List[B] = items ++ more
  private def addMaybe[B >: A](maybe: Option[B]): List[B] = items ++ maybe.toList

  /** Call it as `describe(width: Int)` or `describe(suffix: String)`. */
  def describe(magnet: Box.DescribeMagnet): String = magnet(this)

  private def describeWidth(width: Int): String = items.mkString.take(width) + ":"
  private def describeSuffix(suffix: String): String = suffix
}

object Box {
  sealed trait AddMagnet[A] {
    type Result
    def apply(box: Box[A]): Result
  }

  object AddMagnet {
    implicit def fromMore[A, B >: A](more: List[B]): AddMagnet[A] { type Result = List[B] } = new AddMagnet[A] {
      type Result = List[B]
      def apply(box: Box[A]): Result = box.addMore[B](more)
    }

    implicit def fromMaybe[A, B >: A](maybe: Option[B]): AddMagnet[A] { type Result = List[B] } = new AddMagnet[A] {
      type Result = List[B]
      def apply(box: Box[A]): Result = box.addMaybe[B](maybe)
    }
  }

  sealed trait DescribeMagnet {
    def apply[A](box: Box[A]): String
  }

  object DescribeMagnet {
    implicit def fromWidth(width: Int): DescribeMagnet = new DescribeMagnet {
      def apply[A](box: Box[A]): String = box.describeWidth(width)
    }

    implicit def fromSuffix(suffix: String): DescribeMagnet = new DescribeMagnet {
      def apply[A](box: Box[A]): String = box.describeSuffix(suffix)
    }
  }
}

object Heads {
  /** Call it as `of(items: List[A]): Option[A]` or `of(entries: Map[K, V]): Option[V]`. */
  def of(magnet: OfMagnet): magnet.Result = magnet()

  private def ofItems[A](items: List[A]): Option[A] = items.headOption
  private def ofEntries[K, V](entries: Map[K, V]): Option[V] = entries.values.headOption

  sealed trait OfMagnet {
    type Result
    def apply(): Result
  }

  object OfMagnet {
    implicit def fromItems[A](items: List[A]): OfMagnet { type Result = Option[A] } = new OfMagnet {
      type Result = Option[A]
      def apply(): Result = ofItems[A](items)
    }

    implicit def fromEntries[K, V](entries: Map[K, V]): OfMagnet { type Result = Option[V] } = new OfMagnet {
      type Result = Option[V]
      def apply(): Result = ofEntries[K, V](entries)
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
