// The ways in which calls can leave out a method's defaults. Each is a candidate for a forwarder.
import { getOrCreate } from '../../src/model/collections';
import { Decline } from '../../src/model/fix';
import { type Method, explicitLists, explicitParametersOf } from '../../src/model/method';
import { quoteMethod } from '../../src/model/wording';
import { type View, methodOf, optionalParameters, overrides, withParameters } from '../../src/semantics';
import type { Use } from './uses';

export interface Shortcut {
  /** The members of an override family that can be called so. The topmost comes first, and gets the forwarder. */
  readonly holders: readonly [Method, ...Method[]];
  /** Indexes into `Method.parameters`, which are the same throughout a family. */
  readonly omitted: readonly number[];
  /** The signature of the forwarder. */
  readonly short: Method;
  /** The first explicit list that it shortens. */
  readonly listIndex: number;
  /** The last one. */
  readonly lastListIndex: number;
  /** Whether a call can take it without naming an argument. */
  readonly isPositional: boolean;
  readonly uses: Use[];
}

const MAX_SHORTCUTS = 32;

/** A method without some of its parameters, and without defaults. */
export function shortened(method: Method, omitted: readonly number[]): Method {
  return withParameters(method, (parameter) =>
    omitted.includes(method.parameters.indexOf(parameter)) ? [] : { ...parameter, default: undefined },
  );
}

/** Those that override none of the others. */
export function topmost(view: View, members: readonly Method[]): Method[] {
  return members.filter((member) => !members.some((other) => overrides(view, member, other)));
}

/** The indexes of the explicit parameters that a call may leave out. */
export function optionalIndexes(view: View, method: Method): number[] {
  const explicit = explicitParametersOf(method);
  return optionalParameters(view, method)
    .filter((parameter) => explicit.includes(parameter))
    .map((parameter) => method.parameters.indexOf(parameter));
}

/** What a call leaves out when it ends each of its lists early, or not. */
function positionalOmissions(method: Method, optional: readonly number[]): number[][] {
  return explicitLists(method).reduce<number[][]>(
    (omissions, { parameters }) => {
      const indexes = parameters.map((parameter) => method.parameters.indexOf(parameter));
      const tails = [...indexes, -1]
        .map((_, from) => indexes.slice(from))
        .filter((tail) => tail.every((index) => optional.includes(index)));
      if (omissions.length * tails.length > MAX_SHORTCUTS)
        throw new Decline(`${quoteMethod(method)} has too many defaults to write as overloads; rename it`);
      return omissions.flatMap((omitted) => tails.map((tail) => [...omitted, ...tail]));
    },
    [[]],
  );
}

/** The positional shortcuts of a family, the one that leaves out all defaults, and those that its uses take by name. */
export function shortcutsOf(view: View, members: readonly Method[], uses: readonly Use[]): Shortcut[] {
  const optional = new Map(members.map((member) => [member, optionalIndexes(view, member)]));
  const shortcuts = new Map<string, Shortcut>();
  const shortcutFor = (method: Method, omitted: readonly number[], isPositional: boolean): Shortcut =>
    getOrCreate(shortcuts, omitted.join(), () => {
      const holders = members.filter((member) => omitted.every((index) => optional.get(member)?.includes(index)));
      const [home = method] = topmost(view, holders);
      const listOf = (index: number = 0): number =>
        explicitLists(home).findIndex(({ parameters }) => parameters.some((each) => each === home.parameters[index]));
      return {
        holders: [home, ...holders.filter((holder) => holder !== home)],
        omitted,
        short: shortened(home, omitted),
        listIndex: listOf(omitted[0]),
        lastListIndex: listOf(omitted.at(-1)),
        isPositional,
        uses: [],
      };
    });
  for (const [member, indexes] of optional)
    for (const omitted of positionalOmissions(member, indexes)) shortcutFor(member, omitted, true);
  for (const [member, indexes] of optional) shortcutFor(member, indexes, false);
  for (const use of uses) shortcutFor(use.callee, use.omitted, false).uses.push(use);
  return [...shortcuts.values()]
    .filter(({ omitted }) => omitted.length > 0)
    .sort((one, other) => other.omitted.length - one.omitted.length);
}

/** A shortened method as the user has written it. */
export const declarationOf = (method: Method): Method => methodOf(method.definition) ?? method;
