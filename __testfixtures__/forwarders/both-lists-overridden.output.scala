trait Store:
  def put(text: String, mark: String = "+")(times: Int = 3): String = text + mark + times
  def put(id: Int)(): String = put(id, mark = "-")(times = 2)
  def put(id: Int)(times: Int): String = put(id, mark = "-")(times)
  def put(id: Int, mark: String)(): String = put(id, mark)(times = 2)
  def put(id: Int, mark: String)(times: Int): String = s"$id$mark$times"

class Disk extends Store:
  override def put(text: String, mark: String)(times: Int): String = text + mark + times
  override def put(id: Int)(): String = put(id, mark = "-")(times = 2)
  override def put(id: Int)(times: Int): String = put(id, mark = "-")(times)
  override def put(id: Int, mark: String)(): String = put(id, mark)(times = 2)
  override def put(id: Int, mark: String)(times: Int): String = s"$id$mark$times-disk"

@main def Main(): Unit =
  println(Disk().put(1)(7))
  println(Disk().put(1)())
  println(Disk().put("a")(3))
