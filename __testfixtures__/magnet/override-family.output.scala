// file: Store.scala
import scala.language.implicitConversions

trait Store[K] {

  /**
   * Drops entries by key.
   * Call it as `evict(keys: Set[K], quietly: Boolean)`.
   *
   * Drops entries by number.
   * Call it as `evict(ids: Set[Long], quietly: Boolean)`.
   */
  def evict(magnet: Store.EvictMagnet[K], quietly: Boolean): String = magnet(this, quietly)

  /** Drops entries by key. */
  protected def evictKeys(keys: Set[K], quietly: Boolean): String

  /** Drops entries by number. */
  protected def evictIds(ids: Set[Long], quietly: Boolean): String
}

object Store {
  sealed trait EvictMagnet[K] {
    def apply(store: Store[K], quietly: Boolean): String
  }

  object EvictMagnet {
    implicit def fromKeys[K](keys: Set[K]): EvictMagnet[K] = new EvictMagnet[K] {
      def apply(store: Store[K], quietly: Boolean): String = store.evictKeys(keys, quietly)
    }

    implicit def fromIds[K](ids: Set[Long]): EvictMagnet[K] = new EvictMagnet[K] {
      def apply(store: Store[K], quietly: Boolean): String = store.evictIds(ids, quietly)
    }
  }
}
// file: DiskStore.scala
class DiskStore extends Store[String] {
  override protected def evictIds(numbers: Set[Long], silent: Boolean): String = "disk ids " + numbers.size
  override protected def evictKeys(keys: Set[String], silent: Boolean): String = "disk keys " + keys.size
}

class LoggedStore extends DiskStore {
  override protected def evictIds(ids: Set[Long], silent: Boolean): String = "logged " + super.evictIds(ids, silent)
  override protected def evictKeys(keys: Set[String], silent: Boolean): String =
    "logged " + super.evictKeys(keys, silent)
}
// file: Main.scala
object Main {
  val empty: Store[Char] = new Store[Char] {
    protected def evictKeys(keys: Set[Char], quietly: Boolean): String = "none"
    protected def evictIds(ids: Set[Long], quietly: Boolean): String = "nothing"
  }

  def main(args: Array[String]): Unit = {
    val store = new LoggedStore
    println(store.evict(Set("k"), true))
    println(store.evict(Set(1L, 2L), quietly = false))
    println(empty.evict(Set('c'), true) + " " + empty.evict(Set(3L), true))
  }
}
