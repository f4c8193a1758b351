import scala.annotation.implicitNotFound
import scala.annotation.tailrec

object Show {
  /** Call it as `show(text: String)` or `show(number: Long)`. */
  def show[A](input: A)(implicit instance: CanShow[A]): String = instance(input)

  private def showText(text: String): String = "text " + text
  private def showNumber(number: Long): String = "number " + number

  /** Call it as `area(side: Int)` or `area(width: Long, height: Long)`. */
  def area[A](input: A)(implicit instance: CanArea[A]): Long = instance(input)

  private def areaSide(side: Int): Long = side.toLong
  private def areaWidthAndHeight(width: Long, height: Long): Long = width * height

  /** Call it as `row(numbers: List[Int])` or `row(words: List[String])`. */
  def row[A](input: A)(implicit instance: CanRow[A]): Vector[String] = instance(input)

  private def rowNumbers(numbers: List[Int]): Vector[String] = numbers.map(_ => "#").toVector
  private def rowWords(words: List[String]): Vector[String] = words.toVector

  /** Call it as `run(step: Int => Int, times: Int)` or `run(ids: Set[Int])`. */
  def run[A](input: A)(implicit instance: CanRun[A]): Int = instance(input)

  private def runStepAndTimes(step: Int => Int, times: Int): Int = step(times)
  private def runIds(ids: Set[Int]): Int = ids.size

  /** Call it as `down(steps: Int)` or `down(steps: String)`. */
  def down[A](steps: A)(implicit instance: CanDown[A]): Int = instance(steps)

  @tailrec
  private def downInt(steps: Int): Int = if (steps == 0) 0 else downInt(steps - 1)
  private def downString(steps: String): Int = down(steps.length)

  @implicitNotFound("show takes String or Long, not ${A}")
  trait CanShow[-A] {
    def apply(input: A): String
  }

  object CanShow {
    implicit val forText: CanShow[String] = text => showText(text)
    implicit val forNumber: CanShow[Long] = number => showNumber(number)
    implicit val forInt: CanShow[Int] = number => showNumber(number.toLong)
  }

  @implicitNotFound("area takes Int or (Long, Long), not ${A}")
  trait CanArea[-A] {
    def apply(input: A): Long
  }

  object CanArea {
    implicit val forSide: CanArea[Int] = side => areaSide(side)

    implicit val forWidthAndHeight: CanArea[(Long, Long)] =
      { case (width, height) => areaWidthAndHeight(width, height) }
  }

  @implicitNotFound("row takes List[Int] or List[String], not ${A}")
  trait CanRow[-A] {
    def apply(input: A): Vector[String]
  }

  object CanRow {
    implicit val forNumbers: CanRow[List[Int]] = numbers => rowNumbers(numbers)
    implicit val forWords: CanRow[List[String]] = words => rowWords(words)
  }

  @implicitNotFound("run takes (Int => Int, Int) or Set[Int], not ${A}")
  trait CanRun[-A] {
    def apply(input: A): Int
  }

  object CanRun {
    implicit val forStepAndTimes: CanRun[(Int => Int, Int)] = { case (step, times) => runStepAndTimes(step, times) }
    implicit val forIds: CanRun[Set[Int]] = ids => runIds(ids)
  }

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
    println(List(Show.show(null), Show.show("a"), Show.show(Option("b").getOrElse(""))).mkString(", "))
    println(List(Show.show(3), Show.show(four), Show.show(five.toLong)).mkString(", "))
    println(List("c").map(Show.show(_)))
    println(s"${Show.area(3)} ${Show.area(2L, 3L)} ${Show.area(1L, 2L)}")
    println(Show.row(List(1)).apply(0) + " " + Show.row(List("1")).apply(0))
    println(Show.down(1000000) + Show.down("ab"))
    println(s"${Show.run((_: Int) + 1, 6)} ${Show.run(Set.empty[Int])}")
  }
}
