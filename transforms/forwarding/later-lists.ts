// A forwarder for a later list repeats the first, so Scala 3 must type that list's arguments before it has chosen.
import type { Method } from '../../src/model/method';
import { type Call, callsOf } from '../../src/semantics/calls';
import { firstCalledList } from '../../src/semantics/calls/applicability';
import type { View } from '../../src/semantics/project';
import { Token } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
import { placeOf } from '../support/calls';
import { argumentListsFor, asCalled, fitsTypes, hasArguments, omittedBy } from './uses';

const FUNCTION_TOKENS: readonly Token[] = [Token.Arrow, Token.Underscore];

/** Among overloads, Scala 3 gives a function literal's shape to the parameter at its position, whatever it is named. */
function movesFunction({ file, mention }: Call, method: Method): boolean {
  const tokens = tokensOf(file);
  const parameters = firstCalledList(method)?.parameters ?? [];
  const args = argumentListsFor(method, mention)[method.extension ? 1 : 0]?.args ?? [];
  return args.some(({ name, value }, index) => {
    if (!name || parameters[index]?.name === name.text) return false;
    const end = tokens.indexAt(value.end - 1) + 1;
    const start = tokens.indexAt(value.start) + (file.text[value.start] === '{' ? 1 : 0);
    return tokens.find(start, end, (kind) => FUNCTION_TOKENS.includes(kind)) < end;
  });
}

/** Whether only the number of its arguments singles a method out, as for a `Set(1)` that is to be a `Set[Long]`. */
function needsExpectedTypes(view: View, call: Call, method: Method): boolean {
  const fitting = call.candidates.filter((candidate) => omittedBy(asCalled(view, candidate), call.mention));
  return fitting.length === 1 && fitsTypes(view, call, asCalled(view, method)) === 'no';
}

/** Why a family can have no forwarder that shortens a later list, if a call would not compile beside one. */
export function whyNoLaterForwarder(view: View, members: readonly Method[]): string | undefined {
  const victim = callsOf(view, members, hasArguments).certain.find((call) => {
    const method = call.candidates.find((candidate) => members.includes(candidate));
    return (
      method &&
      omittedBy(asCalled(view, method), call.mention) &&
      (movesFunction(call, method) || needsExpectedTypes(view, call, method))
    );
  });
  return victim && `the call at ${placeOf(victim)} could not choose between two overloads with its first list`;
}
