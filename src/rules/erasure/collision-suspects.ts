// Narrows a file's groups to the few whose methods may erase alike: first by their text, then pair by pair.
import { getOrCreate, groupBy, memoized } from '../../model/collections';
import { type Method, jvmArity } from '../../model/method';
import { type Definition, type SourceFile, isPrivate } from '../../model/outline';
import {
  type Erased,
  type Group,
  type Project,
  type View,
  constructorText,
  erasedParameters,
  erasureKey,
  groupsIn,
  hasSignature,
  haveSameParameters,
  mayEraseAlike,
  simpleName,
  typeNamesOf,
} from '../../semantics';
import { type Pair, isPlainOverride, pairsAmong } from '../support/pairs';

export interface Suspect extends Group {
  /** Nothing for a group that is too large to take in pairs. */
  readonly pairs: readonly Pair[] | undefined;
}

function areRivals(project: Project, owner: Definition, one: Method, other: Method): boolean {
  if (one.owner === other.owner && one.owner !== owner) return false;
  if (one.definition.file.language !== 'scala' && other.definition.file.language !== 'scala') return false;
  if (jvmArity(one) !== jvmArity(other) || !hasSignature(one) || !hasSignature(other)) return false;
  return (one.owner === other.owner || !isPlainOverride(one, other)) && mayEraseAlike(project, one, other);
}

const suspectsByFile = memoized((_project: Project) => new Map<SourceFile, readonly Suspect[]>());

export function suspectsIn(project: Project, file: SourceFile): readonly Suspect[] {
  const pairsOf = (methods: readonly Method[], owner: Definition): Pair[] | undefined =>
    pairsAmong(methods, (one, other) => areRivals(project, owner, one, other));
  return getOrCreate(suspectsByFile(project), file, () =>
    groupsIn(project, file, (methods, owner) => pairsOf(methods, owner)?.length !== 0).map(
      ({ owner, name, methods }) => ({ owner, name, methods, pairs: pairsOf(methods, owner) }),
    ),
  );
}

/** Two erasures that differ on one version can be alike on another only if both are among these. */
const STANDARD = /^(?:scala\.|java\.lang\.Object|\?)/;
const CHANGED_BY_SCALA_3 = /^(?:scala\.(?:Tuple|Product|Null|Nothing|runtime)|java\.lang\.Object|\?)|\[/;

/** `settled` says that every other version would give the same answer. */
function judge(view: View, owner: Definition, [one, other]: Pair): 'collides' | 'apart' | 'settled' {
  const [these, those] = [erasedParameters(view, one), erasedParameters(view, other)];
  if (erasureKey(these) === erasureKey(those)) {
    return one.owner === other.owner || isPrivate(one) || haveSameParameters(view, owner, one, other) !== 'yes'
      ? 'collides'
      : 'settled';
  }
  const { versions } = owner.file.scala;
  const isPlain = [one, other].every((method) =>
    method.parameters.every(({ type }) => isPlainClass(view.project, type.text, versions.length)),
  );
  const unstable = versions.includes('2.12') ? STANDARD : CHANGED_BY_SCALA_3;
  const staysApart = (erased: Erased, index: number): boolean => {
    const name = those[index]?.name ?? erased.name;
    return erased.name !== name && !(unstable.test(erased.name) && unstable.test(name));
  };
  return isPlain && these.some(staysApart) ? 'settled' : 'apart';
}

/** Not a compound, which versions erase differently, and no name that has an alias for some versions alone. */
function isPlainClass(project: Project, text: string, versionCount: number): boolean {
  const name = simpleName(constructorText(text) ?? '');
  if (name === '') return text.includes('=>');
  return (typeNamesOf(project).aliases.get(name) ?? []).every(({ file }) => file.scala.versions.length >= versionCount);
}

const settled = new WeakSet<Pair>();

/** Whether two of a group's methods erase alike without one overriding the other. */
export function isConfirmed(view: View, { owner, methods, pairs }: Suspect): boolean {
  if (!pairs) return groupBy(methods, (method) => erasureKey(erasedParameters(view, method))).size < methods.length;
  return pairs.some((pair) => {
    const verdict = settled.has(pair) ? 'settled' : judge(view, owner, pair);
    if (verdict === 'settled') settled.add(pair);
    return verdict === 'collides';
  });
}
