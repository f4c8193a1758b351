// What a template inherits from.
import { BadInput, MAX_NESTING } from '../../model/bad-input';
import { groupBy, trimmed } from '../../model/collections';
import { type Definition, Modifier, has, isLibrary, lacksParents } from '../../model/outline';
import type { Type } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { constructorText } from '../../syntax/trees/types';
import { classAmong, isSameLibraryType } from '../libraries/stubs';
import { type Position, inHeaderOf } from '../names/binding';
import { lookUpPath } from '../names/scopes';
import { classTypeOf } from '../names/terms';
import { type View, oncePerView, perView, viewFor } from '../project';
import { standardClass, standardNameOf, standardType } from '../standard/types';
import { resolveType, upperBoundOf } from './resolve-type';

const MAX_ANCESTORS = 1000;

export interface Ancestors {
  /** The linearization: the template itself first, `Any` last. */
  readonly classes: readonly Definition[];
  readonly parents: readonly Definition[];
  /** The names of parents, at any height, that nothing known declares. */
  readonly unknown: readonly string[];
}

/** The classes whose members a type has: one, unless it is an intersection. */
export function classesOf(view: View, type: Type, depth: number = 0): readonly Definition[] {
  if (type.kind === 'class') return [type.definition];
  if (type.kind === 'intersection') return type.parts.flatMap((part) => classesOf(view, part, depth + 1));
  const wider = depth > 20 ? undefined : widerThan(view, type);
  return wider ? classesOf(view, wider, depth + 1) : [];
}

/** The underlying type of a singleton, the bound of an abstract type, or the body of a type lambda. */
export function widerThan(view: View, type: Type): Type | undefined {
  if (type.kind === 'singleton') return type.underlying;
  if (type.kind === 'byName') return type.type;
  if (type.kind === 'lambda') return type.body;
  return type.kind === 'parameter' || type.kind === 'abstract' || type.kind === 'wildcard'
    ? upperBoundOf(view, type)
    : undefined;
}

/** Whether every class that a type inherits from is known. */
export function isFullyKnown(view: View, type: Type, depth: number = 0): boolean {
  if (type.kind === 'class') return ancestorsOf(view, type.definition).unknown.length === 0;
  if (type.kind === 'intersection')
    return type.refinement === '' && type.parts.every((part) => isFullyKnown(view, part, depth + 1));
  const wider = depth > 20 ? undefined : widerThan(view, type);
  return wider !== undefined && isFullyKnown(view, wider, depth + 1);
}

export function impliedParents(view: View, template: Definition): Type[] {
  if (template.file.language !== 'scala') return [];
  if (template.kind === 'enum') return [standardType(view, 'scala.reflect.Enum')];
  if (template.kind === 'enumCase' && template.parent)
    return headerOf(template).parents.length === 0 ? [classTypeOf(template.parent)] : [];
  return has(template, Modifier.Case)
    ? [standardType(view, 'scala.Product'), standardType(view, 'scala.Serializable')]
    : [];
}

/** Which class a parent is does not depend on its type arguments, which are costly to read. */
export function parentWithoutArguments(view: View, text: string, position: Position): Type {
  const constructor = constructorText(text);
  const binding = constructor === undefined ? undefined : lookUpPath(view, constructor.split('.'), 'types', position);
  if (binding?.kind === 'definition' && binding.definition.kind !== 'type')
    return { kind: 'class', definition: binding.definition, args: [], prefix: undefined };
  return binding?.kind === 'library' ? { ...binding, args: [] } : resolveType(view, text, position);
}

const unfinished = oncePerView(() => ({
  resolving: new Set<Definition>(),
  linearizing: new Set<Definition>(),
}));
const finished = oncePerView(() => new Map<Definition, Ancestors>());

export function ancestorsOf(asked: View, template: Definition): Ancestors {
  const view = viewFor(asked, template.file);
  const known = finished(view);
  let ancestors = known.get(template);
  if (ancestors) return ancestors;
  ancestors = ancestorsInOrigin(view, template);
  if (ancestors) {
    known.set(template, ancestors);
    return ancestors;
  }
  const { resolving, linearizing } = unfinished(view);
  // Looking up a parent's name may pass through the template itself, by an import; it has inherited nothing yet.
  if (resolving.has(template) || linearizing.has(template)) return { classes: [template], parents: [], unknown: [] };
  const { parents, unknown } = during(resolving, template, () => directParents(view, template));
  ancestors = during(linearizing, template, () => {
    const cyclic = parents.find((parent) => linearizing.has(parent) && inheritsFrom(view, parent, template));
    if (cyclic)
      throw new BadInput(`\`${template.name}\` inherits from itself`, template.nameStart, template.file.source);
    if (linearizing.size > MAX_NESTING)
      throw new BadInput(`parents nest more than ${MAX_NESTING} deep`, template.nameStart, template.file.source);
    return linearize(view, template, parents, unknown);
  });
  // Built on a parent that is itself unfinished, the answer is partial, and must not be kept.
  if (parents.every((parent) => known.has(parent))) known.set(template, ancestors);
  return ancestors;
}

/** No fix changes a parent, so its project takes over the ancestors that are all in files which it leaves alone. */
function ancestorsInOrigin({ project, version }: View, template: Definition): Ancestors | undefined {
  const { origin } = project;
  if (!origin || !project.sharesFile(template.file)) return undefined;
  const ancestors = ancestorsOf(origin.view(version), template);
  return ancestors.classes.every(({ file }) => project.sharesFile(file)) ? ancestors : undefined;
}

function during<Result>(set: Set<Definition>, template: Definition, work: () => Result): Result {
  set.add(template);
  try {
    return work();
  } finally {
    set.delete(template);
  }
}

function inheritsFrom(view: View, descendant: Definition, ancestor: Definition): boolean {
  const seen = new Set([descendant]);
  for (const template of seen) for (const parent of directParents(view, template).parents) seen.add(parent);
  return seen.has(ancestor);
}

const directParents = perView((view, template: Definition): Omit<Ancestors, 'classes'> => {
  const position = inHeaderOf(template);
  const written = template.headerEnd > template.nameEnd || lacksParents(template) ? headerOf(template).parents : [];
  const types = written
    .map(({ type }) => parentWithoutArguments(view, type.text, position))
    .concat(impliedParents(view, template));
  const parents: Definition[] = [];
  const unknown: string[] = [];
  for (const [index, type] of types.entries()) {
    const classes = classesOf(view, type);
    if (classes.length === 0) unknown.push(type.kind === 'library' ? type.name : (written[index]?.type.text ?? ''));
    parents.push(...classes);
  }
  return { parents: trimmed(parents), unknown: trimmed(unknown) };
});

const VALUE_ROOTS = new Set(['scala.Any', 'scala.AnyVal']);
const ROOTS = new Set([...VALUE_ROOTS, 'scala.Matchable', 'java.lang.Object']);

function linearize(
  view: View,
  template: Definition,
  parents: readonly Definition[],
  unknown: readonly string[],
): Ancestors {
  const [first] = parents;
  const isUniversal =
    ROOTS.has(standardNameOf(template)) || (first !== undefined && VALUE_ROOTS.has(standardNameOf(first)));
  const object = isUniversal ? undefined : standardClass(view, 'java.lang.Object');
  const lastFirst = new Set<Definition>();
  const allUnknown = new Set(unknown);
  for (const parent of object ? [object, ...parents] : parents) {
    const inherited = ancestorsOf(view, parent);
    for (let index = inherited.classes.length - 1; index >= 0; index--)
      lastFirst.add(inherited.classes[index] ?? template);
    for (const name of inherited.unknown) allUnknown.add(name);
  }
  if (lastFirst.size > MAX_ANCESTORS)
    throw new BadInput(
      `\`${template.name}\` has more than ${MAX_ANCESTORS} ancestors`,
      template.nameStart,
      template.file.source,
    );
  return {
    classes: withoutCopies([...lastFirst.add(template)], parents).reverse(),
    parents,
    unknown: trimmed([...allUnknown]),
  };
}

/** Parents from two modules may each bring their own copy of a library's class. */
function withoutCopies(classes: Definition[], parents: readonly Definition[]): Definition[] {
  if (parents.length < 2 || !classes.some(({ file }) => isLibrary(file))) return classes;
  const byName = groupBy(classes, ({ name }) => name);
  const isCopy = (each: Definition): boolean =>
    byName.get(each.name)?.find((first) => first === each || isSameLibraryType(first, each)) !== each;
  return classes.filter((each) => each === classes.at(-1) || !isCopy(each));
}

export function derivesFrom(view: View, template: Definition, ancestor: Definition): boolean {
  return template === ancestor || classAmong(ancestorsOf(view, template).classes, ancestor) !== undefined;
}
