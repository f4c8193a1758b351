// The calls of the overloads, each with those that it may mean.
import type { Call } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import type { ArgumentList } from '../../src/model/expression';
import type { Parameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { type View, callsOf, isStable, pairLists, parametersFor, targetsOf } from '../../src/semantics';
import type { Rival } from '../support/separation';

/** A call, with the overloads that it may mean. These may be overrides, with parameter names of their own. */
export interface Use {
  readonly view: View;
  readonly call: Call;
  readonly targets: readonly Method[];
  /** The call's lists, each at the index of its parameter list. The receiver of an extension is none. */
  readonly lists: readonly (ArgumentList | undefined)[];
}

export interface FoundCalls {
  readonly certain: readonly Use[];
  /** Those on an unknown receiver. */
  readonly possible: readonly Call[];
}

/** The parameter that each argument of one of a call's lists goes to. */
export function matchedIn({ view, call }: Use, method: Method, list: number): Parameter[] | undefined {
  const pair = pairLists(view, method, call).pairs[list];
  return pair?.written && parametersFor(view, method, pair);
}

export const hasStableReceiver = ({ view, call: { receiver } }: Use): boolean => !receiver || isStable(view, receiver);

function useOf(view: View, call: Call): Use {
  const targets = targetsOf(view, call);
  const [first] = targets[0]?.extension ? pairLists(view, targets[0], call).pairs : [];
  return { view, call, targets, lists: first && !first.written ? [undefined, ...call.lists] : call.lists };
}

export function findCalls(views: readonly View[], rivals: readonly Rival[]): FoundCalls {
  const members = rivals.flatMap(({ family }) => family.members);
  const found = views.map((view) => ({ view, ...callsOf(view, members) }));
  const uses = found.flatMap(({ view, certain }) => certain.map((call) => useOf(view, call)));
  const certain = [...new Map(uses.map((use) => [use.call.head, use])).values()];
  // What is inserted at one offset keeps its order, so a call inside another comes first.
  certain.sort((one, other) => one.call.end - other.call.end || other.call.start - one.call.start);
  return { certain, possible: distinct(found.flatMap(({ possible }) => possible)) };
}
