// A dummy takes the argument list after a method's explicit ones, so a call that has such a list is mended.
import type { Call } from '../../src/model/call';
import type { ArgumentList, Expression } from '../../src/model/expression';
import { type Edit, insert } from '../../src/model/fix';
import { type Method, hasDefaults, isExplicit, isVariadic } from '../../src/model/method';
import {
  type View,
  assumingMemberOf,
  callsOf,
  listsWithEvidence,
  pairLists,
  positionAt,
  targetsOf,
} from '../../src/semantics';
import { applyByName } from '../support/layout';
import type { Rival } from '../support/separation';
import { type Dummies, spellDummies } from './dummies';
import { takesUsing } from './parameters';
import type { Plan } from './plan';
import type { Takers } from './silencers';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  /** Whether some call on an unknown receiver may need a mend that it cannot get. */
  readonly leavesDoubt: boolean;
  /** The one whose dummies must have defaults. */
  readonly defaulted: Rival | undefined;
  readonly takers: Takers;
}

/** The list of a call that the dummies would take or join. It passes implicit arguments by hand, or else applies the result. */
function listInTheWay(
  view: View,
  method: Method,
  call: Call,
  isUsing: boolean,
): { list: ArgumentList; isByHand: boolean } | undefined {
  const { pairs, taken, rest } = pairLists(view, method, call);
  const last = listsWithEvidence(method).at(-1);
  const byHand = last && !isExplicit(last) ? pairs.find(({ declared }) => declared === last)?.written : undefined;
  // A new `using` clause comes after the old ones, and only the evidence of context bounds joins it.
  if (isUsing) return byHand?.using && method.lists.every(isExplicit) ? { list: byHand, isByHand: true } : undefined;
  const list = byHand ?? (rest.length === 0 ? call.lists[taken] : undefined);
  return list && { list, isByHand: list === byHand };
}

function passByHand(view: View, call: Call, target: Method, list: ArgumentList, dummies: Dummies): Edit[] {
  const last = list.args.at(-1);
  const isComplete = list.args.length === listsWithEvidence(target).at(-1)?.parameters.length;
  if (list.style !== 'parens' || !last || !isComplete || list.args.some(({ name }) => name)) return [];
  const values = spellDummies(view, positionAt(call.file, list.start), dummies).map(({ value }) => value);
  return [insert(call.file, last.end, `, ${values.join(', ')}`)];
}

/**
 * Scala 3 warns where a call leaves to a default what implicit search would find, and 2.12 of an unused value that it
 * makes for repeated arguments.
 */
function warnsOfDefault({ file: { scala } }: Call, method: Method): boolean {
  return scala.known && (scala.versions.includes('3') || (scala.versions.includes('2.12') && isVariadic(method)));
}

export function mendCalls(views: readonly View[], plan: Plan, namesakes: readonly Method[]): MendedCalls {
  // By place, since each version of cross-built code meets the same call.
  const edits = new Map<string, Edit>();
  let defaulted: Rival | undefined;
  let leavesDoubt = false;
  const leftToDefault = new Set<Expression>();
  const giveDefault = (rival: Rival): boolean => {
    // Only one overload may have defaults.
    if (namesakes.every((method) => rival.family.members.includes(method) || !hasDefaults(method))) defaulted ??= rival;
    return defaulted === rival;
  };
  for (const [rival, dummies] of plan) {
    const { members } = rival.family;
    const isUsing = takesUsing(members);
    for (const view of views) {
      const inTheWay = (call: Call): ReturnType<typeof listInTheWay> => listInTheWay(view, rival.method, call, isUsing);
      const { certain, possible } = callsOf(view, members, (call) => inTheWay(call) !== undefined);
      for (const call of certain) {
        const target = targetsOf(view, call).find((each) => members.includes(each));
        const { list, isByHand } = inTheWay(call) ?? {};
        if (!target || !list) continue;
        if (isByHand && !warnsOfDefault(call, rival.method) && giveDefault(rival)) leftToDefault.add(call.head);
        else if (isByHand || call.head.kind !== 'new')
          for (const edit of isByHand ? passByHand(view, call, target, list, dummies) : [applyByName(call.file, list)])
            edits.set(`${edit.file.source.path} ${edit.start}`, { ...edit, shared: true });
      }
      for (const call of possible) {
        const meant = targetsOf(assumingMemberOf(view, call, rival.method.owner, rival.method.name), call);
        if (meant.some((each) => members.includes(each)))
          leavesDoubt ||= !(inTheWay(call)?.isByHand && giveDefault(rival)) || warnsOfDefault(call, rival.method);
      }
    }
  }
  const countAt = ({ head }: Call, target: Method): number =>
    leftToDefault.has(head)
      ? 0
      : ([...plan].find(([{ family }]) => family.members.includes(target))?.[1].witnesses ?? 0);
  return { edits: [...edits.values()], leavesDoubt, defaulted, takers: { methods: namesakes, countAt } };
}
