package lib {
  class Pool {
    def take(name: String, size: Int = Pool.Size, spare: Int = 0): String = s"$name $size $spare"
    def defaultTakeSize: Int = Pool.Size
    def take(id: Int): String = take(id, size = Pool.Size, spare = 0)
    def take(id: Int, size: Int): String = take(id, size, spare = 0)
    def take(id: Int, size: Int, spare: Int): String = s"$id $size $spare"

    def lend(name: String, size: Int = Limits.Most, spare: Int = 0): String = s"$name $size $spare"
    def defaultLendSize: Int = Limits.Most
    def lend(id: Int): String = lend(id, size = Limits.Most, spare = 0)
    def lend(id: Int, size: Int): String = lend(id, size, spare = 0)
    def lend(id: Int, size: Int, spare: Int): String = s"$id $size $spare"
  }
  object Pool { private val Size = 3 }
  private[lib] object Limits { val Most = 4 }
}

import lib._

object Main {
  def main(args: Array[String]): Unit = {
    val pool = new Pool
    println(pool.take("a", spare = 2))
    println(pool.take(1, size = pool.defaultTakeSize, spare = 2))
    println(pool.lend(1, size = pool.defaultLendSize, spare = 2))
    pool.lend("a", spare = 2)
  }
}
