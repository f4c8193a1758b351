// scala: 2.13 3
// declines: would lose its literal type

object Verbs {
  def send(verb: "get"): String = verb
  def send(verb: "put"): String = verb
}
