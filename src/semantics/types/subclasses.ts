// The templates that name a class as their parent. The index misses none: a parent is listed under every simple name
// that its class can have, and is resolved where those cannot be listed.
import { NONE, addTo, distinct, memoized } from '../../model/collections';
import type { Definition } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { constructorText } from '../../syntax/trees/types';
import { classBeside } from '../names/declarations';
import {
  allTypeNamesOf,
  declaredNames,
  isRenamedIn,
  simpleName,
  typeNamesOf,
  typeParameterNamed,
} from '../names/simple-names';
import { type Project, type View, oncePerView, perView } from '../project';
import { type Ancestors, ancestorsOf } from './hierarchy';

/** By parent; or by its name, where that could not be resolved. */
type Subclasses = ReadonlyMap<Definition | string, readonly Definition[]>;

function ancestorsIfBuilt(view: View, template: Definition): Ancestors | undefined {
  const { file } = template;
  const isBuilt = !file.scala.known || file.scala.versions.includes(view.version);
  return isBuilt ? view.project.guarded(file, () => ancestorsOf(view, template)) : undefined;
}

/**
 * The simple names that a class may be declared under if a definition calls it `path`. Only an import, an alias or an
 * export can give it another. Nothing where an alias is more than a name, or could stand for a type argument.
 */
function namesBehind(
  project: Project,
  path: string,
  user: Definition,
  depth: number = 0,
): readonly string[] | undefined {
  const { aliases } = typeNamesOf(project);
  const names = declaredNames(user.file, simpleName(path));
  if (!names.some((name) => aliases.has(name))) return names;
  const behind = names.map((name) => aliasedNames(project, name, depth));
  return behind.includes(undefined) ? undefined : [...names, ...behind.flatMap((each) => each ?? [])];
}

const MAX_ALIAS_DEPTH = 3;

function aliasedNames(project: Project, name: string, depth: number): readonly string[] | undefined {
  const names: string[] = [];
  for (const alias of typeNamesOf(project).aliases.get(name) ?? NONE) {
    // An abstract type is nobody's parent, and the aliases that implement it have its name.
    if (alias.kind === 'type' && alias.bodyStart < 0) continue;
    const path = alias.kind === 'type' ? constructorText(headerOf(alias).result?.text ?? '') : undefined;
    if (path === undefined || depth >= MAX_ALIAS_DEPTH || typeParameterNamed(path, alias)) return undefined;
    const isOfNamesake = simpleName(path) === name && !isRenamedIn(alias.file, name);
    const behind = isOfNamesake ? NONE : namesBehind(project, path, alias, depth + 1);
    if (!behind) return undefined;
    names.push(...behind);
  }
  return names;
}

const aliasesByClass = memoized((project: Project) => {
  const byClass = new Map<string, string[]>();
  for (const [name, aliases] of allTypeNamesOf(project).aliases) {
    const words = (): string[] =>
      aliases.flatMap(({ file, nameEnd, end }) => file.text.slice(nameEnd, end).match(/[\p{L}\p{N}_$]+/gu) ?? []);
    for (const target of distinct(aliasedNames(project, name, 0) ?? words())) addTo(byClass, target, name);
  }
  return byClass;
});

/** The names of the aliases that may stand for the class of this simple name. */
export function aliasesMentioning(project: Project, name: string): readonly string[] {
  return aliasesByClass(project.origin ?? project).get(name) ?? NONE;
}

/** Every template is under the simple names that its parents may have, or else among the `unlisted`. */
const writtenParents = memoized((project: Project) => {
  const byName = new Map<string, Definition[]>();
  const unlisted: Definition[] = [];
  const list = (template: Definition, path: string): boolean => {
    // A class in the same scope hides every namesake.
    const names = namesBehind(project, path, template) ?? (classBeside(template, path) && [path]);
    for (const name of names ?? NONE) addTo(byName, name, template);
    return names !== undefined;
  };
  for (const { templates } of project.files) {
    for (const template of templates)
      if (template.kind === 'enumCase' || !template.parentNames?.every((path) => list(template, path)))
        unlisted.push(template);
  }
  return { byName, unlisted };
});

/** The unlisted templates, by the simple names of their parents. */
const resolvedParents = oncePerView((view) => {
  const byName = new Map<string, Definition[]>();
  for (const template of writtenParents(view.project).unlisted) {
    const { parents = NONE, unknown = NONE } = ancestorsIfBuilt(view, template) ?? {};
    for (const name of [...parents.map((parent) => parent.name), ...unknown.map(simpleName)])
      addTo(byName, name, template);
  }
  return byName;
});

/** The direct subclasses, in the project's Scala files, of the project's classes of one simple name. */
export const subclassesByParent = perView((view, name: string): Subclasses => {
  const indices = [writtenParents(view.project).byName, resolvedParents(view)];
  const subclasses = new Map<Definition | string, Definition[]>();
  for (const subclass of distinct(indices.flatMap((index) => index.get(name) ?? []))) {
    const ancestors = ancestorsIfBuilt(view, subclass);
    for (const parent of ancestors ? [...ancestors.parents, ...ancestors.unknown] : NONE)
      addTo(subclasses, parent, subclass);
  }
  return subclasses;
});
