import { type Finding, locate } from '../model/finding';
import type { Method } from '../model/method';
import { quoteMethod } from '../model/wording';
import { firstCalledList } from '../semantics/calls/applicability';
import type { Callee } from '../semantics/calls/callees';
import { positionAt } from '../semantics/calls/inference';
import { type Surroundings, guessesForNoExpectedType, surroundingsOf } from '../semantics/lifting/expected-type';
import { isRejected } from '../semantics/lifting/rejection';
import { type Lifted, alternativesLifted, alternativesThatFit, liftedAt } from '../semantics/lifting/use';
import { unknownWildcardAt } from '../semantics/names/scopes';
import type { View } from '../semantics/project';
import { type Rule, acrossVersions, labelMethod } from './rule';
import { bareLiftingsIn, mayBeValue } from './support/bare-liftings';

const MAX_LABELS = 5;
const LOOKBEHIND = 120;
/** The start of the argument of a member of a value, rather than of an object such as `Future`; or of a later list. */
const TYPED_ARGUMENT = /(?:(?:\b[a-z]\w*|[)\]}])\s*\.[a-z]\w*\s*[({]|[)\]]\()\s*(?:new )?[\w.]*$/;

/** A finding's methods are all the alternatives, and its place is the use. */
export const ambiguousEta: Rule = {
  id: 'ambiguous-eta',
  level: 'error',
  forms: ['typed-lambda'],
  manual: {
    summary: 'An overloaded method that is turned into a function where no expected type says which one is meant.',
    details: `\`find _\` needs an expected function type, unless one alternative is more specific than all others. Different arities do not help, and an expected type does not reach through \`.andThen\`. Without an expected type, Scala 2 rejects \`clip(_, 2)\` whenever \`clip\` is overloaded; Scala 3 accepts it if one alternative alone takes that many arguments.

The rule reports only places where it is certain that no type is expected: a receiver, the right side of a \`val\` or \`def\` that has no written type and implements nothing, and an argument of a generic method such as \`List(...)\` in one of those places. It leaves the overloads of libraries alone. Scala 3's \`val g = find\`, without the \`_\`, is found where the name is the whole right side and the overloads are in the same file.`,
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
    const marked = file.liftings.flatMap(({ name, nameStart }) =>
      isPassedToMember(file.text, name, nameStart) ? [] : (liftedAt(file, nameStart) ?? []),
    );
    return [...marked, ...bareLiftingsIn(project, file)].flatMap((lifted) => {
      const around = surroundingsOf(lifted);
      return around ? acrossVersions(project, file, (view) => examine(view, lifted, around)) : [];
    });
  },
};

/** `xs.map(f(_, 1))` is by far the commonest lifting and has an expected type. The text shows it, which saves the tokens. */
function isPassedToMember(text: string, name: string, nameStart: number): boolean {
  const before = text.slice(Math.max(nameStart - LOOKBEHIND, 0), nameStart);
  return (
    /^(?:\(| _[,)])/.test(text.slice(nameStart + name.length, nameStart + name.length + 3)) &&
    TYPED_ARGUMENT.test(before)
  );
}

const isBare = ({ mention: { eta } }: Lifted): boolean => eta !== undefined && eta.start === eta.end;

function examine(view: View, lifted: Lifted, around: Surroundings): Finding[] {
  const callee = alternativesLifted(view, lifted);
  const [first] = callee?.methods ?? [];
  if (callee && isBare(lifted) && mayBeValue(view, callee)) return [];
  const guesses = callee && guessesForNoExpectedType(view, lifted, around);
  if (!first || !guesses || !isRejected(view, lifted, callee)) return [];
  return [report(view, lifted, callee, first, [...guesses, ...guessesOnConversions(view, lifted, callee)])];
}

/** On Scala 2, a conversion between the parameters of two alternatives makes one of them the more specific. */
function guessesOnConversions(view: View, { file, mention }: Lifted, { methods }: Callee): string[] {
  const arities = new Set(methods.map((method) => firstCalledList(method)?.parameters.length));
  if (view.version === '3' || !mention.eta || arities.size === methods.length) return [];
  const wildcard = unknownWildcardAt(view, positionAt(file, mention.start));
  return wildcard
    ? [`that the import of \`${wildcard}._\` converts no parameter type to that of another overload`]
    : [];
}

function report(view: View, lifted: Lifted, callee: Callee, { owner, name }: Method, guesses: string[]): Finding {
  const { file, mention } = lifted;
  const at = locate(file, mention);
  const fitting = alternativesThatFit(view, lifted, callee);
  const [only] = fitting.length === 1 ? fitting : [];
  const shown = (fitting.length > 1 ? fitting : callee.methods).slice(0, MAX_LABELS);
  const path = file.text.slice(mention.name.start, mention.name.end);
  const written = isBare(lifted) ? path : mention.eta ? `${path} _` : `${path}(…)`;
  return {
    rule: 'ambiguous-eta',
    level: guesses.length > 0 ? 'warning' : 'error',
    version: view.version,
    owner,
    name,
    methods: callee.methods,
    at,
    message: `\`${path}\` is overloaded, and no expected type says which function \`${written}\` is`,
    labels: [
      { ...at, message: mention.eta ? 'no function type is expected here' : 'the type of `_` cannot be inferred' },
      ...shown.map((method) => labelMethod(method, fitting.includes(method) ? 'this one fits' : 'another alternative')),
    ],
    notes: only ? [`only ${quoteMethod(only)} fits this use, but the compiler does not look that far`] : [],
    guesses,
    advice: mention.eta
      ? 'write a lambda with typed parameters, or give the function a type'
      : 'give each placeholder a type, as in `_: String`',
    unfixable: isBare(lifted) ? 'nothing here says which overload is meant' : undefined,
  };
}
