// The places where methods of one name meet. Every rule about overloads and overrides starts from these.
import { trimmed } from '../../model/collections';
import type { Method } from '../../model/method';
import type { Definition, SourceFile } from '../../model/outline';
import { visibleMethods } from '../methods/alternatives';
import { declaredMethods } from '../methods/declared';
import { type Project, type View, perView } from '../project';
import { ancestorsOf, derivesFrom } from '../types/hierarchy';
import { contestedNames } from './contested-names';
import { declarersOf, heritageOf } from './heritage';
import { isBareLeaf } from './probable-hierarchy';

export interface Group {
  readonly owner: Definition;
  readonly name: string;
  /** At least two: those declared or inherited, nearest first, with the ones that these override. No type has been looked at. */
  readonly methods: readonly Method[];
}

function topLevelScopes(scope: Definition): Definition[] {
  return [scope, ...scope.children.filter((child) => child.kind === 'package').flatMap(topLevelScopes)];
}

/** The templates of a file, and the scopes of its top-level methods. */
export function ownersIn(file: SourceFile): Definition[] {
  return [...topLevelScopes(file.root), ...file.templates];
}

/**
 * The groups of a file, but for a method and overrides that repeat its parameters to the letter.
 * `mayMatter` spares resolving parents: it sees a group's methods in any order, perhaps with strangers among them.
 */
export function groupsIn(
  project: Project,
  file: SourceFile,
  mayMatter: (methods: readonly Method[], owner: Definition) => boolean = () => true,
): Group[] {
  const view = project.mainViewOf(file);
  const groups: Group[] = [];
  for (const candidate of candidatesIn(view, file)) {
    const { owner, name, methods } = candidate;
    if (!mayMatter(methods, owner)) continue;
    if (methods.every((method) => method.owner === owner)) groups.push(candidate);
    else {
      const visible = visibleMethods(view, owner, name);
      if (visible.length > 1 && mayMatter(visible, owner)) groups.push({ owner, name, methods: visible });
    }
  }
  return groups;
}

/** Groups whose inherited methods are still those of the probable ancestors. */
const candidatesIn = perView((view, file: SourceFile): readonly Group[] => {
  const candidates: Group[] = [];
  for (const owner of ownersIn(file)) {
    if (isBareLeaf(owner)) continue;
    const heritage = heritageOf(view, owner);
    for (const name of contestedNames(view, owner, heritage)) {
      const methods = [...declaredMethods(owner, name)];
      for (const ancestor of declarersOf(heritage, name))
        if (ancestor !== owner) for (const method of declaredMethods(ancestor, name)) methods.push(method);
      if (methods.length > 1) candidates.push({ owner, name, methods: trimmed(methods) });
    }
  }
  return trimmed(candidates);
});

/** Whether two methods first come together in this template, so that a fault between them is its own and no parent's. */
export function meetIn(view: View, owner: Definition, one: Method, other: Method): boolean {
  if (one.owner === owner || other.owner === owner) return true;
  return !ancestorsOf(view, owner).parents.some(
    (parent) => derivesFrom(view, parent, one.owner) && derivesFrom(view, parent, other.owner),
  );
}
