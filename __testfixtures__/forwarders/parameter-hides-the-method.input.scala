// scala: 3
// declines: could not be handed on to it with their arguments; rename it

def scale(scale: Int => Int, times: Int = 1): Int = scale(times)
def scale(scale: String, times: Int = 2): Int = scale.length * times
