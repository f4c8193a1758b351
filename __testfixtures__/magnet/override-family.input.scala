// cross
// prints: logged disk keys 1
// prints: logged disk ids 2
// prints: none nothing
// file: Store.scala
trait Store[K] {

  /** Drops entries by key. */
  def evict(keys: Set[K], quietly: Boolean): String

  /** Drops entries by number. */
  def evict(ids: Set[Long], quietly: Boolean): String
}
// file: DiskStore.scala
class DiskStore extends Store[String] {
  override def evict(numbers: Set[Long], silent: Boolean): String = "disk ids " + numbers.size
  override def evict(keys: Set[String], silent: Boolean): String = "disk keys " + keys.size
}

class LoggedStore extends DiskStore {
  override def evict(ids: Set[Long], silent: Boolean): String = "logged " + super.evict(ids, silent)
  override def evict(keys: Set[String], silent: Boolean): String = "logged " + super.evict(keys, silent)
}
// file: Main.scala
object Main {
  val empty: Store[Char] = new Store[Char] {
    def evict(keys: Set[Char], quietly: Boolean): String = "none"
    def evict(ids: Set[Long], quietly: Boolean): String = "nothing"
  }

  def main(args: Array[String]): Unit = {
    val store = new LoggedStore
    println(store.evict(Set("k"), true))
    println(store.evict(ids = Set(1L, 2L), silent = false))
    println(empty.evict(Set('c'), true) + " " + empty.evict(Set(3L), true))
  }
}
