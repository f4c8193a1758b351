// declines: is `extern`, and its signature is that of a C function

class extern extends scala.annotation.StaticAnnotation
class Ptr[A]

@extern
object libc {
  def free(bytes: Ptr[Byte]): Unit = ???
  def free(numbers: Ptr[Int]): Unit = ???
}
