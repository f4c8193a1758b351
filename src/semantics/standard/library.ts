// The standard library as outlines, so that its declarations are resolved like the project's own.
import { getOrCreate } from '../../model/collections';
import type { Definition } from '../../model/outline';
import type { ScalaVersion } from '../../model/source';
import { readOutline } from '../../syntax/outline';
import { spell } from '../../syntax/tokens/characters';
import { type Namespace, declarationsOf, preferredTerm } from '../names/declarations';
import { mayBeStandardPackage, standardPackagesWith, standardStub } from '../../libraries/standard-table';

const clausesByName = new Map<string, Definition | null>();
/** A stub that versions have in common is skimmed once. */
const clausesByText = new Map<string, Definition | null>();

function packageClause(version: ScalaVersion, packageName: string, name: string): Definition | null {
  return getOrCreate(clausesByName, `${version} ${packageName} ${name}`, () => {
    const stub = standardStub(version, packageName, name);
    if (stub === undefined) return null;
    return getOrCreate(clausesByText, `package ${packageName.split('.').map(spell).join('.')}\n${stub}`, (text) => {
      const path = `${packageName}.${name}`;
      const scala = { versions: [version], known: true, origin: 'the standard library' };
      return (
        readOutline({ path, projectPath: path, text, scala, selected: false }, 'standard').root.children[0] ?? null
      );
    });
  });
}

/** A top-level class, trait or object; the package object has the name `package`. */
export function standardDefinition(
  version: ScalaVersion,
  packageName: string,
  name: string,
  namespace: Namespace,
): Definition | undefined {
  const clause = mayBeStandardPackage(packageName) ? packageClause(version, packageName, name) : null;
  return clause ? preferredTerm(declarationsOf(clause)[namespace].get(name) ?? []) : undefined;
}

/** The top-level classes and traits of a simple name, in any package. */
export function standardClassesNamed(version: ScalaVersion, name: string): readonly Definition[] {
  return standardPackagesWith(version, name)
    .flatMap((packageName) => standardDefinition(version, packageName, name, 'types') ?? [])
    .filter(({ kind }) => kind !== 'type');
}
