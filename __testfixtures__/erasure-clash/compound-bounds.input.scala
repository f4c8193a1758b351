trait Sized
trait Named
class Config

abstract class Store {
  type Item <: Sized with Config
  def put(item: Item): Int
  def put(config: Config): Int // error: erasure-clash
}

trait Widget[C] { def mount(config: C with Sized): Int = 1 }
trait Mountable { def mount(config: Any): Int = 2 }
class Gauge extends Widget[Named] with Mountable // error: erasure-clash
