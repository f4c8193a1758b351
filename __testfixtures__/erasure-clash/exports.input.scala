// scala: 3
// says: leave it out of the `export` with `read as _`

class Scanner[A]:
  def read(codes: List[Int]): String = "codes"
  def take(value: A): String = "value"

class Named(scanner: Scanner[Int]):
  export scanner.read
  def read(labels: List[String]): String = "labels" // error: erasure-clash

class Everything(scanner: Scanner[Set[Int]]):
  export scanner.*
  def take(labels: Set[String]): String = "labels" // error: erasure-clash

class Renamed(scanner: Scanner[Int]):
  export scanner.{read as scan}
  def scan(labels: List[String]): String = "labels" // error: erasure-clash
