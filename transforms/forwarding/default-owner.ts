// Which of the alternatives with defaults may be the one that keeps them.
import { groupBy } from '../../src/model/collections';
import { Decline } from '../../src/model/fix';
import { type Method, explicitLists, hasDefaults, isMacro, isWritten } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import { type View, isRightAssociative, outranks } from '../../src/semantics';
import { isForScala3 } from '../support/style';
import type { Contender } from './plan';

/** Every choice is planned in full. */
const MAX_OWNERS = 6;

/** Why the defaults that a method declares cannot become forwarders, as a clause about them. */
function whyKept(method: Method): string | undefined {
  if (!isWritten(method)) return "are not in the project's source";
  if (!method.definition.file.source.selected) return 'are in a file that this run may not write';
  if (method.origin === 'primaryConstructor' && has(method.owner, Modifier.Case | Modifier.Implicit))
    return 'are shared with generated methods';
  if (isMacro(method)) return 'belong to a macro';
  if (method.extension && isRightAssociative(method.name)) return 'belong to a right-associative extension';
  const lists = method.lists.filter(({ parameters }) => parameters.some((each) => each.default));
  if (lists.some(({ kind }) => kind !== 'explicit')) return 'are for implicit parameters';
  return lists.some(({ parameters }) => parameters.at(-1)?.repeated) ? 'stand beside a repeated parameter' : undefined;
}

function whyBound({ family: { members, frozen, contract } }: Contender): string | undefined {
  const [reason] = members.filter(hasDefaults).flatMap((member) => whyKept(member) ?? []);
  if (contract?.kind === 'facade') return reason;
  if (contract) return reason ?? `are relied on outside Scala: ${frozen}`;
  // No signature changes, so a parent in Java does not matter. One that is out of sight may have defaults.
  return (
    reason ?? (frozen && members.every(isWritten) ? `may have a source that is out of sight: ${frozen}` : undefined)
  );
}

/** On Scala 2 these could only be written into the calls, while a magnet or a typeclass keeps them as they are. */
export function shareLaterDefaults(contenders: readonly Contender[]): boolean {
  const [first, ...rest] = contenders.map(({ method }) =>
    explicitLists(method)
      .slice(1)
      .flatMap(({ parameters }) =>
        parameters.flatMap((each) => (each.default ? `${each.name}=${each.default.text}` : [])),
      )
      .join(),
  );
  return (
    !!first && rest.every((defaults) => defaults === first) && !contenders.every(({ method }) => isForScala3(method))
  );
}

/** The likeliest first. Nothing stands for nobody. */
export function defaultOwnersAmong(view: View, contenders: readonly Contender[]): (Contender | undefined)[] {
  const bound = contenders.filter(whyBound);
  if (bound.length === 1) return bound;
  if (bound.length > 1) {
    const reasons = [...groupBy(bound, whyBound)].map(
      ([reason, alike]) => `the defaults of ${enumerate(alike.map(({ method }) => quoteMethod(method)))} ${reason}`,
    );
    throw new Decline(
      enumerate(reasons, 'and', 3),
      bound.some(({ family }) => family.frozen && family.needsLibraries),
    );
  }
  const isSpecific = ({ method }: Contender): boolean =>
    contenders.some((other) => outranks(view, method, other.method));
  return [
    ...contenders.toSorted((one, other) => Number(isSpecific(one)) - Number(isSpecific(other))).slice(0, MAX_OWNERS),
    undefined,
  ];
}
