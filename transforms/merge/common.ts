// What the merged method hands on to whichever overload is chosen, spelt for the place where the new code goes.
import { Decline } from '../../src/model/fix';
import type { Parameter, TypeParameter } from '../../src/model/header';
import { type Method, writtenType } from '../../src/model/method';
import { headerOf, mentionsAny, signaturePosition } from '../../src/semantics';
import { spellStandard } from '../support/imports';
import { Names, valueNameFor } from '../support/names';
import { type Move, relocateType } from '../support/relocation';
import {
  type Passing,
  type Value,
  brackets,
  declareType,
  namesOf,
  parameterName,
  sourceName,
  withPassing,
} from '../support/source';
import { variantParametersAt } from './home';
import type { Plan } from './plan';
import {
  boundsOf,
  curriedLists,
  implicitsOf,
  ownParameters,
  ownTypeParameters,
  sharedParameters,
  typesOf,
} from './shape';

export interface Common {
  /** The type parameters of the magnet or typeclass. */
  readonly linked: readonly TypeParameter[];
  /** The type parameters of its `apply`. */
  readonly passed: readonly TypeParameter[];
  /** The instance whose overload is called, where the new code is not inside it. */
  readonly receiver: Value | undefined;
  /** The shared parameters, implicit ones last. */
  readonly shared: readonly Value[];
  /** The result, if all overloads have the same. */
  readonly result: string | undefined;
}

/** From an overload's signature to the new code, which declares the `visible` type parameters again. */
export function moveFrom({ view, home }: Plan, method: Method, visible: readonly TypeParameter[]): Move {
  const redeclared = namesOf(visible.flatMap((parameter) => [parameter, ...parameter.parameters]));
  return { view, from: signaturePosition(method), to: home.position, redeclared };
}

/** Declares type parameters in the new code, where the `outer` ones are in scope. */
export function declareTypes(
  plan: Plan,
  parameters: readonly TypeParameter[],
  outer: readonly TypeParameter[] = [],
  method: Method = plan.shape.first,
): string[] {
  const move = moveFrom(plan, method, [...outer, ...parameters]);
  return parameters.map((parameter) => declareType(plan.host.file, parameter, (text) => relocateType(move, text)));
}

/** An implicit parameter without a name is called after its type. */
export function implicitName(names: Names, method: Method, parameter: Parameter): string {
  const isNamed = parameter.name !== '' && parameter.name !== '_';
  return names.take(isNamed ? parameterName(method, parameter) : valueNameFor(writtenType(parameter), 'evidence'));
}

/** The type with which `apply` takes an argument of the merged method. Repeated ones arrive as one sequence. */
export function handedOn({ view, home }: Plan, passing: Passing, type: string): string {
  return passing.repeated ? `${spellStandard(view, home.position, 'scala.Seq')}[${type}]` : withPassing(passing, type);
}

/** Whether a conversion or an instance has to name one of these type parameters. */
function areInCases({ shape, results }: Plan, parameters: readonly TypeParameter[]): boolean {
  const texts = shape.methods.flatMap((method) => [
    ...typesOf([...ownParameters(shape, method), ...curriedLists(shape, method).flat()]),
    ...boundsOf([...ownTypeParameters(shape, method), ...shape.linked]),
    ...(shape.sharesImplicits ? [] : typesOf(implicitsOf(method))),
    results.common ? '' : (results.types.get(method) ?? ''),
  ]);
  return results.unknown !== undefined || mentionsAny(texts, parameters);
}

export function commonOf(plan: Plan): Common {
  const { shape, host, home, results } = plan;
  const { first } = shape;
  const ofHost = home.isCompanion ? headerOf(host).typeParameters : [];
  if (shape.methods.some(({ typeParameters }) => typeParameters.some(({ name }) => namesOf(ofHost).includes(name))))
    throw new Decline(`a type parameter hides one of \`${host.name}\``);
  const [unfit] = shape.passed.filter((parameter) => results.unknown === undefined && areInCases(plan, [parameter]));
  if (unfit)
    throw new Decline(
      `the overloads differ in how they use \`${unfit.name}\`, which no argument that chooses one determines`,
    );
  const variant = variantParametersAt(home);
  // An inferred result, or a bound on the trait itself, has no place for `@uncheckedVariance`.
  const fixed = [
    ...boundsOf(shape.linked),
    ...(results.unknown ? shape.methods.map((each) => results.types.get(each) ?? namesOf(variant).join(' ')) : []),
  ];
  const violated = variant.find((parameter) => mentionsAny(fixed, [parameter]));
  if (violated) throw new Decline(`the new code would violate the variance of \`${violated.name}\``);
  const linksHost = areInCases(plan, ofHost);
  const linked = [...(linksHost ? ofHost : []), ...shape.linked];
  const passed = [...(linksHost ? [] : ofHost), ...shape.passed];
  const spell = (text: string): string => relocateType(moveFrom(plan, first, [...linked, ...passed]), text);

  const names = new Names([plan.parameterName, ...namesOf([...plan.renamed.values()])]);
  const shared = [
    ...sharedParameters(shape, first).map((parameter) => ({
      name: names.take(parameterName(first, parameter)),
      type: handedOn(plan, parameter, spell(parameter.type.text)),
    })),
    ...(shape.sharesImplicits ? implicitsOf(first) : []).map((each) => ({
      name: implicitName(names, first, each),
      type: spell(writtenType(each)),
    })),
  ];
  const used = [
    plan.parameterName,
    host.name,
    ...namesOf([...shared, ...shape.methods.flatMap(({ parameters }) => parameters)]),
  ];
  const name = new Names(used).take(valueNameFor(host.name, 'self'), 'self');
  const receiver = home.isCompanion ? { name, type: sourceName(host) + brackets(namesOf(ofHost)) } : undefined;
  const result = results.common === 'this.type' && receiver ? `${name}.type` : results.common && spell(results.common);
  return { linked, passed, receiver, shared, result };
}

/** The parameters of `apply`. That of a typeclass takes the argument too. */
export function applyParameters({ receiver, shared }: Common, value?: Value): Value[] {
  return [receiver, value, ...shared].filter((each) => each !== undefined);
}
