// scala: 3
// method: put
// declines: has a `@targetName` in a value class
import scala.annotation.targetName

final class Store(val id: Int) extends AnyVal:
  def put(names: List[String]): Int = names.size
  @targetName("putCodes") def put(codes: List[Int]): Int = codes.size
