// The methods that a call chooses from, before any argument is typed.
import { type Call, isInfix, nameCalled } from '../../model/call';
import type { Expression } from '../../model/expression';
import { CONSTRUCTOR } from '../../model/method';
import { type Definition, Modifier, has, isTemplate } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { precedenceOf } from '../../syntax/operators';
import { extensionsFor, memberOfView } from '../implicits/receivers';
import { alternativesOf, visibleMethods } from '../methods/alternatives';
import { caseClassApply, methodOf } from '../methods/declared';
import type { Binding } from '../names/binding';
import { companionObjectOf } from '../names/declarations';
import { classTypeOf } from '../names/terms';
import type { View } from '../project';
import { resultOfCall } from '../typer/applications';
import { assuming, perPlace } from '../typer/memory';
import {
  type Callee,
  type Candidate,
  calleeAmong,
  classNamedBy,
  methodsOfType,
  referenceOf,
  siteOf,
} from '../typer/references';
import { typeOf, writtenIn } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { isAccessible } from './access';

const nothing = (missing: Expression): Callee => ({ candidates: [], isOpen: true, missing });

export const calleeOf = perPlace(
  ({ head }: Call): Callee => nothing(head),
  (view, call: Call): Callee => {
    const { head, appliesResultOf } = call;
    if (view.assumption?.callee && view.assumption.within === call) return view.assumption.callee;
    if (appliesResultOf) return applyOf(view, resultOfCall(view, appliesResultOf), call);
    if (head.kind === 'new') return constructorsOf(view, writtenIn(view, head, head.type), call);
    if (head.kind === 'name' && head.name === 'this' && head.owner.name === CONSTRUCTOR && head.owner.parent)
      return constructorsOf(view, classTypeOf(head.owner.parent), call);
    if (head.kind !== 'name' && head.kind !== 'select') return applyOf(view, typeOf(view, head), call);
    const reference = referenceOf(view, head);
    if (reference.kind === 'methods') return reference;
    if (reference.kind === 'package') return nothing(head);
    if (reference.kind === 'missing')
      return memberByConversion(view, call, reference.type) ?? assignedBy(view, call, reference.type);
    const isApplied = call.lists.length > 0 || call.typeArguments !== undefined;
    if (!isApplied) return { candidates: [], isOpen: false, missing: head };
    return creationBy(view, reference.binding, call) ?? applyOf(view, reference.type, call);
  },
);

function applyOf(view: View, site: Type, call: Call): Callee {
  const methods = methodsOfType(view, site, 'apply');
  if (methods.length === 0) return memberOfView(view, site, 'apply', call) ?? nothing(call.head);
  const callee = calleeAmong(view, methods, site, call);
  return { ...callee, candidates: callee.candidates.map(originalOf) };
}

/** As a name does, an application leads past an `export` to the method that it forwards to. */
function originalOf(candidate: Candidate): Candidate {
  const { exported, definition } = candidate.method;
  const method = exported && methodOf(definition);
  return method ? { method, site: exported.site } : candidate;
}

function constructorsOf(view: View, type: Type, call: Call): Callee {
  if (type.kind !== 'class') return nothing(call.head);
  const methods = alternativesOf(view, type.definition, CONSTRUCTOR).map(({ method }) => method);
  const { candidates } = calleeAmong(view, methods, type.prefix, call);
  // A Java source does not write the constructor that it gets by default, and a stub none for a trait.
  const { language } = type.definition.file;
  return { candidates, isOpen: language === 'java' || (language !== 'scala' && candidates.length === 0) };
}

/** `A(x)` creates an instance where `A` is a case class or an implicit one, or on Scala 3 any class without an `apply`. */
function creationBy(view: View, binding: Binding | undefined, call: Call): Callee | undefined {
  const created = binding && classNamedBy(binding);
  if (!created) return undefined;
  const object = companionObjectOf(created);
  if (object && visibleMethods(view, object, 'apply').length > 0) return undefined;
  const site = siteOf(binding);
  if (has(created, Modifier.Case)) return { candidates: [{ method: caseClassApply(created), site }], isOpen: false };
  const isCallable = view.version === '3' || has(created, Modifier.Implicit);
  return isCallable ? constructorsOf(view, { ...classTypeOf(created), prefix: site }, call) : undefined;
}

/** `x += 1` is `x = x + 1` where `x` has no `+=` (Scala specification 6.12.4). */
function assignedBy(view: View, call: Call, site: Type): Callee {
  const { receiver = call.head } = call;
  const name = nameCalled(call);
  if (!isAssignmentOperator(call) || !isFullyKnown(view, site)) return nothing(receiver);
  const methods = methodsOfType(view, site, name.slice(0, -1));
  if (methods.length > 0) return calleeAmong(view, methods, site, call);
  return memberOfView(view, site, name.slice(0, -1), call) ?? nothing(receiver);
}

export const isAssignmentOperator = (call: Call): boolean => isInfix(call) && precedenceOf(nameCalled(call)) === 0;

/** The members that an extension or a conversion gives a receiver. */
export function memberByConversion(view: View, call: Call, receiver: Type): Callee | undefined {
  const name = nameCalled(call);
  return extensionsFor(view, receiver, name, call) ?? memberOfView(view, receiver, name, call);
}

/** The type arguments that a call writes. A constructor's are part of its class's type. */
export function writtenTypeArguments(view: View, { head, typeArguments, appliesResultOf }: Call): readonly Type[] {
  if (typeArguments) return typeArguments.types.map((type) => writtenIn(view, head, type));
  const isCreation = head.kind === 'new' && !appliesResultOf;
  const isOwnClass =
    head.kind === 'name' && head.name === 'this' && head.owner.name === CONSTRUCTOR && head.owner.parent;
  const created = isCreation ? writtenIn(view, head, head.type) : isOwnClass ? classTypeOf(isOwnClass) : undefined;
  return created?.kind === 'class' ? created.args : [];
}

/** The view in which a call on an unknown receiver is one of the methods that a class has under a name. */
export function assumingMemberOf(view: View, call: Call, owner: Definition, name: string): View {
  const own = isTemplate(owner) ? classTypeOf(owner) : undefined;
  const site = own && name !== CONSTRUCTOR ? { ...own, args: own.args.map(() => UNKNOWN) } : undefined;
  const methods = alternativesOf(view, owner, name).map(({ method }) => method);
  const reached = methods.filter((method) => isAccessible(view, method, call));
  return assuming(view, call, new Map(), { candidates: reached.map((method) => ({ method, site })), isOpen: false });
}
