// What a call owed to the types that were expected of it and of its arguments, and may lose in a rewrite.
import type { Call } from '../../model/call';
import { type Expression, isFunctionLiteral, outcomesOf } from '../../model/expression';
import { isTemplate } from '../../model/outline';
import { ANYTHING, containsType, isVague } from '../../model/types';
import {
  type Resolution,
  type View,
  expectedTypeAt,
  hasOwnResult,
  isRefinedIn,
  isSubtype,
  showType,
  signatureOf,
  standardNameOf,
  surrounding,
  typeOf,
  valueTypeOf,
  widened,
} from '../../semantics';
import { mayRelyOnExpectedType } from './hypotheses';
import { type Meaning, type Outcome } from './meaning';

/** The same call on both sides, with the views in which it is read. */
export interface Pair {
  readonly view: View;
  readonly call: Call;
  readonly viewAfter: View;
  readonly callAfter: Call;
}

/** A stand-in in a parent returns what the parent does, where an override, or a refinement, may have returned less. */
export function resultLostBy({ view, call }: Pair, { body }: Meaning, after: Outcome): string | undefined {
  const standIns = after.kind === 'means' ? after.meanings.filter(({ direct }) => !direct) : [];
  const whole = call.stages.at(-1);
  if (!whole || standIns.length === 0) return undefined;
  const isNarrower =
    (standIns.some((each) => each.body !== body) && !body.result && hasOwnResult(view, body) !== 'no') ||
    (call.receiver !== undefined && isRefinedIn(typeOf(view, call.receiver), body.name));
  return isNarrower && isTypeUsed(view, whole) ? 'lose the result type that an override infers' : undefined;
}

/** False for a statement, and where the type that is expected takes any class. */
function isTypeUsed(view: View, expression: Expression): boolean {
  const { outer, inner } = surrounding(expression);
  const isStatement = outer
    ? outer.kind === 'block' && outer.statements.at(-1) !== inner
    : isTemplate(expression.owner);
  const isInString = outer?.kind === 'compound' && outer.role === 'string';
  const expected = standardNameOf(expectedTypeAt(view, expression));
  return !isStatement && !isInString && !['scala.Any', 'scala.Unit'].includes(expected);
}

/** A stand-in may infer other type arguments than the method did, for one where the expected type decided them. */
export function typeLostBy(
  { view, call, viewAfter, callAfter }: Pair,
  { body }: Meaning,
  after: Outcome,
): string | undefined {
  const [whole, wholeAfter] = [call.stages.at(-1), callAfter.stages.at(-1)];
  const isThroughStandIn = after.kind === 'means' && after.meanings.some(({ direct }) => !direct);
  if (!whole || !wholeAfter || !isThroughStandIn || body.typeParameters.length === 0) return undefined;
  const [had, has] = [widened(typeOf(view, whole)), widened(typeOf(viewAfter, wholeAfter))];
  const wanted = expectedTypeAt(viewAfter, wholeAfter);
  const isWanted = wanted.kind === 'class' && !containsType(wanted, (part) => part === ANYTHING || isVague(part));
  const isAlike = showType(had) === showType(has) || isVague(had) || isVague(has);
  return isAlike || (isWanted && isSubtype(viewAfter, has, wanted) === 'yes')
    ? undefined
    : `have the type \`${showType(has)}\` instead of \`${showType(had)}\``;
}

/** Whether an argument that may owe its type to the expected one is now expected to have another. */
export function losesExpectedType({ view, viewAfter }: Pair, old: Expression, rewritten: Expression): boolean {
  return (
    mayRelyOnExpectedType(view, old) &&
    showType(expectedTypeAt(view, old)) !== showType(expectedTypeAt(viewAfter, rewritten))
  );
}

/** Whether a function literal took the types of its parameters from the function that was expected, and none is now. */
export function losesInputs({ view, viewAfter }: Pair, old: Expression, rewritten: Expression): boolean {
  const needsInputs = (each: Expression): boolean =>
    isFunctionLiteral(each) && (each.kind === 'match' || each.parameters.some(({ type }) => !type));
  return (
    outcomesOf(rewritten).some(needsInputs) &&
    signatureOf(view, expectedTypeAt(view, old)) !== undefined &&
    signatureOf(viewAfter, expectedTypeAt(viewAfter, rewritten)) === undefined &&
    expectedTypeAt(viewAfter, rewritten).kind !== 'unknown'
  );
}

/** Whether an argument is `null`, or is not of its parameter's type until it is widened or converted. */
export function isAdapted(view: View, resolution: Resolution, argument: Expression): boolean {
  const type = widened(typeOf(view, argument));
  const application = resolution.kind === 'resolved' ? resolution.application : undefined;
  const passing = application?.passings.find(({ operand }) => operand.value === argument);
  const declared = passing && application?.variables.solve(valueTypeOf(application.typeOfParameter(passing.parameter)));
  return standardNameOf(type) === 'scala.Null' || (!!declared && isSubtype(view, type, declared) === 'no');
}
