// The implicit values and conversions that a search may use (Scala specification 7.2).
import { distinct, groupBy } from '../../model/collections';
import { isExplicit } from '../../model/method';
import {
  type Definition,
  Modifier,
  type SourceFile,
  has,
  isCompiled,
  isLibrary,
  isObject,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
} from '../../model/outline';
import { type Type, UNKNOWN, partsOf } from '../../model/types';
import { bindersAt } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import { evidenceOf } from '../calls/arguments';
import { libraryPackageObjects } from '../libraries/packages';
import { classAmong } from '../libraries/stubs';
import { declaredMethods } from '../methods/declared';
import { generatedGivenName } from '../methods/given-names';
import { type Position, inHeaderOf } from '../names/binding';
import { companionObjectOf, declarationsOf, membersOf } from '../names/declarations';
import { clausesOf, qualifierOf, unknownWildcards } from '../names/imports';
import { nearest } from '../names/packages';
import { classTypeOf, thisTypeOf, typeOfTerm, widened } from '../names/terms';
import { type View, perView, viewFor } from '../project';
import { standardDefinition } from '../standard/library';
import { typeOfBinder } from '../typer/binders';
import type { Candidate } from '../typer/references';
import { baseTypeOf } from '../types/base-types';
import { ancestorsOf, classesOf, derivesFrom, isFullyKnown, widerThan } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import { selfTypeOf } from '../types/self-types';

export interface Implicit {
  readonly name: string;
  /** What declares it, for ranking. */
  readonly owner: Definition;
  /** A member or a local definition; an object, a parameter and a lambda's parameter have a `type` instead. */
  readonly candidate?: Candidate;
  readonly type?: () => Type;
}

export interface ImplicitScope {
  /** Innermost first. */
  readonly levels: readonly (readonly Implicit[])[];
  /** Whether there may be more, from an import or a parent that is out of sight. */
  readonly isOpen: boolean;
}

const isGiven = ({ kind }: Definition): boolean => kind === 'given' || kind === 'instance';

/** The implicit definitions and parameters of a scope, without a site. */
const declaredIn = perView((view, owner: Definition): readonly Implicit[] => {
  const members = membersOf(owner).filter((member) => isGiven(member) || has(member, Modifier.Implicit));
  return members.flatMap((member): Implicit | [] => {
    const name = member.name || (generatedGivenName(member) ?? '');
    if (member.kind === 'object') return { name, owner, type: () => classTypeOf(member) };
    const method = declaredMethods(owner, name).find((each) => each.definition === member && each.origin !== 'setter');
    if (method) return { name, owner, candidate: { method, site: undefined } };
    // A stub has the conversion of an implicit class as a method of its own.
    if (member.kind === 'class' && isCompiled(owner.file)) return [];
    const written = headerOf(member).result ?? headerOf(member).parents[0]?.type;
    return { name, owner, type: () => (written ? resolveType(view, written.text, inHeaderOf(member)) : UNKNOWN) };
  });
});

const parametersOf = perView((view, owner: Definition): readonly Implicit[] => {
  if (!['def', 'class', 'trait', 'enum', 'given', 'instance', 'extension'].includes(owner.kind)) return [];
  const { lists, typeParameters } = headerOf(owner);
  const typed = (name: string, text: string): Implicit => ({
    name,
    owner,
    type: () => resolveType(view, text, inHeaderOf(owner)),
  });
  return [
    ...lists
      .flatMap((list) => list.parameters.filter((each) => !isExplicit(list) || has(each, Modifier.Implicit)))
      .map(({ name, type }) => typed(name, type.text)),
    ...typeParameters.flatMap((parameter) => evidenceOf(parameter).map(({ text }) => typed('', text))),
  ];
});

/** The implicit members of a value, inherited ones too. */
function implicitMembersOf(view: View, site: Type): Implicit[] {
  const all = distinct(classesOf(view, site).flatMap((each) => ancestorsOf(view, each).classes)).flatMap((each) =>
    declaredIn(viewFor(view, each.file), each),
  );
  const byName = groupBy(all, ({ name }) => name);
  const isOverridden = ({ name, owner }: Implicit): boolean =>
    byName.get(name)?.some((other) => other.owner !== owner && derivesFrom(view, other.owner, owner)) ?? false;
  return all
    .filter((implicit) => !isOverridden(implicit))
    .map((implicit) => (implicit.candidate ? { ...implicit, candidate: { ...implicit.candidate, site } } : implicit));
}

const membersByObject = perView((view, object: Definition) => implicitMembersOf(view, thisTypeOf(object)));

const membersOfObject = (view: View, object: Definition): readonly Implicit[] =>
  membersByObject(viewFor(view, object.file), object);

/** Many files import the same object of a library, which may have a thousand implicits. */
function importableFrom(view: View, site: Type): readonly Implicit[] {
  const isShared =
    site.kind === 'class' && !site.prefix && isObject(site.definition) && isLibrary(site.definition.file);
  return isShared ? membersOfObject(view, site.definition) : implicitMembersOf(view, site);
}

const declaredInPackage = perView((view, name: string): readonly Implicit[] => {
  const members = view.project.packages.get(name);
  const standard = standardDefinition(view.version, name, 'package', 'terms');
  const objects = [...(members?.packageObjects ?? []), ...(standard ? [standard] : [])].filter(
    ({ file }) => !file.scala.known || isCompiled(file) || file.scala.versions.includes(view.version),
  );
  const clauses = members?.givers ?? [];
  return [
    ...objects.flatMap((object) => membersOfObject(view, object)),
    ...clauses.flatMap((clause) => declaredIn(view, clause)),
  ];
});

/** With those of a file's classpath, but for stale copies of the project's own. */
function inPackage(view: View, name: string, from: SourceFile): readonly Implicit[] {
  const own = declaredInPackage(view, name);
  const objects = libraryPackageObjects(view, name, from);
  if (objects.length === 0) return own;
  const names = new Set(own.map((implicit) => implicit.name));
  return [
    ...own,
    ...objects.flatMap((object) => membersOfObject(view, object)).filter((each) => !names.has(each.name)),
  ];
}

/** Of one package's platforms, a file sees the nearest. */
function nearestOf(view: View, implicits: readonly Implicit[], file: SourceFile): readonly Implicit[] {
  return [...groupBy(implicits, ({ name }) => name).values()].flatMap((namesakes) => {
    if (namesakes.every(({ owner }) => isCompiled(owner.file))) return namesakes;
    const owners = nearest(distinct(namesakes.map(({ owner }) => owner)), file, view.version);
    return namesakes.filter(({ owner }) => owners.includes(owner));
  });
}

const importedBy = perView((view, definition: Definition): { implicits: readonly Implicit[]; isOpen: boolean } => {
  let isOpen = unknownWildcards(view, definition).length > 0;
  const implicits = clausesOf(definition).flatMap((clause) => {
    const qualifier = qualifierOf(view, definition, clause);
    const site = qualifier && typeOfTerm(view, qualifier);
    // A name in lower case that a library gives may be a conversion.
    isOpen ||=
      qualifier?.kind === 'library' && (clause.givens || clause.selectors.some(({ name }) => /^\p{Ll}/u.test(name)));
    const all =
      qualifier?.kind === 'package'
        ? nearestOf(view, inPackage(view, qualifier.name, definition.file), definition.file)
        : site
          ? importableFrom(view, site)
          : [];
    return all.filter(({ name, candidate }) => {
      const selector = clause.selectors.find((each) => each.name === name);
      if (selector) return selector.alias !== '_';
      return clause.givens || (clause.wildcard && candidate?.method.origin !== 'given');
    });
  });
  return { implicits, isOpen };
});

const inBodyOf = perView((view, scope: Definition): readonly Implicit[] => {
  if (isTemplate(scope))
    return [
      ...implicitMembersOf(view, selfTypeOf(view, scope)),
      ...(scope.kind === 'packageObject'
        ? inPackage(view, qualifiedName(scope), scope.file).filter(({ owner }) => !derivesFrom(view, scope, owner))
        : []),
    ];
  if (scope.kind === 'block') return declaredIn(view, scope);
  const isVisible =
    scope.kind === 'package' || (scope.kind === 'file' && !scope.children.some(({ kind }) => kind === 'package'));
  return isVisible ? nearestOf(view, inPackage(view, qualifiedName(scope), scope.file), scope.file) : [];
});

/** What is implicit at a position without a look at the type that is wanted. */
export function lexicalScopeAt(view: View, { scope, offset }: Position): ImplicitScope {
  const { file } = scope;
  const bound = bindersAt(file, offset).filter(({ isImplicit }) => isImplicit);
  const levels: (readonly Implicit[])[] = bound.map((binder) => [
    { name: binder.name.text, owner: scope, type: () => typeOfBinder(view, binder) },
  ]);
  let isOpen = false;
  for (const outer of outwardsFrom(scope)) {
    const imports = declarationsOf(outer)
      .imports.filter(({ end }) => end <= offset)
      .map((each) => importedBy(view, each));
    const isInside = !isTemplate(outer) || offset > outer.headerEnd;
    isOpen ||=
      imports.some((each) => each.isOpen) ||
      (isInside && isTemplate(outer) && !isFullyKnown(view, selfTypeOf(view, outer)));
    levels.push([
      ...imports.flatMap(({ implicits }) => implicits),
      ...parametersOf(view, outer),
      ...(isInside ? inBodyOf(view, outer) : []),
    ]);
  }
  const predef = standardDefinition(view.version, 'scala', 'Predef', 'terms');
  return {
    levels: [...levels, predef ? membersOfObject(view, predef) : []].filter(({ length }) => length > 0),
    isOpen,
  };
}

/** The objects and packages whose members belong to a type: the companions of its parts, and what is around them. */
export function companionsOf(
  view: View,
  types: readonly Type[],
): { owners: Definition[]; sites: Map<Definition, Type>; isOpen: boolean } {
  const classes = new Set<Definition>();
  const owners = new Set<Definition>();
  // The companion of an inner class belongs to the same instance as the class.
  const sites = new Map<Definition, Type>();
  let isOpen = false;
  const visit = (type: Type, depth: number): void => {
    isOpen ||= type.kind === 'library' || type.kind === 'unknown';
    if (depth > 4) return;
    if (type.kind === 'abstract') addAround(type.definition);
    // An object that inherits a type belongs to it as one that declares it does.
    const holder = 'prefix' in type && type.prefix && widened(type.prefix);
    if (holder && holder.kind === 'class' && isObject(holder.definition)) owners.add(holder.definition);
    if (type.kind === 'class' && !classes.has(type.definition)) {
      const { classes: ancestors, unknown } = ancestorsOf(view, type.definition);
      isOpen ||= unknown.length > 0;
      for (const each of ancestors) addAround(each);
      classes.add(type.definition);
      for (const each of type.prefix ? ancestors : []) {
        const companion = companionObjectOf(each);
        const prefix = companion && baseTypeOf(view, type, each)?.prefix;
        if (prefix && !sites.has(companion)) sites.set(companion, { ...classTypeOf(companion), prefix });
      }
    }
    const wider = type.kind === 'class' ? undefined : widerThan(view, type);
    for (const part of [...partsOf(type), ...(wider ? [wider] : [])]) visit(part, depth + 1);
  };
  const addAround = (definition: Definition): void => {
    const companion = companionObjectOf(definition);
    if (companion && !classAmong([...owners], companion)) owners.add(companion);
    for (const outer of outwardsFrom(definition.parent))
      if (
        isObject(outer) ||
        (definition.kind === 'type' && isTopLevelScope(outer)) ||
        (outer.kind === 'package' && view.version !== '3')
      )
        owners.add(outer);
  };
  for (const type of types) visit(type, 0);
  return { owners: [...owners], sites, isOpen };
}

export function implicitScopeOf(view: View, types: readonly Type[]): ImplicitScope {
  const { owners, sites, isOpen } = companionsOf(view, types);
  const membersOfCompanion = (object: Definition): readonly Implicit[] => {
    const site = sites.get(object);
    return site ? implicitMembersOf(view, site) : membersOfObject(view, object);
  };
  const implicits = owners.flatMap((owner) =>
    isTemplate(owner) ? membersOfCompanion(owner) : inPackage(view, qualifiedName(owner), owner.file),
  );
  return {
    levels: [implicits],
    isOpen: isOpen || owners.some((owner) => isTemplate(owner) && ancestorsOf(view, owner).unknown.length > 0),
  };
}
