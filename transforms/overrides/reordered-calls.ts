// What becomes of the calls of a family when some of its members put their parameters in another order.
import { type Call, hasNamedArgument, isOnSuper, nameCalled } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import { locate } from '../../src/model/finding';
import { type Edit, insert } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, firstCalledList, hasDefaults } from '../../src/model/method';
import { enumerate, showPlace } from '../../src/model/wording';
import {
  type View,
  callsOf,
  derivesFrom,
  fitsByShape,
  matchArguments,
  mayNameArgument,
  namesOf,
  pairLists,
  targetsOf,
} from '../../src/semantics';
import type { Chain } from './chain';
import { spell } from './spelling';

/** Each changed method, as it will be. */
export type Reordered = ReadonlyMap<Method, Method>;

const MAX_LISTED = 50;

const placeOfName = ({ file, name }: Call): string => showPlace(locate(file, name));

/** `f(1, x = 2)` would pass `x` twice once `x` comes first. Naming the other arguments keeps what it meant. */
function mendCall(view: View, call: Call, target: Method, after: Method): Edit[] {
  return pairLists(view, target, call).pairs.flatMap(({ declared, written, operands }) => {
    const moved = after.lists[target.lists.indexOf(declared)];
    const meant = matchArguments(declared, operands, () => true, view.version);
    if (!moved || !meant || matchArguments(moved, operands, () => true, view.version)) return [];
    return (written?.args ?? []).flatMap((arg, index) =>
      arg.name ? [] : insert(call.file, arg.start, `${spell(meant[index]?.name ?? '')} = `),
    );
  });
}

/** Through the override's own type, a parameter that is named, or left to a default that moves with it, keeps its value. */
function isUnaffected(view: View, call: Call, target: Method, reordered: Reordered): boolean {
  const after = reordered.get(target);
  const { pairs } = pairLists(view, target, call);
  const keepsValue = (parameter: Parameter): boolean =>
    pairs.some(({ operands: args, declared: { parameters } }) => {
      const index = parameters.indexOf(parameter);
      const isPositional = args[index] !== undefined && args[index].name === undefined;
      const isNamed = args.some(({ name }) => name === parameter.name);
      return index >= 0 && !isPositional && (isNamed || parameter.default !== undefined);
    });
  return !!after && target.parameters.every((each, index) => after.parameters[index] === each || keepsValue(each));
}

const targetsIn = (view: View, call: Call, family: readonly Method[]): Method[] =>
  targetsOf(view, call).filter((target) => family.includes(target));

export function mendCalls({ views, family }: Chain, reordered: Reordered): Edit[] {
  const names = distinct(family.flatMap(namesOf));
  const edits = views.flatMap((view) =>
    callsOf(view, family, hasNamedArgument, (file) => mayNameArgument(file, names)).certain.flatMap((call) =>
      targetsIn(view, call, family).flatMap((target) => mendCall(view, call, target, reordered.get(target) ?? target)),
    ),
  );
  return [...new Map(edits.map((edit) => [`${edit.file.source.path}:${edit.start}`, edit])).values()];
}

export function notesOnCalls({ views, method, family }: Chain, reordered: Reordered): string[] {
  const changed = [...reordered.keys()];
  // It takes types to tell whether an application is of an `apply`, unless its shape rules that out.
  const isRigid =
    method.name === 'apply' && firstCalledList(method)?.parameters.length !== 1 && !family.some(hasDefaults);
  const [changing, untied]: [string[], string[]] = [[], []];
  for (const view of views) {
    const mayFit = (call: Call): boolean => fitsByShape(view, method, call) || hasNamedArgument(call);
    const { certain, possible } = callsOf(
      view,
      family,
      (call) => !isRigid || nameCalled(call) === 'apply' || mayFit(call),
    );
    const mayRunChanged = ({ owner }: Method): boolean =>
      changed.some((each) => derivesFrom(view, each.owner, owner) || derivesFrom(view, owner, each.owner));
    for (const call of certain) {
      const isAffected = (target: Method): boolean =>
        (isOnSuper(call) ? reordered.has(target) : mayRunChanged(target)) &&
        !isUnaffected(view, call, target, reordered);
      if (targetsIn(view, call, family).some(isAffected)) changing.push(placeOfName(call));
    }
    untied.push(...possible.map(placeOfName));
  }
  const list = (places: readonly string[]): string =>
    enumerate(
      distinct(places).sort((one, other) => one.localeCompare(other, 'en', { numeric: true })),
      'and',
      MAX_LISTED,
    );
  return [
    changing.length > 0 ? `these calls change behaviour where they reach the override: ${list(changing)}` : [],
    untied.length > 0 ? `these calls, on receivers of unknown type, may change: ${list(untied)}` : [],
  ].flat();
}
