// The classes that a parent's name may mean, found without reading any import.
import { getOrCreate, memoized } from '../../model/collections';
import { type Definition, type SourceFile, qualifiedName } from '../../model/outline';
import { classBeside } from '../names/declarations';
import { type View, perView } from '../project';
import { standardAliasesNamed, standardClassesNamed } from '../standard/library';
import { declaredNames, simpleName, typeNamesOf } from './type-names';

/** The same guesses are the same array. */
export type Guesses = readonly Definition[];

/** A name that may mean more classes than this is resolved instead. */
const MAX_GUESSES = 3;
const MAX_NAMESAKES = 30;

/** Nothing where the name must be resolved to tell. */
export function guessParent(view: View, template: Definition, path: string): Guesses | undefined {
  const sibling = classBeside(template, path);
  if (sibling && sibling !== template) return [sibling];
  const name = simpleName(path);
  const namesakes = declaredNames(template.file, name).length > 1 ? null : classesNamed(view, name);
  if (!namesakes) return undefined;
  if (namesakes.length > MAX_GUESSES) return withinReach(namesakes, template.file);
  // The standard library's nested classes, such as `Map.Entry`, are not known by their simple names.
  return namesakes.length === 0 && /(?:^|\.)[A-Z].*\./.test(path) ? undefined : namesakes;
}

const classesNamed = perView(({ project, version }, name: string): Guesses | null => {
  const { classes, aliases } = typeNamesOf(project);
  const own = classes.get(name) ?? [];
  // An abstract type is nobody's parent.
  const mayBeAlias = aliases.get(name)?.some(({ kind, bodyStart }) => kind !== 'type' || bodyStart >= 0);
  if (mayBeAlias || own.length > MAX_NAMESAKES) return null;
  const standard = standardClassesNamed(version, name);
  if (standard.length === 0 && standardAliasesNamed(version, name).length > 0) return null;
  return [...own, ...standard, ...project.java.classesNamed(name)];
});

/** A file cannot name a top-level class without spelling each part of its package somewhere. */
const wordsNeededFor = memoized(({ file, parent }: Definition): readonly string[] =>
  parent?.kind === 'package' && file.language !== 'standard' ? qualifiedName(parent).split('.') : [],
);

const subsetsOf = memoized((_namesakes: Guesses) => new Map<string, Guesses>());

function withinReach(namesakes: Guesses, { text }: SourceFile): Guesses | undefined {
  const answers = namesakes.map((each) => wordsNeededFor(each).every((word) => text.includes(word)));
  const reached = getOrCreate(subsetsOf(namesakes), answers.join(), () =>
    namesakes.filter((_, index) => answers[index]),
  );
  return reached.length > 0 && reached.length <= MAX_GUESSES ? reached : undefined;
}
