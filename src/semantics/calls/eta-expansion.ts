// A method that is named without arguments is called with none, or made a function (Scala specification 6.26.2 and 6.26.5).
import type { Call } from '../../model/call';
import type { Expression } from '../../model/expression';
import { explicitLists, firstCalledList, hasDefaults } from '../../model/method';
import { ANYTHING, type Answer, type Type, UNKNOWN, every } from '../../model/types';
import { callOf, headOf, surrounding } from '../../syntax/bodies/calls';
import { resultType, valueTypeOf } from '../methods/signatures';
import type { Position } from '../names/binding';
import type { View } from '../project';
import { expectedTypeAt } from '../typer/expected-type';
import type { Candidate } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { mayBeFunction, signatureOf } from '../types/functions';
import { substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { pairLists } from './arguments';
import { type Choice, type Lists, chooseAmong } from './overloading';
import { resolveCall } from './resolve';
import { isMoreSpecific } from './specificity';

/** The parameter types of the function that is expected at a place, if they are known and there are so many. */
export function expectedInputs(view: View, place: Expression, count?: number): readonly Type[] | undefined {
  const inputs = signatureOf(view, expectedTypeAt(view, place))?.parameters;
  const known = inputs?.map((type) => (type === ANYTHING ? UNKNOWN : valueTypeOf(type)));
  return count === undefined || known?.length === count ? known : undefined;
}

/** Whether an expression is a method without some of its lists, which the compiler makes a function of. */
export function makesFunction(view: View, expression: Expression): boolean {
  if (expression.kind === 'eta') return true;
  if (!['name', 'select', 'call', 'typeApplication'].includes(expression.kind)) return false;
  const resolution = resolveCall(view, callOf(headOf(expression)));
  return resolution.kind === 'resolved' && resolution.lists.rest.length > 0;
}

export function chooseUnapplied(view: View, call: Call, candidates: readonly Candidate[]): Choice {
  const [place = call.head] = call.stages;
  const takeNothing = candidates.filter(({ method }) => pairLists(view, method, call).rest.length === 0);
  const takeArguments = candidates.filter((each) => !takeNothing.includes(each));
  const expected = expectedTypeAt(view, place);
  const inputs = expectedInputs(view, place);
  const fits = ({ method, site }: Candidate): boolean =>
    isSubtype(view, substitute(resultType(view, method, site) ?? UNKNOWN, method.typeParameters, []), expected) !==
    'no';
  if (inputs && !takeNothing.some(fits)) {
    const operands = inputs.map((value) => ({ value }));
    const sameArity = takeArguments.filter(
      ({ method }) => firstCalledList(method)?.parameters.length === inputs.length,
    );
    const listsOf: Lists = (method) =>
      explicitLists(method)
        .slice(0, 1)
        .map((declared) => ({ declared, operands }));
    return chooseAmong(view, call, sameArity.length > 0 ? sameArity : takeArguments, listsOf);
  }
  // What takes an argument of unknown type may want a function.
  const isArgument = (): boolean => surrounding(place).outer?.kind === 'call';
  if (
    takeNothing.length > 0 &&
    takeArguments.length > 0 &&
    !call.eta &&
    mayBeFunction(view, expected) &&
    expected.kind === 'unknown' &&
    isArgument()
  )
    return { winners: candidates, isTie: false };
  if (takeNothing.length === 0 && mayBeFunction(view, expected)) return { winners: candidates, isTie: false };
  const left =
    takeNothing.length > 0 ? (takeNothing.some(fits) ? takeNothing.filter(fits) : takeNothing) : takeArguments;
  return mostSpecificUnapplied(view, call, left);
}

/** With no function expected, one must be more specific than all others. Scala 2 counts conversions for that. */
function mostSpecificUnapplied(view: View, call: Call, candidates: readonly Candidate[]): Choice {
  const answersWith = (views?: Position): Answer[] =>
    candidates.map((one) =>
      every(candidates, (other) => (one === other ? 'yes' : isMoreSpecific(view, one, other, 0, views))),
    );
  const plain = answersWith();
  const answers = plain.includes('yes') || view.version === '3' ? plain : answersWith(positionOf(call));
  const [plainest, another] = view.version === '3' ? candidates.filter(({ method }) => !hasDefaults(method)) : [];
  const winner = candidates[answers.indexOf('yes')] ?? (another || answers.includes('maybe') ? undefined : plainest);
  const areAllValues = candidates.every(({ method }) => explicitLists(method).length === 0);
  return winner
    ? { winners: [winner], isTie: false }
    : { winners: candidates, isTie: !answers.includes('maybe') && !areAllValues };
}
