// A forwarder is an overload like any other: it can repeat a namesake, and it beats every one that needs a default.
import { Decline } from '../../src/model/fix';
import { type Method, explicitLists } from '../../src/model/method';
import { type Definition, isTemplate } from '../../src/model/outline';
import { type Answer, type Type, UNKNOWN, containsType, every } from '../../src/model/types';
import { quoteMethod } from '../../src/model/wording';
import { isApplicable, isAsSpecific, valueTypeOf } from '../../src/project/applicability';
import { isAsAccessible } from '../../src/project/dead-defaults';
import { derivesFrom } from '../../src/project/hierarchy';
import type { View } from '../../src/project/project';
import { sameType } from '../../src/project/same-type';
import { parameterType, resultType } from '../../src/project/signatures';
import { thisTypeOf } from '../../src/project/terms';
import { type Shortcut, shortened, withLists } from './shortcuts';
import { omittedBy, outranks } from './uses';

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

interface Overlap {
  /** Whether the other accepts all that the forwarder does. */
  readonly isWithin: boolean;
  /** Whether the forwarder accepts all that the other does. */
  readonly isAround: boolean;
  /** False where either is only not ruled out. */
  readonly isCertain: boolean;
}

function typesOf(view: View, method: Method, listIndex: number, site: Type | undefined): Type[] {
  const parameters = explicitLists(method)[listIndex]?.parameters ?? [];
  return parameters.map((parameter) => valueTypeOf(parameterType(view, method, parameter, site)));
}

const isVariadic = (method: Method, listIndex: number): boolean =>
  explicitLists(method)[listIndex]?.parameters.at(-1)?.repeated ?? false;

/** How the calls that a forwarder accepts relate to those of a signature without defaults; nothing if they are apart. */
function overlapOf(view: View, { short, listIndex }: Shortcut, other: Method, site?: Type): Overlap | undefined {
  const areAlike = (index: number): boolean => {
    const [these, those] = [typesOf(view, short, index, site), typesOf(view, other, index, site)];
    const isGeneric = short.typeParameters.length > 0 && other.typeParameters.length > 0;
    const same = every(these, (type, position) => sameType(view, type, those[position] ?? UNKNOWN));
    return these.length === those.length && (isGeneric ? accepts(short, those, index) : same) === 'yes';
  };
  const accepts = (method: Method, types: readonly Type[], index: number = listIndex): Answer => {
    const list = explicitLists(method)[index];
    const args = types.map((type) => ({ type }));
    return list ? isApplicable(view, { ...withLists(method, [list]), extension: undefined }, args, site) : 'no';
  };
  // An earlier list that differs has decided already.
  if (!Array.from({ length: listIndex }, (_, index) => index).every(areAlike)) return undefined;
  const mine = typesOf(view, short, listIndex, site);
  const declared = typesOf(view, other, listIndex, site);
  const spreads = isVariadic(other, listIndex) && declared.length <= mine.length + 1;
  const theirs = spreads ? mine.map((_, index) => declared[index] ?? declared.at(-1) ?? UNKNOWN) : declared;
  // A library's type is taken for a class that is related to no other.
  const isOpaque = [...mine, ...theirs].some((type) => containsType(type, ({ kind }) => kind === 'library'));
  const answers = [accepts(other, mine), accepts(short, theirs)];
  const [isWithin = false, isAround = false] = answers.map((each) => each === 'yes' || (each === 'maybe' && !isOpaque));
  return isWithin || isAround ? { isWithin, isAround, isCertain: answers[0] === 'yes' } : undefined;
}

/** A namesake that needs no default has had the calls that fit both, and must keep them. */
function besidePlain(view: View, shortcut: Shortcut, { method }: Neighbour, site?: Type): Obstacle | undefined {
  const [home] = shortcut.holders;
  if (explicitLists(method).length === 0) {
    const isEmpty = shortcut.short.parameters.length === 0 && method.parameters.length === 0;
    return isEmpty ? { method, takesCalls: false } : undefined;
  }
  const overlap = overlapOf(view, shortcut, shortened(method, []), site);
  if (!overlap) return undefined;
  const spreads = isVariadic(method, shortcut.listIndex);
  if (spreads && view.version === '3' && isAsSpecific(view, home, method, site) === 'yes') return undefined;
  const isAbove = home.owner !== method.owner && derivesFrom(view, home.owner, method.owner);
  if (!overlap.isWithin && !spreads && !isAbove) return undefined;
  const [mine, theirs] = [resultType(view, home, site), resultType(view, method, site)];
  const isSteered = !isAsAccessible(method, home) || (mine && theirs && sameType(view, mine, theirs) === 'no');
  if (isSteered && shortcut.isPositional && overlap.isWithin)
    throw new Decline(
      `only access or the expected type decides between ${quoteMethod(method)} and the defaults of ${quoteMethod(home)}`,
    );
  return { method, takesCalls: overlap.isCertain };
}

/** A namesake's own shortcut stays a call with defaults, or becomes a forwarder too. */
function besideShortcut(
  view: View,
  shortcut: Shortcut,
  other: Shortcut,
  { keepsDefaults }: Neighbour,
  site?: Type,
): Obstacle | undefined {
  const overlap = other.listIndex === shortcut.listIndex && overlapOf(view, shortcut, other.short, site);
  if (!overlap) return undefined;
  const [[home], [method]] = [shortcut.holders, other.holders];
  const obstacle = { method, takesCalls: false };
  const isSame = overlap.isWithin && overlap.isAround;
  if (!shortcut.isPositional) {
    const wouldSteal = other.isPositional ? overlap.isWithin || keepsDefaults : isSame && !keepsDefaults;
    if (wouldSteal) return obstacle;
  }
  const isContested = other.isPositional || other.uses.some(({ call }) => omittedBy(shortcut.short, call.mention));
  if (!isContested || (!other.isPositional && !keepsDefaults)) return undefined;
  if (isSame && !outranks(view, home, method, site))
    return { method, takesCalls: overlap.isCertain && outranks(view, method, home, site) };
  if (!keepsDefaults || !overlap.isAround) return undefined;
  if (!shortcut.isPositional) return obstacle;
  throw new Decline(`a forwarder ${quoteMethod(shortcut.short)} would take calls from ${quoteMethod(method)}`);
}

/** Whether two shortcuts of one method differ only in lists that are looked at later. */
function partLater(one: Shortcut, other: Shortcut): boolean {
  const namesOf = ({ short }: Shortcut): string | undefined =>
    explicitLists(short)
      [one.listIndex]?.parameters.map(({ name }) => name)
      .join();
  return one.holders.some((holder) => other.holders.includes(holder)) && namesOf(one) === namesOf(other);
}

function obstacleIn(view: View, shortcut: Shortcut, neighbours: readonly Neighbour[]): Obstacle | undefined {
  const obstacles = neighbours.flatMap((neighbour) => {
    const site = isTemplate(neighbour.template) ? thisTypeOf(neighbour.template) : undefined;
    return [
      shortcut.holders.includes(neighbour.method) ? undefined : besidePlain(view, shortcut, neighbour, site),
      ...neighbour.shortcuts
        .filter((other) => !partLater(shortcut, other))
        .map((other) => besideShortcut(view, shortcut, other, neighbour, site)),
    ].filter((obstacle) => obstacle !== undefined);
  });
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
  const rival = (first ?? rest[odd])?.method ?? shortcut.short;
  throw new Decline(
    `the Scala versions choose differently between ${quoteMethod(rival)} and the defaults of ${quoteMethod(shortcut.holders[0])}`,
  );
}
