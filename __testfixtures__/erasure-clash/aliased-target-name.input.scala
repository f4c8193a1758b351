// scala: 3

import scala.annotation.targetName

type jvmName = targetName

object Totals:
  def total(codes: List[Int]): Int = codes.sum
  @jvmName("totalOfWords") def total(words: List[String]): Int = words.size
