// The methods that a scope declares, with those that the compiler generates for it.
import { NONE, getOrCreate, memoized, trimmed } from '../../model/collections';
import type { Header, Parameter, ParameterList } from '../../model/header';
import { CONSTRUCTOR, INFERRED, type Method } from '../../model/method';
import { type Definition, Modifier, has, isCompiled, isTemplate, ownerOf, perDefinition } from '../../model/outline';
import { stringAtEndOf } from '../../syntax/fragments';
import { headerOf, mayDeclareInHeader } from '../../syntax/headers';
import { isRightAssociative } from '../../syntax/operators';
import { annotationsNamed } from './annotations';
import { beanPropertiesOf } from './bean-properties';
import { type MethodSource, methodTableOf } from './sources';

const methodsIn = perDefinition((_owner: Definition) => new Map<string, readonly Method[]>());

/** The methods of a name that a template, or the top level of a file, declares. One with an unreadable header is left out. */
export function declaredMethods(owner: Definition, name: string): readonly Method[] {
  if (!methodTableOf(owner).has(name) && !mayDeclareInHeader(owner, name.replace('_=', ''))) return [];
  return getOrCreate(methodsIn(owner), name, () => {
    const methods = accessorsOfParameter(owner, name);
    for (const source of methodTableOf(owner).get(name) ?? [])
      if (!headerOf(source.definition).problem) methods.push(methodFrom(owner, name, source));
    return trimmed(methods);
  });
}

/** The method that a `def` in a template or at the top level is. */
export function methodOf(definition: Definition): Method | undefined {
  const owner = ownerOf(definition);
  return (
    owner &&
    declaredMethods(owner, definition.name).find(
      (method) => method.definition === definition && method.origin === 'def',
    )
  );
}

/** The `apply` of a case class that has no written companion. */
export const caseClassApply = memoized((definition: Definition) =>
  methodFrom(definition, 'apply', { origin: 'apply', definition }),
);

/** Every method is made here, so that all have one shape for the JavaScript engine. */
export function withLists(method: Omit<Method, 'lists' | 'parameters'>, lists: readonly ParameterList[]): Method {
  const { name, origin, owner, definition, extension, modifiers, typeParameters, result, span, exported } = method;
  const parameters =
    lists.length === 1 ? (lists[0]?.parameters ?? []) : trimmed(lists.flatMap((list) => list.parameters));
  return {
    name,
    origin,
    owner,
    definition,
    extension,
    modifiers,
    typeParameters,
    result,
    span,
    exported,
    lists,
    parameters,
  };
}

function methodFrom(owner: Definition, name: string, { origin, definition }: MethodSource): Method {
  if (origin === 'bean') return beanAccessor(owner, name, definition);
  const header = headerOf(definition);
  const extension = definition.parent?.kind === 'extension' ? definition.parent : undefined;
  const isOwn = origin === 'def' || origin === 'getter' || origin === 'given';
  const method = {
    name,
    origin,
    owner,
    definition,
    extension,
    modifiers:
      isOwn || origin === 'setter' || origin === 'implicitClass'
        ? definition.modifiers
        : origin === 'primaryConstructor'
          ? header.constructorModifiers
          : 0,
    typeParameters: extension
      ? [...headerOf(extension).typeParameters, ...header.typeParameters]
      : name === CONSTRUCTOR
        ? NONE
        : header.typeParameters,
    result: isOwn
      ? (header.result ?? (definition.kind === 'instance' ? header.parents[0]?.type : undefined))
      : undefined,
    span: {
      start: definition.name ? definition.nameStart : definition.keywordStart,
      end: isTemplate(definition) && !isOwn ? header.listsEnd : definition.headerEnd,
    },
  };
  if (origin === 'setter') return withLists(method, [setterList(definition, header.result)]);
  if (extension) return withLists(method, extensionLists(name, headerOf(extension), header));
  const needsList = !isOwn && header.lists[0]?.kind !== 'explicit';
  const lists = needsList
    ? [{ start: header.listsEnd, end: header.listsEnd, kind: 'explicit' as const, parameters: [] }, ...header.lists]
    : header.lists;
  return withLists(method, origin === 'copy' ? lists.map(withCopyDefaults) : lists);
}

function beanAccessor(owner: Definition, name: string, definition: Definition): Method {
  const property = beanPropertiesOf(definition).find(({ getter, setter }) => name === getter || name === setter);
  const { type, span = definition, modifiers = 0 } = property ?? {};
  const isSetter = name === property?.setter;
  const method = {
    name,
    origin: 'bean',
    owner,
    definition,
    extension: undefined,
    modifiers: modifiers & (Modifier.Private | Modifier.Protected | Modifier.Qualified | Modifier.Local),
    typeParameters: NONE,
    result: isSetter ? { start: span.start, end: span.end, text: '_root_.scala.Unit' } : type,
    span,
  } as const;
  const list = setterList(span, type);
  return withLists(method, [isSetter ? list : { ...list, parameters: NONE }]);
}

/** Each parameter of the first list of `copy` defaults to the field of its name. */
function withCopyDefaults(list: ParameterList, index: number): ParameterList {
  const parameters = list.parameters.map((parameter) => ({
    ...parameter,
    default: index === 0 ? { ...parameter.nameSpan, text: `this.${parameter.name}` } : undefined,
  }));
  return { ...list, parameters };
}

/** A right-associative extension method takes its first argument before its receiver. */
function extensionLists(name: string, clause: Header, own: Header): readonly ParameterList[] {
  const [first, ...rest] = own.lists;
  const receiver = clause.lists.findIndex((list) => list.kind === 'explicit');
  if (!isRightAssociative(name) || first?.kind !== 'explicit' || receiver < 0) return [...clause.lists, ...own.lists];
  return [...clause.lists.slice(0, receiver), first, ...clause.lists.slice(receiver), ...rest];
}

function setterList({ start, end }: { start: number; end: number }, type: Header['result']): ParameterList {
  const parameter: Parameter = {
    start,
    end,
    name: 'value',
    nameSpan: { start, end },
    modifiers: 0,
    type: type ?? { start, end, text: INFERRED },
    byName: false,
    repeated: false,
    default: undefined,
  };
  return { start, end, kind: 'explicit', parameters: [parameter] };
}

function accessorsOfParameter(owner: Definition, name: string): Method[] {
  const isSetter = name.endsWith('_=');
  const field = isSetter ? name.slice(0, -2) : name;
  if ((owner.kind !== 'class' && owner.kind !== 'trait') || !mayDeclareInHeader(owner, field)) return [];
  // A stub declares its accessors as members too.
  if (isCompiled(owner.file) && methodTableOf(owner).has(name)) return [];
  const { lists } = headerOf(owner);
  return lists.flatMap(({ parameters }, index) =>
    parameters.flatMap((parameter) => {
      const isField =
        has(parameter, isSetter ? Modifier.Var : Modifier.Val | Modifier.Var) ||
        (!isSetter && index === 0 && has(owner, Modifier.Case));
      if (!isField || parameter.name !== field) return [];
      const { modifiers, type, start, end } = parameter;
      const origin = isSetter ? 'setter' : 'getter';
      const method = {
        name,
        origin,
        owner,
        definition: owner,
        extension: undefined,
        modifiers,
        typeParameters: [],
        result: isSetter ? undefined : type,
        span: { start, end },
      } as const;
      return withLists(method, isSetter ? [setterList(parameter, type)] : []);
    }),
  );
}

/** A method as if each parameter were replaced by another, or by none. */
export function withParameters(method: Method, replace: (parameter: Parameter) => Parameter | []): Method {
  const lists = method.lists.map((list) => ({ ...list, parameters: list.parameters.flatMap(replace) }));
  return withLists(method, lists);
}

/** Cross-built code declares it for Scala 2 under names such as `targetName3`, which are aliases on Scala 3. */
const TARGET_NAME = /^targetName\w*$/i;

/** What `@targetName("...")` names a method in the class file. The name of a constant stands for its value. */
export function targetNameOf({ definition, origin }: Method): string | undefined {
  const [annotation] = annotationsNamed(definition, TARGET_NAME);
  if (!annotation || !['def', 'getter', 'given', 'export', 'varargs'].includes(origin)) return undefined;
  return stringAtEndOf(annotation.argument) ?? annotation.argument;
}

export const isTailRecursive = ({ definition }: Method): boolean => annotationsNamed(definition, 'tailrec').length > 0;

export const isDeprecated = (definition: Definition): boolean => annotationsNamed(definition, 'deprecated').length > 0;

/** `@varargs` adds a method for Java, which takes the repeated arguments as an array. */
export function hasVarargsForwarder({ origin, definition, parameters }: Method): boolean {
  return origin === 'def' && !!parameters.at(-1)?.repeated && annotationsNamed(definition, 'varargs').length > 0;
}

export const varargsForwarderOf = memoized((method: Method) =>
  withLists({ ...method, origin: 'varargs' }, method.lists),
);
