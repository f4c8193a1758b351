// scala: 3

given Ordering[List[Int]] = Ordering.by(_.sum)
given Ordering[List[String]] = Ordering.by(_.size)
