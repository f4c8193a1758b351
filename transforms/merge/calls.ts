// Goes through the calls of the overloads. Each stays as it is, is mended, or is the reason to decline.
import { isInside, isOnSuper, nameCalled } from '../../src/model/call';
import { groupBy } from '../../src/model/collections';
import { Decline, type Edit } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Fault } from '../../src/model/intent';
import type { Method } from '../../src/model/method';
import { Modifier, has, isObject, isPrivate } from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { implementsMacro, isTailRecursive, javaCallersOf, pairLists, parametersPassed } from '../../src/semantics';
import { allEdits, keyOfEdits, orDecline } from '../support/attempts';
import { type Adaptation, adaptationsFor } from './adaptations';
import { typeTheArguments } from './arguments';
import { callDirectly, isOnItself, rivalOf } from './direct-calls';
import { chooseByHand } from './explicit-choice';
import type { Plan } from './plan';
import { checkUnseenParents } from './receivers';
import { implicitsOf } from './shape';
import type { Use } from './uses';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly count: number;
  /** The parameters whose defaults a call that now names its overload still needs. */
  readonly usedDefaults: ReadonlySet<Parameter>;
}

/** A direct call would have to keep that default, which is an unused one wherever implicit search finds a value. */
const hasImplicitDefault = (method: Method): boolean => implicitsOf(method).some((each) => each.default);

function attempt(mend: Adaptation['mend']): Edit[] | undefined {
  const edits = mend && orDecline(mend);
  return edits instanceof Decline ? undefined : edits;
}

/** All of the adaptations, or nothing if one has no mend. */
function adapted(adaptations: readonly Adaptation[]): Edit[] | undefined {
  return allEdits(adaptations.map(({ mend }) => attempt(mend)));
}

/** One way to write a call. */
interface Mend {
  readonly edits: readonly Edit[] | undefined;
  /** The call names its overload, and no longer goes through the merged method. */
  readonly isDirect?: boolean;
}

/** The ways to write a call that has one target, the least intrusive first. Each `fault` rules one out. */
function waysFor(plan: Plan, use: Use, written: readonly Adaptation[], fault: Fault | undefined): Mend[] {
  const typed = (isLight: boolean): Mend => ({
    edits: fault && adapted([...written, { reason: '', mend: () => typeTheArguments(plan, use, fault, isLight) }]),
  });
  if (written.length === 0 && !fault) return [{ edits: [] }];
  const ways = [
    { edits: adapted(written) },
    typed(true),
    { edits: callDirectly(plan, use), isDirect: true },
    typed(false),
    { edits: plan.namesCases ? attempt(() => chooseByHand(plan, use, written)) : undefined },
  ].filter(({ edits }) => edits);
  return [...new Map(ways.map((way) => [keyOfEdits(way.edits), way])).values()];
}

/** `faults` are what the engine found in this call, round by round. */
function mendOf(plan: Plan, use: Use, faults: readonly Fault[]): Mend | undefined {
  const { view, call, targets } = use;
  const merged = targets.filter((target) => rivalOf(plan, target));
  const takesNothing = (method: Method): boolean =>
    call.lists.length === 0 && !call.eta && pairLists(view, method, call).rest.length === 0;
  if (merged.length === 0 || targets.some(takesNothing)) return undefined;
  if (implementsMacro(call))
    throw new Decline(`the call at ${showPlace(call)} implements a macro, which takes only quoted arguments`);
  const loops = merged.some((method) => isInside(call, method) && isTailRecursive(method));
  const written = loops
    ? [{ reason: 'may be the tail call that `@tailrec` asks for' }]
    : adaptationsFor(plan, { ...use, targets: merged });
  const isBetterDirect =
    written.length + faults.length > 0 && (loops || isOnSuper(call) || !merged.some(hasImplicitDefault));
  // A method that calls itself last runs in constant stack space, and would not through the merged method.
  const isRecursive = targets.some((method) => isInside(call, method));
  const direct = isRecursive || (isBetterDirect && isOnItself(use)) ? callDirectly(plan, use) : undefined;
  if (direct && (isRecursive || nameCalled(call) === merged[0]?.name)) return { edits: direct, isDirect: true };
  checkUnseenParents(plan, use);
  const isSettled = merged.length === targets.length && !loops;
  const ways = isSettled ? waysFor(plan, use, written, faults[0]) : written.length === 0 ? [{ edits: [] }] : [];
  const usable = ways.filter(({ isDirect }: Mend) => !isDirect || !merged.some(hasImplicitDefault));
  const unmended = written.find(({ mend }) => !isSettled || !attempt(mend));
  if (usable.length === 0) throw new Decline(`the call at ${showPlace(call)} ${unmended?.reason}`);
  // If none passes, the engine is to report on the call as it was written.
  return usable[faults.length] ?? usable[0];
}

/** The parameters of a family's root whose defaults a call of the renamed overload leaves to it. */
function defaultsUsedBy(plan: Plan, { view, call, targets: [target] }: Use): Parameter[] {
  const passed = target ? parametersPassed(view, target, call) : [];
  const declared = rivalOf(plan, target)?.method.parameters ?? [];
  return declared.filter((_, index) => !passed.some((each) => each === target?.parameters[index]));
}

export function mendCalls(plan: Plan, faults: readonly Fault[]): MendedCalls {
  const { host, shape, calls } = plan;
  if (shape.first.name === 'apply' && has(host, Modifier.Implicit) && !isObject(host))
    throw new Decline('the calls of an `apply` that an implicit class adds cannot be found');
  const [caller] = javaCallersOf(plan.view, shape.methods, shape.first.name);
  if (caller) throw new Decline(`${caller.path} calls it, and Java could not call the merged method`);
  if (plan.namesCases && !calls.certain.some((use) => attempt(() => chooseByHand(plan, use, []))))
    throw new Decline('no call could name its conversion');
  const byCall = groupBy(faults, ({ call }) => call.head);
  const mends = calls.certain.map((use) => ({ use, ...mendOf(plan, use, byCall.get(use.call.head) ?? []) }));
  const direct = mends.filter(({ isDirect }) => isDirect);
  const uses =
    calls.certain.filter(({ targets }) => targets.some((each) => rivalOf(plan, each))).length + calls.possible.length;
  if (uses > 0 && uses === direct.length && shape.methods.every(isPrivate))
    throw new Decline('every call would have to name its overload, and the private merged method would be unused');
  return {
    edits: mends.flatMap(({ edits }) => edits ?? []),
    count: mends.filter(({ edits }) => edits?.length).length,
    usedDefaults: new Set(direct.flatMap(({ use }) => defaultsUsedBy(plan, use))),
  };
}
