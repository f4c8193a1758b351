// The part that the expected type of a call has in overloading resolution.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import { type Answer, type Type, UNKNOWN } from '../../model/types';
import { searchView } from '../implicits/search';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { expectedTypeAt } from '../typer/expected-type';
import type { Candidate } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { functionType, mayBeFunction, signatureOf } from '../types/functions';
import { isSubtype, widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { Application } from './application';
import { pairLists } from './arguments';
import { writtenTypeArguments } from './callee';

/** Whether a method takes all the lists of a call, and needs no more. */
export function takesWholeCall(view: View, call: Call, { method }: Candidate): boolean {
  const { taken, rest } = pairLists(view, method, call);
  return taken === call.lists.length && rest.length === 0;
}

/** The type that is expected of a call, if it could tell these alternatives apart. */
export function tellingExpectation(view: View, call: Call, candidates: readonly Candidate[]): Type | undefined {
  const whole = call.stages.at(-1);
  const results = distinct(candidates.map(({ method }) => method.result?.text));
  // Nothing is expected of the first of several lists, and that is the only one that Scala 2 looks at.
  if (view.version !== '3' && call.lists.length > 1) return undefined;
  if (!whole || candidates.length < 2 || (results.length < 2 && results[0])) return undefined;
  const expected = expectedTypeAt(view, whole);
  return expected.kind === 'class' && standardNameOf(expected) !== 'scala.Unit' ? expected : undefined;
}

/** One that needs a conversion may fit. */
export function resultFits(view: View, call: Call, application: Application, expected: Type, views: boolean): Answer {
  const { variables } = application;
  const result = application.resultPattern();
  if (widensTo(result, expected)) return 'yes';
  const answer = variables.probe(() => variables.constrain(result, expected));
  const mayConvert =
    answer === 'no' &&
    views &&
    searchView(view, variables.solve(result), expected, positionOf(call), new TypeVariables(view)).kind !== 'none';
  return mayConvert ? 'maybe' : answer;
}

function mayTakeFunction(view: View, call: Call, expected: Type, arity: number): boolean {
  const shape = functionType(view, { parameters: Array<Type>(arity).fill(UNKNOWN), result: UNKNOWN });
  return (
    signatureOf(view, expected) !== undefined ||
    mayBeFunction(view, expected) ||
    isSubtype(view, shape, expected) !== 'no' ||
    searchView(view, shape, expected, positionOf(call), new TypeVariables(view)).kind !== 'none'
  );
}

/** The alternatives whose results may have the expected type, whatever the arguments are. */
export function withPossibleResult(view: View, call: Call, candidates: readonly Candidate[]): readonly Candidate[] {
  const expected = call.lists.length === 1 && tellingExpectation(view, call, candidates);
  if (!expected) return candidates;
  return candidates.filter((candidate) => {
    const {
      taken,
      rest: [next],
    } = pairLists(view, candidate.method, call);
    if (taken === 0 || (next && call.eta)) return true;
    if (next) return mayTakeFunction(view, call, expected, next.parameters.length);
    const application = new Application(view, candidate, writtenTypeArguments(view, call));
    const isOpen = application.variables.occurIn(application.resultPattern());
    return isOpen || resultFits(view, call, application, expected, true) !== 'no';
  });
}
