import { differences } from '../../scripts/compare-outline/compare';
import { scalametaEntries } from '../../scripts/compare-outline/scalameta-entries';
import { sourceOf } from './support';

const BRACES = `package shop
import scala.collection.{mutable => m}

@deprecated("old", "1")
sealed abstract class Store[+A: Ordering] @Inject() (val name: String = "}")(implicit log: Log)
    extends Base(new Hook { def run(): Unit = () })
    with Closeable { self: Registry =>
  def this() = this("store")
  type Key <: Comparable[Key]
  private[this] var (hits, misses) = (0, 0)
  def find[B >: A](key: => Key, tags: String*)(limit: Int = 10): Option[B] =
    cache.get(key) orElse
      load(key) match {
      case found @ Some(_) if tags.forall { tag => val known = true; known } => found
      case _ =>
        lazy val page = <p class={name}>{ def title = name; title }</p>
        None
    }
  def close() { log.info(s"closed \${new Counter { val count = hits }}") }
}`;

const INDENTATION = `package shop

enum Size derives CanEqual:
  case Small, Large
  case Custom(width: Int) extends Size

object Size:
  opaque type Width = Int
  given order: Ordering[Size] with
    def compare(a: Size, b: Size): Int =
      def rank(size: Size) = size match
        case Small => 0
        case _ =>
      rank(a) - rank(b)
    end compare
  given [A](using Show[A]): Show[List[A]] = new Show:
    def show(as: List[A]) = as.map: a =>
      val text = a.toString
      text
  extension (size: Size)
    transparent inline def +(inline more: Int)(using Context): Size =
      if more > 0 then
        val wider = Large
        wider
      else size
  export Units.*
end Size`;

test.each([
  ['2.13', BRACES, 16],
  ['3', INDENTATION, 18],
])('the outline of Scala %s agrees with scalameta', (version, text, count) => {
  const entries = scalametaEntries(text, version === '3');
  expect(entries).toHaveLength(count);
  expect(differences(sourceOf(text, [version]), entries)).toEqual([]);
});

test('the comparison reports a difference from both sides', () => {
  expect(differences(sourceOf('class A { def f = 1 }'), scalametaEntries('class A { val f = 1 }', false))).toEqual([
    expect.stringMatching(/^Code.scala:1:11-1:20 def f.*\(outline\)$/),
    expect.stringMatching(/^Code.scala:1:11-1:20 val f.*\(scalameta\)$/),
  ]);
});
