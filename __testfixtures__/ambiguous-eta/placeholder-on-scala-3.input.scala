// scala: 3
def clip(text: String): String = text
def clip(text: String, length: Int): String = text

val short = List(clip(_, 2))
