import type { Edit } from '../../src/model/fix';
import type { Expression } from '../../src/model/expression';
import type { Parameter } from '../../src/model/header';
import type { StandIn } from '../../src/model/intent';
import type { Method } from '../../src/model/method';
import type { View } from '../../src/semantics';
import { Additions } from './additions';

/** What the engine has shown that a plan must do, or do without. */
export interface Restrictions {
  /** The calls that are given their defaults, by their heads, rather than going through a forwarder. */
  readonly bypassing: readonly Expression[];
  /** The methods that get no forwarder for a later list, since a call of theirs needs to be the only one with its first. */
  readonly withoutLaterLists: readonly Method[];
  /** The methods whose defaults are written with their types, since a namesake would take them without. */
  readonly typed: readonly Method[];
  /** The methods whose forwarders name no argument, since a namesake has those names in other places. */
  readonly positional: readonly Method[];
}

/** A fix as it is being worked out. */
export class Draft {
  readonly additions: Additions;
  readonly edits: Edit[] = [];
  readonly notes: string[] = [];
  readonly standIns: StandIn[] = [];
  /** Each text that is written for a default. */
  readonly defaults: { parameter: Parameter; text: string }[] = [];
  forwarders = 0;
  mendedCalls = 0;
  /** Shortcuts that callers lose. */
  losses = 0;

  constructor(
    readonly view: View,
    readonly views: readonly View[],
    readonly restrictions: Restrictions,
  ) {
    this.additions = new Additions(view);
  }
}
