// scala: 2.12 2.13
// rejected

import scala.language.experimental.macros

object Checks {
  def all(ids: List[Int]): Int = macro Elsewhere.ids
  def all(names: List[String]): Int = macro Elsewhere.names
}
