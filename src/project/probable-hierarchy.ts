// Inheritance by simple names: a parent called `Actor` may be any class of that name. It misses no parent and adds
// some, so it serves to rule things out, without resolving the imports of every file.
import { addTo, distinct, memoized } from '../model/collections';
import { type Definition, Modifier, has } from '../model/outline';
import type { ScalaVersion } from '../model/source';
import { headerOf } from '../syntax/header';
import { classBeside } from './declarations';
import { MAX_ANCESTORS, ancestorsOf } from './hierarchy';
import { type Project, type View, perView } from './project';
import { standardAliasesNamed, standardClassesNamed } from './standard-library';
import { standardClass } from './standard-types';
import { aliasesMentioning, declaredNames, simpleName, typeNamesOf } from './type-names';

/** A name that more classes than this share is resolved instead. */
const MAX_NAMESAKES = 3;

/** Nothing where the name must be resolved to tell. */
function classesDeclaredAs(project: Project, version: ScalaVersion, name: string): readonly Definition[] | undefined {
  const { classes, aliases } = typeNamesOf(project);
  const own = classes.get(name) ?? [];
  if (own.length > MAX_NAMESAKES) return undefined;
  const standard = standardClassesNamed(version, name);
  const isAliasOnly = standard.length === 0 && standardAliasesNamed(version, name).length > 0;
  // An abstract type is nobody's parent.
  const mayBeAlias = aliases.get(name)?.some(({ kind, bodyStart }) => kind !== 'type' || bodyStart >= 0);
  if (mayBeAlias || isAliasOnly) return undefined;
  return [...own, ...standard, ...project.java.classesNamed(name)];
}

const classesByName = perView((view, name: string) => classesDeclaredAs(view.project, view.version, name) ?? null);

function classesCalled(view: View, template: Definition, path: string): readonly Definition[] | null {
  const sibling = classBeside(template, path);
  if (sibling && sibling !== template) return [sibling];
  const name = simpleName(path);
  const classes = declaredNames(template.file, name).length > 1 ? null : classesByName(view, name);
  // The standard library's nested classes, such as `Map.Entry`, are not known by their simple names.
  return classes?.length === 0 && /(?:^|\.)[A-Z].*\./.test(path) ? null : classes;
}

/** The classes that one written parent may be. */
export type Guesses = readonly Definition[];

/** Not remembered, since most templates are asked about once. */
export function probableParents(view: View, template: Definition): readonly Guesses[] {
  const { file, kind, parentNames } = template;
  if (!parentNames || file.language !== 'scala' || kind === 'enumCase') return resolvedParents(view, template);
  const parents: Guesses[] = [];
  for (const path of parentNames) {
    const classes = classesCalled(view, template, path);
    if (!classes) return resolvedParents(view, template);
    if (classes.length > 0) parents.push(classes);
  }
  const product = has(template, Modifier.Case) && template.children.length > 0 && standardClass(view, 'scala.Product');
  if (product) parents.push([product]);
  return parents;
}

function resolvedParents(view: View, template: Definition): Guesses[] {
  return ancestorsOf(view, template).parents.map((parent) => [parent]);
}

const parentsOfAncestor = perView((view, template: Definition) => probableParents(view, template).flat());

/** A class and its ancestors, without `Object` and `Any` unless a parent names them. */
export const probableLineage = perView((view, template: Definition): ReadonlySet<Definition> => {
  const found = new Set([template]);
  for (const each of found) {
    const parents = parentsOfAncestor(view.project.mainViewOf(each.file), each);
    // A cycle may be real, and is then bad input.
    if (parents.includes(template) || found.size > MAX_ANCESTORS) return new Set(ancestorsOf(view, template).classes);
    for (const parent of parents) found.add(parent);
  }
  return found;
});

/** A template without members matters only if it joins two parents, or can be a parent and so close a cycle. */
export function isBareLeaf(template: Definition): boolean {
  if (template.children.length > 0) return false;
  const canBeParent =
    (template.kind === 'class' || template.kind === 'trait') && !has(template, Modifier.Case | Modifier.Final);
  return (template.parentNames?.length ?? 2) < (canBeParent ? 1 : 2);
}

const subclassesIn = memoized((project: Project) => {
  const byParentName = new Map<string, Definition[]>();
  for (const file of project.files) {
    for (const template of file.templates) {
      const paths =
        template.parentNames ?? headerOf(template).parents.flatMap(({ type }) => type.text.match(/[\w$]+/g) ?? []);
      for (const path of paths)
        for (const name of declaredNames(file, simpleName(path))) addTo(byParentName, name, template);
      if (template.kind === 'enumCase' && template.parent) addTo(byParentName, template.parent.name, template);
    }
  }
  return byParentName;
});

/** The templates that may have a direct parent of this simple name, on any version, be it through an alias. */
export function probableSubclasses(project: Project, name: string): readonly Definition[] {
  const names = new Set([name]);
  for (const each of names) for (const alias of aliasesMentioning(project, each)) names.add(alias);
  return distinct([...names].flatMap((each) => subclassesIn(project).get(each) ?? []));
}
