// The calls that rely on a method's defaults.
import type { ArgumentList, Mention } from '../../src/model/mention';
import { type Method, explicitLists } from '../../src/model/method';
import type { Answer } from '../../src/model/types';
import { type Call, argumentsOf, callsOf } from '../../src/semantics/calls';
import {
  firstCalledList,
  isApplicable,
  isAsSpecific,
  matchArguments,
  shapesOf,
} from '../../src/semantics/calls/applicability';
import { optionalParameters } from '../../src/semantics/methods/defaults';
import type { View } from '../../src/semantics/project';
import { withLists } from './shortcuts';

export interface Use {
  readonly call: Call;
  /** The member of the family that the call sees. */
  readonly callee: Method;
  /** Indexes into `Method.parameters`. */
  readonly omitted: readonly number[];
  /** Whether it means the callee rather than a namesake. A call that could not be tied to any method has no candidates. */
  readonly isSure: boolean;
}

export const hasArguments = ({ lists, role }: Mention): boolean => lists.length > 0 || role === 'creation';

/** A method with the defaults that it inherits, so that arguments can be matched to it. */
export function asCalled(view: View, method: Method): Method {
  const optional = optionalParameters(view, method);
  if (optional.every((parameter) => parameter.default)) return method;
  const lists = method.lists.map((list) => ({
    ...list,
    parameters: list.parameters.map((each) => (optional.includes(each) ? { ...each, default: each.type } : each)),
  }));
  return withLists(method, lists);
}

/** The argument lists of a call, at the index of the explicit list that each goes to. */
export function argumentListsFor(method: Method, { lists, receiver }: Mention): (ArgumentList | undefined)[] {
  const written = lists.filter(({ using }) => !using);
  const passesReceiver = !receiver && written.length >= explicitLists(method).length;
  return method.extension && !passesReceiver ? [undefined, ...written] : written;
}

/** What a call leaves out of a method's parameters; nothing if it does not fit them by number and name. */
export function omittedBy(method: Method, mention: Mention): number[] | undefined {
  const written = argumentListsFor(method, mention);
  const omitted: number[] = [];
  for (const [index, list] of explicitLists(method).entries()) {
    const args = written[index]?.args ?? (mention.role === 'creation' && index === 0 ? [] : undefined);
    if (!args) continue;
    const matched = matchArguments(list, shapesOf(args));
    if (!matched) return undefined;
    const left = list.parameters.filter((parameter) => !parameter.repeated && !matched.includes(parameter));
    omitted.push(...left.map((parameter) => method.parameters.indexOf(parameter)));
  }
  return omitted;
}

/** Whether the types of a call's first arguments fit a method. */
export function fitsTypes(view: View, call: Call, method: Method): Answer {
  const list = argumentListsFor(method, call.mention)[method.extension ? 1 : 0];
  const args = list ? argumentsOf(view, call, call.mention.lists.indexOf(list)) : [];
  // The receiver decides between extension methods too, and its type is not looked at.
  const answer = isApplicable(view, method, args, call.site);
  return method.extension && answer === 'yes' ? 'maybe' : answer;
}

/** Whether `one` is chosen over `other` where both need defaults. */
export function outranks(view: View, one: Method, other: Method, site?: Call['site']): boolean {
  return isAsSpecific(view, one, other, site) === 'yes' && isAsSpecific(view, other, one, site) === 'no';
}

/** Whether a call that fits a method by number and name means it. */
function means(view: View, call: Call, callee: Method): Answer {
  const mine = asCalled(view, callee);
  const others = call.candidates
    .filter((candidate) => candidate !== callee && firstCalledList(candidate))
    .map((candidate) => asCalled(view, candidate))
    .filter((candidate) => omittedBy(candidate, call.mention));
  if (others.length === 0) return 'yes';
  const own = fitsTypes(view, call, mine);
  const rivals = others.filter((other) => fitsTypes(view, call, other) !== 'no');
  if (own === 'no') return rivals.length > 0 ? 'no' : 'maybe';
  // The first list is chosen by before a later one is looked at.
  const needsDefaults = (method: Method): boolean =>
    (omittedBy(method, call.mention) ?? []).some((index) =>
      firstCalledList(method)?.parameters.some((each) => each === method.parameters[index]),
    );
  const wins = (one: Method, other: Method): boolean => {
    if (fitsTypes(view, call, one) !== 'yes') return false;
    if (needsDefaults(one) === needsDefaults(other)) return outranks(view, one, other, call.site);
    return needsDefaults(other) && (view.version !== '3' || isAsSpecific(view, other, one, call.site) === 'no');
  };
  if (rivals.some((rival) => wins(rival, mine))) return 'no';
  return rivals.every((rival) => wins(mine, rival)) ? 'yes' : 'maybe';
}

/** The calls that leave out a default of an override family, or may. */
export function usesOf(views: readonly View[], members: readonly Method[]): Use[] {
  const uses = new Map<string, Use>();
  for (const view of views) {
    const { certain, possible } = callsOf(view, members, hasArguments);
    const root = members.find((member) => optionalParameters(view, member).length > 0);
    for (const call of [...certain, ...possible]) {
      const callee = call.candidates.find((candidate) => members.includes(candidate)) ?? root;
      const omitted = callee && omittedBy(asCalled(view, callee), call.mention);
      if (!callee || !omitted?.length) continue;
      const answer = call.candidates.length > 0 ? means(view, call, callee) : 'maybe';
      const key = `${call.file.source.path} ${call.mention.name.start}`;
      const isSure = answer === 'yes' && (uses.get(key)?.isSure ?? true);
      if (answer !== 'no') uses.set(key, { call, callee, omitted, isSure });
    }
  }
  return [...uses.values()];
}
