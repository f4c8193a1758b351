// declines: depends on `the key`

trait Key { type Value }
object Key extends Key

class Store {
  def get(id: Int, `the key`: Key = Key): Option[`the key`.Value] = None
  def get(id: Any, `the key`: Key = Key): Option[`the key`.Value] = None
}
