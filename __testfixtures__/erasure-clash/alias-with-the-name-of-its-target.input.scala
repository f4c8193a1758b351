// says: `Batch` is an alias of `model.Batch`

object model { class Batch[A] }

object Store {
  type Batch[A] = model.Batch[A]
  def put(codes: Batch[Int]): Int = 1
  def put(names: Batch[String]): Int = 2 // error: erasure-clash
}
