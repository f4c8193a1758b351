// A call that no forwarder can serve is given its defaults as arguments.
import { type Call, isOnSuper, nameCalled } from '../../src/model/call';
import { groupBy } from '../../src/model/collections';
import { type Argument, textOf } from '../../src/model/expression';
import { Decline, type Edit } from '../../src/model/fix';
import { firstCalledList } from '../../src/model/method';
import { isTemplate, outwardsFrom } from '../../src/model/outline';
import { quoteNames, showPlace } from '../../src/model/wording';
import {
  type Default,
  type View,
  defaultOf,
  derivesFrom,
  familyOf,
  fitOfDefault,
  isConstant,
  isInert,
  isStable,
  mayUseImplicits,
  omittedBy,
  pairLists,
  readsAlike,
} from '../../src/semantics';
import { appendItems, insertItems } from '../support/layout';
import { parameterName } from '../support/source';
import type { DefaultValues } from './default-values';
import { ascribed, mentionsTypeParameter } from './expressions';
import { type Use, isSure } from './uses';

function valueAt(view: View, values: DefaultValues, declared: Default, call: Call): string | undefined {
  const { method, parameter, value } = declared;
  // A type argument is inferred from the default's own type, where it was from the parameter's.
  const isBare = mentionsTypeParameter(view, declared)
    ? fitOfDefault(view, declared).isExact
    : !values.needsType(declared);
  if (isConstant(declared) && isBare) return value.text;
  const usesImplicits = mayUseImplicits(view, declared.expression);
  if (usesImplicits || /[\r\n]/.test(value.text) || !readsAlike(view, declared, value, call)) return undefined;
  if (isBare) return value.text;
  if (!readsAlike(view, declared, parameter.type, call)) return undefined;
  // Scala 2 has chosen the method by its first list.
  const isExpected =
    !call.file.scala.versions.includes('3') && !firstCalledList(method)?.parameters.includes(parameter);
  return isExpected ? value.text : ascribed(view, method, parameter, value.text, declared);
}

/** What to write before a sibling of a call's method, if writing it again evaluates nothing twice. */
function prefixAt(view: View, { call, callee }: Use): string | undefined {
  const path = nameCalled(call) === callee.name ? call.receiver : call.head;
  if (path) return isStable(view, path) ? `${textOf(path)}.` : undefined;
  return [...outwardsFrom(call.head.owner)].some((scope) => isTemplate(scope) && derivesFrom(view, scope, callee.owner))
    ? ''
    : undefined;
}

/** Whether every overload that a call may mean would be given the same constants, so that it matters not which it is. */
function leavesOutAlike(view: View, { call, targets }: Use): boolean {
  const fillings = targets.map((target) => {
    const left = (omittedBy(view, target, call) ?? []).map((index) => defaultOf(target, target.parameters[index]));
    const isFixed = familyOf(view, target).members.length === 1 && left.every((each) => each && isConstant(each));
    return isFixed
      ? left.map((each) => `${each?.parameter.name}: ${each?.parameter.type.text} = ${each?.value.text}`).join()
      : undefined;
  });
  return fillings.length > 1 && fillings.every((filling) => filling !== undefined && filling === fillings[0]);
}

function argumentFor(
  view: View,
  values: DefaultValues,
  use: Use,
  index: number,
  mayExpose: boolean,
): string | undefined {
  const declared = isOnSuper(use.call) ? values.nearestDefault(index, use.callee) : values.soleDefault(index);
  const copied = declared && valueAt(view, values, declared, use.call);
  const prefix = copied === undefined && mayExpose ? prefixAt(view, use) : undefined;
  const name = prefix === undefined ? undefined : values.expose(index);
  const text = copied ?? (name && `${prefix}${name}`);
  return text && values.standsFor(index, text);
}

/**
 * The argument that a default goes before, to stand in the order of the parameters; nothing for the end of the list.
 * Defaults were evaluated last, so one passes an argument only if neither can notice.
 */
function successorOf(
  view: View,
  values: DefaultValues,
  use: Use,
  index: number,
  args: readonly Argument[],
): Argument | undefined {
  const declared = values.soleDefault(index);
  const isFree = declared && (isConstant(declared) || isInert(view, declared.expression));
  const later = use.callee.parameters.slice(index + 1).map(({ name }) => name);
  return args[
    args.findLastIndex(({ name, value }) => !name || !later.includes(name.text) || !(isFree || isInert(view, value))) +
      1
  ];
}

/**
 * The edits that make a call pass what it leaves out; nothing if its defaults cannot be written there.
 * With `mayExpose`, a default that means something else at the call becomes a method that the call can reach.
 */
export function passDefaults(view: View, values: DefaultValues, use: Use, mayExpose: boolean): Edit[] | undefined {
  const { call, callee, omitted } = use;
  if (!isSure(use) && !leavesOutAlike(view, use)) return undefined;
  const edits: Edit[] = [];
  for (const { declared, written: list } of pairLists(view, callee, call).pairs) {
    const args = declared.parameters.flatMap((parameter) => {
      const index = callee.parameters.indexOf(parameter);
      if (!omitted.includes(index)) return [];
      const value = argumentFor(view, values, use, index, mayExpose);
      return { index, text: value ? `${parameterName(callee, parameter)} = ${value}` : '' };
    });
    if (args.length === 0) continue;
    if (list?.style !== 'parens' || args.some(({ text }) => text === '')) return undefined;
    // A call that may mean several overloads gets the same edit from each, whatever the order of their parameters.
    const places = groupBy(args, ({ index }) =>
      isSure(use) ? successorOf(view, values, use, index, list.args) : undefined,
    );
    for (const [successor, added] of places) {
      const texts = added.map(({ text }) => text);
      const made = successor
        ? [insertItems(call.file, successor, texts)]
        : appendItems(call.file, list.args, list.end, texts);
      edits.push(...made.map((edit) => ({ ...edit, shared: !isSure(use) })));
    }
  }
  return edits;
}

/** `why` says why no shorter overload can take the call. */
export function declineCall(view: View, use: Use, why: string): never {
  const { call, callee, omitted } = use;
  const names = quoteNames(omitted.map((index) => callee.parameters[index]?.name ?? ''));
  const trouble = isSure(use) ? '' : ', and the source does not show which overload it means';
  throw new Decline(`the call at ${showPlace(call)} relies on a default${trouble}; ${why}, so pass ${names} too`);
}
