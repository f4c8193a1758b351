final case class Locale(code: String)

object Store {
  def put(words: String*)(implicit locale: Locale): String = s"${words.head} ${locale.code}"
  def put(codes: Int*)(implicit locale: Locale, dummy: DummyImplicit): String = s"${codes.head} ${locale.code}"
}

object Main {
  def main(args: Array[String]): Unit = println(Store.put(1)(Locale("fr"), DummyImplicit.dummyImplicit))
}
