import scala.language.implicitConversions

final case class Expiry(seconds: Int)

class Cache {
  /** Call it as `put(key: String, value: String)` or `put(key: String, value: Array[Byte])`. */
  def put(key: String, value: Cache.PutMagnet): String = value(this, key)

  private def putString(key: String, value: String)(implicit expiry: Expiry): String =
    s"$key=$value for ${expiry.seconds}"

  private def putByteArray(key: String, value: Array[Byte])(implicit expiry: Expiry): String =
    s"$key=${value.length} bytes for ${expiry.seconds}"
}

object Cache {
  sealed trait PutMagnet {
    def apply(cache: Cache, key: String): String
  }

  object PutMagnet {
    implicit def fromString(value: String)(implicit expiry: Expiry = Expiry(60)): PutMagnet = new PutMagnet {
      def apply(cache: Cache, key: String): String = cache.putString(key, value)(using expiry)
    }

    implicit def fromByteArray(value: Array[Byte])(implicit expiry: Expiry = Expiry(120)): PutMagnet = new PutMagnet {
      def apply(cache: Cache, key: String): String = cache.putByteArray(key, value)(using expiry)
    }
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
