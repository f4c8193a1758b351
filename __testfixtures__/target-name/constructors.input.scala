// scala: 3
// declines: a constructor cannot have a `@targetName`; `--form dummy-implicit` would work
class Route(val steps: List[Int]):
  def this(names: List[String]) = this(names.map(_.length))
