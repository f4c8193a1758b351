// The places where methods of one name meet. Every rule about overloads and overrides starts from these.
import { getOrCreate, memoized } from '../model/collections';
import { CONSTRUCTOR, type Method } from '../model/method';
import { type Definition, type SourceFile, isTemplate } from '../model/outline';
import { visibleMethods } from './alternatives';
import { ancestorsOf, derivesFrom } from './hierarchy';
import { declaredCount, declaredMethods, methodNamesOf } from './methods';
import { type Project, type View, perView } from './project';

export interface Group {
  readonly owner: Definition;
  readonly name: string;
  /** At least two: those declared or inherited, with the ones that these override. No type has been looked at yet. */
  readonly methods: readonly Method[];
}

function topLevelScopes(scope: Definition): Definition[] {
  return [scope, ...scope.children.filter((child) => child.kind === 'package').flatMap(topLevelScopes)];
}

/** The templates of a file, and the scopes of its top-level methods. */
export function ownersIn(file: SourceFile): Definition[] {
  return [...topLevelScopes(file.root), ...file.templates];
}

const groupsByFile = memoized((_project: Project) => new Map<SourceFile, readonly Group[]>());

export function groupsIn(project: Project, file: SourceFile): readonly Group[] {
  const view = project.mainViewOf(file);
  return getOrCreate(groupsByFile(project), file, () => ownersIn(file).flatMap((owner) => groupsOf(view, owner)));
}

function groupsOf(view: View, owner: Definition): Group[] {
  const { classes, parents } = isTemplate(owner) ? ancestorsOf(view, owner) : { classes: [owner], parents: [] };
  const isShared = (name: string): boolean =>
    declaredCount(owner, name) > 1 ||
    (name !== CONSTRUCTOR &&
      (classes.some((ancestor) => ancestor !== owner && declaredCount(ancestor, name) > 0) ||
        isAlsoParameter(owner, name)));
  const own = [...methodNamesOf(owner)].filter(isShared);
  const mixed = parents.length > 1 ? namesMixedIn(view, owner).filter((name) => declaredCount(owner, name) === 0) : [];
  return [...own, ...mixed]
    .map((name) => ({ owner, name, methods: visibleMethods(view, owner, name) }))
    .filter(({ methods }) => methods.length > 1);
}

function isAlsoParameter(owner: Definition, name: string): boolean {
  const header = owner.file.text.slice(owner.nameEnd, owner.headerEnd);
  return header.includes(name.replace(/_=$/, '')) && declaredMethods(owner, name).length > 1;
}

interface Mixes {
  readonly longer: Map<Definition, Mixes>;
  names?: readonly string[];
}

/** Many classes have the same list of parents. */
const mixes = perView((_, _none: null): Mixes => ({ longer: new Map() }));

/** The names that a template inherits from two classes that no one of its parents has both of. */
function namesMixedIn(view: View, owner: Definition): readonly string[] {
  const { classes, parents } = ancestorsOf(view, owner);
  const mix = parents.reduce(
    (shorter, parent) => getOrCreate(shorter.longer, parent, (): Mixes => ({ longer: new Map() })),
    mixes(view, null),
  );
  if (mix.names) return mix.names;
  const sets = parents.map((parent) => new Set(ancestorsOf(view, parent).classes));
  const largest = sets.reduce((one, other) => (other.size > one.size ? other : one));
  const names = new Set<string>();
  for (const added of classes) {
    if (added === owner || largest.has(added)) continue;
    const strangers = classes.filter(
      (other) => other !== owner && !sets.some((set) => set.has(added) && set.has(other)),
    );
    for (const stranger of strangers) {
      // The standard library's own classes fit together.
      const own = added.file.language !== 'standard' ? added : stranger.file.language !== 'standard' && stranger;
      if (!own) continue;
      const other = own === added ? stranger : added;
      for (const name of methodNamesOf(own))
        if (name !== CONSTRUCTOR && declaredCount(other, name) > 0) names.add(name);
    }
  }
  return (mix.names = [...names]);
}

/** Whether two methods first come together in this template, so that a fault between them is its own and no parent's. */
export function meetIn(view: View, owner: Definition, one: Method, other: Method): boolean {
  if (one.owner === owner || other.owner === owner) return true;
  return !ancestorsOf(view, owner).parents.some(
    (parent) => derivesFrom(view, parent, one.owner) && derivesFrom(view, parent, other.owner),
  );
}
