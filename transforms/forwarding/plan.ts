// Takes the defaults from some alternatives of a finding, and keeps their calls working.
import { distinct } from '../../src/model/collections';
import type { Edit } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, explicitLists } from '../../src/model/method';
import { isPrivate } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import type { Family } from '../../src/semantics/methods/families';
import type { View } from '../../src/semantics/project';
import { isTailRecursive } from '../support/calls';
import { Additions } from './additions';
import { callsSuper, declineCall, isRecursive, passDefaults } from './calls';
import { DefaultValues } from './default-values';
import { Erasures } from './erasures';
import { whyNoLaterForwarder } from './later-lists';
import { type Neighbour, type Obstacle, obstacleTo, tiesByName } from './rivalry';
import { Shields } from './shields';
import type { Shortcut } from './shortcuts';
import { isForScala3 } from './signatures';
import { type Use, asCalled, omittedBy } from './uses';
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

class Planner {
  private readonly values: DefaultValues;
  private readonly writer: ForwarderWriter;

  constructor(
    private readonly plan: Plan,
    private readonly view: View,
    private readonly views: readonly View[],
    private readonly neighbours: readonly Neighbour[],
    { family: { members }, shortcuts, bodyName }: Contender,
    additions: Additions,
  ) {
    this.values = new DefaultValues(view, members, additions);
    const namesakes = neighbours.map(({ method }) => method).filter((method) => !members.includes(method));
    const repeatsFirstLists = shortcuts.some(({ lastListIndex, short }) => lastListIndex > 0 && isForScala3(short));
    const { values } = this;
    this.writer = new ForwarderWriter({
      view,
      views,
      members,
      namesakes,
      values,
      additions,
      bodyName,
      repeatsFirstLists,
    });
  }

  serve(shortcut: Shortcut, erasures: Erasures): void {
    if (shortcut.lastListIndex > 0) {
      const hindrance = isForScala3(shortcut.short)
        ? whyNoLaterForwarder(this.view, shortcut.holders)
        : 'Scala 2 chooses an overload by the first list';
      if (hindrance) return this.serveWithout(shortcut, shortcut.uses, hindrance);
    }
    const obstacle = obstacleTo(this.views, shortcut, this.neighbours);
    if (obstacle) return this.giveWay(shortcut, obstacle);
    const forwarded = shortcut.uses.filter((use) => !this.bypass(shortcut, use));
    // An unused private method is a warning.
    const isNeedless = isPrivate(shortcut.holders[0]) || (!shortcut.isPositional && shortcut.uses.length > 0);
    if (forwarded.length === 0 && isNeedless) return;
    const dummies = erasures.reserve(shortcut.short);
    const lists = explicitLists(shortcut.short).length - (shortcut.short.extension ? 1 : 0);
    const applied = forwarded.find(({ call }) => call.candidates.length > 0 && call.mention.lists.length > lists);
    if (dummies > 0 && applied)
      return this.serveWithout(shortcut, forwarded, 'it would clash with a namesake after erasure');
    this.writer.write(shortcut, dummies);
    this.plan.forwarders++;
  }

  finish(): void {
    this.plan.edits.push(...this.values.finish(), ...this.writer.edits);
    this.plan.notes.push(...this.writer.notes);
  }

  private mend(use: Use, mayExpose: boolean = true): boolean {
    const edits = passDefaults(this.view, this.values, use, mayExpose);
    if (edits) {
      this.plan.edits.push(...edits);
      this.plan.mendedCalls++;
    }
    return edits !== undefined;
  }

  /** Mends a call that must not go through a forwarder, and says whether it is one. */
  private bypass(shortcut: Shortcut, use: Use): boolean {
    if (tiesByName(this.views, shortcut, use, this.neighbours))
      return this.mend(use) || declineCall(use, 'would be ambiguous on Scala 2 with a forwarder');
    const recurses = isRecursive(use) && use.callee.name !== CONSTRUCTOR && use.call.candidates.length > 0;
    if (!callsSuper(use) && !recurses) return false;
    if (this.mend(use, callsSuper(use) || isTailRecursive(use.callee))) return true;
    if (callsSuper(use) && use.call.candidates.length > 0)
      declineCall(use, 'is on `super`, which a forwarder would not keep');
    if (recurses && isTailRecursive(use.callee)) declineCall(use, 'must stay a tail call');
    return false;
  }

  private giveWay(shortcut: Shortcut, { method, takesCalls }: Obstacle): void {
    const rival = asCalled(this.view, method);
    const isTaken = ({ call, isSure }: Use): boolean =>
      takesCalls && !isSure && omittedBy(rival, call.mention) !== undefined;
    const uses = shortcut.uses.filter((use) => !isTaken(use));
    this.serveWithout(shortcut, uses, `${quoteMethod(method)} is in the way`, !takesCalls);
  }

  private serveWithout(
    { short, isPositional }: Shortcut,
    uses: readonly Use[],
    reason: string,
    isLoss: boolean = true,
  ): void {
    const stranded = uses.find((use) => !this.mend(use));
    if (stranded) declineCall(stranded, `can have no forwarder, because ${reason}`);
    if (!isPositional || !isLoss) return;
    this.plan.losses++;
    this.plan.notes.push(
      `there is no forwarder ${quoteMethod(short)}, because ${reason}; new calls must pass every argument`,
    );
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
  const shields = new Shields(views, additions, erasures);
  for (const loser of losers) {
    const neighbours = neighboursOf(loser).flatMap((neighbour) =>
      shields.raise(neighbour, loser.shortcuts, neighboursOf(loser)),
    );
    const planner = new Planner(plan, view, views, neighbours, loser, additions);
    for (const shortcut of loser.shortcuts) planner.serve(shortcut, erasures);
    planner.finish();
  }
  plan.edits.unshift(...additions.edits());
  return plan;
}
