package quiet

object Above {
  def add(names: List[String]): Int = 1
  // scala-overloads: ignore erasure-clash -- with a reason
  def add(codes: List[Int]): Int = 2
}

object Behind {
  def add(names: List[String]): Int = 1 // scala-overloads: ignore
  def add(codes: List[Int]): Int = 2
}

// scala-overloads: ignore erasure-clash, dead-default
object Several {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
  def fetch(id: Int): String = "a"
  def fetch(id: Int, retries: Int = 3): String = "b"
}

@SuppressWarnings(Array("scala-overloads:erasure-clash"))
object Annotated {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
}

object AnnotatedForAll {
  def fetch(id: Int): String = "a"
  @SuppressWarnings(Array("scala-overloads"))
  def fetch(id: Int, retries: Int = 3): String = "b"
}
