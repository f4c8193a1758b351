// What a name or a selection in code refers to.
import { distinct } from '../../model/collections';
import type { Binder, Expression, ExpressionOf } from '../../model/expression';
import type { Location } from '../../model/finding';
import type { Parameter } from '../../model/header';
import { type Method, isAbstract, isVariadic } from '../../model/method';
import { type Definition, Modifier, type SourceFile, has, isTemplate, ownerOf } from '../../model/outline';
import { ILL_TYPED, type Type, UNKNOWN } from '../../model/types';
import { binderAt } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import { isAccessible } from '../calls/access';
import { type Alternative, alternativesOf, likelyAlternativesOf, methodsOf } from '../methods/alternatives';
import { caseClassApply } from '../methods/declared';
import { haveSameParameters } from '../methods/same-parameters';
import { parameterType } from '../methods/signatures';
import { type Binding, type Position, positionAt } from '../names/binding';
import { type Namespace, companionClassOf } from '../names/declarations';
import { memberOf, memberOfType } from '../names/members';
import { joinPath } from '../names/packages';
import { lookUp, nameOf, templateAround } from '../names/scopes';
import { classTypeOf, thisTypeOf, typeOfTerm, widened } from '../names/terms';
import type { View } from '../project';
import { standardType } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { functionType } from '../types/functions';
import { ancestorsOf, classesOf, derivesFrom, isFullyKnown } from '../types/hierarchy';
import { join } from '../types/lub';
import { headRevealedAt } from '../types/opaque';
import { selfTypeOf } from '../types/self-types';
import { seenFromOutside } from './anonymous-classes';
import { typeOfBinder } from './binders';
import { perPlace } from './memory';
import { positionOf, typeOf } from './type-of';

/** A method, as a member of the type through which a call reaches it. */
export interface Candidate {
  readonly method: Method;
  readonly site?: Type;
}

export interface Callee {
  readonly candidates: readonly Candidate[];
  /** Whether there may be more, in a parent that is out of sight. */
  readonly isOpen: boolean;
  /** Where there is no candidate: the expression whose type is missing, or lacks the member. */
  readonly missing?: Expression;
}

export type Reference =
  | { readonly kind: 'package'; readonly binding: Binding }
  | { readonly kind: 'value'; readonly type: Type; readonly binding: Binding | undefined; readonly binder?: Binder }
  | ({ readonly kind: 'methods' } & Callee)
  /** A selection from a value that is not known to have the member. */
  | { readonly kind: 'missing'; readonly receiver: Expression; readonly type: Type };

const unknownValue: Reference = { kind: 'value', type: UNKNOWN, binding: undefined };

export const siteOf = (binding: Binding | undefined): Type | undefined =>
  binding && 'site' in binding ? binding.site : undefined;

/** The declaration or the binder that a simple name means in code; nothing if nothing known declares it. */
export function meaningOfName(
  view: View,
  file: SourceFile,
  name: string,
  offset: number,
): Binding | Binder | undefined {
  const position = positionAt(file, offset);
  const template = name === 'this' ? templateAround(position) : undefined;
  if (template) return { kind: 'this', template };
  const binding =
    lookUpValue(view, name, position) ?? (view.version === '3' ? lookUp(view, name, 'types', position) : undefined);
  const binder = file.language === 'scala' ? binderAt(file, name, offset) : undefined;
  if (!binder || !binding || binder.name.start === offset) return binder ?? binding;
  const site = siteOf(binding);
  const holder =
    site?.kind === 'singleton' && typeof site.target === 'object' && 'kind' in site.target ? site.target : undefined;
  const declarations = [
    holder,
    binding.kind === 'definition' ? binding.definition : 'owner' in binding ? binding.owner : undefined,
  ];
  const { start, end } = binder.extent;
  return declarations.some((each) => each?.file === file && start <= each.start && each.start < end) ? binding : binder;
}

/** A parameter is in scope in the later lists, the result and the body. In its own list, only types see it. */
function lookUpValue(view: View, name: string, position: Position): Binding | undefined {
  const binding = lookUp(view, name, 'terms', position);
  const { offset, scope } = position;
  if (binding?.kind !== 'parameter' || binding.owner.file !== scope.file || !binding.owner.parent) return binding;
  const { parameter, owner } = binding;
  const list = headerOf(owner).lists.find(({ parameters }) => parameters.includes(parameter));
  const isInDefault = (each: Parameter): boolean => !!each.default && each.default.start <= offset && offset < each.end;
  const isHidden = list && offset > owner.start && (offset < list.start || list.parameters.some(isInDefault));
  return isHidden ? lookUpValue(view, name, { scope: binding.owner.parent, offset }) : binding;
}

export const referenceOf = perPlace(
  () => unknownValue,
  (view, expression: Expression): Reference => {
    const assumed = view.assumption?.types.get(expression);
    if (assumed) return { kind: 'value', type: assumed, binding: undefined };
    if (expression.kind === 'select') return selectionOf(view, expression);
    if (expression.kind !== 'name') return unknownValue;
    const meaning = meaningOfName(view, expression.file, expression.name, expression.start);
    if (meaning && 'holder' in meaning)
      return { kind: 'value', type: typeOfBinder(view, meaning), binding: undefined, binder: meaning };
    return meaning ? referenceTo(view, meaning, expression) : unknownValue;
  },
);

type Selection = ExpressionOf<'select'>;

function ownerOfSelection(view: View, { target }: Selection): Reference | undefined {
  return target.kind === 'name' || target.kind === 'select' ? referenceOf(view, target) : undefined;
}

/** The member of a package or a value that a selection names, if that has it without a conversion. */
export function memberSelectedBy(view: View, select: Selection): Binding | undefined {
  const { target, name, file } = select;
  const owner = ownerOfSelection(view, select);
  // A package has no type, and neither has the companion that the compiler generates for an enum.
  const isStatic = owner?.kind === 'package' || (owner?.kind === 'value' && owner.type.kind === 'unknown');
  const path = isStatic ? owner.binding : undefined;
  const find = (namespace: Namespace): Binding | undefined =>
    path
      ? memberOf(view, path, name, namespace, file)
      : memberOfType(view, receiverTypeOf(view, target), name, namespace);
  return find('terms') ?? (view.version === '3' ? find('types') : undefined);
}

function selectionOf(view: View, select: Selection): Reference {
  const { target, name } = select;
  const owner = ownerOfSelection(view, select);
  const binding = memberSelectedBy(view, select);
  if (binding) return referenceTo(view, binding, select);
  if (owner?.kind === 'package')
    return { kind: 'package', binding: { kind: 'library', name: joinPath(nameOf(owner.binding), name) } };
  const ofEnum = owner?.kind === 'value' && owner.binding && memberOfEnumCompanion(view, owner.binding, name);
  if (ofEnum) return { kind: 'value', type: ofEnum, binding: undefined };
  const asFunction = owner?.kind === 'value' && owner.binding && functionOfCompanion(view, owner.binding);
  const ofFunction = asFunction && name !== 'apply' && memberOfType(view, asFunction, name, 'terms');
  if (ofFunction) return referenceTo(view, ofFunction, select);
  const type = typeOf(view, target);
  // The `copy` of a case class has no declaration to be found by.
  const generated = name === 'copy' ? methodsOfType(view, type, name) : [];
  if (generated.length > 0) return { kind: 'methods', ...calleeAmong(view, generated, type, select) };
  // Whatever a value is, it has the members of `Any`.
  const universal = memberOfType(view, standardType(view, 'scala.Any'), name, 'terms');
  return universal && type !== ILL_TYPED
    ? referenceTo(view, universal, select)
    : { kind: 'missing', receiver: target, type };
}

/** The compiler gives the companion of an enum these ways to its cases. The methods among them are typed as functions. */
function memberOfEnumCompanion(view: View, binding: Binding, name: string): Type | undefined {
  const named =
    binding.kind === 'definition' ? (companionClassOf(binding.definition) ?? binding.definition) : undefined;
  if (named?.kind !== 'enum' || classTypeOf(named).args.length > 0) return undefined;
  const result = classTypeOf(named);
  if (name === 'values') return standardType(view, 'scala.Array', [result]);
  const key = name === 'valueOf' ? 'java.lang.String' : name === 'fromOrdinal' ? 'scala.Int' : undefined;
  return key && functionType(view, { parameters: [standardType(view, key)], result });
}

/** On Scala 2, the companion that is generated for a plain case class is a function, and so has `tupled`. */
function functionOfCompanion(view: View, binding: Binding): Type | undefined {
  const created = view.version !== '3' && binding.kind === 'definition' ? binding.definition : undefined;
  if (created?.kind !== 'class' || !has(created, Modifier.Case)) return undefined;
  const apply = caseClassApply(created);
  if (apply.typeParameters.length > 0 || apply.lists.length !== 1 || isVariadic(apply)) return undefined;
  const parameters = apply.parameters.map((parameter) => parameterType(view, apply, parameter));
  return functionType(view, { parameters, result: classTypeOf(created) });
}

/** The type whose members a receiver has. */
function receiverTypeOf(view: View, receiver: Expression): Type {
  const type = headRevealedAt(view, typeOf(view, receiver), receiver);
  const bare = widened(type);
  return bare.kind === 'union' ? (join(view, bare.parts) ?? standardType(view, 'scala.Any')) : type;
}

function referenceTo(view: View, binding: Binding, use: Expression): Reference {
  if (binding.kind === 'package' || binding.kind === 'library') return { kind: 'package', binding };
  const member = binding.kind === 'definition' ? binding.definition : undefined;
  const owner = member ? ownerOf(member) : binding.kind === 'parameter' ? binding.owner : undefined;
  const name = member?.name ?? (binding.kind === 'parameter' ? binding.parameter.name : '');
  const site = siteOf(binding);
  const isMember = owner && site && isTemplate(owner);
  const methods = isMember
    ? methodsOfType(view, site, name)
    : owner && member?.kind === 'def'
      ? alternativesOf(view, owner, name).map(({ method }) => method)
      : [];
  const isGeneric = member && ['given', 'instance'].includes(member.kind) && headerOf(member).typeParameters.length > 0;
  const isCalled =
    member?.kind === 'def' || isGeneric || (methods.length > 1 && methods.some(({ origin }) => origin === 'def'));
  if (!isCalled) return { kind: 'value', type: typeOfTerm(view, binding) ?? UNKNOWN, binding };
  return { kind: 'methods', ...calleeAmong(view, methods, site, use) };
}

/** An abstract method that a trait mixes in does not hide the concrete one of an unrelated class. */
function memberFor(view: View, alternative: Alternative): Method {
  const { method } = alternative;
  const isRival = (other: Method): boolean => !isAbstract(other) && !derivesFrom(view, method.owner, other.owner);
  return (isAbstract(method) && methodsOf(alternative).find(isRival)) || method;
}

/** The alternatives that a value of a type has under a name. */
export function methodsOfType(view: View, site: Type, name: string): Method[] {
  const classes = classesOf(view, site);
  // Scala 3 shows a bean's accessors to Java alone.
  const all = distinct(classes.flatMap((template) => likelyAlternativesOf(view, template, name))).filter(
    ({ method, overridden }) => method.origin !== 'bean' || view.version !== '3' || overridden.length > 0,
  );
  const reached = (alternative: Alternative): Method => seenFromOutside(view, memberFor(view, alternative), site);
  if (classes.length < 2) return all.map(reached);
  // In `A with B`, a method of one may override or repeat that of the other.
  const overridden = new Set(all.flatMap((each) => each.overridden.map(({ method }) => method)));
  const methods = distinct(all.filter(({ method }) => !overridden.has(method)).map(reached)).sort(
    (one, other) => Number(isAbstract(one)) - Number(isAbstract(other)),
  );
  const repeats = (one: Method, other: Method): boolean =>
    one.owner !== other.owner && haveSameParameters(view, one.owner, one, other) === 'yes';
  return methods.filter((method, index) => !methods.slice(0, index).some((other) => repeats(other, method)));
}

/** The methods that code at a place may call, as the members of a type. */
export function calleeAmong(view: View, methods: readonly Method[], site: Type | undefined, use: Location): Callee {
  const accessible = methods.length > 1 ? methods.filter((method) => isAccessible(view, method, use)) : methods;
  const isOpen = methods.length === 0 || (!!site && !isFullyKnown(view, site));
  return {
    candidates: (accessible.length > 0 ? accessible : methods).map((method) => ({ method, site })),
    isOpen,
  };
}

/** The class that a term names: a case class, or a class beside the object. */
export function classNamedBy(binding: Binding): Definition | undefined {
  if (binding.kind !== 'definition') return undefined;
  const { definition } = binding;
  const created = definition.kind === 'object' ? companionClassOf(definition) : definition;
  // An enum case without parameters is a value.
  const isClass = created?.kind === 'class' || (created?.kind === 'enumCase' && headerOf(created).lists.length > 0);
  return isClass ? created : undefined;
}

/** `C.this`, or the parents that `super` stands for, nearest first. */
export function typeOfSelf(view: View, self: ExpressionOf<'self'>): Type {
  const template = templateAround(positionOf(self), self.outer);
  if (!template) return UNKNOWN;
  if (self.keyword === 'this') return selfTypeOf(view, template);
  const { parents, classes } = ancestorsOf(view, template);
  const named = parents.filter(({ name }) => self.mixin === undefined || name === self.mixin);
  const above = self.mixin === undefined && named.length === 0 ? classes.slice(1, 2) : named;
  const parts = above.map((parent) => baseTypeOf(view, thisTypeOf(template), parent) ?? UNKNOWN).reverse();
  const unknown = ancestorsOf(view, template).unknown.map((name): Type => ({ kind: 'library', name, args: [] }));
  return {
    kind: 'singleton',
    target: template,
    underlying: { kind: 'intersection', parts: [...parts, ...unknown], refinement: '' },
  };
}
