// What the overloads have in common, which stays on the merged method, and where they differ.
import { Decline } from '../../src/model/fix';
import type { Parameter, ParameterList, TypeParameter } from '../../src/model/header';
import { type Method, explicitLists, isExplicit, writtenType } from '../../src/model/method';
import { type Type, containsType } from '../../src/model/types';
import { quoteMethod } from '../../src/model/wording';
import {
  type View,
  acceptedType,
  headerOf,
  isRightAssociative,
  listsWithEvidence,
  mentionsAny,
  standardNameOf,
} from '../../src/semantics';
import { type Passing } from '../support/source';

export interface Shape {
  readonly methods: readonly Method[];
  /** The merged method takes its place, and the names of its shared parameters. */
  readonly first: Method;
  /** The first list in which they differ. */
  readonly pivot: number;
  /** The one parameter in which that list differs. Without one, the whole list is merged, as a tuple. */
  readonly slot: number | undefined;
  /** Whether the lists after the pivot differ too, so that the merged method returns a function for them. */
  readonly isCurried: boolean;
  /** How the merged parameter is passed. Only a typeclass can keep an argument by name, or any number of them. */
  readonly passing: Passing;
  readonly sharesImplicits: boolean;
  /** Type parameters of the merged method that play no part in choosing an overload. */
  readonly passed: readonly TypeParameter[];
  /** Type parameters of the merged method that the choice of an overload infers. */
  readonly linked: readonly TypeParameter[];
}

const MAX_TUPLE = 22;

export const compact = (text: string): string => text.replace(/\s+/g, '');

export const parametersAt = (method: Method, list: number): readonly Parameter[] =>
  explicitLists(method)[list]?.parameters ?? [];

export const typesOf = (parameters: readonly Parameter[]): string[] => parameters.map(({ type }) => type.text);

export const typesOfExtension = ({ extension }: Method): readonly TypeParameter[] =>
  extension ? headerOf(extension).typeParameters : [];

export function boundsOf(parameters: readonly TypeParameter[]): string[] {
  return parameters.flatMap(({ lower, upper }) => [lower?.text ?? '', upper?.text ?? '']);
}

/** The parameters that choose this overload. */
export function ownParameters({ pivot, slot }: Pick<Shape, 'pivot' | 'slot'>, method: Method): readonly Parameter[] {
  return parametersAt(method, pivot).filter((_, index) => slot === undefined || index === slot);
}

/** The lists that the merged method has too. */
export function keptLists({ pivot, isCurried }: Shape, method: Method): (readonly Parameter[])[] {
  return explicitLists(method)
    .slice(0, isCurried ? pivot + 1 : undefined)
    .map(({ parameters }) => parameters);
}

/** An item for each parameter of the merged method. The first of the overload's own stands for them all. */
export function mergedLists<Item>(
  shape: Shape,
  method: Method,
  itemFor: (parameter: Parameter, isOwn: boolean) => Item,
): Item[][] {
  const [own, ...merged] = ownParameters(shape, method);
  return keptLists(shape, method).map((parameters) =>
    parameters.filter((each) => !merged.includes(each)).map((each) => itemFor(each, each === own)),
  );
}

export function curriedLists(shape: Shape, method: Method): (readonly Parameter[])[] {
  return explicitLists(method)
    .slice(keptLists(shape, method).length)
    .map(({ parameters }) => parameters);
}

/** Whether its later lists need more than a function type can say, and so get a trait with an `apply` of their own. */
export function needsStage(shape: Shape, method: Method): boolean {
  return curriedLists(shape, method)
    .flat()
    .some((parameter) => parameter.default ?? (parameter.byName || parameter.repeated));
}

/** They line up by index across the overloads. */
export function sharedParameters(shape: Shape, method: Method): Parameter[] {
  const own = ownParameters(shape, method);
  return keptLists(shape, method)
    .flat()
    .filter((parameter) => !own.includes(parameter));
}

export function ownTypeParameters(
  { passed, linked }: Pick<Shape, 'passed' | 'linked'>,
  method: Method,
): TypeParameter[] {
  return method.typeParameters.filter(({ name }) => ![...passed, ...linked].some((shared) => shared.name === name));
}

/** The evidence of a context bound is among their parameters, without a name. */
export const implicitLists = (method: Method): ParameterList[] =>
  listsWithEvidence(method).filter((list) => !isExplicit(list));

export const implicitsOf = (method: Method): Parameter[] =>
  implicitLists(method).flatMap(({ parameters }) => parameters);

const keyOf = (parameter: Parameter): string => `${compact(writtenType(parameter))}=${parameter.default?.text ?? ''}`;

const textsOf = (parameters: readonly Parameter[]): string[] =>
  parameters.flatMap((parameter) => [parameter.type.text, parameter.default?.text ?? '']);

function areEqual(keys: readonly string[]): boolean {
  return keys.every((key) => key === keys[0]);
}

/** The type parameters that every overload declares alike. */
function commonTypeParameters(first: Method, methods: readonly Method[]): TypeParameter[] {
  const key = (parameter: TypeParameter): string =>
    compact([parameter.name, parameter.parameters.length, ...boundsOf([parameter])].join());
  return first.typeParameters.filter((parameter) =>
    methods.every(({ typeParameters }) => typeParameters.some((other) => key(other) === key(parameter))),
  );
}

/** Where the overloads differ, given the type parameters that cannot be shared. */
function findPivot(
  methods: readonly Method[],
  unshared: readonly TypeParameter[],
): Pick<Shape, 'pivot' | 'slot' | 'isCurried'> {
  const count = Math.max(...methods.map((method) => explicitLists(method).length));
  const differences = Array.from({ length: count }, (_, list): number[] | undefined => {
    const lists = methods.map((method) => explicitLists(method)[list]?.parameters);
    if (!areEqual(lists.map((parameters) => String(parameters?.length)))) return undefined;
    const earlier = methods
      .flatMap((method) => explicitLists(method).slice(0, list))
      .flatMap((each) => each.parameters);
    return (lists[0] ?? []).flatMap((_parameter, index) => {
      const column = lists.flatMap((parameters) => parameters?.[index] ?? []);
      const isShared = areEqual(column.map(keyOf)) && !mentionsAny(textsOf(column), [...unshared, ...earlier]);
      return isShared ? [] : index;
    });
  });
  const pivot = differences.findIndex((positions) => positions?.length !== 0);
  if (pivot < 0 || methods.some((method) => explicitLists(method).length <= pivot))
    throw new Decline('no argument tells the overloads apart');
  const [slot, another] = differences[pivot] ?? [];
  const isSingle = slot !== undefined && another === undefined;
  return {
    pivot,
    slot: isSingle && methods.every((method) => !parametersAt(method, pivot)[slot]?.default) ? slot : undefined,
    isCurried: differences.slice(pivot + 1).some((positions) => positions?.length !== 0),
  };
}

function passingOf(methods: readonly Method[], layout: Pick<Shape, 'pivot' | 'slot'>): Passing {
  const own = layout.slot === undefined ? [] : methods.flatMap((method) => ownParameters(layout, method));
  if (own.length > 0 && own.every(({ repeated }) => repeated)) return { byName: false, repeated: true };
  // An argument that was evaluated at once may be evaluated later only if no other was evaluated after it.
  const keepsOrder = (method: Method, index: number): boolean =>
    own[index]?.byName ||
    (explicitLists(method).at(-1)?.parameters.at(-1) === own[index] && !isRightAssociative(method.name));
  return { byName: own.some(({ byName }) => byName) && methods.every(keepsOrder), repeated: false };
}

const isContextFunction = (type: Type): boolean =>
  (type.kind === 'library' ? type.name : standardNameOf(type)).startsWith('scala.ContextFunction');

function checkParameters(view: View, shape: Shape, method: Method): void {
  const refuse = (reason: string): never => {
    throw new Decline(`${quoteMethod(method)} ${reason}`);
  };
  const own = ownParameters(shape, method);
  const curried = curriedLists(shape, method);
  for (const parameter of own) {
    const { name, byName, repeated } = parameter;
    if (containsType(acceptedType(view, method, parameter), isContextFunction))
      refuse(`takes \`${name}\` as a context function, which no argument is by itself`);
    if (byName && !shape.passing.byName) refuse(`takes \`${name}\` by name, and it would be evaluated exactly once`);
    if (repeated && !shape.passing.repeated)
      refuse(`takes any number of \`${name}\`, and one value cannot stand for them`);
  }
  const firstDefault = own.findIndex((parameter) => parameter.default);
  if (own.length === 0 || firstDefault === 0)
    refuse('can be called with an empty list, which leaves nothing to choose by');
  if ([own, ...curried].some(({ length }) => length > MAX_TUPLE)) refuse('has too many parameters for a tuple');
  const reachable = firstDefault < 0 || own.slice(firstDefault).every((parameter) => parameter.default);
  if (!reachable) refuse('has a default before a parameter without one, which no tuple could leave out');
  const isLoose = (parameter: TypeParameter): boolean => !mentionsAny(typesOf(own), [parameter]);
  const late = shape.linked
    .filter(({ name }) => !typesOfExtension(method).some((each) => each.name === name))
    .find((parameter) => isLoose(parameter) && mentionsAny(typesOf(curried.flat()), [parameter]));
  if (late) refuse(`has a type parameter \`${late.name}\` that only a later list determines`);
  const loose = ownTypeParameters(shape, method).find(isLoose);
  if (loose) refuse(`has a type parameter \`${loose.name}\` that the others lack and its argument does not determine`);
}

/** With `links`, a type parameter that all overloads declare stays on the method even where it helps to choose one. */
export function shapeOf(view: View, methods: readonly Method[], links: boolean, keepsPassing: boolean): Shape {
  const [first] = methods;
  if (!first) throw new Decline('there are no overloads to merge');
  const common = commonTypeParameters(first, methods);
  const uncommon = methods.flatMap((method) => ownTypeParameters({ passed: common, linked: [] }, method));
  const draft = findPivot(methods, uncommon);
  // The receiver of an extension has decided these before any overload is chosen.
  const decided = common.filter((parameter) => typesOfExtension(first).includes(parameter));
  const choosing = common.filter(
    (parameter) =>
      !decided.includes(parameter) &&
      mentionsAny(
        methods.flatMap((method) => typesOf(ownParameters(draft, method))),
        [parameter],
      ),
  );
  const passed = common.filter((parameter) => ![...decided, ...choosing].includes(parameter));
  // Within one list the compiler infers a type from all arguments together, so those go into one tuple.
  const unlinked = findPivot(methods, [...uncommon, ...choosing]);
  const linked = links && unlinked.pivot === draft.pivot ? choosing : [];
  const layout = linked.length > 0 ? { ...unlinked, isCurried: draft.isCurried } : unlinked;
  const implicits = methods.map(implicitsOf);
  const sharesImplicits =
    !layout.isCurried &&
    areEqual(implicits.map((each) => each.map(keyOf).join())) &&
    !mentionsAny(textsOf(implicits.flat()), [...uncommon, ...(linked.length > 0 ? [] : choosing)]);
  const passing = keepsPassing ? passingOf(methods, layout) : { byName: false, repeated: false };
  const shape = { methods, first, ...layout, passing, sharesImplicits, passed, linked: [...decided, ...linked] };
  if (first.extension && shape.pivot === 0) throw new Decline('the overloads extend different types');
  for (const method of methods) checkParameters(view, shape, method);
  return shape;
}

/**
 * Whether a type that the choice of an overload infers should stay on the method: because a later list needs it, as the
 * function of a `fold` does, or because the overloads can then keep their one result.
 */
export function prefersLinks(methods: readonly Method[]): boolean {
  const hasOneResult = areEqual(methods.map(({ result }) => compact(result?.text ?? '')));
  return methods.every((method) => {
    const later = explicitLists(method)
      .slice(1)
      .flatMap(({ parameters }) => typesOf(parameters));
    return mentionsAny([...later, hasOneResult ? (method.result?.text ?? '') : ''], method.typeParameters);
  });
}
