// Texts to fuzz the readers with: heaps of tokens, bracketed so that most get past the lexer, and damaged programs.
import fc from 'fast-check';

const words = (text: string): string[] => text.trim().split(/\s+/);

const SCALA_WORDS = words(`
  def val var type class trait object enum given extension import export package case new end using derives as with
  extends if then else while do for yield match try catch finally return this super macro forSome
  private protected override implicit final lazy inline opaque open a b F x_= \`a\` _ * + :: ??? 1 1.5 'c' 'a ' "s"
  = : : => ?=> <- <: >: <% # @ . , ; () (a:Int) [A] s"$a" <a/> 𝒜 ⇒`);
const JAVA_WORDS = words(`
  package import static class interface enum record @interface extends implements permits final void int a B
  < > <T> ? [] ... @ . , ; = & () "s" 'c'`);
const HAZARDS = words('( ) [ ] { } " """ s" s""" ${ $ \\ ` /* */ // <a> </a> <!-- <<<<<<< #! \r \0 \ud800');
const GAPS = [' ', ' ', ' ', ' ', '', '\n', '\n  ', '\n    ', '\n\t', '\n\n', '\r\n', ' /* c */ ', ' // c\n'];
const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['{\n  ', '\n}'],
  ['s"""${', '}"""'],
] as const;

const PROGRAM = `package shop
import a.{ b => c, _ }
@ann ( 1 ) final case class Item [ +A : Ord ] ( id : Int = 1 ) extends B ( new C { } ) with D { self : E =>
  def this ( ) = this ( 1 )
  val ( p , q ) = f ( _ , 2 )
  type T <: U
  def run ( x : => Int , y : Int * ) ( implicit z : Z ) { g _ }
}
enum Color :
  case Red , Green
  case Mix ( n : Int ) extends Color
object O :
  given name [ A ] ( using a : A ) : T with
    def f = x match
      case 1 if y =>
        val z = new T :
          def g = 1
        z
  extension ( a : A )
    def h : Int =
      if a then 1 else 2
    end h
end O`.split(/(?<= )(?! )|(?=\n)/);

function heapOf(vocabulary: readonly string[]): fc.Arbitrary<string> {
  const { heap } = fc.letrec<{ heap: string; item: string }>((tie) => ({
    heap: fc
      .array(fc.tuple(tie('item'), fc.constantFrom(...GAPS)), { maxLength: 14, size: 'max' })
      .map((items) => items.flat().join('')),
    item: fc.oneof(
      { maxDepth: 3 },
      { weight: 7, arbitrary: fc.constantFrom(...vocabulary) },
      fc.tuple(fc.constantFrom(...BRACKETS), tie('heap')).map(([[open, close], inner]) => open + inner + close),
    ),
  }));
  return heap;
}

const damagedProgram: fc.Arbitrary<string> = fc
  .array(fc.tuple(fc.nat(PROGRAM.length - 1), fc.nat(2), fc.constantFrom(...SCALA_WORDS, ...GAPS)), { maxLength: 8 })
  .map((edits) => {
    const pieces = [...PROGRAM];
    for (const [at, removed, inserted] of edits) pieces.splice(at, removed, `${inserted} `);
    return pieces.join('');
  });

export const scalaText: fc.Arbitrary<string> = fc.oneof(
  { weight: 4, arbitrary: heapOf(SCALA_WORDS) },
  { weight: 4, arbitrary: damagedProgram },
  heapOf([...SCALA_WORDS, ...HAZARDS]),
  fc.string({ unit: 'binary' }),
);

export const javaText: fc.Arbitrary<string> = fc.oneof(
  heapOf(JAVA_WORDS),
  heapOf(JAVA_WORDS).map((members) => `class A { ${members} }`),
  heapOf([...JAVA_WORDS, ...HAZARDS]),
);
