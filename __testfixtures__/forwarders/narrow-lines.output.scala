object Mailer {
  def send(to: Any, tries: Int = 1, queue: String = ""): String =
    s"any $to $tries $queue"

  @throws[IllegalStateException]
  @throws[IllegalArgumentException]
  def send(recipientAddress: String): String =
    send(
      recipientAddress,
      numberOfAttempts = 3,
      nameOfQueue = "first"
    )

  @throws[IllegalStateException]
  @throws[IllegalArgumentException]
  def send(
      recipientAddress: String, numberOfAttempts: Int
  ): String =
    send(
      recipientAddress,
      numberOfAttempts,
      nameOfQueue = "first"
    )

  /** Sends to an address. */
  @throws[IllegalStateException]
  @throws[IllegalArgumentException]
  def send(
      recipientAddress: String,
      numberOfAttempts: Int,
      nameOfQueue: String
  ): String = s"$recipientAddress $numberOfAttempts $nameOfQueue"
}

object Main {
  def main(args: Array[String]): Unit = println(Mailer.send("a"))
}
// file: .scalafmt.conf
maxColumn = 60
