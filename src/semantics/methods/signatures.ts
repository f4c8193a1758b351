// A method's parameter and result types, resolved and erased.
import type { Parameter, ParameterList, TypeParameter } from '../../model/header';
import { CONSTRUCTOR, INFERRED, type Method } from '../../model/method';
import { type Definition, Modifier, has, isJava, isTemplate } from '../../model/outline';
import { type ParameterType, type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { erase, eraseText } from '../erasure/erase';
import { type Erased, UNIT, arrayOf, asValue, comparedName } from '../erasure/erased';
import { type Position, inHeaderOf } from '../names/binding';
import { classTypeOf } from '../names/terms';
import { type View, perView, viewFor } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { inferredResultOf } from '../typer/type-of';
import { resolveType } from '../types/resolve-type';
import { applyTo, asSeenFrom } from '../types/substitution';

/** Where the types of a method's signature are looked up. */
export function signaturePosition(method: Method): Position {
  return inHeaderOf(method.definition);
}

/** An exported method has the types that the original has as a member of the value that it is exported from. */
function asExported(view: View, { exported }: Method, type: Type): Type {
  return exported?.site ? asSeenFrom(view, type, exported.site) : type;
}

const declaredTypes = perView((_, _method: Method) => new Map<Parameter, Type>());

/** With `byName` or `repeated` around it where it is one. With a `site`, it is the type as seen from there. */
export function parameterType(view: View, method: Method, parameter: Parameter, site?: Type): Type {
  const known = declaredTypes(viewFor(view, method.definition.file), method);
  let type = known.get(parameter);
  if (!type) {
    type =
      parameter.type.text === INFERRED
        ? (inferredResultOf(view, method.definition) ?? UNKNOWN)
        : asExported(view, method, resolveType(view, parameter.type.text, signaturePosition(method)));
    if (parameter.repeated) type = { kind: 'repeated', type };
    known.set(parameter, (type = parameter.byName ? { kind: 'byName', type } : type));
  }
  return site ? asSeenFrom(view, type, site) : type;
}

export function typeParameterType(method: Method, parameter: TypeParameter): ParameterType {
  const owner =
    method.extension && headerOf(method.extension).typeParameters.includes(parameter)
      ? method.extension
      : method.definition;
  return { kind: 'parameter', parameter, owner, args: [] };
}

/** The type parameters whose bounds give a method evidence: those of the class, for a constructor. */
export function boundedParametersOf(method: Method): readonly TypeParameter[] {
  return method.name === CONSTRUCTOR ? headerOf(method.owner).typeParameters : method.typeParameters;
}

/** The types of the parameters that context and view bounds add. */
function evidenceTypes(view: View, method: Method): Type[] {
  const position = signaturePosition(method);
  return boundedParametersOf(method).flatMap((parameter) => {
    const type: Type =
      method.name === CONSTRUCTOR
        ? { kind: 'parameter', parameter, owner: method.owner, args: [] }
        : typeParameterType(method, parameter);
    return [
      ...parameter.viewBounds.map(({ text }) =>
        standardType(view, 'scala.Function1', [type, resolveType(view, text, position)]),
      ),
      ...parameter.contextBounds.map(({ text }) => applyTo(resolveType(view, text, position), [type])),
    ];
  });
}

export interface TypedList {
  readonly kind: ParameterList['kind'];
  readonly types: readonly Type[];
}

/** The index of the list that evidence joins, at its front. Past the last list, it gets one of its own. */
function evidenceList({ lists }: Method): number {
  return lists.at(-1)?.kind === 'explicit' || lists.length === 0 ? lists.length : lists.length - 1;
}

/** The parameter lists as the type checker has them, with the evidence of context bounds. */
export function typedLists(view: View, method: Method): TypedList[] {
  const lists = method.lists.map(({ kind, parameters }) => ({
    kind,
    types: parameters.map((parameter) => parameterType(view, method, parameter)),
  }));
  const evidence = evidenceTypes(view, method);
  if (evidence.length > 0) (lists[evidenceList(method)] ??= { kind: 'implicit', types: [] }).types.unshift(...evidence);
  return lists;
}

function resultClassOf({ origin, name, definition, owner }: Method): Definition | undefined {
  if (name === CONSTRUCTOR) return owner;
  return isTemplate(definition) && !['getter', 'setter', 'bean'].includes(origin) ? definition : undefined;
}

const writtenResultOf = perView((view, method: Method): Type =>
  method.result ? resolveType(view, method.result.text, signaturePosition(method)) : UNKNOWN,
);

/** The result type, written or plain from the body; else nothing. */
export function resultType(view: View, method: Method, site?: Type): Type | undefined {
  const { result, definition, origin } = method;
  const created = resultClassOf(method);
  let type: Type | undefined;
  if (created) type = classTypeOf(created);
  else if (origin === 'setter' || has(method, Modifier.Procedure)) type = standardType(view, 'scala.Unit');
  else type = result ? writtenResultOf(viewFor(view, definition.file), method) : inferredResultOf(view, definition);
  type &&= asExported(view, method, type);
  return type && site ? asSeenFrom(view, type, site) : type;
}

/** Whether the text of a parameter's type tells all, as it does not for an exported method or an inferred variable. */
export const isAsWritten = ({ exported }: Method, { type }: Parameter): boolean => !exported && type.text !== INFERRED;

function eraseParameter(view: View, method: Method, parameter: Parameter): Erased {
  if (parameter.byName) return erase(view, { kind: 'byName', type: UNKNOWN });
  const takesArray = isJava(method.definition.file) || method.origin === 'varargs';
  if (parameter.repeated && !takesArray) return erase(view, { kind: 'repeated', type: UNKNOWN });
  const erased = isAsWritten(method, parameter)
    ? eraseText(view, parameter.type.text, signaturePosition(method))
    : erase(view, valueTypeOf(parameterType(view, method, parameter)));
  return parameter.repeated ? arrayOf(erased) : asValue(erased);
}

/** The parameters in the class file: all lists joined, with evidence. */
export const erasedParameters = perView((view, method: Method): readonly Erased[] => {
  const lists = method.lists.map(({ parameters }) =>
    parameters.map((parameter) => eraseParameter(view, method, parameter)),
  );
  (lists[evidenceList(method)] ??= []).unshift(...evidenceTypes(view, method).map((type) => erase(view, type)));
  return lists.flat();
});

export function erasureKey(parameters: readonly Erased[]): string {
  return parameters.map(comparedName).join();
}

/** Nothing where the result is inferred and not plain from the body. */
export function erasedResult(view: View, method: Method): Erased | undefined {
  if (method.name === CONSTRUCTOR) return erase(view, standardType(view, 'scala.Unit'));
  const erased = eraseResultType(view, method);
  const isVoid = erased?.name === UNIT && standardNameOf(resultType(view, method) ?? UNKNOWN) === UNIT;
  return erased && !isVoid ? asValue(erased) : erased;
}

function eraseResultType(view: View, method: Method): Erased | undefined {
  if (method.result && !method.exported && !resultClassOf(method))
    return eraseText(view, method.result.text, signaturePosition(method));
  const type = resultType(view, method);
  // How a compound erases depends on the order of its parts, which the compilers infer in their own ways.
  const isCompound = !method.result && (type?.kind === 'intersection' || type?.kind === 'union');
  return type && !isCompound ? erase(view, type) : undefined;
}

/** The type of the values that a parameter takes, without `=>` or `*`. */
export function valueTypeOf(type: Type): Type {
  return 'type' in type ? valueTypeOf(type.type) : type;
}

/** The type that an argument for a parameter must have. */
export function acceptedType(view: View, method: Method, parameter: Parameter, site?: Type): Type {
  return valueTypeOf(parameterType(view, method, parameter, site));
}
