// What becomes of the calls of a family when some of its members put their parameters in another order.
import { distinct } from '../../src/model/collections';
import { Decline, type Edit, insert } from '../../src/model/fix';
import type { Parameter, ParameterList } from '../../src/model/header';
import type { ArgumentList } from '../../src/model/mention';
import type { Method } from '../../src/model/method';
import { enumerate } from '../../src/model/wording';
import { type Call, callsOf } from '../../src/semantics/calls';
import { parentsOf, slotsOf } from '../../src/semantics/methods/parameter-order';
import type { View } from '../../src/semantics/project';
import { derivesFrom } from '../../src/semantics/types/hierarchy';
import { pairLists, placeOfCall, staticTargetsOf } from './call-sites';
import type { Chain } from './chain';
import { spell } from './spelling';

/** Each changed method, as it will be. */
export type Reordered = ReadonlyMap<Method, Method>;

const MAX_LISTED = 50;

/** Whether arguments, some of them named, each find a parameter of their own. */
function binds({ args }: ArgumentList, { parameters }: ParameterList): boolean {
  const lastPositional = args.findLastIndex(({ name }) => !name);
  return args.every(({ name }, index) => {
    const position = name ? parameters.findIndex((each) => each.name === name.text) : index;
    return index <= lastPositional ? position === index : position > lastPositional;
  });
}

/** `f(1, x = 2)` would pass `x` twice once `x` comes first. Naming the other arguments keeps what it meant. */
function mendCall(view: View, call: Call, target: Method, reordered: Reordered, isSure: boolean): Edit[] {
  const after = reordered.get(target) ?? target;
  const defaultsOf = (change: (method: Method) => Method): boolean[] => {
    const declarations = [target, ...parentsOf(view, target).map(({ method }) => method)].map(change).map(slotsOf);
    return slotsOf(target).map((_, index) => declarations.some((slots) => slots[index]?.default));
  };
  const hasDefault = defaultsOf((method) => reordered.get(method) ?? method);
  const hadDefault = defaultsOf((method) => method);
  return pairLists(target, call.mention).flatMap(([list, old]) => {
    const declared = after.lists[target.lists.indexOf(old)] ?? old;
    const fits = binds(list, declared);
    const bound = list.args.map(({ name }, index) => name?.text ?? (fits ? declared : old).parameters[index]?.name);
    const lacking = declared.parameters.find(
      (each) => !bound.includes(each.name) && !each.repeated && !hasDefault[slotsOf(after).indexOf(each)],
    );
    const wasComplete = old.parameters.every(
      (each, index) =>
        list.args.some(({ name }, at) => (name ? name.text === each.name : at === index)) ||
        hadDefault[slotsOf(target).indexOf(each)],
    );
    if (lacking && wasComplete)
      throw new Decline(`the call at ${placeOfCall(call)} would be left without a value for \`${lacking.name}\``);
    if (fits || !binds(list, old)) return [];
    if (!isSure || bound.some((name) => !declared.parameters.some((each) => each.name === name && !each.repeated)))
      throw new Decline(`the named arguments of the call at ${placeOfCall(call)} would no longer fit`);
    return list.args.flatMap((arg, index) =>
      arg.name ? [] : insert(call.file, arg.start, `${spell(bound[index] ?? '')} = `),
    );
  });
}

/** Through the override's own type, a parameter that is named, or left to a default that moves with it, keeps its value. */
function isUnaffected({ mention }: Call, target: Method, reordered: Reordered): boolean {
  const after = reordered.get(target);
  const lists = pairLists(target, mention);
  const keepsValue = (parameter: Parameter): boolean =>
    lists.some(([{ args }, { parameters }]) => {
      const index = parameters.indexOf(parameter);
      const isPositional = args[index] !== undefined && args[index].name === undefined;
      const isNamed = args.some(({ name }) => name?.text === parameter.name);
      return index >= 0 && !isPositional && (isNamed || parameter.default !== undefined);
    });
  return !!after && target.parameters.every((each, index) => after.parameters[index] === each || keepsValue(each));
}

export function reviewCalls({ views, family }: Chain, reordered: Reordered): { edits: Edit[]; notes: string[] } {
  const changed = [...reordered.keys()];
  const edits = new Map<string, Edit>();
  const [changing, untied]: [string[], string[]] = [[], []];
  for (const view of views) {
    const { certain, possible } = callsOf(view, family);
    const mayRunChanged = ({ owner }: Method): boolean =>
      changed.some((each) => derivesFrom(view, each.owner, owner) || derivesFrom(view, owner, each.owner));
    for (const call of certain.filter(({ mention }) => mention.role !== 'import')) {
      const targets = staticTargetsOf(view, call, family);
      const kin = targets.filter((target) => family.includes(target));
      const mended = kin.flatMap((target) => mendCall(view, call, target, reordered, targets.length === 1));
      for (const edit of mended) edits.set(`${edit.file.source.path}:${edit.start}`, edit);
      const isSuper = call.file.text.startsWith('super', call.mention.start);
      const isAffected = (target: Method): boolean =>
        (isSuper ? reordered.has(target) : mayRunChanged(target)) && !isUnaffected(call, target, reordered);
      if (kin.some(isAffected)) changing.push(placeOfCall(call));
    }
    untied.push(...possible.map(placeOfCall));
  }
  const list = (places: readonly string[]): string =>
    enumerate(
      distinct(places).sort((one, other) => one.localeCompare(other, 'en', { numeric: true })),
      'and',
      MAX_LISTED,
    );
  const notes = [
    changing.length > 0 ? `these calls change behaviour where they reach the override: ${list(changing)}` : [],
    untied.length > 0 ? `these calls, on receivers of unknown type, may change: ${list(untied)}` : [],
  ];
  return { edits: [...edits.values()], notes: notes.flat() };
}
