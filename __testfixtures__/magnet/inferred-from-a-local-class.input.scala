// scala: 2.12 2.13
// declines: may infer a type from this local class
object Tasks {
  val anonymous = new Runnable {
    def count(ids: List[Int]): Int = ids.sum
    def count(names: List[String]): Int = names.size
    def run(): Unit = println(count(List(1)))
  }

  val local = {
    class Task extends Runnable {
      def count(ids: List[Int]): Int = ids.sum
      def count(names: List[String]): Int = names.size
      def run(): Unit = println(count(List(1)))
    }
    new Task
  }
}
