// scala: 3

object Tool:
  def run(codes: Seq[Int]): Unit = println(codes)
  @main def run(names: String*): Unit = println(names)
