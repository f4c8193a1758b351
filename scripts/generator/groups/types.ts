// The types of generated parameters and results, each with values and what they print as.

export interface Value {
  readonly code: string;
  readonly shown: string;
  /** It is no argument for its type in a group with a key type that this matches: that one would take the call too. */
  readonly unless?: RegExp;
  /** It has its type only where one is expected, so it cannot be stored in a `val` first. */
  readonly needsContext?: boolean;
  /** It is of another type, and an implicit conversion makes it fit. */
  readonly needsView?: boolean;
  /** It is a collection without elements or type arguments. Where it is invariant, those must come from the parameter. */
  readonly empty?: 'covariant' | 'invariant';
}

export interface Type {
  readonly text: string;
  /** A name for a parameter of this type. */
  readonly noun: string;
  /** The first is of exactly this type. */
  readonly values: readonly Value[];
  /** What a body prints for a parameter, if not the parameter itself. */
  readonly show?: (name: string) => string;
  /** A type parameter of the method, and an argument for it. */
  readonly generic?: { readonly parameter: string; readonly argument: string };
  /** Other types of its family are its subtypes, or widen to it. */
  readonly isGeneral?: boolean;
  readonly needsScala3?: boolean;
}

export const isByName = ({ text }: Type): boolean => text.startsWith('=>');
export const hasContextBound = (type: Type | undefined): boolean => /^\w+: /.test(type?.generic?.parameter ?? '');
export const isOpaque = ({ text }: Type): boolean => text.startsWith('Ids.');
export const isRepeated = ({ text }: Type): boolean => text.endsWith('*');

const value = (code: string, shown = code.replaceAll('"', '')): Value => ({ code, shown });
const bare = (code: string, shown: string, unless?: RegExp): Value => ({ code, shown, unless, needsContext: true });
const covariant = (code: string, shown: string, unless?: RegExp): Value => ({
  ...bare(code, shown, unless),
  empty: 'covariant',
});
const invariant = (code: string, shown: string): Value => ({ ...bare(code, shown), empty: 'invariant' });
const viewed = (code: string, shown: string, unless?: RegExp): Value => ({ code, shown, unless, needsView: true });

function type(text: string, noun: string, values: readonly (string | Value)[], more: Partial<Type> = {}): Type {
  return { text, noun, values: values.map((each) => (typeof each === 'string' ? value(each) : each)), ...more };
}

const byName = (text: string, noun: string, code: string): Type =>
  type(`=> ${text}`, noun, [bare(`Trace.forced(${code})`, value(code).shown)]);
const repeated = (text: string, noun: string, values: readonly Value[]): Type =>
  type(`${text}*`, noun, values, { show: (name) => `${name}.mkString("/")` });
const applied = (argument: string): Partial<Type> => ({ show: (name) => `${name}(${argument})` });

const ordered = (greatest: string): Partial<Type> => ({
  generic: { parameter: 'A: Ordering', argument: 'String' },
  show: (name) => name + greatest,
});

/** An empty list fits every list of a group, and is a function too. It goes to the most specific, if there is one. */
const RIVALS_OF_INTS = /^(?:List\[(?!Int\]|Any\])|Aliases\.Names|Int =>)/;

const INT = type('Int', 'count', ['3', value('1 + 1', '2')]);
export const STRING = type('String', 'text', ['"a"', value('s"n${1}"', 'n1'), value('(null: String)', 'null')]);
const BOOLEAN = type('Boolean', 'flag', ['true', 'false']);
const DOUBLE = type('Double', 'ratio', ['1.5']);
const CIRCLE = type('Circle', 'circle', ['Circle(1)', value('new Circle(2)', 'Circle(2)')]);
const INTS = type('List[Int]', 'numbers', [
  'List(1, 2)',
  value('3 :: Nil', 'List(3)'),
  value('List.empty[Int]', 'List()'),
  { ...value('Nil', 'List()'), unless: RIVALS_OF_INTS },
  covariant('List.empty', 'List()', RIVALS_OF_INTS),
]);
const DOUBLES = type('List[Double]', 'prices', ['List(1.5)']);
const MAYBE_STRING = type('Option[String]', 'title', [
  value('Option("a")', 'Some(a)'),
  'Some("b")',
  { ...value('None'), unless: /^Option\[(?!String)/ },
]);
const INT_TO_INT = type(
  'Int => Int',
  'step',
  [value('(n: Int) => n + 1', '2'), bare('n => n * 3', '3', /^String =>/)],
  applied('1'),
);

const listed: Partial<Type> = { show: (name) => `${name}.toList` };

// A view makes the later values fit: from `Predef`, from a companion of the library or of the program, or from an import.
const BOXED = type('Integer', 'retries', [value('Integer.valueOf(4)', '4'), viewed('6', '6'), viewed('2', '2')]);
const DECIMAL = type('BigDecimal', 'price', [value('BigDecimal(3)', '3'), viewed('25', '25'), viewed('10', '10')]);
const CENTS = type('Cents', 'fee', ['Cents(4)', viewed('50', 'Cents(50)'), viewed('5', 'Cents(5)')]);
const TAG = type('Tag', 'tag', ['Tag("t")', viewed('Sku("k")', 'Tag(k)'), viewed('Sku("s")', 'Tag(s)')]);

// The later values are empty, and have no type argument of their own.
const NOTES = type('List[String]', 'notes', ['List("n")', covariant('List.empty', 'List()'), value('Nil', 'List()')]);
const PAIRS = type('Iterable[(Int, Int)]', 'pairs', [
  value('Iterable((1, 2))', 'List((1,2))'),
  covariant('Set()', 'Set()'),
  covariant('Map.empty', 'Map()'),
]);
const PORTS = type('Set[Int]', 'ports', ['Set(80)', invariant('Set.empty', 'Set()'), invariant('Set()', 'Set()')]);
const HEADERS = type('Map[String, Int]', 'headers', [
  'Map("h" -> 1)',
  invariant('Map()', 'Map()'),
  invariant('Map.empty', 'Map()'),
]);

/** The types of one family have one erasure. */
export const CLASHING_FAMILIES: readonly (readonly Type[])[] = [
  [
    INTS,
    type('List[String]', 'names', ['List("a", "b")', value('(null: List[String])', 'null')]),
    DOUBLES,
    type('List[List[Int]]', 'rows', ['List(List(1))']),
  ],
  [
    INTS,
    type('Aliases.Names', 'names', ['List("a")']),
    type('List[Shape]', 'shapes', [value('List[Shape](Square(1))', 'List(Square(1))'), 'List(Circle(1))']),
  ],
  [
    INTS,
    DOUBLES,
    type('List[Any]', 'items', [value('List[Any](1, "a")', 'List(1, a)'), 'List(true)'], { isGeneral: true }),
  ],
  [
    INTS,
    DOUBLES,
    type('List[A]', 'shapes', ['List(Circle(1))'], { generic: { parameter: 'A <: Shape', argument: 'Circle' } }),
  ],
  [
    type('Seq[Int]', 'codes', [value('Seq(1)', 'List(1)'), 'Vector(2)', 'List(3)']),
    type('Seq[String]', 'words', [value('Seq("a")', 'List(a)'), 'Vector("b")']),
    type('Seq[Boolean]', 'flags', [value('Seq(true)', 'List(true)')]),
  ],
  [
    repeated('Int', 'codes', [bare('1, 2', '1/2'), bare('3', '3'), bare('List(4, 5): _*', '4/5')]),
    repeated('String', 'words', [bare('"a", "b"', 'a/b'), bare('"c"', 'c')]),
    type('Seq[Boolean]', 'flags', [value('Seq(true)', 'List(true)')]),
  ],
  [
    type('Option[Int]', 'limit', [value('Option(1)', 'Some(1)'), 'Some(2)', value('Option.empty[Int]', 'None')]),
    MAYBE_STRING,
    type('Option[Shape]', 'shape', [value('Option[Shape](Square(1))', 'Some(Square(1))'), 'Some(Circle(1))']),
  ],
  [
    type('Map[String, Int]', 'stock', ['Map("a" -> 1)']),
    type('Map[Int, String]', 'labels', ['Map(1 -> "a")']),
    type('Aliases.Table[Boolean]', 'switches', ['Map("a" -> true)']),
  ],
  [
    type('Either[String, Int]', 'parsed', [
      value('(Right(1): Either[String, Int])', 'Right(1)'),
      'Right(2)',
      'Left("a")',
    ]),
    type('Either[Int, String]', 'fetched', [value('(Left(1): Either[Int, String])', 'Left(1)'), 'Right("b")']),
  ],
  [
    type('(Int, String)', 'entry', [value('(1, "a")', '(1,a)'), value('2 -> "b"', '(2,b)')]),
    type('(String, Int)', 'pair', [value('("a", 1)', '(a,1)')]),
  ],
  [
    type('Box[Int]', 'boxed', ['Box(1)']),
    type('Box[String]', 'wrapped', ['Box("a")']),
    type('Box[Box[Int]]', 'nested', ['Box(Box(1))']),
  ],
  [
    INT_TO_INT,
    type(
      'Int => String',
      'format',
      [value('(n: Int) => "n" + n', 'n1'), bare('_.toString', '1', /^String =>/)],
      applied('1'),
    ),
    type('String => Int', 'measure', [value('(s: String) => s.length', '2')], applied('"ab"')),
  ],
  [
    byName('Int', 'count', '1'),
    byName('String', 'message', '"a"'),
    type('() => Boolean', 'probe', [value('() => true', 'true')], applied('')),
  ],
  [
    type('List[(A, Int)]', 'scored', [value('List(("a", 1), ("c", 2))', 'c')], ordered('.map(_._1).max')),
    type('List[Set[A]]', 'groups', [value('List(Set("b"), Set("d"))', 'd')], ordered('.flatten.max')),
  ],
  [
    type('Array[List[Int]]', 'rows', [value('Array(List(1))', 'List(1)')], { show: (name) => `${name}.head` }),
    type('Array[List[String]]', 'pages', [value('Array(List("a"))', 'List(a)')], { show: (name) => `${name}.head` }),
  ],
  [
    type('Int | String', 'id', [value('(1: Int | String)', '1'), '"a"'], { needsScala3: true }),
    type('Boolean | Circle', 'filter', [value('(true: Boolean | Circle)', 'true'), 'Circle(1)'], { needsScala3: true }),
  ],
  [
    type('Cell[Int]', 'amount', ['Cell(1)', viewed('2', 'Cell(2)')]),
    type('Cell[String]', 'heading', ['Cell("a")', viewed('"b"', 'Cell(b)')]),
  ],
  [
    type('Iterable[Int]', 'codes', [value('Iterable(1)', 'List(1)'), viewed('Array(2)', 'List(2)')], listed),
    type('Iterable[Char]', 'letters', [value("Iterable('a')", 'List(a)'), viewed('"bc"', 'List(b, c)')], listed),
    type(
      'Iterable[Circle]',
      'circles',
      [value('Iterable(Circle(1))', 'List(Circle(1))'), viewed('Option(Circle(2))', 'List(Circle(2))')],
      listed,
    ),
  ],
  [type('Meters', 'meters', ['Meters(1.5)']), type('Feet', 'feet', ['Feet(2.5)']), DOUBLE],
  [
    type('Ids.UserId', 'user', [value('Ids.user("u")', 'u')], { needsScala3: true }),
    type('Ids.OrderId', 'order', [value('Ids.order("o")', 'o')], { needsScala3: true }),
    STRING,
  ],
];

/** No two types of one family have the same erasure. */
export const DISTINCT_FAMILIES: readonly (readonly Type[])[] = [
  [INT, STRING, BOOLEAN, INTS, MAYBE_STRING, CIRCLE],
  [INT, STRING, BOOLEAN, DOUBLES, INT_TO_INT],
  [INT, BOOLEAN, type('String', 'text', ['"a"', bare('null', 'null')])],
  [INT, STRING, type('Long', 'millis', [value('4L', '4'), bare('5', '5', /^Int$/)], { isGeneral: true })],
  [
    CIRCLE,
    STRING,
    type('Shape', 'shape', [value('(Circle(3): Shape)', 'Circle(3)'), 'Square(2)'], { isGeneral: true }),
  ],
  [BOOLEAN, byName('String', 'message', '"a"'), type('Option[Int]', 'limit', [value('Option(1)', 'Some(1)'), 'None'])],
  [
    BOOLEAN,
    type('Seq[Char]', 'letters', [value("Seq('a')", 'List(a)'), viewed('"bc"', 'bc')]),
    type('BigInt', 'big', [value('BigInt(1)', '1'), viewed('2', '2')]),
  ],
  [INT, STRING, type('Vector[A]', 'items', ['Vector(1.5)'], { generic: { parameter: 'A', argument: 'Double' } })],
  [STRING, CIRCLE, TAG, BOXED],
  [STRING, BOOLEAN, DECIMAL, NOTES],
  [BOOLEAN, CENTS, TAG, PORTS],
  [STRING, MAYBE_STRING, NOTES, HEADERS],
  [INT, BOOLEAN, CIRCLE, PAIRS],
];

/** A key for an owner `Store[T]`, which calls use as a `Store[Char]`. */
export const OF_OWNER = type('List[T]', 'elements', [value("List('c')", 'List(c)')]);

/** The key of an overload that takes no part in the clash. */
export const BYSTANDER = type('java.util.Locale', 'region', [value('java.util.Locale.UK', 'en_GB')]);

export const TIMES = type('Int', 'times', ['7', '8', '1']);

/** Extras that an `Int` fits through a view. */
export const VIEWED_FROM_INT: readonly Type[] = [BOXED, DECIMAL, CENTS];

/** For the parameters beside the key. The last value serves as a default, and may need the expected type. */
export const EXTRAS: readonly Type[] = [
  TIMES,
  type('String', 'label', ['"x"', '"y"', '"-"']),
  type('Boolean', 'strict', ['true', 'false']),
  type('Long', 'timeout', [value('9L', '9'), bare('2', '2', /./)]),
  type('Set[Long]', 'tags', [value('Set(5L)', 'Set(5)'), bare('Set(1)', 'Set(1)', /./)]),
  type('Option[Char]', 'mark', [value("Option('m')", 'Some(m)'), 'None']),
  byName('String', 'hint', '"h"'),
  ...VIEWED_FROM_INT,
  TAG,
  NOTES,
  PORTS,
  HEADERS,
  PAIRS,
];

/** The first value is passed by hand; the last is the one that applies otherwise. */
export const LOCALE = type('Locale', 'locale', ['Locale("fr")', 'Locale("en")']);
export const TIMEOUT = type('Timeout', 'patience', ['Timeout(1)', 'Timeout(30)']);
export const codecFor = (argument: string): Type =>
  type(`Codec[${argument}]`, 'codec', [value(`Codec[${argument}]("own")`, 'Codec(own)'), 'Codec("any")']);

export interface Result {
  readonly text: string;
  /** What the body with this number returns. */
  readonly of: (body: number) => Value;
  /** Something to do with the result that needs its type. */
  readonly member?: { readonly code: string; readonly shown: (body: number) => string };
}

export const UNIT: Result = { text: 'Unit', of: () => value('()') };

/** No two have the same erasure. */
export const RESULTS: readonly Result[] = [
  { text: 'String', of: (body) => value(`"r${body}"`), member: { code: '.toUpperCase', shown: (body) => `R${body}` } },
  { text: 'Int', of: (body) => value(`${body}`), member: { code: ' + 100', shown: (body) => `${body + 100}` } },
  {
    text: 'Vector[String]',
    of: (body) => value(`Vector("r${body}")`),
    member: { code: '(0)', shown: (body) => `r${body}` },
  },
  {
    text: 'Option[Int]',
    of: (body) => value(`Option(${body})`, `Some(${body})`),
    member: { code: '.get', shown: String },
  },
  UNIT,
];
