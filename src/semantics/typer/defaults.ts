// What a default owes to the place where it is written: names, implicits, and the type that is expected of it.
import { type Call, isOnSuper, isOnThis } from '../../model/call';
import { type Binder, type Expression, childrenOf, textOf } from '../../model/expression';
import type { Parameter, Snippet } from '../../model/header';
import { isExplicit } from '../../model/method';
import {
  Modifier,
  type SourceFile,
  has,
  isCompiled,
  isObject,
  isStandard,
  isTopLevelScope,
  ownerOf,
} from '../../model/outline';
import type { Answer } from '../../model/types';
import { callOf, headOf } from '../../syntax/bodies/calls';
import { binderAt } from '../../syntax/bodies/code';
import { isArgumentName } from '../../syntax/bodies/mentions';
import { isInfixOperator } from '../../syntax/bodies/operands';
import { Token, isName } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { isAccessible, isDefinitionAccessible } from '../calls/access';
import { listsWithEvidence } from '../calls/arguments';
import { resolveCall, targetsOf } from '../calls/resolve';
import { searchView } from '../implicits/search';
import type { Default } from '../methods/defaults';
import { acceptedType } from '../methods/signatures';
import { type Binding, positionAt } from '../names/binding';
import { lookUp, templateAround } from '../names/scopes';
import { widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { derivesFrom } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { isSubtype, widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { meaningOfName, referenceOf } from './references';
import { isInert } from './stability';
import { positionOf, typeOf, typeWithoutExpectation } from './type-of';

/** The names that a piece of code takes from its surroundings, `this` and `super` among them. */
export function freeNamesIn(file: SourceFile, { start, end }: Snippet): Snippet[] {
  const tokens = tokensOf(file);
  const names: Snippet[] = [];
  for (let at = tokens.indexAt(start); at < tokens.count && tokens.start(at) < end; at++) {
    const kind = tokens.kind(at);
    const isReference = (isName(kind) && kind !== Token.Operator) || kind === Token.This || kind === Token.Super;
    if (!isReference || tokens.kind(at - 1) === Token.Dot || isArgumentName(tokens, at)) continue;
    const binder = binderAt(file, tokens.name(at), tokens.start(at));
    if (!isInfixOperator(tokens, at) && !(binder && binder.name.start >= start))
      names.push({ ...tokens.span(at), text: tokens.name(at) });
  }
  return names;
}

/** The parameters that a default can see: those of earlier lists. */
const isBefore = (one: Parameter, { method, parameter }: Default): boolean =>
  method.lists.findIndex(({ parameters }) => parameters.includes(one)) <
  method.lists.findIndex(({ parameters }) => parameters.includes(parameter));

/** Its mentions of parameters, which are those before it, or of outer names that are spelt like the others. */
export function parameterNamesIn(declared: Default, before: boolean): Snippet[] {
  const { method, value } = declared;
  return freeNamesIn(method.definition.file, value).filter(({ text }) =>
    method.parameters.some((each) => each.name === text && isBefore(each, declared) === before),
  );
}

/** Whether it means the same wherever it is written. */
export function isConstant({ expression }: Default): boolean {
  if (expression.kind === 'parens') return expression.list.args.length === 0;
  if (expression.kind === 'name') return expression.name === 'None' || expression.name === 'Nil';
  return expression.kind === 'literal' && !textOf(expression).includes('\n');
}

/** False for constants, the names of values, and calls with those that take no implicit argument or conversion. */
export function mayUseImplicits(view: View, expression: Expression): boolean {
  if (isInert(view, expression)) return false;
  const call = callOf(headOf(expression));
  const resolution = resolveCall(view, call);
  const isDirect =
    resolution.kind === 'resolved' &&
    isCompiled(resolution.method.owner.file) &&
    listsWithEvidence(resolution.method).every(isExplicit);
  const args = call.lists.flatMap(({ args }) => args.map(({ value }) => value));
  return !isDirect || [call.receiver, ...args].some((each) => each && mayUseImplicits(view, each));
}

/** How its type, taken by itself, relates to that of its parameter. */
export function fitOfDefault(
  view: View,
  { method, parameter, expression }: Default,
): { isExact: boolean; fits: Answer } {
  const [actual, expected] = [typeWithoutExpectation(view, expression), acceptedType(view, method, parameter)];
  if (actual.kind === 'unknown') return { isExact: false, fits: 'maybe' };
  const isExact = sameType(view, widened(actual), expected) === 'yes' || sameType(view, actual, expected) === 'yes';
  return { isExact, fits: isExact ? 'yes' : isSubtype(view, actual, expected) };
}

/** Whether it becomes its parameter's type only by a view that the project or a library declares. */
export function needsOwnView(view: View, declared: Default): boolean {
  const { method, parameter, expression } = declared;
  if (fitOfDefault(view, declared).fits !== 'no') return false;
  const wanted = acceptedType(view, method, parameter);
  const search = searchView(view, typeOf(view, expression), wanted, positionOf(expression), new TypeVariables(view));
  return search.kind === 'found' && search.method !== undefined && !isStandard(search.method.owner.file);
}

/** Without an expected type, `if (c) 1 else 2.5` gives `1.0`. */
function mixesNumbers(view: View, value: Expression): boolean {
  const parts = childrenOf(value);
  const types = parts.map((part) => widened(typeOf(view, part)));
  return (
    types.some((one) => types.some((other) => widensTo(one, other))) || parts.some((part) => mixesNumbers(view, part))
  );
}

/** Whether it fits its parameter, and has the same value, where no type is expected of it. */
export function standsAlone(view: View, declared: Default): boolean {
  const { expression } = declared;
  if (fitOfDefault(view, declared).fits !== 'yes' || mixesNumbers(view, expression)) return false;
  const alone = typeWithoutExpectation(view, expression);
  if (sameType(view, alone, typeOf(view, expression)) === 'yes') return true;
  // Other type arguments can find other implicits, or cast the result to `Nothing`.
  return !mayUseImplicits(view, expression) && standardNameOf(alone) !== 'scala.Nothing';
}

/** What a name stands for, if that is the same from wherever it is reached. */
function identityOf(binding: Binding | Binder | undefined, isOnItself: boolean): unknown {
  if (!binding) return 'unknown';
  if ('holder' in binding) return undefined;
  if (binding.kind === 'package' || binding.kind === 'library') return binding.name;
  if (binding.kind !== 'definition') return undefined;
  const owner = ownerOf(binding.definition);
  const isStatic = !owner || isObject(owner) || isTopLevelScope(owner);
  return isStatic || isOnItself ? binding.definition : undefined;
}

/** Whether a call could itself get at the members and the constructors that an expression uses. */
function isOpenTo(view: View, expression: Expression, call: Call): boolean {
  const { kind } = expression;
  const reference = kind === 'name' || kind === 'select' ? referenceOf(view, expression) : undefined;
  const binding = reference?.kind === 'value' ? reference.binding : undefined;
  if (binding?.kind === 'definition' && !isDefinitionAccessible(view, binding.definition, call)) return false;
  if (binding?.kind === 'parameter' && has(binding.parameter, Modifier.Private | Modifier.Protected)) return false;
  const methods = reference || kind === 'new' ? targetsOf(view, callOf(expression)) : [];
  return (
    methods.every((method) => isAccessible(view, method, call)) &&
    childrenOf(expression).every((child) => isOpenTo(view, child, call))
  );
}

/** Whether the names in some text of a method's header mean the same at a call, and are open to it. */
export function readsAlike(view: View, { method, value, expression }: Default, text: Snippet, call: Call): boolean {
  if (text === value && !isOpenTo(view, expression, call)) return false;
  const { definition, owner } = method;
  const around = templateAround(positionOf(call));
  const isOnItself = (isOnThis(call) || isOnSuper(call)) && around !== undefined && derivesFrom(view, around, owner);
  const meaningOf = (file: SourceFile, name: string, offset: number): unknown => {
    const type = lookUp(view, name, 'types', positionAt(file, offset));
    const term = meaningOfName(view, file, name, offset);
    return identityOf(text === value ? (term ?? type) : (type ?? term), isOnItself);
  };
  return freeNamesIn(definition.file, text).every((name) => {
    const meaning = meaningOf(definition.file, name.text, name.start);
    if (meaning === undefined || (meaning === 'unknown' && call.file !== definition.file)) return false;
    const type = lookUp(view, name.text, 'types', positionAt(definition.file, name.start));
    if (type?.kind === 'definition' && !isDefinitionAccessible(view, type.definition, call)) return false;
    return meaning === meaningOf(call.file, name.text, call.name.start);
  });
}
