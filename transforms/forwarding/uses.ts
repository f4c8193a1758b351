// The calls that rely on a method's defaults.
import type { Call } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import type { Expression } from '../../src/model/expression';
import type { Method } from '../../src/model/method';
import { type View, callsOf, omittedBy, optionalParameters, targetsOf } from '../../src/semantics';

export interface Use {
  readonly call: Call;
  /** The member of the family that the call sees. */
  readonly callee: Method;
  /** Indexes into `Method.parameters`. */
  readonly omitted: readonly number[];
  /** All that it may mean. There are none where its receiver is unknown. */
  readonly targets: readonly Method[];
}

export const isSure = ({ targets }: Use): boolean => targets.length === 1;

/** The calls that leave out a default of an override family, or may. */
export function usesOf(views: readonly View[], members: readonly Method[]): Use[] {
  const uses = new Map<Expression, Use>();
  for (const view of views) {
    const { certain, possible } = callsOf(view, members, ({ lists, head }) => lists.length > 0 || head.kind === 'new');
    const root = members.find((member) => optionalParameters(view, member).length > 0);
    for (const call of [...certain, ...possible]) {
      const meant = targetsOf(view, call);
      const callee = meant.length > 0 ? meant.find((target) => members.includes(target)) : root;
      const omitted = callee && omittedBy(view, callee, call);
      const targets = distinct([...(uses.get(call.head)?.targets ?? []), ...meant]);
      if (callee && omitted?.length) uses.set(call.head, { call, callee, omitted, targets });
    }
  }
  return [...uses.values()];
}
