// A classpath's classes as outlines, so that they are resolved like the project's own.
import { BadInput } from '../../model/bad-input';
import { NONE, distinct, getOrCreate, memoized } from '../../model/collections';
import type { Classpath, Stub } from '../../model/library';
import { type Definition, type SourceFile, isLibrary } from '../../model/outline';
import type { ScalaVersion, VersionSet } from '../../model/source';
import { readOutline } from '../../syntax/outline';
import { spell } from '../../syntax/tokens/characters';

/** The classpaths that a stub was loaded from, with the version on which each was asked. */
const loadersOf = memoized((_stub: Stub): { version: ScalaVersion; classpath: Classpath }[] => []);

/** Modules that share a jar share its stubs, and so its classes. A stub that cannot be skimmed declares nothing. */
const scopeOf = memoized((stub: Stub): Definition | null => {
  const { packageName, name, language } = stub;
  const path = packageName ? `${packageName}.${name}` : name;
  const clause = packageName && `package ${packageName.split('.').map(spell).join('.')}\n`;
  const scala: VersionSet = { versions: [language === 'scala3' ? '3' : '2.13'], known: true, origin: stub.origin };
  try {
    const source = { path, projectPath: path, text: clause + stub.text, scala, selected: false, stub };
    const { root } = readOutline(source, 'library');
    return (packageName ? root.children[0] : root) ?? null;
  } catch (error) {
    if (error instanceof BadInput) return null;
    throw error;
  }
});

/**
 * Where a file's names are looked up after the project: on its module's classpath, or for a stub on those that it was
 * loaded from, earliest first.
 */
function classpathsOf(file: SourceFile, version: ScalaVersion): readonly Classpath[] {
  const { stub, classpathOn } = file.source;
  if (!stub) {
    const classpath = classpathOn?.(version);
    return classpath ? [classpath] : NONE;
  }
  const loaders = loadersOf(stub);
  const own = loaders.filter((loader) => loader.version === version);
  return (own.length > 0 ? own : loaders).map(({ classpath }) => classpath);
}

/** The versions on which a stub has been loaded. */
export function versionsWith({ source: { stub } }: SourceFile): ScalaVersion[] {
  return stub ? distinct(loadersOf(stub).map(({ version }) => version)) : [];
}

const scopesOn = memoized((_classpath: Classpath) => new Map<string, readonly Definition[]>());

/** The top levels of the stubs of a name, as a file sees them. Only the name `package` can have several. */
export function libraryScopes(
  from: SourceFile,
  version: ScalaVersion,
  packageName: string,
  name: string,
): readonly Definition[] {
  for (const classpath of classpathsOf(from, version)) {
    const scopes = getOrCreate(scopesOn(classpath), `${version} ${packageName} ${name}`, () =>
      classpath.stubsOf(packageName, name).flatMap((stub) => {
        loadersOf(stub).push({ version, classpath });
        return scopeOf(stub) ?? [];
      }),
    );
    if (scopes.length > 0) return scopes;
  }
  return NONE;
}

export function isLibraryPackage(from: SourceFile, version: ScalaVersion, name: string): boolean {
  return classpathsOf(from, version).some((classpath) => classpath.hasPackage(name));
}

function pathOf({ name, parent, file, kind }: Definition): string {
  const outer = parent?.parent && parent.kind !== 'package' ? pathOf(parent) : file.source.path;
  return `${outer} ${kind === 'object' ? 'object' : 'type'} ${name}`;
}

/** Two modules may have one class from two jars, such as two releases of a library. The compiler sees one at a time. */
export function isSameLibraryType(one: Definition, other: Definition): boolean {
  return (
    one.name === other.name &&
    one.file !== other.file &&
    isLibrary(one.file) &&
    isLibrary(other.file) &&
    pathOf(one) === pathOf(other)
  );
}

/** The class among some that is this one, or its copy from another jar. */
export function classAmong(classes: readonly Definition[], wanted: Definition): Definition | undefined {
  if (classes.includes(wanted)) return wanted;
  return isLibrary(wanted.file) ? classes.find((each) => isSameLibraryType(each, wanted)) : undefined;
}
