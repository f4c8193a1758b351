object Generated {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
}
