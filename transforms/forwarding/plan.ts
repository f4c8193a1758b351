// Takes the defaults from some alternatives of a finding, and keeps their calls working.
import { isInside, isOnSuper } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { isPrivate } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import { type Family, fitsByShape, isTailRecursive } from '../../src/semantics';
import { isForScala3 } from '../support/style';
import { declineCall, passDefaults } from './calls';
import { ApplyForwarders } from './case-class-apply';
import { DefaultValues } from './default-values';
import type { Draft } from './draft';
import { Erasures } from './erasures';
import { type Neighbour, type Obstacle, obstacleTo } from './obstacles';
import { type Shortcut, declarationOf } from './shortcuts';
import { type Use, isSure } from './uses';
import { ForwarderWriter } from './writer';

/** One of the alternatives that have defaults. */
export interface Contender {
  readonly method: Method;
  readonly family: Family;
  readonly shortcuts: readonly Shortcut[];
  /** A name for a private method that takes its body. */
  readonly bodyName: string;
}

class Planner {
  readonly values: DefaultValues;
  private readonly writer: ForwarderWriter;

  constructor(
    private readonly draft: Draft,
    private readonly neighbours: readonly Neighbour[],
    loser: Contender,
  ) {
    this.values = new DefaultValues(draft, loser.family.members);
    this.writer = new ForwarderWriter(draft, loser, this.values);
  }

  serve(shortcut: Shortcut, erasures: Erasures): void {
    if (shortcut.lastListIndex > 0) {
      const hindrance = isForScala3(shortcut.short)
        ? shortcut.holders.some((holder) => this.draft.restrictions.withoutLaterLists.includes(holder)) &&
          'a call could not choose between two overloads with its first list'
        : 'Scala 2 chooses an overload by the first list';
      if (hindrance) return this.serveWithout(shortcut, shortcut.uses, hindrance);
    }
    const obstacle = obstacleTo(this.draft.views, shortcut, this.neighbours);
    if (obstacle) return this.giveWay(shortcut, obstacle);
    const forwarded = shortcut.uses.filter((use) => !this.bypass(use));
    // An unused private method is a warning.
    const isNeedless = isPrivate(shortcut.holders[0]) || (!shortcut.isPositional && shortcut.uses.length > 0);
    if (forwarded.length === 0 && isNeedless) return;
    this.writer.write(shortcut, erasures.reserve(shortcut.short));
    this.draft.forwarders++;
  }

  private mend(use: Use, mayExpose: boolean = true): boolean {
    const edits = passDefaults(this.draft.view, this.values, use, mayExpose);
    if (edits) {
      this.draft.edits.push(...edits);
      this.draft.mendedCalls++;
    }
    return edits !== undefined;
  }

  /** Mends a call that must not go through a forwarder, and says whether it is one. */
  private bypass(use: Use): boolean {
    const { call, callee, targets } = use;
    // A forwarder would send `super.f(x)` back to the override that makes the call.
    if (this.draft.restrictions.bypassing.includes(call.head) || isOnSuper(call)) return this.mend(use);
    // Through a forwarder, a recursive call is no longer a tail call.
    if (callee.origin !== 'def' || callee.name === CONSTRUCTOR || targets.length === 0 || !isInside(call, callee))
      return false;
    return (
      this.mend(use, isTailRecursive(callee)) ||
      (isTailRecursive(callee) && declineCall(this.draft.view, use, 'it must stay a tail call'))
    );
  }

  private giveWay(shortcut: Shortcut, { method, takesCalls }: Obstacle): void {
    const isTaken = (use: Use): boolean => takesCalls && !isSure(use) && fitsByShape(this.draft.view, method, use.call);
    const uses = shortcut.uses.filter((use) => !isTaken(use));
    this.serveWithout(shortcut, uses, `${quoteMethod(declarationOf(method))} takes the same arguments`, !takesCalls);
  }

  private serveWithout(
    { short, isPositional }: Shortcut,
    uses: readonly Use[],
    reason: string,
    isLoss: boolean = true,
  ): void {
    const stranded = uses.find((use) => !this.mend(use));
    if (stranded) declineCall(this.draft.view, stranded, reason);
    if (!isPositional || !isLoss) return;
    this.draft.losses++;
    this.draft.notes.push(
      `there is no forwarder ${quoteMethod(short)}, because ${reason}; new calls must pass every argument`,
    );
  }
}

/** Writes into the draft what it takes for the losers to do without their defaults. */
export function planFor(
  draft: Draft,
  losers: readonly Contender[],
  neighboursOf: (loser: Contender) => readonly Neighbour[],
): void {
  const { views, additions } = draft;
  const erasures = new Erasures(views, distinct(losers.flatMap(neighboursOf).map(({ method }) => method)));
  const applies = new ApplyForwarders(views, additions, erasures);
  for (const loser of losers) {
    const neighbours = neighboursOf(loser).flatMap((neighbour) =>
      applies.protect(neighbour, loser.shortcuts, neighboursOf(loser)),
    );
    const planner = new Planner(draft, neighbours, loser);
    for (const shortcut of loser.shortcuts) planner.serve(shortcut, erasures);
    planner.values.finish();
  }
  const { edits, standIns } = additions.write();
  draft.edits.unshift(...edits);
  draft.standIns.push(...standIns);
}
