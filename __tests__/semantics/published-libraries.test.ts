import path from 'node:path';
import { compareCalls, projectOf } from '../../scripts/compare-calls/compare';
import { compilerUses } from '../../scripts/compare-calls/compiler-uses';
import { describeComparison } from '../../scripts/compare-calls/report';
import { resolveLibraries } from '../../scripts/compilers/classpath';
import { withOptions } from '../../scripts/compilers/options';
import { check, fix } from '../../src';
import { Libraries } from '../../src/libraries/classpath';
import { compileAndRun, describeWithCompilers } from '../support/compilers';
import { findingsOf, source } from './stubs';

const SHARED = ['org.typelevel::cats-core:2.13.0', 'com.google.guava:guava:33.5.0-jre'];
const LIBRARIES = { '2.13': [...SHARED, 'dev.zio::zio:2.1.27'], '3': [...SHARED, 'dev.zio::zio:2.1.21'] };

/** A comment announces each finding. */
const FAULTY = `import cats.{Id, Show}
import cats.data._
import cats.syntax.all._
import com.google.common.base.Converter
import zio.{Task, UIO}

object Label {
  def of(value: Id[Int]): String = "number"
  def of(value: Id[String]): String = "text"
}
object Retry {
  def attempts(job: Task[Int]): String = "task"
  def attempts(job: UIO[String]): String = "uio" // error erasure-clash
}
object Sizes {
  def of(ids: NonEmptyChain[Int]): Vector[Int] = Vector(1)
  def of(names: NonEmptySet[String]): Vector[Int] = Vector(2) // error erasure-clash
  val first: Int = of("a".pure[NonEmptyList].toNes)(0)
}
final class Tags extends Show[List[String]] {
  def show(codes: List[Int]): String = "codes"
  def show(tags: List[String]): String = "tags" // error erasure-clash
}
abstract class Digits extends Converter[String, Integer] {
  def convertAll(codes: java.lang.Iterable[Character]): java.lang.Iterable[Integer] = null // error erasure-clash
}
object ByLength extends cats.kernel.Order[String] {
  def compare(y: String, x: String): Int = x.length - y.length // warning reordered-override
}
`;

const CALLS = `import cats.data._
import cats.implicits._
import com.google.common.collect.{ImmutableList, ImmutableMap}
import zio.{Chunk, Ref, ZIO}

object Calls {
  def f(x: Int): Int = 1
  def f(x: String): Int = 2
  def f(x: Option[Int]): Int = 3
  def f(x: NonEmptyList[String]): Int = 4
  def f(x: cats.Show[Long]): Int = 5

  f(1.some)
  f(1 |+| 2)
  f(1.show)
  f("a".pure[NonEmptyList])
  f((1.some, 2.some).mapN(_ + _))
  f(NonEmptyChain("a").head)
  f(NonEmptySet.one("a").length)
  f((n: Long) => n.toString)
  f(State.get[Int].runA(1).value)
  f(ImmutableList.of("a").get(0))
  f(ImmutableMap.builder[Integer, String]().build().get(1))
  f(Chunk(1, 2).headOption)
  List(1, 2).traverse(n => Option(f(n)))
  ZIO.attempt("a").map(text => f(text))
  ZIO.serviceWith[String](text => f(text))
  for (ref <- Ref.make(1); n <- ref.get) yield f(n)
}
`;

describeWithCompilers('with the jars of cats, ZIO and Guava', () => {
  describe.each(Object.keys(LIBRARIES))('on Scala %s', (version) => {
    let jars;
    beforeAll(async () => {
      jars = await resolveLibraries(version, LIBRARIES[version]);
    });
    const opened = () => new Libraries(fail).classpath(jars);
    const usesIn = (sources) => compilerUses(compileAndRun, { version, sources, jars, options: [] });

    test('the findings are those that are announced, with the prefilter on and off', () => {
      const findings = findingsOf(source(FAULTY, opened(), { versions: [version] }));
      expect(findings.map(({ line, level, rule }) => `${line} ${level} ${rule}`)).toEqual(
        FAULTY.split('\n').flatMap((text, index) =>
          text.includes('// ') ? `${index + 1} ${text.split('// ')[1]}` : [],
        ),
      );
    });

    test('a plain fix makes the code compile', async () => {
      const options = { scala: version, classpath: jars };
      const { files } = fix({ 'Code.scala': FAULTY }, options);
      expect(check(files, options).findings.map(({ rule }) => rule)).toEqual(['reordered-override']);
      const compiled = (sources) =>
        compileAndRun(version, withOptions(sources, ['-nowarn', '-classpath', jars.join(path.delimiter)]));
      expect(await compiled({ 'Code.scala': FAULTY })).toMatchObject({ status: 'rejected' });
      expect(await compiled(files)).not.toMatchObject({ status: 'rejected' });
    });

    test('each call means what the compiler says', async () => {
      const sources = { 'Calls.scala': CALLS };
      const comparisons = compareCalls(projectOf(version, sources, opened()).view(version), await usesIn(sources));
      const missed = comparisons.filter(({ status }) => status !== 'right');
      expect(missed.map((each) => describeComparison(sources, each))).toEqual([]);
      expect(comparisons).toHaveLength(16);
    });
  });
});

function fail(notice: string): never {
  throw new Error(notice);
}
