// The classes that a template's parents may be, found without reading any import. They include the true ones.
import { type Definition, Modifier, has, isStandard } from '../../model/outline';
import { classBeside } from '../names/declarations';
import { isRenamedIn, simpleName, typeNamesOf } from '../names/simple-names';
import { type View, perView } from '../project';
import { standardClassesNamed } from '../standard/library';
import { standardClass } from '../standard/types';
import { ancestorsOf } from '../types/hierarchy';
import { hasLibraries } from './library-names';
import { mayBeForeignMember, mayReach, wordFor } from './reach';

/** The classes that one parent may be. Several that go by one name are always the same array. */
export type Guesses = readonly Definition[];

/** A name that may mean more classes than this is resolved instead. */
const MAX_GUESSES = 3;
const MAX_NAMESAKES = 30;

/** The top-level classes of a name, and those nested in the project's Scala. It is `null` if the name may be an alias. */
const classesNamed = perView(({ project, version }, name: string): Guesses | null => {
  const { classes, aliases } = typeNamesOf(project);
  // An abstract type is nobody's parent.
  if (aliases.get(name)?.some(({ kind, bodyStart }) => kind !== 'type' || bodyStart >= 0)) return null;
  return [...(classes.get(name) ?? []), ...standardClassesNamed(version, name), ...project.java.classesNamed(name)];
});

/** Nothing where the name must be resolved to tell. */
function guessParent(view: View, template: Definition, path: string): Guesses | undefined {
  const sibling = classBeside(template, path);
  if (sibling && sibling !== template) return [sibling];
  if (hasLibraries(view.project)) return undefined;
  const name = simpleName(path);
  const namesakes = isRenamedIn(template.file, name) ? null : classesNamed(view, name);
  // A class of the standard library needs no word where `scala` or `Predef` has an alias for it.
  const isReached = (each: Definition): boolean =>
    isStandard(each.file) || mayReach(view.project, template.file, wordFor(each), name);
  if (!namesakes || mayBeForeignMember(view, template.file, name)) return undefined;
  if (namesakes.length <= 1) return namesakes;
  const reached = namesakes.length > MAX_NAMESAKES ? namesakes : namesakes.filter(isReached);
  if (reached.length <= 1) return reached;
  return namesakes.length <= MAX_GUESSES ? namesakes : undefined;
}

/** Not remembered, since most templates are asked about once. */
export function possibleParents(view: View, template: Definition): readonly Guesses[] {
  const { kind, parentNames } = template;
  if (!parentNames || kind === 'enum' || kind === 'enumCase') return resolvedParents(view, template);
  const parents: Guesses[] = [];
  for (const path of parentNames) {
    const classes = guessParent(view, template, path);
    if (!classes) return resolvedParents(view, template);
    if (classes.length > 0) parents.push(classes);
  }
  const product = has(template, Modifier.Case) && standardClass(view, 'scala.Product');
  if (product) parents.push([product]);
  return parents;
}

function resolvedParents(view: View, template: Definition): Guesses[] {
  return ancestorsOf(view, template).parents.map((parent) => [parent]);
}
