// cross
// method: Cache.put
// prints: k=v for 60, k=2 bytes for 120, k=v for 5

final case class Expiry(seconds: Int)

class Cache {
  def put(key: String, value: String)(implicit expiry: Expiry = Expiry(60)): String =
    s"$key=$value for ${expiry.seconds}"

  def put(key: String, value: Array[Byte])(implicit expiry: Expiry = Expiry(120)): String =
    s"$key=${value.length} bytes for ${expiry.seconds}"
}

object Main {
  def brief(cache: Cache): String = {
    implicit val expiry: Expiry = Expiry(5)
    cache.put("k", "v")
  }

  def main(args: Array[String]): Unit = {
    val cache = new Cache
    println(List(cache.put("k", "v"), cache.put("k", Array[Byte](1, 2)), brief(cache)).mkString(", "))
  }
}
