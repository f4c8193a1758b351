// What a type's simple name can tell before it is resolved. Resolving every name would take most of a run's time.
import { standardPackagesWith } from '../../libraries/standard-table';
import { NONE } from '../../model/collections';
import { type Definition, type SourceFile } from '../../model/outline';
import { searchFor } from '../../model/text-search';
import { isStatic } from '../names/referents';
import { simpleName, typeNamesOf } from '../names/simple-names';
import { type Project, type View, perView } from '../project';
import { NO_WORD, javaNamesOf, mayBeForeignMember, mayReach, wordFor } from './reach';

/** Whether a type that did not resolve may yet be a class of the project, such as one that is declared twice. */
export function mayBeOwnClass(project: Project, path: string): boolean {
  return typeNamesOf(project.origin ?? project).classes.has(simpleName(path));
}

const extendsAnyVal = ({ parentNames }: Definition): boolean => parentNames?.[0]?.includes('AnyVal') ?? false;

export function isValueClassName(project: Project, name: string): boolean {
  const namesakes = typeNamesOf(project).classes.get(name);
  return namesakes?.some(extendsAnyVal) ?? false;
}

const spellsAnyVal = searchFor('AnyVal', 'V');

export function valueClassesOf(project: Project): Definition[] {
  const found: Definition[] = [];
  for (const { templates } of project.onDemand?.filesWhoseText(spellsAnyVal) ?? project.files)
    for (const template of templates) if (template.kind === 'class' && extendsAnyVal(template)) found.push(template);
  return found;
}

/** Classes that erase to another class than themselves. */
export const ROOTS: ReadonlySet<string> = new Set(['Any', 'AnyRef', 'AnyVal', 'Object', 'Matchable', 'Singleton']);
export const DEPEND_ON_ARGUMENTS: ReadonlySet<string> = new Set(['Tuple', 'NonEmptyTuple', 'Product']);

interface Namesakes {
  /** For each class of the name, the word that a file needs to reach it. */
  readonly words: readonly string[];
  readonly eraseApart: boolean;
}

/** `scala.Long` hides `java.lang.Long`. The other packages of the JDK are never imported by default. */
function wordForStandardPackage(packageName: string, namesakes: readonly string[]): string {
  const isHidden = packageName === 'java.lang' ? namesakes.includes('scala') : !packageName.startsWith('scala');
  return isHidden ? simpleName(packageName) : NO_WORD;
}

/** It is `null` if one of them is an alias or an inner class. */
const namesakesOf = perView((view, name: string): Namesakes | null => {
  const { project, version } = view;
  const { classes, aliases } = typeNamesOf(project);
  const own = classes.get(name) ?? NONE;
  if (aliases.has(name) || !own.every(isStatic)) return null;
  const packages = standardPackagesWith(version, name);
  const inJava = javaNamesOf(project).topLevel.get(name) ?? 0;
  return {
    words: [
      ...own.map(wordFor),
      ...Array<string>(inJava).fill(NO_WORD),
      ...packages.map((each) => wordForStandardPackage(each, packages)),
    ],
    eraseApart:
      !ROOTS.has(name) && !DEPEND_ON_ARGUMENTS.has(name) && name !== 'Array' && !isValueClassName(project, name),
  };
});

/**
 * Whether mentions of a name in these files are all one type; with `orEraseApart`, or else classes that erase
 * differently. It does not know of renaming imports and type parameters. A library's type counts as one: out of sight
 * nothing tells it from a namesake, and in sight it must be looked up.
 */
export function meansOneType(view: View, name: string, files: readonly SourceFile[], orEraseApart: boolean): boolean {
  const namesakes = namesakesOf(view, name);
  if (!namesakes || files.some((file) => mayBeForeignMember(view, file, name))) return false;
  const { words, eraseApart } = namesakes;
  if (words.length <= 1 || (orEraseApart && eraseApart)) return true;
  const isReached = (word: string): boolean => files.some((file) => mayReach(view.project, file, word, name));
  return words.filter(isReached).length <= 1;
}
