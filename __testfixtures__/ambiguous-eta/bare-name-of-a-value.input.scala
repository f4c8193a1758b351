// scala: 3
class Parameter(size: Int):
  def size(unit: String): Int = unit.length
  def size(scale: Long, offset: Int): Int = scale.toInt + offset
  val own = size

object Module:
  object size
  def size(unit: String): Int = unit.length
  def size(scale: Long, offset: Int): Int = scale.toInt + offset
  val module = size

class Inherited extends javax.swing.DefaultListModel[String]:
  def size(unit: String): Int = unit.length
  def size(scale: Long, offset: Int): Int = scale.toInt + offset
  private val inherited = size
  def twice: Int = 2 * inherited

trait Sized:
  def size: Int

trait SelfTyped:
  self: Sized =>
  def size(unit: String): Int = unit.length
  def size(scale: Long, offset: Int): Int = scale.toInt + offset
  val own = size
