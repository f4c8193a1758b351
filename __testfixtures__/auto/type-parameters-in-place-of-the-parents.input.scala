// declines: it looks meant to override the inherited method

class Base[A] { def add(values: List[A]): Int = 1 }
class Shadowing[A] extends Base[A] { def add[B](values: List[B]): Int = 2 }

class Cache[K, V] extends java.util.HashMap[K, V] {
  def containsKey(key: K): Boolean = true
}
