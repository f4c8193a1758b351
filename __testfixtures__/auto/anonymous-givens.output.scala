given Ordering[List[Int]] = Ordering.by(_.sum)
given stringListOrdering: Ordering[List[String]] = Ordering.by(_.size)
