// The types of the names that lambdas, case clauses and `for` bind.
import { type Argument, type Binder, type FunctionLiteral, isFunctionLiteral, unwrapped } from '../../model/expression';
import type { SourceFile } from '../../model/outline';
import type { Span } from '../../model/source';
import { ANYTHING, ILL_TYPED, type Type, UNKNOWN, containsType } from '../../model/types';
import { callOf, headOf } from '../../syntax/bodies/calls';
import { Token } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { calleeOf } from '../calls/callee';
import { fitsByShape, fittingByShape } from '../calls/shapes';
import { valueTypeOf } from '../methods/signatures';
import { widened } from '../names/terms';
import type { View } from '../project';
import { mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { tupleType } from '../types/resolve-type';
import { expectedOfArgument } from './applications';
import { expectedTypeAt } from './expected-type';
import { perPlace } from './memory';
import { typeInPattern, typeInTest } from './patterns';
import { typeOf, writtenIn } from './type-of';

export function typeOfBinder(view: View, binder: Binder | undefined): Type {
  if (!binder) return UNKNOWN;
  const { holder, index, name } = binder;
  if (holder.kind === 'lambda')
    return binder.type ? writtenIn(view, holder, binder.type) : (inputsOf(view, holder)[index] ?? UNKNOWN);
  const { pattern, isEnumerator } = holder.clauses[index] ?? {};
  const subject = (): Type => {
    if (!isFunctionLiteral(holder)) return widened(typeOf(view, holder.scrutinee ?? holder));
    const inputs = inputsOf(view, holder);
    return inputs.length > 1 ? tupleType(view, inputs) : (inputs[0] ?? UNKNOWN);
  };
  if (!pattern) return UNKNOWN;
  if (!binder.type) return typeInPattern(view, pattern, subject(), holder.file, name.start);
  const isWhole = pattern.kind === 'variable' && pattern.name.start === name.start;
  // In a `for`, `x: T` declares a type. Scala 3 takes `(x: T)` for a test.
  const isDeclared = isWhole && isEnumerator && (view.version !== '3' || !isParenthesized(pattern, holder.file));
  if (isWhole) return typeInTest(view, binder.type, holder.file, isDeclared ? () => UNKNOWN : subject);
  return typeInPattern(view, pattern, subject(), holder.file, name.start);
}

function isParenthesized({ end }: Span, file: SourceFile): boolean {
  const tokens = tokensOf(file);
  return tokens.kind(tokens.indexAt(end)) === Token.CloseParen;
}

/** The types of a function literal's parameters: written, or from the function that is expected (Scala specification 6.23). */
export const inputsOf = perPlace(
  (literal: FunctionLiteral): readonly Type[] =>
    literal.kind === 'lambda' ? literal.parameters.map(() => UNKNOWN) : [UNKNOWN],
  (view, literal: FunctionLiteral): readonly Type[] => {
    const written =
      literal.kind === 'lambda'
        ? literal.parameters.map(({ type }) => type && writtenIn(view, literal, type))
        : [undefined];
    if (written.every((type) => type !== undefined)) return written;
    const expected = expectedTypeAt(view, literal);
    const offered = signatureOf(view, expected)?.parameters.map((type) =>
      type === ANYTHING ? UNKNOWN : valueTypeOf(type),
    );
    if (offered && literal.kind === 'match') return offered;
    // Scala 3 takes a tuple apart for a lambda with several parameters.
    const untupled =
      view.version === '3' && written.length > 1 && offered?.length === 1
        ? tupleParts(offered[0] ?? UNKNOWN)
        : undefined;
    return written.map((type, index) => {
      if (type) return type;
      if (offered) return (untupled ?? (offered.length === written.length ? offered : []))[index] ?? UNKNOWN;
      return mayBeFunction(view, expected) ? UNKNOWN : inputFromBody(view, literal, index);
    });
  },
);

/** With no function expected, the `x` of `x => f(x, 3)` has the type that `f` takes there, if `f` is not overloaded. */
function inputFromBody(view: View, literal: FunctionLiteral, index: number): Type {
  const parameter = literal.kind === 'lambda' ? literal.parameters[index] : undefined;
  const body = literal.kind === 'lambda' ? unwrapped(literal.body) : undefined;
  if (!parameter || body?.kind !== 'call') return ILL_TYPED;
  const isPassed = ({ value }: Argument): boolean =>
    value.kind === 'name'
      ? value.name === parameter.name.text
      : value.start === parameter.name.start && value.kind === 'placeholder';
  const call = callOf(headOf(body));
  const stage = call.stages.find((each) => each.kind === 'call' && each.list.args.some(isPassed));
  if (stage?.kind !== 'call') return ILL_TYPED;
  const { candidates, isOpen } = calleeOf(view, call);
  if (isOpen || candidates.length === 0) return UNKNOWN;
  if (stage !== call.stages[1])
    return candidates.length > 1
      ? UNKNOWN
      : asInput(expectedOfArgument(view, stage, stage.list.args.findIndex(isPassed)));
  // Scala 3 first picks among overloads by the number of arguments and by their names.
  const possible =
    view.version === '3'
      ? fittingByShape(view, call).filter(({ method }) => fitsByShape(view, method, call))
      : candidates;
  if (possible.length > 1) return ILL_TYPED;
  return asInput(expectedOfArgument(view, stage, stage.list.args.findIndex(isPassed)));
}

const asInput = (type: Type): Type => (containsType(type, (part) => part === ANYTHING) ? UNKNOWN : type);
