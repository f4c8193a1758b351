// Mends the calls that a dummy would break.
import { distinct } from '../../src/model/collections';
import { Decline, type Edit, insert } from '../../src/model/fix';
import type { ArgumentList } from '../../src/model/mention';
import { type Method, explicitLists, hasDefaults } from '../../src/model/method';
import { enumerate } from '../../src/model/wording';
import { type Call, type MentionFilter, callsOf, targetsOf } from '../../src/semantics/calls';
import { positionAt } from '../../src/semantics/calls/inference';
import type { View } from '../../src/semantics/project';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
import { placeOf } from '../support/calls';
import type { Rival } from '../support/separation';
import { type Dummies, spellDummies } from './dummies';
import { takesUsing } from './parameters';
import type { Plan } from './plan';
import { evidenceCountOf, listsOf, troubleWith } from './trouble';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly notes: readonly string[];
  /** The one whose dummies must have defaults. */
  readonly defaulted: Rival | undefined;
}

/** Of the calls that only may be the method's, the note lists a few; a common name can have thousands. */
const MAX_DOUBTFUL = 200;

const hasLists: MentionFilter = (mention, file) => listsOf(mention, file).length > 0;
const hasSeveralLists: MentionFilter = (mention, file) =>
  listsOf(mention, file).some(({ using }, index) => using || index > 0);

/** `f(x)(i)` becomes `f(x).apply(i)`, which means the same for every alternative that has no implicit list. */
function applyByName(view: View, call: Call, list: ArgumentList): Edit {
  const { file, mention } = call;
  const meansTheSame = targetsOf(view, call).every((target) => {
    const trouble = troubleWith(target, call, false);
    return trouble?.kind === 'applies' && trouble.list.start === list.start;
  });
  const isAssignedTo = /^\s*(?:=(?![=>])|[-+*/%|&^:]+=)/.test(file.text.slice(list.end, list.end + 40));
  if (!meansTheSame || mention.role === 'creation' || isAssignedTo)
    throw new Decline(`the dummy would take the last argument list of the call at ${placeOf(call)}`);
  const tokens = tokensOf(file);
  return insert(file, tokens.end(tokens.indexAt(list.start) - 1), '.apply');
}

function passByHand(view: View, call: Call, list: ArgumentList, dummies: Dummies): Edit[] {
  const [target, ...others] = targetsOf(view, call);
  const refuse = (reason: string): Decline =>
    new Decline(`the call at ${placeOf(call)} passes implicit arguments by hand, and ${reason}`);
  if (!target || others.length > 0) throw refuse('the source does not show which overload it means');
  const ownList = target.lists.at(-1);
  const count = evidenceCountOf(target) + (ownList?.kind === 'implicit' ? ownList.parameters.length : 0);
  const last = list.args.at(-1);
  const values = spellDummies(view, positionAt(call.file, list.start), dummies).map(({ value }) => value);
  // Where the dummy was deleted and its calls were not, they are right again.
  if (list.args.length === count + values.length) return [];
  if (list.style !== 'parens' || !last || list.args.length !== count || list.args.some(({ name }) => name))
    throw refuse('not all of them by position');
  return [insert(call.file, last.end, `, ${values.join(', ')}`)];
}

class CallMender {
  /** By place, since each version of cross-built code meets the same call. */
  readonly edits = new Map<string, Edit>();
  readonly doubtful: Call[] = [];
  defaulted: Rival | undefined;

  constructor(private readonly namesakes: readonly Method[]) {}

  mend(view: View, rival: Rival, dummies: Dummies): void {
    const { method, family } = rival;
    const isUsing = takesUsing(family.members);
    const hasOwnList = explicitLists(method).length > (method.extension ? 1 : 0);
    const { certain, possible } = callsOf(view, family.members, hasOwnList ? hasSeveralLists : hasLists);
    for (const call of certain) {
      const target = targetsOf(view, call).find((each) => family.members.includes(each));
      const trouble = target && troubleWith(target, call, isUsing);
      if (!trouble) continue;
      if (trouble.kind === 'shifts')
        throw new Decline(
          `a \`using\` clause would change what the last arguments of the call at ${placeOf(call)} mean`,
        );
      if (trouble.kind === 'applies') this.add(applyByName(view, call, trouble.list));
      else if (!this.relyOnDefault(rival, call))
        passByHand(view, call, trouble.list, dummies).forEach((edit) => this.add(edit));
    }
    for (const call of possible.slice(0, MAX_DOUBTFUL)) {
      const trouble = troubleWith(method, call, isUsing);
      if (!trouble || !this.mayMean(view, call, family.members)) continue;
      const keepsCompiling = trouble.kind === 'byHand' && this.giveDefault(rival);
      if (!keepsCompiling || warnsOfDefault(call)) this.doubtful.push(call);
    }
  }

  /** Whether a call would choose one of the members, if it is of this group at all. */
  private mayMean(view: View, call: Call, members: readonly Method[]): boolean {
    return targetsOf(view, { ...call, candidates: this.namesakes }).some((target) => members.includes(target));
  }

  private add(edit: Edit): void {
    this.edits.set(`${edit.file.source.path} ${edit.start}`, { ...edit, shared: true });
  }

  private relyOnDefault(rival: Rival, call: Call): boolean {
    return !warnsOfDefault(call) && this.giveDefault(rival);
  }

  /** Only one overload may have defaults. */
  private giveDefault(rival: Rival): boolean {
    const isAlone = this.namesakes.every((method) => rival.family.members.includes(method) || !hasDefaults(method));
    if (isAlone) this.defaulted ??= rival;
    return this.defaulted === rival;
  }
}

/** Scala 3 warns where a call leaves to a default what implicit search would find. */
function warnsOfDefault({ file }: Call): boolean {
  return file.scala.known && file.scala.versions.includes('3');
}

export function mendCalls(views: readonly View[], plan: Plan, namesakes: readonly Method[]): MendedCalls {
  const mender = new CallMender(namesakes);
  for (const [rival, dummies] of plan) for (const view of views) mender.mend(view, rival, dummies);
  const places = distinct(mender.doubtful.map(placeOf));
  const note = `if these calls are of this method, their last argument list needs a look: ${enumerate(places)}`;
  return { edits: [...mender.edits.values()], notes: places.length > 0 ? [note] : [], defaulted: mender.defaulted };
}
