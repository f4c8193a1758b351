// A dummy changes what the argument list after a method's explicit ones means.
import { distinct } from '../../src/model/collections';
import { locate } from '../../src/model/finding';
import { Decline, type Edit, insert } from '../../src/model/fix';
import type { ArgumentList, Mention } from '../../src/model/mention';
import { type Method, explicitLists } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import { enumerate, showPlace } from '../../src/model/wording';
import { type Call, callsOf, targetsOf } from '../../src/project/calls';
import { positionAt } from '../../src/project/inference';
import type { View } from '../../src/project/project';
import { boundedParametersOf } from '../../src/project/signatures';
import type { Rival } from '../support/separation';
import { type Dummies, dummyArguments, takesUsing } from './parameters';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly notes: readonly string[];
  /** The one whose dummies must have defaults. */
  readonly defaulted: Rival | undefined;
}

/** Of the calls that only may be the method's, the note lists a few; a common name can have thousands. */
const MAX_DOUBTFUL = 200;

const hasLists = ({ lists }: Mention): boolean => lists.length > 0;
const hasSeveralLists = ({ lists }: Mention): boolean => lists.length > 1 || lists.some(({ using }) => using);

function calledListCount(method: Method, { receiver }: Mention): number {
  return explicitLists(method).length - (method.extension && receiver ? 1 : 0);
}

/**
 * `applies`: the list applies the result, and a dummy would take it. `byHand`: it passes implicit arguments, and would
 * lack one. `shifts`: it is a `using` list that would go to another clause.
 */
type Trouble = { readonly kind: 'applies' | 'byHand' | 'shifts'; readonly list: ArgumentList } | undefined;

function troubleWith(method: Method, mention: Mention, isUsing: boolean): Trouble {
  const hasEvidence = boundedParametersOf(method).some(
    ({ contextBounds, viewBounds }) => contextBounds.length + viewBounds.length > 0,
  );
  const last = method.lists.at(-1)?.kind;
  let rest = mention.lists;
  for (let count = calledListCount(method, mention); count > 0 && rest.length > 0; rest = rest.slice(1))
    if (!rest[0]?.using) count--;
  const [list] = rest;
  if (!list) return undefined;
  if (!isUsing) return { kind: last === 'implicit' || hasEvidence ? 'byHand' : 'applies', list };
  // A new `using` clause comes after the old ones. Evidence joins the last clause, so it would move there.
  const ownClauses = method.lists.length - 1 - method.lists.findLastIndex(({ kind }) => kind === 'explicit');
  const surplus = rest[hasEvidence ? Math.max(ownClauses - 1, 0) : ownClauses];
  return surplus?.using ? { kind: hasEvidence && ownClauses === 0 ? 'byHand' : 'shifts', list: surplus } : undefined;
}

const placeOf = ({ file, mention }: Call): string => showPlace(locate(file, mention));

function isAssignedTo(file: SourceFile, list: ArgumentList): boolean {
  return /^\s*(?:=(?![=>])|[-+*/%|&^:]+=)/.test(file.text.slice(list.end, list.end + 40));
}

/** `f(x)(i)` becomes `f(x).apply(i)`, which means the same for every alternative that has no implicit list. */
function mendApplication(call: Call, list: ArgumentList, targets: readonly Method[], isUsing: boolean): Edit {
  const agree = targets.every(
    (target) =>
      troubleWith(target, call.mention, isUsing)?.list === list &&
      troubleWith(target, call.mention, isUsing)?.kind === 'applies',
  );
  if (!agree || call.mention.role === 'creation' || isAssignedTo(call.file, list))
    throw new Decline(`the dummy would take the last argument list of the call at ${placeOf(call)}`);
  const previous = call.mention.lists[call.mention.lists.indexOf(list) - 1];
  return {
    ...insert(call.file, previous?.end ?? (call.mention.typeArguments ?? call.mention.name).end, '.apply'),
    shared: true,
  };
}

function passByHand(view: View, call: Call, list: ArgumentList, dummies: Dummies): Edit {
  const last = list.args.at(-1);
  if (targetsOf(view, call).length > 1 || list.style !== 'parens' || !last || last.name) {
    throw new Decline(
      `the call at ${placeOf(call)} passes implicit arguments by hand, and only one overload may have defaults`,
    );
  }
  return {
    ...insert(call.file, last.end, `, ${dummyArguments(view, positionAt(call.file, last.end), dummies).join(', ')}`),
    shared: true,
  };
}

export function mendCalls(
  views: readonly View[],
  plan: ReadonlyMap<Rival, Dummies>,
  mayGetDefault: (rival: Rival) => boolean,
): MendedCalls {
  const edits = new Map<string, Edit>();
  const add = (edit: Edit): unknown => edits.set(`${edit.file.source.path} ${edit.start}`, edit);
  const doubtful: Call[] = [];
  let defaulted: Rival | undefined;
  for (const [rival, dummies] of plan) {
    const { members } = rival.family;
    const isUsing = takesUsing(members);
    const filter = explicitLists(rival.method).length > (rival.method.extension ? 1 : 0) ? hasSeveralLists : hasLists;
    const takesDefault = (): boolean => (defaulted ??= mayGetDefault(rival) ? rival : undefined) === rival;
    for (const view of views) {
      const { certain, possible } = callsOf(view, members, filter);
      for (const call of certain) {
        const target = targetsOf(view, call).find((each) => members.includes(each));
        const trouble = target && troubleWith(target, call.mention, isUsing);
        if (trouble?.kind === 'shifts')
          throw new Decline(`a new clause would take the \`using\` arguments of the call at ${placeOf(call)}`);
        if (trouble?.kind === 'applies') add(mendApplication(call, trouble.list, targetsOf(view, call), isUsing));
        else if (trouble && !takesDefault()) add(passByHand(view, call, trouble.list, dummies));
      }
      for (const call of possible.slice(0, MAX_DOUBTFUL)) {
        const trouble = troubleWith(rival.method, call.mention, isUsing);
        if (trouble && (trouble.kind !== 'byHand' || !takesDefault())) doubtful.push(call);
      }
    }
  }
  const places = distinct(doubtful.map(placeOf));
  const notes =
    places.length > 0
      ? [`if these calls are of this method, their last argument list needs a look: ${enumerate(places)}`]
      : [];
  return { edits: [...edits.values()], notes, defaulted };
}
