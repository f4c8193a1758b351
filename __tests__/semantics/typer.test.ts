import { SCALA_VERSIONS } from '../../src/model/source';
import { expectedTypeAt, expressionsIn, showType, typeOf, widened } from '../../src/semantics';
import { compileAndRun, describeWithCompilers } from '../support/compilers';
import { errorsIn, open, rowsFor } from './support';

const PRELUDE = `import scala.concurrent.{ExecutionContext, Future}
class Animal; class Dog extends Animal; class Cat extends Animal
case class User(name: String, age: Int)
case class Box[A](value: A) { def map[B](f: A => B): Box[B] = Box(f(value)) }
trait Task { def run(n: Long): String }
trait Show[A] { def sample: A }
object Show { implicit val dogs: Show[Dog] = null }
object Even { def unapply(n: Int): Option[Long] = None }
object Split { def unapply(text: String): Option[(Char, String)] = None }
object Words { def unapplySeq(text: String): Option[Seq[String]] = None }
class Outer { class Inner { def size: Long = 1 }; type T = Dog }
`;
const UNKNOWN = '?';
const NOTHING_EXPECTED = '_';

// Members of an object, and the type of the expression between « and ».
const TYPES = {
  'literals and operators': [
    ['«1 + 2L»', 'Long'],
    ["«'a' + 1»", 'Int'],
    ['«-1.5f * 2»', 'Float'],
    ['«1 < 2 && true»', 'Boolean'],
    ['«s"${1}" + 1»', 'String'],
    ['«(1, "a")»', '(Int, String)'],
    ['«1 -> "a"»', '(Int, String)'],
    ['«1 :: Nil»', 'List[Int]'],
  ],
  'the standard tables': [
    ['«new java.util.Scanner("1").nextInt()»', 'Int'],
    ['«java.time.LocalDate.now().plusDays(1).getYear»', 'Int'],
    ['«new scala.util.DynamicVariable(new Dog).value»', 'Dog'],
    ['«new java.util.concurrent.atomic.AtomicReference(new Dog).get»', 'Dog'],
    ['new java.util.concurrent.FutureTask[Dog](() => «new Dog»)', 'Dog'],
    ['new scala.collection.mutable.Map.WithDefault[Long, Dog](null, key => { «key»; null })', 'Long'],
    ['«javax.crypto.Cipher.getInstance("AES").getBlockSize»', 'Int'],
    ['def f(node: org.w3c.dom.Node) = «node.getChildNodes.item(0).getNodeName»', 'String'],
    ['«java.awt.Color.RED.darker().getRed»', 'Int'],
    ['def f(task: Future[Dog]) = «scala.concurrent.Await.ready(task, null).isCompleted»', 'Boolean'],
    ['«"a".addString(new StringBuilder).length»', 'Int'],
    ['«scala.util.Random.shuffle(List(new Dog))»', 'List[Dog]'],
    ['«List("a").map(_.length)»', 'List[Int]'],
    ['«Map(1 -> 2L).map(_._2).head»', 'Long'],
    ['«(1 to 2).map(_ + 1L).last»', 'Long'],
    ['«IArray(1L).head»', { 3: 'Long' }],
    ['«(null: String).nn.length»', { 3: 'Int' }],
    ['«summon[Show[Dog]].sample»', { 3: 'Dog' }],
  ],
  'lambda parameters': [
    ['List("a").map(x => «x»)', 'String'],
    ['Box(1L).map(x => «x»)', 'Long'],
    ['List(User("a", 1)).map(_.age).map(x => «x»)', { '2.13 3': 'Int' }],
    ['List("a").foldLeft(0L)((sum, x) => «sum»)', 'Long'],
    ['List("a").foldLeft(0L)((sum, x) => { «x»; sum })', 'String'],
    ['val f: Dog => Any = x => «x»', 'Dog'],
    ['val task: Task = n => «n».toString', 'Long'],
    ['def use[A](a: A)(f: A => Any) = 1; use(new Cat)(x => «x»)', 'Cat'],
    ['def use[A](a: A, f: A => Any) = 1; use(new Cat, x => «x»)', { 3: 'Cat' }],
    ['object O { def use[A](a: A) = 1; def use(f: Cat => Any) = 2 }; O.use(x => «x»)', { 3: 'Cat' }],
    ['object O { def use[A <: Dog](a: A) = 1; def use(f: Cat => Any) = 2 }; O.use(x => «x»)', 'Cat'],
    ['List((1, "a")).map((n, text) => «text»)', { 3: 'String' }],
    ['«(x: Int) => x.toString»', '(Int) => String'],
    ['def g(n: Int) = "a"; val f = «g _»', '(Int) => String'],
  ],
  patterns: [
    ['User("a", 1) match { case User(_, age) => «age» }', 'Int'],
    ['Box(new Dog) match { case Box(x) => «x» }', 'Dog'],
    ['(1, ("a", 2L)) match { case (_, (_, x)) => «x» }', 'Long'],
    ['Option(User("a", 1)) match { case Some(User(name, _)) => «name»; case _ => }', 'String'],
    ['Option(1) match { case x @ Some(_) => «x.get»; case _ => }', 'Int'],
    ['(new Dog: Any) match { case x: Cat => «x» }', 'Cat'],
    ['List(1) match { case _ :: rest => «rest»; case _ => }', 'List[Int]'],
    ['List(1) match { case List(_, x) => «x»; case _ => }', 'Int'],
    ['1 match { case Even(half) => «half» }', 'Long'],
    ['"a" match { case Split(first, _) => «first» }', 'Char'],
    ['"a" match { case Words(_, second) => «second» }', 'String'],
    ['(Left(1): Either[Int, Dog]) match { case Right(x) => «x»; case _ => }', 'Dog'],
    ['Map(1 -> "a").foreach { case (_, value) => «value» }', 'String'],
    ['val (a, b) = (1, "b"); «b»', 'String'],
    ['val User(name, _) = User("a", 1); «name»', 'String'],
    ['Option(new Dog) match { case Some(x: Animal) => «x»; case _ => }', 'Dog'],
    ['(new Dog, 1) match { case (x: Animal, _) => «x» }', 'Dog'],
    ['val (x: Animal, _) = (new Dog, 1); «x»', 'Animal'],
    ['try 1 catch { case error => «error» }', 'Throwable'],
  ],
  for: [
    ['for (x <- List(1L)) «x»', 'Long'],
    ['for (x: Animal <- List(new Dog)) «x»', 'Animal'],
    ['for ((x: Animal) <- List(new Dog)) «x»', { '2.12 2.13': 'Animal', 3: 'Dog' }],
    ['for ((x: Animal, _) <- List((new Dog, 1))) «x»', 'Dog'],
    ['for (_ <- List(1); x: Animal = new Dog) «x»', 'Animal'],
    ['for (i <- 1 to 3) «i»', 'Int'],
    ['for ((_, dog) <- Map(1 -> new Dog)) «dog»', 'Dog'],
    ['for (user <- List(User("a", 1)); c <- user.name) «c»', 'Char'],
    ['for { user <- Option(User("a", 1)); if user.age > 0; name = user.name } «name»', 'String'],
    ['«for (a <- Option(1); b <- Option("b")) yield (a, b)»', 'Option[(Int, String)]'],
    ['«for (a <- Box(1)) yield a.toString»', 'Box[String]'],
    ['«for (a <- List(1)) yield a > 0»', { '2.13 3': 'List[Boolean]' }],
    ['«for (a <- List(1)) println(a)»', 'Unit'],
  ],
  branches: [
    ['«if (true) new Dog else new Dog»', 'Dog'],
    ['«if (true) new Dog else new Cat»', 'Animal'],
    ['«if (true) Some(1) else Option(2)»', 'Option[Int]'],
    ['«if (true) List(1) else Nil»', 'List[Int]'],
    ['«if (true) "a" else throw new Error»', 'String'],
    ['«if (true) println()»', 'Unit'],
    ['val x = if (true) 1 else 2L; «x»', 'Long'],
    ['def g(n: Int) = { val x = if (true) n else 2L; «x» }', { '2.12 2.13': 'Long' }],
    ['«1 match { case 1 => new Dog; case _ => new Animal }»', 'Animal'],
    ['«try "a" catch { case _: Error => null }»', 'String'],
  ],
  'generic chains': [
    ['«Box(1).map(_.toString).map(List(_)).value»', 'List[String]'],
    ['«List(User("a", 1)).filter(_.age > 0).map(_.name).headOption»', { '2.13 3': 'Option[String]' }],
    ['«List(User("a", 1)).groupBy(_.age)»', 'Map[Int, List[User]]'],
    ['«Vector("a").zipWithIndex.toMap»', { '2.13 3': 'Map[String, Int]' }],
    ['«List(1).flatMap(n => List(n.toLong))»', { '2.13 3': 'List[Long]' }],
    ['«Option(new Dog).getOrElse(new Animal)»', 'Animal'],
    ['val x = Option(0.5).getOrElse(0); «x»', { '2.12 2.13': 'AnyVal' }],
    ['val x = List(1, 2L); «x»', { '2.12 2.13': 'List[Long]' }],
    ['«List(Array(1L)).flatten»', { '2.13 3': 'List[Long]' }],
    ['«List(Option(new Dog)).flatten»', 'List[Dog]'],
    ['«List((1, "a")).unzip»', '(List[Int], List[String])'],
    ['«Array(Array(1L)).flatten.head»', 'Long'],
    ['«Map(1 -> new Dog).apply(1)»', 'Dog'],
    ['«"a,b".split(",").toList»', 'List[String]'],
    ['«List.empty[Dog]»', 'List[Dog]'],
    ['«Box(1).copy(value = "a")»', 'Box[String]'],
    ['«Box(1).copy()»', 'Box[Int]'],
    ['«User.tupled(("a", 1)).age»', { '2.12 2.13': 'Int' }],
    ['«new Box("a")»', 'Box[String]'],
    ['«User("a", 1).copy(age = 2)»', 'User'],
    ['def g(implicit context: ExecutionContext) = «Future(1).map(_ > 0)»', 'Future[Boolean]'],
  ],
  implicits: [
    ['«implicitly[Show[Dog]].sample»', 'Dog'],
    ['«summon[Show[Dog]].sample»', { 3: 'Dog' }],
    ['def g[A: Show] = «implicitly[Show[A]].sample»', 'A'],
    ['implicit class Ops[A](a: A) { def boxed = Box(a) }; «1.boxed»', 'Box[Int]'],
    ['extension [A](a: A) { def boxed = Box(a) }; «1.boxed»', { 3: 'Box[Int]' }],
  ],
  'members of types': [
    ['class Sub extends Outer { def g(x: super.T) = «x» }', 'Dog'],
    ['def g(x: Outer#Inner) = «x.size»', 'Long'],
    ['def g(x: Outer#T) = «x»', 'Dog'],
    ['val outer = new Outer; def g(x: outer.T) = «x»', 'Dog'],
    ['class A { def g: Animal = null }; class B extends A { override def g: Dog = { «super.g»; null } }', 'Animal'],
    ['abstract class A extends Show[Cat] { «sample» }', 'Cat'],
    ['trait A { self: Show[Cat] => «sample» }', 'Cat'],
    ['trait A { type T; def get: T }; def g(a: B) = «a.get»; trait B extends A { type T = Dog }', 'Dog'],
  ],
  'local definitions': [
    ['def g = { val x = List(1); «x.head» }', 'Int'],
    ['def g = { def h[A](a: A) = Box(a); «h("a")» }', 'Box[String]'],
    ['def g = { case class Local(n: Long); «Local(1).n» }', 'Long'],
    ['def g(x: Int) = { val x = "a"; «x» }', 'String'],
    ['def g(x: Int) = List("a").map(x => «x»)', 'String'],
    ['def g(x: => Dog) = «x»', 'Dog'],
    ['def g(xs: Dog*) = «xs.head»', 'Dog'],
    ['def g(user: User) = { import user._; «age» }', 'Int'],
    ['«{ val x = 1; x > 0 }»', 'Boolean'],
  ],
};

// The type that is expected of the expression between « and ».
const EXPECTED = {
  definitions: [
    ['val x: Dog = «null»', 'Dog'],
    ['val x = «null»', NOTHING_EXPECTED],
    ['def g(dog: Dog = «null») = 1', 'Dog'],
    ['new Show[Dog] { def sample = «null» }', 'Dog'],
    ['var x = new Dog; x = «null»', 'Dog'],
    ['(«null»: Dog)', 'Dog'],
  ],
  arguments: [
    ['def g(a: Cat, b: Dog) = 1; g(b = «null», a = null)', 'Dog'],
    ['def g(a: Dog*) = 1; g(null, «null»)', 'Dog'],
    ['def g(a: => Dog) = 1; g(«null»)', 'Dog'],
    ['def g[A](a: A) = 1; g[Dog](«null»)', 'Dog'],
    ['def g(a: Dog) = 1; def g(a: Cat, b: Cat) = 2; g(«null»)', 'Dog'],
    ['def g(a: Int)(b: Dog) = 1; def g(a: String)(b: Cat) = 2; g("a")(«null»)', 'Cat'],
    ['val x: Box[Dog] = Box(«null»)', 'Dog'],
    ['new User(«null», 1)', 'String'],
  ],
  parts: [
    ['val x: Dog = { println(); «null» }', 'Dog'],
    ['val x: Dog = { «println()»; null }', NOTHING_EXPECTED],
    ['val x: Dog = if (true) «null» else null', 'Dog'],
    ['if («true») println()', 'Boolean'],
    ['val x: Dog = 1 match { case _ => «null» }', 'Dog'],
    ['val x: Dog = try null catch { case _: Error => «null» }', 'Dog'],
    ['val x: (Cat, Dog) = (null, «null»)', 'Dog'],
    ['val f: Int => Dog = _ => «null»', 'Dog'],
    ['val task: Task = _ => «null»', 'String'],
    ['val f: Int ?=> Dog = «null»', { 3: 'Dog' }],
    ['val x: String = «new Dog()».toString', NOTHING_EXPECTED],
    ['List(1).map(_ => «null»)', NOTHING_EXPECTED],
    ['for (_ <- List(1); x = «new Dog») println(x)', NOTHING_EXPECTED],
  ],
};

function ask(question, code, version) {
  const marked = `${PRELUDE}object Row { ${code} }`;
  const { view, file } = open(marked.replace(/[«»]/g, ''), version);
  const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const expression = expressionsIn(file.root).find(({ start, end }) => start === from && end === to);
  return showType(widened(question(view, expression)));
}

describe.each(SCALA_VERSIONS)('on Scala %s', (version) => {
  const titled = (table) => rowsFor(version, table).map(({ topic, columns: [code], answer }) => [topic, code, answer]);

  test.each(titled(TYPES))('%s: the type in %s is %s', (_, code, type) => {
    expect(ask(typeOf, code, version)).toBe(type);
  });

  test.each(titled(EXPECTED))('%s: the expected type in %s is %s', (_, code, type) => {
    expect(ask(expectedTypeAt, code, version)).toBe(type);
  });

  test.each([
    [typeOf, '«library.Remote.value»'],
    [typeOf, 'library.Remote.map(x => «x»)'],
    [typeOf, '1 match { case library.Remote(x) => «x» }'],
    [typeOf, 'def a = b; def b = a; «a»'],
    [typeOf, 'trait A { type T; def get: T }; def g(a: A { type T = Dog }) = «a.get»'],
    [expectedTypeAt, 'library.Remote.take(«null»)'],
  ])('what is out of sight is unknown (%#)', (question, code) => expect(ask(question, code, version)).toBe(UNKNOWN));

  if (version === '3')
    test.each(['def g(n: Int) = «if (true) n else 2L»', '«Option(0.5).getOrElse(0)»'])(
      'numbers are not widened in %s',
      (code) => expect(ask(typeOf, code, version)).toBe(UNKNOWN),
    );

  describeWithCompilers('the compiler', () => {
    test('infers exactly those types, and accepts values of the expected ones', async () => {
      const rows = [
        ...titled(TYPES).map(([, code, type]) => code.replace(/«(.*)»/, `new Probe($1).is[${type}]`)),
        ...titled(EXPECTED).map(([, code, type]) =>
          code.replace(/«(.*)»/, type === NOTHING_EXPECTED ? '$1' : `($1: ${type})`),
        ),
      ];
      const outcome = await compileAndRun(version, {
        'Code.scala': `${PRELUDE}class Probe[A](value: A) { def is[B](implicit same: A =:= B): A = value }
${rows.map((code, index) => `object Row${index} { ${code} }`).join('\n')}`,
      });
      expect(errorsIn(outcome)).toEqual([]);
    });
  });
});
