// scala: 2.13
// says: write `override def putAll(more: ju.Map[_ <: K, _ <: V]): Unit`
// says: write `override def addAll(more: ju.Collection[_ <: String]): Boolean`
import java.{util => ju}

abstract class Ledger[K, V] extends ju.AbstractMap[K, V] {
  def putAll[K2 <: K, V2 <: V](more: ju.Map[K2, V2]): Unit = () // error: erasure-clash
}

class Names extends ju.ArrayList[String] {
  def addAll(more: ju.Collection[String]): Boolean = true // error: erasure-clash
}
