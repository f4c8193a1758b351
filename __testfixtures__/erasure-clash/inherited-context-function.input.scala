// scala: 3

class Base:
  def handler(names: List[String]): Int ?=> String = "names"

class Derived extends Base:
  def handler(codes: List[Int]): Int => String = _.toString
