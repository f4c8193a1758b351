// A forwarder is an overload like any other: it can repeat a namesake, and it beats every one that needs a default.
import { Decline } from '../../src/model/fix';
import { type Method, explicitLists } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import {
  type View,
  derivesFrom,
  fitsByShape,
  isAsAccessible,
  isAsSpecific,
  isVariadicAt,
  outranks,
  overlapOf,
  reopensChoice,
  resultType,
  sameType,
  signaturePosition,
  siteWithin,
  takesAll,
} from '../../src/semantics';
import { type Shortcut, declarationOf, shortened } from './shortcuts';

/** An alternative that a forwarder would stand beside. */
export interface Neighbour {
  readonly method: Method;
  /** A template in which the two meet. */
  readonly template: Definition;
  readonly shortcuts: readonly Shortcut[];
  readonly keepsDefaults: boolean;
}

/** Why a shortcut can have no forwarder. */
export interface Obstacle {
  readonly method: Method;
  /** Whether that method is chosen for all calls that fit both, so that they need no forwarder. */
  readonly takesCalls: boolean;
}

/** A namesake that needs no default has had the calls that fit both, and must keep them. */
function besidePlain(view: View, shortcut: Shortcut, { method, template }: Neighbour): Obstacle | undefined {
  const site = siteWithin(template);
  const [home] = shortcut.holders;
  if (explicitLists(method).length === 0) {
    const isEmpty = shortcut.short.parameters.length === 0 && method.parameters.length === 0;
    return isEmpty ? { method, takesCalls: false } : undefined;
  }
  const overlap = overlapOf(view, shortcut.short, shortened(method, []), shortcut.listIndex, template);
  if (!overlap) return undefined;
  const spreads = isVariadicAt(method, shortcut.listIndex);
  if (
    spreads &&
    view.version === '3' &&
    isAsSpecific(view, { method: home, site }, { method, site }, shortcut.listIndex) === 'yes'
  )
    return undefined;
  const isAbove = home.owner !== method.owner && derivesFrom(view, home.owner, method.owner);
  if (overlap.within === 'no' && !spreads && !isAbove) return undefined;
  const [mine, theirs] = [resultType(view, home, site), resultType(view, method, site)];
  const isSteered = !isAsAccessible(method, home) || (mine && theirs && sameType(view, mine, theirs) === 'no');
  if (isSteered && shortcut.isPositional && overlap.within !== 'no')
    throw new Decline(
      `only access or the expected type decides between ${quoteMethod(method)} and the defaults of ${quoteMethod(home)}`,
    );
  return { method, takesCalls: overlap.within === 'yes' };
}

/** A namesake's own shortcut stays a call with defaults, or becomes a forwarder too. */
function besideShortcut(
  view: View,
  shortcut: Shortcut,
  other: Shortcut,
  { keepsDefaults, template }: Neighbour,
): Obstacle | undefined {
  const site = siteWithin(template);
  if (other.listIndex !== shortcut.listIndex) return undefined;
  const [[home], [method]] = [shortcut.holders, other.holders];
  const obstacle = { method: other.short, takesCalls: false };
  // One that skips a default by name fits, as they are, the positional arguments that the other takes by a conversion.
  const skipsByName = !shortcut.isPositional && other.isPositional;
  if (
    skipsByName &&
    takesAll(view, other.short, shortcut.short, other.listIndex, site, signaturePosition(home)) === 'yes'
  )
    return obstacle;
  const overlap = overlapOf(view, shortcut.short, other.short, shortcut.listIndex, template);
  if (!overlap) return undefined;
  const isSame = overlap.within === 'yes' && overlap.around === 'yes';
  if (!shortcut.isPositional) {
    const wouldSteal = other.isPositional ? overlap.within !== 'no' || keepsDefaults : isSame && !keepsDefaults;
    if (wouldSteal) return obstacle;
  }
  const isContested = other.isPositional || other.uses.some(({ call }) => fitsByShape(view, shortcut.short, call));
  if (!isContested || (!other.isPositional && !keepsDefaults)) return undefined;
  if (isSame && !outranks(view, home, method, site)) return { method, takesCalls: outranks(view, method, home, site) };
  if (!keepsDefaults || overlap.around === 'no') return undefined;
  if (!shortcut.isPositional) return obstacle;
  throw new Decline(
    `without its defaults, ${quoteMethod(home)} would take calls from ${quoteMethod(method)}; rename one`,
  );
}

/** Whether two shortcuts of one method differ only in lists that are looked at later. */
function partLater(one: Shortcut, other: Shortcut): boolean {
  const namesOf = ({ short }: Shortcut): string =>
    (explicitLists(short)[one.listIndex]?.parameters ?? []).map(({ name }) => name).join();
  return one.holders.some((holder) => other.holders.includes(holder)) && namesOf(one) === namesOf(other);
}

function obstacleIn(view: View, shortcut: Shortcut, neighbours: readonly Neighbour[]): Obstacle | undefined {
  // A forwarder for a later list ties with its target on those before it.
  const { holders, short, lastListIndex } = shortcut;
  const general = neighbours.find(
    ({ method, template }) => !holders.includes(method) && reopensChoice(view, short, lastListIndex, method, template),
  );
  if (general) return { method: general.method, takesCalls: false };
  const obstacles = neighbours
    .flatMap((neighbour) => [
      shortcut.holders.includes(neighbour.method) ? undefined : besidePlain(view, shortcut, neighbour),
      ...neighbour.shortcuts
        .filter((other) => !partLater(shortcut, other))
        .map((other) => besideShortcut(view, shortcut, other, neighbour)),
    ])
    .filter((obstacle) => obstacle !== undefined);
  return obstacles.find(({ takesCalls }) => takesCalls) ?? obstacles[0];
}

/** Throws `Decline` where the forwarder is needed and would change what a call means. */
export function obstacleTo(
  views: readonly View[],
  shortcut: Shortcut,
  neighbours: readonly Neighbour[],
): Obstacle | undefined {
  const [first, ...rest] = views.map((view) => obstacleIn(view, shortcut, neighbours));
  const odd = rest.findIndex((other) => !other !== !first);
  if (odd < 0) return first;
  const { method = shortcut.short } = first ?? rest[odd] ?? {};
  const rival = declarationOf(method);
  throw new Decline(
    `the Scala versions choose differently between ${quoteMethod(rival)} and the defaults of ${quoteMethod(shortcut.holders[0])}`,
  );
}
