// prints: a 3 first
object Mailer {
  def send(to: Any, tries: Int = 1, queue: String = ""): String =
    s"any $to $tries $queue"

  /** Sends to an address. */
  @throws[IllegalStateException]
  @throws[IllegalArgumentException]
  def send(
      recipientAddress: String,
      numberOfAttempts: Int = 3,
      nameOfQueue: String = "first"
  ): String = s"$recipientAddress $numberOfAttempts $nameOfQueue"
}

object Main {
  def main(args: Array[String]): Unit = println(Mailer.send("a"))
}
// file: .scalafmt.conf
maxColumn = 60
