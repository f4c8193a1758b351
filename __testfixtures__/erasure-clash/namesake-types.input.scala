package metric { class Length }
package imperial { class Length }

trait Ruler {
  def sum(parts: List[metric.Length]): Int
}

abstract class DualRuler extends Ruler {
  def sum(parts: List[imperial.Length]): Int = 0 // error: erasure-clash
}

package shop {
  import metric.Length

  trait Cutter {
    def cut(pieces: List[Length]): Int
  }
}

package abroad {
  import imperial.Length

  abstract class InchCutter extends shop.Cutter {
    def cut(pieces: List[Length]): Int = 0 // error: erasure-clash
  }
}

package renamed {
  import imperial.{Length => Span}

  trait Splicer {
    def join(spans: List[Span]): Int
  }

  object Local {
    type Span = metric.Length

    abstract class Joiner extends Splicer {
      def join(spans: List[Local.Span]): Int = 0 // error: erasure-clash
    }
  }
}
