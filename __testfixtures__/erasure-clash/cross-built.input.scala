// scala: 2.12 2.13
// cross

object Playlist {
  def of(tracks: scala.collection.Seq[String]): Int = tracks.size
  def of(tracks: Int*): Int = tracks.sum // error: erasure-clash

  def from(tracks: scala.collection.immutable.Seq[String]): Int = tracks.size
  def from(tracks: Int*): Int = tracks.sum // error: erasure-clash
}
