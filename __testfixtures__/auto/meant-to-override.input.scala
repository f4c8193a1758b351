// declines: it looks meant to override the inherited method
import java.{util => ju}

abstract class Ledger[K, V] extends ju.AbstractMap[K, V] {
  def putAll[K2 <: K, V2 <: V](more: ju.Map[K2, V2]): Unit = ()
}
