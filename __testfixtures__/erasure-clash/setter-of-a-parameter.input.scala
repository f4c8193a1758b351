class Playlist(var tracks: List[Int])

class NamedPlaylist extends Playlist(Nil) {
  def tracks_=(titles: List[String]): Unit = () // error: erasure-clash
}
