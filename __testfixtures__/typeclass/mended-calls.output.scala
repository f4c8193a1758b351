import scala.annotation.implicitNotFound
import scala.annotation.tailrec

object Show {
  /** Takes a `String` or a `Long`. */
  def show[A](input: A)(implicit instance: CanShow[A]): String = instance(input)

  private def showText(text: String): String = "text " + text
  private def showNumber(number: Long): String = "number " + number

  @implicitNotFound("show takes String or Long, not ${A}")
  trait CanShow[-A] {
    def apply(input: A): String
  }

  object CanShow {
    implicit val forText: CanShow[String] = text => showText(text)
    implicit val forNumber: CanShow[Long] = number => showNumber(number)
    implicit val forInt: CanShow[Int] = number => showNumber(number.toLong)
  }

  /** Takes an `Int` or a `(Long, Long)`. */
  def area[A](input: A)(implicit instance: CanArea[A]): Long = instance(input)

  private def areaSide(side: Int): Long = side.toLong
  private def areaWidthAndHeight(width: Long, height: Long): Long = width * height

  @implicitNotFound("area takes Int or (Long, Long), not ${A}")
  trait CanArea[-A] {
    def apply(input: A): Long
  }

  object CanArea {
    implicit val forSide: CanArea[Int] = side => areaSide(side)
    implicit val forWidthAndHeight: CanArea[(Long, Long)] = args => areaWidthAndHeight(args._1, args._2)
  }

  /** Takes a `List[Int]` or a `List[String]`. */
  def row[A](input: A)(implicit instance: CanRow[A]): Vector[String] = instance(input)

  private def rowNumbers(numbers: List[Int]): Vector[String] = numbers.map(_ => "#").toVector
  private def rowWords(words: List[String]): Vector[String] = words.toVector

  @implicitNotFound("row takes List[Int] or List[String], not ${A}")
  trait CanRow[-A] {
    def apply(input: A): Vector[String]
  }

  object CanRow {
    implicit val forNumbers: CanRow[List[Int]] = numbers => rowNumbers(numbers)
    implicit val forWords: CanRow[List[String]] = words => rowWords(words)
  }

  /** Takes an `(Int => Int, Int)` or a `Set[Int]`. */
  def run[A](input: A)(implicit instance: CanRun[A]): Int = instance(input)

  private def runStepAndTimes(step: Int => Int, times: Int): Int = step(times)
  private def runIds(ids: Set[Int]): Int = ids.size

  @implicitNotFound("run takes (Int => Int, Int) or Set[Int], not ${A}")
  trait CanRun[-A] {
    def apply(input: A): Int
  }

  object CanRun {
    implicit val forStepAndTimes: CanRun[(Int => Int, Int)] = args => runStepAndTimes(args._1, args._2)
    implicit val forIds: CanRun[Set[Int]] = ids => runIds(ids)
  }

  /** Takes an `Int` or a `String`. */
  def down[A](steps: A)(implicit instance: CanDown[A]): Int = instance(steps)

  @tailrec
  private def downInt(steps: Int): Int = if (steps == 0) 0 else downInt(steps - 1)
  private def downString(steps: String): Int = down(steps.length)

  @implicitNotFound("down takes Int or String, not ${A}")
  trait CanDown[-A] {
    def apply(steps: A): Int
  }

  object CanDown {
    implicit val forInt: CanDown[Int] = steps => downInt(steps)
    implicit val forString: CanDown[String] = steps => downString(steps)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val four = 4
    val five: Short = 5
    println(List(Show.show(null), Show.show(input = "a"), Show.show(Option("b").getOrElse(""))).mkString(", "))
    println(List(Show.show(3), Show.show(four), Show.show(five: Long)).mkString(", "))
    println(List("c").map(Show.show(_)))
    println(s"${Show.area(3)} ${Show.area(2: Long, 3: Long)} ${Show.area(1L, 2L)}")
    println(Show.row(List(1)).apply(0) + " " + Show.row(List("1")).apply(0))
    println(Show.down(1000000) + Show.down("ab"))
    println(s"${Show.run((_ + 1): (Int => Int), 6)} ${Show.run(Set.empty[Int])}")
  }
}
