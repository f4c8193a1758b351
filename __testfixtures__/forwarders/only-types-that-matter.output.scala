import scala.concurrent.duration._

object Cache {
  def put(key: Any, ttl: Duration = 2.seconds, tags: Seq[String] = Nil, by: Option[Int] = None): String = s"$key $ttl $tags $by"
  def put(key: String): String = put(key, ttl = 1.second, tags = Nil, by = None)
  def put(key: String, ttl: Duration): String = put(key, ttl, tags = Nil, by = None)
  def put(key: String, ttl: Duration, tags: Seq[String]): String = put(key, ttl, tags, by = None)
  def put(key: String, ttl: Duration, tags: Seq[String], by: Option[Int]): String =
    s"$key $ttl $tags $by"

  def drop(key: Any, tags: List[String] = List("a")): String = s"wide $key $tags"
  def drop(key: String): String = drop(key, tags = (Nil: Seq[String]))
  def drop(key: String, tags: Seq[String]): String = s"narrow $key ${tags.size}"

  def isWhole: Boolean = true
  def make[A](): A = "made".asInstanceOf[A]
  def mix(key: Any, value: Any = 0, label: String = ""): String = s"any $key $value $label"
  def mix(key: String): String = mix(key, value = ((if (isWhole) 1 else 2.5): Any), label = (make(): String))
  def mix(key: String, value: Any): String = mix(key, value, label = (make(): String))
  def mix(key: String, value: Any, label: String): String = s"$key $value $label"

  def count(left: Any, seen: Seq[Int] = Nil, steps: Int = 0): String = s"any $left $seen $steps"
  def count(left: Int): String = count(left, seen = Nil, steps = 0)
  def count(left: Int, seen: Seq[Int]): String = count(left, seen, steps = 0)
  def count(left: Int, seen: Seq[Int], steps: Int): String =
    if (left == 0) s"$left $steps $seen" else count(left - 1, seen = Nil, steps = 0)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Cache.put("a"))
    println(Cache.drop("a"))
    println(Cache.mix("a"))
    println(Cache.count(2))
  }
}
