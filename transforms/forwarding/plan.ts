// Takes the defaults from some alternatives of a finding, and keeps their calls working.
import { distinct } from '../../src/model/collections';
import type { Edit } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, explicitLists, hasDefaults, isMacro, isWritten } from '../../src/model/method';
import { Modifier, has, isPrivate } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import { firstCalledList } from '../../src/project/applicability';
import type { Family } from '../../src/project/families';
import type { View } from '../../src/project/project';
import { isRightAssociative } from '../../src/syntax/operators';
import { Additions } from './additions';
import { callsSuper, declineCall, isRecursive, isTailRecursive, passDefaults } from './calls';
import { DefaultValues } from './default-values';
import { Erasures } from './erasures';
import { type Neighbour, type Obstacle, obstacleTo } from './rivalry';
import type { Shortcut } from './shortcuts';
import { isForScala3 } from './signatures';
import { type Use, asCalled, omittedBy, placeOf } from './uses';
import { ForwarderWriter } from './writer';

/** One of the alternatives that have defaults. */
export interface Contender {
  readonly method: Method;
  readonly family: Family;
  readonly shortcuts: readonly Shortcut[];
  /** A name for a private method that takes its body. */
  readonly bodyName: string;
}

export interface Plan {
  readonly edits: Edit[];
  readonly notes: string[];
  readonly newNames: Set<string>;
  forwarders: number;
  mendedCalls: number;
  /** Shortcuts that callers lose. */
  losses: number;
}

/** Why a method must keep the defaults that it declares. */
function whyKept(method: Method): string | undefined {
  const subject = quoteMethod(method);
  if (!isWritten(method)) return `the defaults of ${subject} are not in the project's source`;
  if (!method.definition.file.source.selected) return `${subject} is in a file that this run may not write`;
  if (method.origin === 'primaryConstructor' && has(method.owner, Modifier.Case | Modifier.Implicit))
    return `generated methods share the defaults of ${subject}`;
  if (isMacro(method)) return `${subject} is a macro`;
  if (method.extension && isRightAssociative(method.name)) return `${subject} is a right-associative extension`;
  for (const list of method.lists.filter(({ parameters }) => parameters.some((each) => each.default))) {
    if (list.kind !== 'explicit') return `${subject} has a default for an implicit parameter`;
    if (list.parameters.at(-1)?.repeated) return `${subject} has a default beside a repeated parameter`;
    if (list !== firstCalledList(method) && !isForScala3(method))
      return `${subject} has a default in a later list, and Scala 2 chooses an overload by the first`;
  }
  return undefined;
}

export function whyNotForwarded({ family: { members, frozen } }: Contender): string | undefined {
  const [reason] = members.filter(hasDefaults).flatMap((member) => whyKept(member) ?? []);
  // No signature changes, so a parent in Java does not matter. One that is out of sight may have defaults.
  return reason ?? (members.every((member) => isWritten(member)) ? frozen : undefined);
}

class Planner {
  private readonly values: DefaultValues;
  private readonly writer: ForwarderWriter;
  private readonly mended = new Set<Use>();

  constructor(
    private readonly plan: Plan,
    private readonly view: View,
    private readonly views: readonly View[],
    private readonly neighbours: readonly Neighbour[],
    { family: { members }, bodyName }: Contender,
    additions: Additions,
  ) {
    this.values = new DefaultValues(view, members, additions);
    const namesakes = neighbours.map(({ method }) => method).filter((method) => !members.includes(method));
    this.writer = new ForwarderWriter({ view, views, members, namesakes, values: this.values, additions, bodyName });
  }

  serve(shortcut: Shortcut, erasures: Erasures): void {
    const obstacle = obstacleTo(this.views, shortcut, this.neighbours);
    if (obstacle) return this.serveWithout(shortcut, obstacle);
    const forwarded = shortcut.uses.filter((use) => !this.bypass(use));
    // An unused private method is a warning.
    if (forwarded.length === 0 && isPrivate(shortcut.holders[0])) return;
    const dummies = erasures.reserve(shortcut.short);
    const lists = explicitLists(shortcut.short).length - (shortcut.short.extension ? 1 : 0);
    const applied = forwarded.find(({ call }) => call.candidates.length > 0 && call.mention.lists.length > lists);
    if (dummies > 0 && applied) return this.serveWithout(shortcut, { method: shortcut.short, takesCalls: false });
    this.writer.write(shortcut, dummies);
    this.plan.forwarders++;
  }

  finish(): void {
    this.plan.edits.push(...this.values.removals(), ...this.writer.edits);
    this.plan.notes.push(...this.writer.notes);
  }

  private mend(use: Use): boolean {
    const edits = passDefaults(this.view, this.values, use);
    if (edits && !this.mended.has(use)) {
      this.mended.add(use);
      this.plan.edits.push(...edits);
      this.plan.mendedCalls++;
    }
    return edits !== undefined;
  }

  /** Mends a call that must not go through a forwarder, and says whether it is one. */
  private bypass(use: Use): boolean {
    const recurses = isRecursive(use) && use.callee.name !== CONSTRUCTOR && use.call.candidates.length > 0;
    if (!callsSuper(use) && !recurses) return false;
    if (this.mend(use)) return true;
    if (callsSuper(use) && use.call.candidates.length > 0)
      declineCall(use, 'is on `super`, which a forwarder would not keep');
    if (recurses && isTailRecursive(use.callee)) declineCall(use, 'must stay a tail call');
    return false;
  }

  private serveWithout(shortcut: Shortcut, { method, takesCalls }: Obstacle): void {
    const rival = asCalled(this.view, method);
    const isTaken = ({ call, isSure }: Use): boolean =>
      takesCalls && !isSure && omittedBy(rival, call.mention) !== undefined;
    const stranded = shortcut.uses.filter((use) => !isTaken(use) && !this.mend(use));
    const why = `has no forwarder, because ${quoteMethod(method)} is in the way`;
    // A call that is not tied to a method, and fits the other too, could go there without an error.
    const tied = stranded.find(({ call }) => call.candidates.length > 0 || omittedBy(rival, call.mention));
    if (tied) declineCall(tied, why);
    if (stranded.length > 0)
      this.plan.notes.push(
        `if these calls are of ${quoteMethod(shortcut.holders[0])}, they need all its arguments: ${enumerate(distinct(stranded.map(({ call }) => placeOf(call))))}`,
      );
    if (shortcut.isPositional && !takesCalls) {
      this.plan.losses++;
      this.plan.notes.push(`${quoteMethod(shortcut.short)} ${why}`);
    }
  }
}

export function planFor(
  view: View,
  views: readonly View[],
  losers: readonly Contender[],
  neighboursOf: (loser: Contender) => readonly Neighbour[],
): Plan {
  const additions = new Additions(view);
  const plan: Plan = { edits: [], notes: [], newNames: additions.names, forwarders: 0, mendedCalls: 0, losses: 0 };
  const erasures = new Erasures(views, distinct(losers.flatMap(neighboursOf).map(({ method }) => method)));
  for (const loser of losers) {
    const planner = new Planner(plan, view, views, neighboursOf(loser), loser, additions);
    for (const shortcut of loser.shortcuts) planner.serve(shortcut, erasures);
    planner.finish();
  }
  plan.edits.unshift(...additions.edits());
  return plan;
}
