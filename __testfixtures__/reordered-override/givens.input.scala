// scala: 3
trait Merge[A]:
  def merge(base: A, update: A): A
  extension (self: A) def minus(other: A): A

given Merge[Int] with
  def merge(update: Int, base: Int): Int = update // warning: reordered-override
  extension (other: Int) def minus(self: Int): Int = self - other // warning: reordered-override

given Merge[String] = new Merge[String]:
  def merge(update: String, base: String): String = update // warning: reordered-override
  extension (self: String) def minus(other: String): String = self
