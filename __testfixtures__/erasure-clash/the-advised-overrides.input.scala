import java.{util => ju}

abstract class Ledger[K, V] extends ju.AbstractMap[K, V] {
  override def putAll(more: ju.Map[_ <: K, _ <: V]): Unit = ()
}

class Names extends ju.ArrayList[String] {
  override def addAll(more: ju.Collection[_ <: String]): Boolean = true
}
