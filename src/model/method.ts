import type { Parameter, ParameterList, Snippet, TypeParameter } from './header';
import { type Definition, Modifier, has, isLibrary, qualifiedName } from './outline';
import type { Span } from './source';
import type { Type } from './types';

/** What the source has that makes the compiler emit the method. Only a `def` and a constructor can be edited as one. */
export type MethodOrigin =
  | 'def'
  | 'primaryConstructor'
  | 'apply'
  | 'copy'
  | 'getter'
  | 'setter'
  | 'given'
  | 'implicitClass'
  | 'export'
  /** An accessor for Java, by `@BeanProperty`. */
  | 'bean'
  /** The method that takes an array, by `@varargs`. */
  | 'varargs';

/** A method as the compiler sees it, written or generated. Each has one instance, so it can be compared with `===`. */
export interface Method {
  /** `this` for a constructor. */
  readonly name: string;
  readonly origin: MethodOrigin;
  /** The template that it is a member of; for a top-level method, the package clause or the file. */
  readonly owner: Definition;
  /** The `def`; for a generated method, the class, value or given that it comes from. */
  readonly definition: Definition;
  /** The clause around an extension method. Its type parameters and lists come first in those below. */
  readonly extension: Definition | undefined;
  readonly modifiers: number;
  readonly typeParameters: readonly TypeParameter[];
  readonly lists: readonly ParameterList[];
  /** The parameters of all lists, without the evidence of context bounds. */
  readonly parameters: readonly Parameter[];
  readonly result: Snippet | undefined;
  /** The part of the source to point at: the name and signature. */
  readonly span: Span;
  /** Set for the forwarder that an `export` makes. Its `definition` and its `span` are those of the original. */
  readonly exported?: Export;
}

interface Export {
  readonly clause: Definition;
  /** The type of the value that it is exported from. */
  readonly site: Type | undefined;
}

/** The text of the type of a setter's parameter, where the variable has no written type. */
export const INFERRED = '?';

export const CONSTRUCTOR = 'this';

export function isAbstract({ origin, definition }: Method): boolean {
  return (
    ['def', 'getter', 'setter', 'given', 'bean'].includes(origin) &&
    definition.bodyStart < 0 &&
    definition.kind !== 'class'
  );
}

/** Whether its header is Scala source of the project, which a form can edit. */
export function isWritten({ origin, definition }: Method): boolean {
  return (origin === 'def' || origin === 'primaryConstructor') && definition.file.language === 'scala';
}

export const isAnonymousGiven = ({ origin, definition }: Method): boolean =>
  origin === 'given' && definition.name === '';

export function hasDefaults(method: Method): boolean {
  return method.parameters.some((parameter) => parameter.default !== undefined);
}

export const isExplicit = ({ kind }: ParameterList): boolean => kind === 'explicit';

export function explicitLists(method: Method): readonly ParameterList[] {
  const { lists } = method;
  return lists.every(isExplicit) ? lists : lists.filter(isExplicit);
}

export const explicitParametersOf = (method: Method): Parameter[] =>
  explicitLists(method).flatMap(({ parameters }) => parameters);

/** How many lists come before the first that a call writes: that of an extension's receiver, or none. */
export const receiverListCount = ({ extension }: Method): number => (extension ? 1 : 0);

/** The list that a call's first arguments go to. An extension method's receiver is not in it. */
export function firstCalledList(method: Method): ParameterList | undefined {
  return explicitLists(method)[receiverListCount(method)];
}

/** Whether a type is one of the method's own type parameters. */
export const isTypeParameterOf = ({ typeParameters }: Method, type: Type): boolean =>
  type.kind === 'parameter' && typeParameters.includes(type.parameter);

function firstParameters({ lists }: Method): readonly Parameter[] | undefined {
  for (const list of lists) if (isExplicit(list)) return list.parameters;
  return undefined;
}

export const firstArity = (method: Method): number | undefined => firstParameters(method)?.length;
export const isVariadic = (method: Method): boolean => firstParameters(method)?.at(-1)?.repeated ?? false;

/** The fewest and the most arguments that a method's first list takes. */
export function arityOf(method: Method): readonly [number, number] {
  const parameters = firstParameters(method) ?? [];
  return [
    parameters.filter((parameter) => !parameter.default && !parameter.repeated).length,
    parameters.at(-1)?.repeated ? Infinity : parameters.length,
  ];
}

/** The number of parameters that context and view bounds add. */
export function evidenceCount({ typeParameters }: Method): number {
  let count = 0;
  for (const { contextBounds, viewBounds } of typeParameters) count += contextBounds.length + viewBounds.length;
  return count;
}

/** The number of parameters in the class file. */
export function jvmArity(method: Method): number {
  return method.parameters.length + evidenceCount(method);
}

export function isMacro(method: Method): boolean {
  return has(method, Modifier.Macro);
}

export function symbolOf(owner: Definition, name: string): string {
  const prefix = qualifiedName(owner);
  return prefix ? `${prefix}.${name}` : name;
}

export function writtenType({ byName, type, repeated }: Parameter): string {
  return `${byName ? '=> ' : ''}${type.text.replace(/\s+/g, ' ')}${repeated ? '*' : ''}`;
}

const MADE_UP_OR_STANDARD = /^x\$\d+: |(?<![\w.])(?:_root_\.)?(?:scala|java\.lang)\.(?=[A-Z])/g;
const MADE_UP_OR_QUALIFIER = /^x\$\d+: |(?<![\w.])(?:(?:[a-z_]\w*|`\w+`|Predef)\.)+(?!type\b)/g;

/** Java files and stubs have their standard types in full, and `x$1` for a name that the class file lacks. */
function showParameter({ definition }: Method, parameter: Parameter): string {
  const shown = `${parameter.name ? `${parameter.name}: ` : ''}${writtenType(parameter)}`;
  return definition.file.language === 'scala'
    ? shown
    : shown.replace(isLibrary(definition.file) ? MADE_UP_OR_QUALIFIER : MADE_UP_OR_STANDARD, '');
}

/** `add(names: Seq[String])(implicit order: Order)`, on one line, for messages. */
export function showMethod(method: Method): string {
  const name = method.name === CONSTRUCTOR ? `new ${method.owner.name}` : method.name;
  const own =
    method.origin === 'def' || method.exported ? method.typeParameters.map((parameter) => parameter.name) : [];
  const lists = method.lists.map(({ kind, parameters }) => {
    const shown = parameters.map((parameter) => showParameter(method, parameter));
    return `(${kind === 'explicit' ? '' : `${kind} `}${shown.join(', ')})`;
  });
  return `${name}${own.length > 0 ? `[${own.join(', ')}]` : ''}${lists.join('')}`;
}
