// prints: a 3 2
// prints: 1 3 2
// prints: 1 4 2
package lib {
  class Pool {
    def take(name: String, size: Int = Pool.Size, spare: Int = 0): String = s"$name $size $spare"
    def take(id: Int, size: Int = Pool.Size, spare: Int = 0): String = s"$id $size $spare"

    def lend(name: String, size: Int = Limits.Most, spare: Int = 0): String = s"$name $size $spare"
    def lend(id: Int, size: Int = Limits.Most, spare: Int = 0): String = s"$id $size $spare"
  }
  object Pool { private val Size = 3 }
  private[lib] object Limits { val Most = 4 }
}

import lib._

object Main {
  def main(args: Array[String]): Unit = {
    val pool = new Pool
    println(pool.take("a", spare = 2))
    println(pool.take(1, spare = 2))
    println(pool.lend(1, spare = 2))
    pool.lend("a", spare = 2)
  }
}
