// The places where methods of one name meet. Every rule about overloads and overrides starts from these.
import { getOrCreate, memoized } from '../model/collections';
import { type Method, CONSTRUCTOR } from '../model/method';
import { type Definition, type SourceFile, Modifier, has, isTemplate } from '../model/outline';
import { visibleMethods } from './alternatives';
import { ancestorsOf, derivesFrom } from './hierarchy';
import { declaredCount, declaredMethods, methodNamesOf, methodTableOf } from './methods';
import { namesMixedIn } from './mixins';
import { isBareLeaf, probableAncestors, probableParents } from './probable-hierarchy';
import { type Project, type View, perView } from './project';
import { standardClass } from './standard-types';

export interface Group {
  readonly owner: Definition;
  readonly name: string;
  /** At least two: those declared or inherited, nearest first, with the ones that these override. No type has been looked at. */
  readonly methods: readonly Method[];
}

/** A group whose inherited methods are still those of the probable ancestors. */
interface Candidate extends Group {
  confirmed?: Group;
}

function topLevelScopes(scope: Definition): Definition[] {
  return [scope, ...scope.children.filter((child) => child.kind === 'package').flatMap(topLevelScopes)];
}

/** The templates of a file, and the scopes of its top-level methods. */
export function ownersIn(file: SourceFile): Definition[] {
  return [...topLevelScopes(file.root), ...file.templates];
}

const candidatesByFile = memoized((_project: Project) => new Map<SourceFile, readonly Candidate[]>());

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
  const candidates = getOrCreate(candidatesByFile(project), file, () =>
    ownersIn(file).flatMap((owner) => candidatesOf(view, owner)),
  );
  return candidates
    .filter(({ methods, owner }) => mayMatter(methods, owner))
    .map((candidate) => (candidate.confirmed ??= confirm(view, candidate)))
    .filter(({ methods }) => methods.length > 1);
}

function confirm(view: View, { owner, name, methods }: Group): Group {
  return {
    owner,
    name,
    methods: methods.every((method) => method.owner === owner) ? methods : visibleMethods(view, owner, name),
  };
}

const rootsOf = perView((view, _none: null) =>
  ['java.lang.Object', 'scala.Any'].flatMap((name) => standardClass(view, name) ?? []),
);

function candidatesOf(view: View, owner: Definition): Candidate[] {
  const { project } = view;
  if (isBareLeaf(owner)) return [];
  const inherited = isTemplate(owner) ? probableAncestors(project, owner) : [];
  const mixed = inherited.length > 1 && probableParents(project, owner).length > 1 ? namesMixedIn(project, owner) : [];
  if (owner.children.length + mixed.length === 0) return [];
  const ancestors = inherited.filter(({ children }) => children.length > 0);
  if (isTemplate(owner)) for (const root of rootsOf(view, null)) if (!ancestors.includes(root)) ancestors.push(root);
  const tables = ancestors.map(methodTableOf);
  const signature =
    owner.kind === 'class' || owner.kind === 'trait' ? owner.file.text.slice(owner.nameEnd, owner.headerEnd) : '';
  const candidates: Candidate[] = [];
  const consider = (name: string): void => {
    const declarers = [owner];
    if (name !== CONSTRUCTOR)
      for (let index = 0; index < tables.length; index++)
        if (tables[index]?.has(name)) declarers.push(ancestors[index] ?? owner);
    const mayBeParameter = signature !== '' && signature.includes(name.endsWith('_=') ? name.slice(0, -2) : name);
    if (!mayBeParameter && isOneSignature(declarers, name)) return;
    const methods = declarers.flatMap((declarer) => declaredMethods(declarer, name));
    if (methods.length > 1) candidates.push({ owner, name, methods });
  };
  for (const name of methodNamesOf(owner)) consider(name);
  for (const name of mixed) if (declaredCount(owner, name) === 0) consider(name);
  return candidates;
}

/** The text of a method's type parameters and parameter lists. `f()` counts as `f`. */
function clausesOf({ file: { text }, nameEnd, headerEnd }: Definition): string {
  let depth = 0;
  let end = nameEnd;
  for (; end < headerEnd && (depth > 0 || text[end] !== ':'); end++) {
    if (text[end] === '(' || text[end] === '[') depth++;
    else if (text[end] === ')' || text[end] === ']') depth--;
  }
  return end - nameEnd <= 2 ? '' : text.slice(nameEnd, end);
}

/** Whether a name stands for one method, or for overrides that repeat it to the letter, as most namesakes do. */
function isOneSignature(declarers: readonly Definition[], name: string): boolean {
  let shared: string | undefined;
  let freshBodies = 0;
  for (const declarer of declarers) {
    const sources = methodTableOf(declarer).get(name) ?? [];
    const definition = sources[0]?.definition;
    if (sources.length > 1) return false;
    if (!definition || declarers.length === 1) continue;
    const clauses = clausesOf(definition);
    if (clauses !== (shared ??= clauses) || isTemplate(definition) || definition.parent?.kind === 'extension')
      return false;
    if (definition.bodyStart >= 0 && !has(definition, Modifier.Override)) freshBodies++;
  }
  // Two bodies without `override` may be overloads whose types are only spelt alike.
  return !shared || freshBodies < 2;
}

/** Whether two methods first come together in this template, so that a fault between them is its own and no parent's. */
export function meetIn(view: View, owner: Definition, one: Method, other: Method): boolean {
  if (one.owner === owner || other.owner === owner) return true;
  return !ancestorsOf(view, owner).parents.some(
    (parent) => derivesFrom(view, parent, one.owner) && derivesFrom(view, parent, other.owner),
  );
}
