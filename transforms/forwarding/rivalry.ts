// A forwarder is an overload like any other: it can repeat a namesake, and it beats every one that needs a default.
import { Decline } from '../../src/model/fix';
import { type Method, explicitLists } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import { isAsSpecific } from '../../src/semantics/calls/applicability';
import { isAsAccessible } from '../../src/semantics/methods/dead-defaults';
import { resultType } from '../../src/semantics/methods/signatures';
import type { View } from '../../src/semantics/project';
import { derivesFrom } from '../../src/semantics/types/hierarchy';
import { sameType } from '../../src/semantics/types/same-type';
import { isVariadic, overlapOf, reopensChoice, siteOf } from './overlap';
import { type Shortcut, shortened } from './shortcuts';
import { type Use, asCalled, fitsTypes, omittedBy, outranks } from './uses';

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
  const site = siteOf(template);
  const [home] = shortcut.holders;
  if (explicitLists(method).length === 0) {
    const isEmpty = shortcut.short.parameters.length === 0 && method.parameters.length === 0;
    return isEmpty ? { method, takesCalls: false } : undefined;
  }
  const overlap = overlapOf(view, shortcut, shortened(method, []), template);
  if (!overlap) return undefined;
  const spreads = isVariadic(method, shortcut.listIndex);
  if (spreads && view.version === '3' && isAsSpecific(view, home, method, site) === 'yes') return undefined;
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
  const site = siteOf(template);
  const overlap = other.listIndex === shortcut.listIndex && overlapOf(view, shortcut, other.short, template);
  if (!overlap) return undefined;
  const [[home], [method]] = [shortcut.holders, other.holders];
  const obstacle = { method: other.short, takesCalls: false };
  const isSame = overlap.within === 'yes' && overlap.around === 'yes';
  if (!shortcut.isPositional) {
    const wouldSteal = other.isPositional ? overlap.within !== 'no' || keepsDefaults : isSame && !keepsDefaults;
    if (wouldSteal) return obstacle;
  }
  const isContested = other.isPositional || other.uses.some(({ call }) => omittedBy(shortcut.short, call.mention));
  if (!isContested || (!other.isPositional && !keepsDefaults)) return undefined;
  if (isSame && !outranks(view, home, method, site)) return { method, takesCalls: outranks(view, method, home, site) };
  if (!keepsDefaults || overlap.around === 'no') return undefined;
  if (!shortcut.isPositional) return obstacle;
  throw new Decline(`a forwarder ${quoteMethod(shortcut.short)} would take calls from ${quoteMethod(method)}`);
}

/** Whether two shortcuts of one method differ only in lists that are looked at later. */
function partLater(one: Shortcut, other: Shortcut): boolean {
  const namesOf = ({ short }: Shortcut): string =>
    (explicitLists(short)[one.listIndex]?.parameters ?? []).map(({ name }) => name).join();
  return one.holders.some((holder) => other.holders.includes(holder)) && namesOf(one) === namesOf(other);
}

function obstacleIn(view: View, shortcut: Shortcut, neighbours: readonly Neighbour[]): Obstacle | undefined {
  const general = neighbours.find(
    ({ method, template }) =>
      !shortcut.holders.includes(method) && reopensChoice(view, shortcut, asCalled(view, method), template),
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

/** Where a call names an argument, Scala 2 ranks a forwarder against those that need defaults instead of preferring it. */
export function tiesByName(
  views: readonly View[],
  { short }: Shortcut,
  { call }: Use,
  neighbours: readonly Neighbour[],
): boolean {
  if (!call.mention.lists[0]?.args.some(({ name }) => name)) return false;
  const keepers = neighbours.filter(({ keepsDefaults, shortcuts }) => keepsDefaults && shortcuts.length > 0);
  return views.some(
    (view) =>
      view.version !== '3' &&
      keepers.some(({ method }) => fitsTypes(view, call, method) !== 'no' && !outranks(view, short, method, call.site)),
  );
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
  const rival = (first ?? rest[odd])?.method ?? shortcut.short;
  throw new Decline(
    `the Scala versions choose differently between ${quoteMethod(rival)} and the defaults of ${quoteMethod(shortcut.holders[0])}`,
  );
}
