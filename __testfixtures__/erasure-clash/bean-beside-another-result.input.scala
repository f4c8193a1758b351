// scala: 3
// rule: erasure-clash
import scala.beans.BeanProperty

class Counter:
  @BeanProperty var count: Int = 0
  def getCount: Long = count.toLong
