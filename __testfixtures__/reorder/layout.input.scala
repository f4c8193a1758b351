// prints: 1 2 3
// prints: 1 2 3!
// prints: 10 2 30
// note: these calls change behaviour
class Box {
  def size(width: Int = 1, height: Int = 2, depth: Int = 3): String = s"$width $height $depth"
}

class Crate extends Box {
  override def size(
      // Front to back.
      depth: Int = 30, // in mm
      @unchecked width: Int = 10,
      height: Int /* upright */ = 20 // without the lid
  ): String = s"$width $height $depth"
}

class Loud extends Crate {
  override def size(depth: Int, /* across */ width: Int, height: Int): String = s"$width $height $depth!"
}

object Main {
  def main(args: Array[String]): Unit = {
    val boxes: List[Box] = List(new Crate, new Loud)
    boxes.foreach((box: Box) => println(box.size(1, 2, 3)))
    println(new Crate().size(height = 2))
  }
}
