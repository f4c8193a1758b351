import java.{util => ju}

class Names extends ju.ArrayList[String] {
  def addAll(codes: ju.Collection[Integer])(implicit dummy: DummyImplicit): Boolean = add(codes.iterator.next.toString)
}

object Main {
  def main(args: Array[String]): Unit = {
    val names = new Names
    names.addAll(ju.Arrays.asList(Integer.valueOf(1)))
    println(names)
  }
}
