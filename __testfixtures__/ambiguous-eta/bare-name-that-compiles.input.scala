// scala: 3
trait Lookup:
  def finder: Int => String

object Users extends Lookup:
  def find(id: Int): String = id.toString
  def find(name: String, limit: Int): String = name.take(limit)
  val typed: Int => String = find
  val finder = find
  def hidden(find: Int) = find

  def show(id: Int): String = id.toString
  def show(value: Any): String = value.toString
  val specific = show

  def size: Int = 1
  def size(unit: String): Int = unit.length
  val parameterless = size

  def page(number: Int): Int = number
  def page(using DummyImplicit): Int = 1
  val contextual = page
