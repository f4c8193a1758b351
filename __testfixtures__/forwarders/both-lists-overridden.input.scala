// scala: 3
// prints: 1-7-disk
// prints: 1-2-disk
// prints: a+3

trait Store:
  def put(text: String, mark: String = "+")(times: Int = 3): String = text + mark + times
  def put(id: Int, mark: String = "-")(times: Int = 2): String = s"$id$mark$times"

class Disk extends Store:
  override def put(text: String, mark: String)(times: Int): String = text + mark + times
  override def put(id: Int, mark: String)(times: Int): String = s"$id$mark$times-disk"

@main def Main(): Unit =
  println(Disk().put(1)(7))
  println(Disk().put(1)())
  println(Disk().put("a")(3))
