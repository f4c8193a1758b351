import { isOnThis, nameCalled } from '../model/call';
import { type Finding, locate } from '../model/finding';
import { type Method, firstCalledList } from '../model/method';
import { Modifier, has, isCompiled, ownerOf } from '../model/outline';
import { quoteMethod } from '../model/wording';
import {
  type Lifted,
  type View,
  alternativesThatFit,
  ancestorsOf,
  calleeOf,
  lacksExpectedType,
  liftedAt,
  liftingSuspects,
  positionOf,
  unknownWildcardAt,
  untypedMemberAround,
  usesUnseenLibrary,
} from '../semantics';
import { type Rule, acrossVersions, labelMethod } from './rule';
import { bareLiftingsIn, mayBeValue } from './support/bare-liftings';

const MAX_LABELS = 5;

/** A finding's methods are all the alternatives, and its place is the use. */
export const ambiguousEta: Rule = {
  id: 'ambiguous-eta',
  level: 'error',
  forms: ['typed-lambda'],
  manual: {
    summary: 'An overloaded method that is turned into a function where no expected type says which one is meant.',
    details: `\`find _\` needs an expected function type, unless one alternative is more specific than all others. Different arities do not help, and an expected type does not reach through \`.andThen\`. Without an expected type, Scala 2 rejects \`clip(_, 2)\` whenever \`clip\` is overloaded; Scala 3 accepts it if one alternative alone takes that many arguments.

The rule reports only places where it is certain that no type is expected: a receiver, the right side of a \`val\` or \`def\` that has no written type and implements nothing, and whatever passes that on, such as an argument of \`Array(...)\`, a part of a tuple, a value in a \`for\` or the result of a lambda. It leaves alone the overloads of libraries, and an argument of a value's method, as in \`xs.map(find _)\`. Scala 3's \`val g = find\`, without the \`_\`, is found where the name is the whole right side and the overloads are in the same file.`,
    example: {
      scala: '2.13',
      rule: 'ambiguous-eta',
      form: 'typed-lambda',
      before: `object Prices {
  def round(amount: Double): Long = Math.round(amount)
  def round(amount: Double, step: Long): Long = round(amount / step) * step

  val label: Double => String = (round _).andThen(_.toString)
}
`,
      after: `object Prices {
  def round(amount: Double): Long = Math.round(amount)
  def round(amount: Double, step: Long): Long = round(amount / step) * step

  val label: Double => String = ((amount: Double) => round(amount)).andThen(_.toString)
}
`,
    },
  },
  find(project, file) {
    const marked = liftingSuspects(project, file)
      .flatMap(({ nameStart }) => liftedAt(file, nameStart) ?? [])
      .filter((each) => !isBare(each));
    return [...marked, ...bareLiftingsIn(project, file)].flatMap((lifted) =>
      acrossVersions(project, file, (view) => examine(view, lifted)),
    );
  },
};

const isBare = ({ call }: Lifted): boolean => call.lists.length === 0 && !call.eta;

function examine(view: View, lifted: Lifted): Finding[] {
  if (isBare(lifted) && view.version !== '3') return [];
  const { call } = lifted;
  const { candidates, isOpen } = calleeOf(view, call);
  const methods = candidates.map(({ method }) => method);
  const [first, second] = methods;
  const isDoubtful = (method: Method): boolean =>
    method.extension !== undefined ||
    isCompiled(method.definition.file) ||
    // `value _` is a function without parameters, whatever `apply` methods the value has.
    (call.lists.length === 0 && method.name !== nameCalled(call)) ||
    (has(method, Modifier.Protected | Modifier.Local) && !isOnThis(call));
  if (!first || !second || methods.some(isDoubtful)) return [];
  if ((isBare(lifted) && (isOpen || mayBeValue(view, methods))) || !lacksExpectedType(view, lifted)) return [];
  return [
    report(view, lifted, methods, first, [
      ...guessesOnParents(view, lifted),
      ...guessesOnConversions(view, lifted, methods),
    ]),
  ];
}

/** A member is expected to have the type of the one that it implements. */
function guessesOnParents(view: View, { place }: Lifted): string[] {
  const member = untypedMemberAround(place);
  const owner = member && ownerOf(member);
  const [parent] = owner ? ancestorsOf(view, owner).unknown : [];
  return parent ? [`that \`${member?.name}\` implements no member of \`${parent}\``] : [];
}

/** On Scala 2, a conversion between the parameters of two alternatives makes one of them the more specific. */
function guessesOnConversions(view: View, { call }: Lifted, methods: readonly Method[]): string[] {
  const arities = new Set(methods.map((method) => firstCalledList(method)?.parameters.length));
  if (view.version === '3' || !call.eta || arities.size === methods.length) return [];
  const wildcard = unknownWildcardAt(view, positionOf(call));
  return wildcard
    ? [`that the import of \`${wildcard}._\` converts no parameter type to that of another overload`]
    : [];
}

function report(
  view: View,
  lifted: Lifted,
  methods: readonly Method[],
  { owner, name }: Method,
  guesses: string[],
): Finding {
  const { call } = lifted;
  const { file } = call;
  const at = locate(file, call);
  const fitting = alternativesThatFit(view, lifted);
  const [only] = fitting.length === 1 ? fitting : [];
  const shown = (fitting.length > 1 ? fitting : methods).slice(0, MAX_LABELS);
  const path = file.text.slice(call.name.start, call.name.end);
  const written = isBare(lifted) ? path : call.lists.length === 0 ? `${path} _` : `${path}(…)`;
  return {
    rule: 'ambiguous-eta',
    level: guesses.length > 0 ? 'warning' : 'error',
    version: view.version,
    owner,
    name,
    methods,
    at,
    message: `\`${path}\` is overloaded, and no expected type says which function \`${written}\` is`,
    labels: [
      {
        ...at,
        message: call.lists.length === 0 ? 'no function type is expected here' : 'the type of `_` cannot be inferred',
      },
      ...shown.map((method) => labelMethod(method, fitting.includes(method) ? 'this one fits' : 'another alternative')),
    ],
    notes: only ? [`only ${quoteMethod(only)} fits this use, but the compiler does not look that far`] : [],
    guesses,
    needsLibraries: guesses.length > 0 && usesUnseenLibrary(view, positionOf(call).scope),
    advice:
      call.lists.length === 0
        ? 'write a lambda with typed parameters, or give the function a type'
        : 'give each placeholder a type, as in `_: String`',
    unfixable: isBare(lifted) ? 'nothing here says which overload is meant' : undefined,
  };
}
