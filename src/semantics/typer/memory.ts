// What the typer remembers, and the assumptions under which it can be asked.
import type { Call } from '../../model/call';
import type { Expression } from '../../model/expression';
import type { Location } from '../../model/finding';
import type { Type } from '../../model/types';
import { type View, oncePerView } from '../project';
import type { Callee } from './references';

/** Questions that nest deeper, as in a chain of hundreds of calls, get no answer. */
const MAX_DEPTH = 250;

let slots = 0;
let depth = 0;

/**
 * Remembers what is worked out about an expression or a call. A question that needs its own answer, as in a recursive
 * method without a written result, gets `fallback`.
 */
export function perPlace<Key extends Location, Value>(
  fallback: (key: Key) => Value,
  compute: (view: View, key: Key) => Value,
): (view: View, key: Key) => Value {
  const remembered = oncePerView(() => new Map<unknown, unknown>());
  const slot = slots++;
  return (asked, key) => {
    const { assumption } = asked;
    const isAssumed =
      assumption?.within.file === key.file && assumption.within.start <= key.start && key.end <= assumption.within.end;
    const view = isAssumed ? asked : (assumption?.base ?? asked);
    const cache = (isAssumed ? (assumption.caches[slot] ??= new Map()) : remembered(view)) as Map<Key, Value | null>;
    const known = cache.get(key);
    if (known !== undefined || depth > MAX_DEPTH) return known ?? fallback(key);
    cache.set(key, null);
    depth++;
    try {
      const value = compute(view, key);
      cache.set(key, value);
      return value;
    } finally {
      depth--;
    }
  };
}

/** The view in which some expressions of a call have these types, on top of what a view assumes of it already. */
export function assuming(view: View, within: Call, types: ReadonlyMap<Expression, Type>, callee?: Callee): View {
  const { assumption } = view;
  if (types.size === 0 && !callee) return view;
  const base = assumption?.base ?? view;
  return { ...base, assumption: { types, callee: callee ?? assumption?.callee, within, base, caches: [] } };
}
