// What generated programs for Scala 3 alone share.
package support

object Ids:
  opaque type UserId = String
  opaque type OrderId = String

  def user(text: String): UserId = text
  def order(text: String): OrderId = text
