// cross
// prints: a 1 second List() None
// prints: narrow a 0
// prints: a 1 made
// prints: 0 0 List()
import scala.concurrent.duration._

object Cache {
  def put(key: Any, ttl: Duration = 2.seconds, tags: Seq[String] = Nil, by: Option[Int] = None): String = s"$key $ttl $tags $by"
  def put(key: String, ttl: Duration = 1.second, tags: Seq[String] = Nil, by: Option[Int] = None): String =
    s"$key $ttl $tags $by"

  def drop(key: Any, tags: List[String] = List("a")): String = s"wide $key $tags"
  def drop(key: String, tags: Seq[String] = Nil): String = s"narrow $key ${tags.size}"

  def isWhole: Boolean = true
  def make[A](): A = "made".asInstanceOf[A]
  def mix(key: Any, value: Any = 0, label: String = ""): String = s"any $key $value $label"
  def mix(key: String, value: Any = if (isWhole) 1 else 2.5, label: String = make()): String = s"$key $value $label"

  def count(left: Any, seen: Seq[Int] = Nil, steps: Int = 0): String = s"any $left $seen $steps"
  def count(left: Int, seen: Seq[Int] = Nil, steps: Int = 0): String =
    if (left == 0) s"$left $steps $seen" else count(left - 1)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Cache.put("a"))
    println(Cache.drop("a"))
    println(Cache.mix("a"))
    println(Cache.count(2))
  }
}
