import type { Edit } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { StandIn } from '../../src/model/intent';
import type { View } from '../../src/semantics';
import { Additions } from './additions';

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
  ) {
    this.additions = new Additions(view);
  }
}
