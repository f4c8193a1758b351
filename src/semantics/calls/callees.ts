// What a name or a selection in an expression refers to, and which methods a call of it chooses from.
import { type Method, CONSTRUCTOR } from '../../model/method';
import { type Definition, type SourceFile, Modifier, has, isTemplate, ownerOf } from '../../model/outline';
import type { Expression } from '../../model/syntax';
import { type Type, UNKNOWN } from '../../model/types';
import { binderAt } from '../../syntax/tokens/file-tokens';
import { alternativesOf } from '../methods/alternatives';
import { caseClassApply } from '../methods/declared';
import type { Binding } from '../names/binding';
import { companionObjectOf, isType } from '../names/declarations';
import { memberOf, memberOfType } from '../names/members';
import { lookUp, templateAround } from '../names/scopes';
import { typeOfTerm } from '../names/terms';
import type { View } from '../project';
import { standardConversionsOf } from '../standard/conversions';
import { baseTypeOf } from '../types/base-types';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import { selfTypeOf } from '../types/self-types';
import { inferredTypeOfBinder, typeOfElementAt } from './element-types';
import { positionAt, typeOf } from './inference';

/** A declaration; or a value that a lambda, a pattern or an expression makes, with its type if that is known. */
export type Reference = { readonly binding: Binding } | { readonly type: Type | undefined };

export interface Callee {
  readonly methods: readonly Method[];
  /** The type that they are members of. */
  readonly site: Type | undefined;
}

/** What a simple name means in code, with what lambdas and patterns bind. Nothing if nothing known declares it. */
export function referenceToName(view: View, file: SourceFile, name: string, offset: number): Reference | undefined {
  const position = positionAt(file, offset);
  if (name === 'this' || name === 'super') return referenceToSelf(view, name, templateAround(position));
  const binding =
    lookUp(view, name, 'terms', position) ?? (view.version === '3' ? lookUp(view, name, 'types', position) : undefined);
  const binder = binding?.kind === 'this' ? undefined : binderAt(file, name, offset);
  const declaration =
    binding?.kind === 'definition' ? binding.definition : binding?.kind === 'parameter' ? binding.owner : undefined;
  const isNearer =
    binder &&
    declaration?.file === file &&
    declaration.start >= binder.extent.start &&
    declaration.start < binder.extent.end;
  if (!binder || isNearer) return binding && { binding };
  return {
    type: binder.type ? resolveType(view, binder.type.text, position) : inferredTypeOfBinder(view, file, binder),
  };
}

function referenceToSelf(view: View, keyword: string, template: Definition | undefined): Reference | undefined {
  if (!template || keyword === 'this') return template && { binding: { kind: 'this', template } };
  const parts = ancestorsOf(view, template).parents.map(
    (parent) => baseTypeOf(view, selfTypeOf(view, template), parent) ?? UNKNOWN,
  );
  return ancestorsOf(view, template).unknown.length > 0
    ? { type: undefined }
    : { type: { kind: 'intersection', parts: parts.reverse(), refinement: '' } };
}

export function typeOfReference(view: View, reference: Reference | undefined): Type | undefined {
  return reference && ('binding' in reference ? typeOfTerm(view, reference.binding) : reference.type);
}

/** The package or value before a dot. */
export function referenceToReceiver(view: View, file: SourceFile, receiver: Expression): Reference | undefined {
  if (receiver.kind === 'placeholder') return { type: typeOfElementAt(view, file, receiver.start) };
  const reference = referenceOf(view, file, receiver);
  if (reference && isTermLike(reference)) return reference;
  return receiver.kind === 'name' && !reference ? undefined : { type: typeOf(view, file, receiver) };
}

export function memberOfReference(
  view: View,
  file: SourceFile,
  owner: Reference | undefined,
  name: string,
): Binding | undefined {
  if (owner && 'binding' in owner) {
    const { binding } = owner;
    const member =
      memberOf(view, binding, name, 'terms', file) ??
      (view.version === '3' ? memberOf(view, binding, name, 'types', file) : undefined);
    if (member) return member;
  }
  const type = typeOfReference(view, owner);
  return (
    type &&
    (memberOfType(view, type, name, 'terms') ??
      standardConversionsOf(view, type).flatMap((wrapper) => memberOfType(view, wrapper, name, 'terms') ?? [])[0])
  );
}

/** What a name or a selection refers to; nothing for any other expression, or if nothing known declares it. */
export function referenceOf(view: View, file: SourceFile, expression: Expression): Reference | undefined {
  if (expression.kind === 'name') return referenceToName(view, file, expression.name, expression.start);
  if (expression.kind !== 'select') return undefined;
  const { target, name } = expression;
  if (name === 'this' && target.kind === 'name')
    return referenceToSelf(view, name, templateAround(positionAt(file, target.start), target.name));
  const binding = memberOfReference(view, file, referenceToReceiver(view, file, target), name);
  return binding && { binding };
}

/** Whether it is a value, an object or a package, rather than a method. */
export function isTermLike(reference: Reference): boolean {
  return !(
    'binding' in reference &&
    reference.binding.kind === 'definition' &&
    reference.binding.definition.kind === 'def'
  );
}

function methodsOfType(view: View, site: Type, name: string): Method[] {
  return [
    ...new Set(
      classesOf(view, site).flatMap((template) => alternativesOf(view, template, name).map(({ method }) => method)),
    ),
  ];
}

export function applyOf(view: View, site: Type): Callee {
  return { methods: methodsOfType(view, site, 'apply'), site };
}

export function constructorsOf(view: View, definition: Definition): Callee {
  return { methods: alternativesOf(view, definition, CONSTRUCTOR).map(({ method }) => method), site: undefined };
}

/** The methods that a call of a reference chooses from: the alternatives of a method, or `apply`, or constructors. */
export function calleeOfReference(view: View, reference: Reference): Callee | undefined {
  const binding = 'binding' in reference ? reference.binding : undefined;
  if (binding?.kind === 'definition') {
    const { definition, site } = binding;
    const owner = ownerOf(definition);
    if (definition.kind === 'def' && owner) {
      return {
        methods:
          site && isTemplate(owner)
            ? methodsOfType(view, site, definition.name)
            : alternativesOf(view, owner, definition.name).map(({ method }) => method),
        site,
      };
    }
    const created = creationBy(view, definition);
    if (created) return created;
  }
  const type = typeOfReference(view, reference);
  return type && applyOf(view, type);
}

/** `A(x)` creates an instance where `A` is a case class, or on Scala 3 any class whose companion has no `apply`. */
function creationBy(view: View, definition: Definition): Callee | undefined {
  const object =
    definition.kind === 'object' ? definition : isType(definition) ? companionObjectOf(definition) : undefined;
  if (object && alternativesOf(view, object, 'apply').length > 0) return undefined;
  const created = isType(definition)
    ? definition
    : definition.parent?.children.find((each) => each.kind === 'class' && each.name === definition.name);
  if (created?.kind !== 'class') return undefined;
  return has(created, Modifier.Case)
    ? { methods: [caseClassApply(created)], site: undefined }
    : constructorsOf(view, created);
}

export function calleeOf(view: View, file: SourceFile, expression: Expression): Callee | undefined {
  const isPath = expression.kind === 'name' || expression.kind === 'select';
  const reference = isPath ? referenceOf(view, file, expression) : { type: typeOf(view, file, expression) };
  return reference && calleeOfReference(view, reference);
}
