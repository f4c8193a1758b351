// What a classpath puts into a package. The standard tables and the project's sources come before it.
import { NONE } from '../../model/collections';
import type { Definition, SourceFile } from '../../model/outline';
import { type Namespace, declarationsOf, preferredTerm } from '../names/declarations';
import type { View } from '../project';
import { standardDefinition } from '../standard/library';
import { libraryScopes } from './stubs';

/** A class file of this name is then stale or a copy, and so is the companion in it. */
function isDeclaredElsewhere({ project, version }: View, packageName: string, name: string): boolean {
  const members = project.packages.get(packageName);
  return (['types', 'terms'] as const).some(
    (namespace) =>
      members?.[namespace].get(name) ??
      project.java.find(packageName, name, namespace)[0] ??
      standardDefinition(version, packageName, name, namespace),
  );
}

/** A top-level class, trait or object. */
export function libraryDefinition(
  view: View,
  packageName: string,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Definition | undefined {
  if (isDeclaredElsewhere(view, packageName, name)) return undefined;
  const [scope] = libraryScopes(from, view.version, packageName, name);
  return scope && preferredTerm(declarationsOf(scope)[namespace].get(name) ?? NONE);
}

/** The package object, and the holders of Scala 3's top-level definitions. */
export function libraryPackageObjects(view: View, packageName: string, from: SourceFile): readonly Definition[] {
  if (standardDefinition(view.version, packageName, 'package', 'terms')) return NONE;
  const scopes = libraryScopes(from, view.version, packageName, 'package');
  if (scopes.length === 0) return NONE;
  // On Scala 2 a package has one such object, so the project's own replaces it.
  const isReplaced = (view.project.packages.get(packageName)?.packageObjects.length ?? 0) > 0;
  return scopes
    .filter(({ file }) => !isReplaced || file.source.stub?.language === 'scala3')
    .flatMap((scope) => declarationsOf(scope).terms.get('package') ?? NONE);
}
