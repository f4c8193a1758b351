import { addTo, getOrCreate } from '../../model/collections';
import { type Definition, type SourceFile, qualifiedName } from '../../model/outline';
import type { ScalaVersion } from '../../model/source';
import { isTerm, isType, membersOf } from './declarations';

/** What the project's Scala files put into one package. A name may stand several times, in different folders. */
export interface PackageMembers {
  readonly types: Map<string, Definition[]>;
  readonly terms: Map<string, Definition[]>;
  readonly packageObjects: Definition[];
  /** The package clauses that export something. */
  readonly exporters: Definition[];
}

/** By full name. The empty name is that of the files without a package clause. */
export type PackageIndex = ReadonlyMap<string, PackageMembers>;

export function joinPath(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

export function indexPackages(files: readonly SourceFile[]): PackageIndex {
  const index = new Map<string, PackageMembers>();
  const membersIn = (name: string): PackageMembers =>
    getOrCreate(index, name, () => {
      if (name.includes('.')) membersIn(name.slice(0, name.lastIndexOf('.')));
      return { types: new Map(), terms: new Map(), packageObjects: [], exporters: [] };
    });
  const add = (clause: Definition): void => {
    const members = membersIn(qualifiedName(clause));
    for (const member of membersOf(clause)) {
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
