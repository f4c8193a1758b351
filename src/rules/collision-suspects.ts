// Narrows a file's groups to the few whose methods may erase alike: first by their text, then pair by pair.
import { getOrCreate, groupBy, memoized } from '../model/collections';
import { type Method, isAbstract, jvmArity, writtenType } from '../model/method';
import { type Definition, Modifier, type SourceFile, has, isPrivate } from '../model/outline';
import { haveSameParameters } from '../project/alternatives';
import { type Group, groupsIn } from '../project/groups';
import { hasSignature } from '../project/methods';
import { mayEraseAlike } from '../project/probable-erasure';
import type { Project, View } from '../project/project';
import { erasedParameters, erasureKey } from '../project/signatures';

type Pair = readonly [Method, Method];

export interface Suspect extends Group {
  /** Nothing for a group that is too large to take in pairs. */
  readonly pairs: readonly Pair[] | undefined;
}

const MAX_PAIRED = 60;

/** Without qualifiers, and with the method's own type parameters numbered. */
const spellingOf = memoized((method: Method): string => {
  const names = method.typeParameters.map(({ name }) => name);
  const text = method.parameters
    .map(writtenType)
    .join()
    .replace(/\b[a-z][\w.]*\.(?=[A-Z])| /g, '');
  return names.length === 0
    ? text
    : text.replace(/\w+/g, (word) => (names.includes(word) ? `#${names.indexOf(word)}` : word));
});

function isPlainOverride(one: Method, other: Method): boolean {
  const claimsToOverride = [one, other].some((method) => has(method, Modifier.Override) || isAbstract(method));
  return claimsToOverride && one.lists.length === other.lists.length && spellingOf(one) === spellingOf(other);
}

function pairsAmong(project: Project, owner: Definition, methods: readonly Method[]): Pair[] {
  const areRivals = (one: Method, other: Method): boolean => {
    if (jvmArity(one) !== jvmArity(other) || !hasSignature(one) || !hasSignature(other)) return false;
    if (one.owner === other.owner ? one.owner !== owner : isPlainOverride(one, other)) return false;
    return (
      [one, other].some(({ definition }) => definition.file.language === 'scala') && mayEraseAlike(project, one, other)
    );
  };
  const pairs: Pair[] = [];
  for (const [index, one] of methods.entries())
    for (const other of methods.slice(index + 1)) if (areRivals(one, other)) pairs.push([one, other]);
  return pairs;
}

const suspectsByFile = memoized((_project: Project) => new Map<SourceFile, readonly Suspect[]>());

export function suspectsIn(project: Project, file: SourceFile): readonly Suspect[] {
  const pairsOf = (methods: readonly Method[], owner: Definition): Pair[] | undefined =>
    methods.length > MAX_PAIRED ? undefined : pairsAmong(project, owner, methods);
  return getOrCreate(suspectsByFile(project), file, () =>
    groupsIn(project, file, (methods, owner) => pairsOf(methods, owner)?.length !== 0).map((group) => ({
      ...group,
      pairs: pairsOf(group.methods, group.owner),
    })),
  );
}

/** Whether two of a group's methods erase alike without one overriding the other. */
export function isConfirmed(view: View, { owner, methods, pairs }: Suspect): boolean {
  const keyOf = (method: Method): string => erasureKey(erasedParameters(view, method));
  const areApart = ([one, other]: Pair): boolean =>
    one.owner === other.owner || isPrivate(one) || haveSameParameters(view, owner, one, other) !== 'yes';
  if (pairs) return pairs.some((pair) => keyOf(pair[0]) === keyOf(pair[1]) && areApart(pair));
  return groupBy(methods, keyOf).size < methods.length;
}
