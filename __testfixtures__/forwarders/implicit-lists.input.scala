// declines: are for implicit parameters

class Cache {
  def put(key: String)(implicit seconds: Int = 60): String = key + seconds
  def put(key: Long)(implicit seconds: Int = 120): String = key.toString + seconds
}
