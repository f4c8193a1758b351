// Looks at a group's methods two at a time.
import type { Method } from '../../model/method';

export type Pair = readonly [Method, Method];

const MAX_PAIRED = 60;

/** The pairs that pass a test. Nothing for a group that is too large to take in pairs. */
export function pairsAmong(
  methods: readonly Method[],
  test: (one: Method, other: Method) => boolean,
): Pair[] | undefined {
  if (methods.length > MAX_PAIRED) return undefined;
  const pairs: Pair[] = [];
  for (let first = 0; first < methods.length; first++) {
    for (let second = first + 1; second < methods.length; second++) {
      const one = methods[first];
      const other = methods[second];
      if (one && other && test(one, other)) pairs.push([one, other]);
    }
  }
  return pairs;
}

/** False only if no pair passes the test. */
export function mayHavePair(methods: readonly Method[], test: (one: Method, other: Method) => boolean): boolean {
  return pairsAmong(methods, test)?.length !== 0;
}
