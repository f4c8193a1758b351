// scala: 2.12 2.13 3

// file: shop/Sink.java
package shop;

import java.util.List;

public abstract class Sink<T> {
  public abstract int accept(List<T> rows);
  public int log(Object value, String... tags) { return 0; }
}
// file: shop/Counter.scala
package shop

class Counter extends Sink[String] {
  def accept(rows: java.util.List[String]): Int = rows.size
  def accept(ids: java.util.List[Integer]): Int = ids.size // error: erasure-clash
  override def log(value: Any, tags: String*): Int = tags.size
}
