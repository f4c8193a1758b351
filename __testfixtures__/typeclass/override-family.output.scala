// file: Store.scala
import scala.annotation.implicitNotFound

trait Store[K] {

  /**
   * Drops entries by key.
   * Call it as `evict(keys: Set[K], quietly: Boolean)`.
   *
   * Drops entries by number.
   * Call it as `evict(ids: Set[Long], quietly: Boolean)`.
   */
  def evict[A](input: A, quietly: Boolean)(implicit instance: Store.CanEvict[K, A]): String =
    instance(this, input, quietly)

  /** Drops entries by key. */
  protected def evictKeys(keys: Set[K], quietly: Boolean): String

  /** Drops entries by number. */
  protected def evictIds(ids: Set[Long], quietly: Boolean): String
}

object Store {
  @implicitNotFound("evict takes Set[K] or Set[Long], not ${A}")
  trait CanEvict[K, A] {
    def apply(store: Store[K], input: A, quietly: Boolean): String
  }

  object CanEvict {
    implicit def forKeys[K, A <: Set[K]]: CanEvict[K, A] = (store, keys, quietly) => store.evictKeys(keys, quietly)
    implicit def forIds[K, A <: Set[Long]]: CanEvict[K, A] = (store, ids, quietly) => store.evictIds(ids, quietly)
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
