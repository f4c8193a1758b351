// scala: 3

import scala.annotation.targetName

object Totals:
  @targetName("sum") def total(codes: List[Int]): Int = codes.sum
  @targetName("""sum""") def total(words: List[String]): Int = words.size // error: erasure-clash
