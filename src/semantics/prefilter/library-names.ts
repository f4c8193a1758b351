// A jar's directory shows neither its aliases nor its nested classes, so with a classpath a simple name proves nothing
// until it is looked up.
import { type Definition, isLibrary } from '../../model/outline';
import type { Source } from '../../model/source';
import { inHeaderOf } from '../names/binding';
import { lookUpPath } from '../names/scopes';
import { type Project, type View, perProject } from '../project';

const hasClasspath = ({ scala, classpathOn }: Source): boolean =>
  scala.versions.some((version) => classpathOn?.(version));

/** A file without a classpath can still inherit a library's names, from a class of another module. */
export const hasLibraries = perProject((project: Project): boolean =>
  project.origin ? hasLibraries(project.origin) : project.sources.some(hasClasspath),
);

const hasSeveralClasspaths = ({ scala: { versions }, classpathOn }: Source): boolean =>
  versions.length > 1 && new Set(versions.map((version) => classpathOn?.(version))).size > 1;

/** Whether some file has other libraries on one of its versions than on another. */
export const librariesVary = perProject((project: Project): boolean =>
  project.origin ? librariesVary(project.origin) : project.sources.some(hasSeveralClasspaths),
);

/** The type of a library that a path in a definition's header names, if it names one. */
export function libraryTypeAt(view: View, path: string, scope: Definition): Definition | undefined {
  const binding = lookUpPath(view, path.split('.'), 'types', inHeaderOf(scope));
  return binding.kind === 'definition' && isLibrary(binding.definition.file) ? binding.definition : undefined;
}
