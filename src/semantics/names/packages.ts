import { isStandardPackage } from '../../libraries/standard-table';
import { addTo, getOrCreate } from '../../model/collections';
import { type Definition, Modifier, type SourceFile, has, qualifiedName } from '../../model/outline';
import type { ScalaVersion } from '../../model/source';
import { type Namespace, isTerm, isType, membersOf } from './declarations';

type ByName = Pick<ReadonlyMap<string, readonly Definition[]>, 'get'>;

/** What the project's Scala files put into one package. A name may stand several times, in different folders. */
export interface PackageMembers {
  readonly types: ByName;
  readonly terms: ByName;
  /** The full names of the packages in it, by their simple ones. */
  readonly subpackages: Pick<ReadonlyMap<string, string>, 'get'>;
  readonly packageObjects: Definition[];
  /** The package clauses that export something. */
  readonly exporters: Definition[];
  /** The package clauses that declare a given or an implicit. */
  readonly givers: Definition[];
}

type Draft = PackageMembers & Record<Namespace, Map<string, Definition[]>> & { subpackages: Map<string, string> };

/** By full name. The empty name is that of the files without a package clause. */
export type PackageIndex = Pick<ReadonlyMap<string, PackageMembers>, 'get' | 'has'>;

export function joinPath(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

/** Whether something is declared in `scala`, or below one of the library's packages in it. `scala.docs` is none. */
export function declaresInStandardPackage(clause: Definition, version: ScalaVersion): boolean {
  if (!/^(?:$|scala(?:\.|$))/.test(qualifiedName(clause))) return false;
  return membersOf(clause).some((member) => {
    if (member.kind === 'package') return declaresInStandardPackage(member, version);
    if (clause.kind === 'file' && member.kind !== 'packageObject') return false;
    const path = qualifiedName(member.kind === 'packageObject' ? member : clause).split('.', 2);
    return path[0] === 'scala' && isStandardPackage(version, path.join('.'));
  });
}

export function indexPackages(files: readonly SourceFile[]): PackageIndex {
  const index = new Map<string, Draft>();
  const membersIn = (name: string): Draft =>
    getOrCreate(index, name, () => {
      const dot = name.lastIndexOf('.');
      if (dot >= 0) membersIn(name.slice(0, dot)).subpackages.set(name.slice(dot + 1), name);
      return {
        types: new Map(),
        terms: new Map(),
        subpackages: new Map(),
        packageObjects: [],
        exporters: [],
        givers: [],
      };
    });
  const add = (clause: Definition): void => {
    const members = membersIn(qualifiedName(clause));
    for (const member of membersOf(clause)) {
      const isImplicit = member.kind === 'given' || member.kind === 'instance' || has(member, Modifier.Implicit);
      if (isImplicit && members.givers.at(-1) !== clause) members.givers.push(clause);
      if (member.kind === 'package') add(member);
      else if (member.kind === 'packageObject') membersIn(qualifiedName(member)).packageObjects.push(member);
      else if (member.kind === 'object' && member.name === 'package') members.packageObjects.push(member);
      else if (member.kind === 'export') members.exporters.push(clause);
      else if (member.name !== '') {
        if (isType(member)) addTo(members.types, member.name, member);
        if (isTerm(member)) addTo(members.terms, member.name, member);
      }
    }
  };
  // What a script defines is its own.
  for (const file of files) if (!file.source.path.endsWith('.sc')) add(file.root);
  return index;
}

/** The index of the same files, with new ones in the place of some. Only the names that are asked for are merged. */
export function reindexPackages(
  index: PackageIndex,
  rewritten: ReadonlyMap<SourceFile, SourceFile | undefined>,
): PackageIndex {
  const added = indexPackages([...rewritten.values()].flatMap((file) => file ?? []));
  const merge = (old: readonly Definition[] = [], fresh: readonly Definition[] = []): Definition[] => [
    ...old.filter(({ file }) => !rewritten.has(file)),
    ...fresh,
  ];
  const merged = new Map<string, PackageMembers>();
  const get = (name: string): PackageMembers | undefined => {
    const [old, fresh] = [index.get(name), added.get(name)];
    if (!old || !fresh) return old ?? fresh;
    const byName = (namespace: Namespace): ByName => ({
      get(member) {
        const definitions = merge(old[namespace].get(member), fresh[namespace].get(member));
        return definitions.length > 0 ? definitions : undefined;
      },
    });
    return getOrCreate(merged, name, () => ({
      types: byName('types'),
      terms: byName('terms'),
      subpackages: old.subpackages,
      packageObjects: merge(old.packageObjects, fresh.packageObjects),
      exporters: merge(old.exporters, fresh.exporters),
      givers: merge(old.givers, fresh.givers),
    }));
  };
  return { get, has: (name) => index.has(name) };
}

/** The number of leading folders that two files share; one more for a file and itself. */
function closeness(one: SourceFile, other: SourceFile): number {
  const [first, second] = [one.source.projectPath, other.source.projectPath];
  let shared = one === other ? 1 : 0;
  for (let at = 0; at < first.length && first[at] === second[at]; at++) if (first[at] === '/') shared++;
  return shared;
}

/**
 * Of the definitions that share a qualified name, those nearest to a file among those built with a version.
 * If they come from more than one file, it is a tie.
 */
export function nearest(
  candidates: readonly Definition[],
  from: SourceFile,
  version: ScalaVersion,
): readonly Definition[] {
  if (candidates.length < 2) return candidates;
  const built = candidates.filter(({ file }) => file.scala.versions.includes(version));
  let best: Definition[] = [];
  let highest = -1;
  for (const candidate of built.length > 0 ? built : candidates) {
    const score = closeness(candidate.file, from);
    if (score > highest) [best, highest] = [[], score];
    if (score === highest) best.push(candidate);
  }
  return best;
}
