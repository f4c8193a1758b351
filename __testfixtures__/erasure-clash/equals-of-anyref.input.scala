// scala: 3
// says: write `override def equals(other: Any): Boolean`

class Point:
  def equals(other: AnyRef): Boolean = true // error: erasure-clash
