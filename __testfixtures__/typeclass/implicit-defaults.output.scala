import scala.annotation.implicitNotFound

final case class Expiry(seconds: Int)

class Cache {
  /** Call it as `put(key: String, value: String)` or `put(key: String, value: Array[Byte])`. */
  def put[A](key: String, value: A)(implicit instance: Cache.CanPut[A]): String = instance(this, value, key)

  private def putString(key: String, value: String)(implicit expiry: Expiry): String =
    s"$key=$value for ${expiry.seconds}"

  private def putByteArray(key: String, value: Array[Byte])(implicit expiry: Expiry): String =
    s"$key=${value.length} bytes for ${expiry.seconds}"
}

object Cache {
  @implicitNotFound("put takes String or Array[Byte], not ${A}")
  trait CanPut[-A] {
    def apply(cache: Cache, value: A, key: String): String
  }

  object CanPut {
    implicit def forString(implicit expiry: Expiry = Expiry(60)): CanPut[String] =
      (cache, value, key) => cache.putString(key, value)(using expiry)

    implicit def forByteArray(implicit expiry: Expiry = Expiry(120)): CanPut[Array[Byte]] =
      (cache, value, key) => cache.putByteArray(key, value)(using expiry)
  }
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
