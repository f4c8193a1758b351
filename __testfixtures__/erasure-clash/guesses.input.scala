// rejected

import effects.IO

object Jobs {
  def run(job: IO[Int]): Int = 1
  def run(job: IO[String]): Int = 2 // warning: erasure-clash

  def start(job: IO[Int], ids: List[Int]): IO[Unit] = ???
  def start(job: IO[Int], names: List[String]): IO[Unit] = ??? // error: erasure-clash

  def send(ids: List[Int]) = effects.launch(ids)
  def send(names: List[String]) = effects.launch(names) // warning: erasure-clash
}
