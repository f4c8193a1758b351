// A merged method is where its overloads were, so a call that saw only their namesakes in a parent sees nothing new.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import type { Intent } from '../../model/intent';
import type { Method } from '../../model/method';
import { isTemplate } from '../../model/outline';
import { type View, calleeOf, derivesFrom, familyOf } from '../../semantics';

/** What a fix can have a bearing on. */
export interface Reach {
  readonly hasMethod: (method: Method) => boolean;
  readonly hasCall: (call: Call) => boolean;
}

export function reachOf(view: View, { standIns = [] }: Intent, group: readonly Method[]): Reach {
  const merged = distinct(
    standIns.flatMap(({ chosenBy, original }) => (chosenBy ? familyOf(view, original).members : [])),
  );
  const hosts = distinct(merged.map(({ owner }) => owner));
  if (hosts.length === 0 || !hosts.every(isTemplate)) return { hasMethod: () => true, hasCall: () => true };
  const hasMethod = ({ owner }: Method): boolean =>
    hosts.some((host) => host === owner || derivesFrom(view, owner, host));
  const hasCall = (call: Call): boolean => {
    const seen = calleeOf(view, call).candidates.filter(({ method }) => group.includes(method));
    // With none of them, it reaches the group through a conversion of its receiver.
    return seen.length === 0 || seen.some(({ method }) => hasMethod(method));
  };
  return { hasMethod, hasCall };
}
