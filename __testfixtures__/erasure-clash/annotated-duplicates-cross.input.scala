// scala: 2.13 3
// cross
import scala.annotation.StaticAnnotation

class expand extends StaticAnnotation

object Templates {
  @expand def add(x: Int): Int = 1
  @expand def add(y: Int): Int = 2 // warning: erasure-clash

  @inline def scale(x: Int): Int = 1
  @inline def scale(y: Int): Int = 2 // error: erasure-clash
}
