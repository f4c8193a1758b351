// scala: 3

trait Parser:
  type Input
  def parse(input: Input): Int = 1

class Numbers extends Parser:
  class Input
  def parse(value: Int | String): Int = 2 // error: erasure-clash
