// A form often has several ways to write a fix. The engine gets the best, and the next if it refuses that.
import { Decline, type Edit, type Fix } from '../../src/model/fix';

/** The result of some work, or the `Decline` that it throws. */
export function orDecline<Result>(work: () => Result): Result | Decline {
  try {
    return work();
  } catch (error) {
    if (error instanceof Decline) return error;
    throw error;
  }
}

/** The edits of all parts, or nothing if one part has none to offer. */
export function allEdits(parts: readonly (readonly Edit[] | undefined)[]): Edit[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((edits) => edits ?? []);
}

/** The fix of the first way that gives one, with those of the later ways behind it. If none does, it throws the first reason. */
export function inTurn<Way>(ways: readonly Way[], attempt: (way: Way) => Fix): Fix {
  let first: Decline | undefined;
  for (const [index, way] of ways.entries()) {
    const fix = orDecline(() => attempt(way));
    if (!(fix instanceof Decline)) return followedBy(fix, () => inTurn(ways.slice(index + 1), attempt));
    first ??= fix;
  }
  throw first ?? new Decline('there is nothing that it could change');
}

function followedBy(fix: Fix, next: () => Fix): Fix {
  const otherwise = (): Fix | undefined => {
    const own = fix.otherwise?.();
    const later = own ? followedBy(own, next) : orDecline(next);
    return later instanceof Decline ? undefined : later;
  };
  return { ...fix, otherwise };
}

/** Equal for two ways to make the same change. */
export const keyOfEdits = (edits: readonly Edit[] = []): string =>
  JSON.stringify(edits.map(({ start, end, text }) => [start, end, text]));
