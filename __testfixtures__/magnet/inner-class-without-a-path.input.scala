// method: post
// method: apply
// declines: has a receiver that is no stable value

class Office(name: String) {
  class Desk {
    def post(text: String): String = name + text
    def post(room: Int): String = name + room
    def apply(text: String): String = name + text
    def apply(room: Int): String = name + room
  }
  def desk: Desk = new Desk
}

object Use {
  val desk: Office#Desk = new Office("a").desk
  val posted: String = desk.post(7)
  val applied: String = new Office("a").desk(7)
}
