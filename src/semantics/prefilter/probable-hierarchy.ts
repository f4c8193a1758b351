// Inheritance by simple names: a parent called `Actor` may be any class of that name. It misses no parent and adds
// some, so it serves to rule things out, without resolving the imports of every file.
import { addTo, distinct, memoized } from '../../model/collections';
import { type Definition, Modifier, has } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { type Project, type View, perView } from '../project';
import { standardClass } from '../standard/types';
import { MAX_ANCESTORS, ancestorsOf } from '../types/hierarchy';
import { type Guesses, guessParent } from './parent-guesses';
import { aliasesMentioning, declaredNames, simpleName } from './type-names';

/** Not remembered, since most templates are asked about once. */
export function probableParents(view: View, template: Definition): readonly Guesses[] {
  const { file, kind, parentNames } = template;
  if (!parentNames || file.language !== 'scala' || kind === 'enumCase') return resolvedParents(view, template);
  const parents: Guesses[] = [];
  for (const path of parentNames) {
    const classes = guessParent(view, template, path);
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
