// The search for an implicit argument or a conversion (Scala specification 7.2 and 7.3).
import { getOrCreate, memoized } from '../../model/collections';
import { type Method, explicitLists } from '../../model/method';
import { type Definition, isCompiled, qualifiedName } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, all, every } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { Application } from '../calls/application';
import { leadOf, outweighs } from '../calls/specificity';
import { parameterType, resultType, valueTypeOf } from '../methods/signatures';
import type { Position } from '../names/binding';
import { widened } from '../names/terms';
import type { View } from '../project';
import { functionParts, standardClass, standardNameOf } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { classesOf, derivesFrom } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { type Implicit, type ImplicitScope, implicitScopeOf, lexicalScopeAt } from './scope';

export type Search =
  /** `method` is missing for a parameter, an object, and what the compiler makes up. */
  | { readonly kind: 'found'; readonly method: Method | undefined; readonly type: Type }
  | { readonly kind: 'ambiguous' | 'none'; readonly methods: readonly Method[] }
  /** The methods are those in sight that may be meant. */
  | { readonly kind: 'unknown'; readonly methods: readonly Method[] };

/** What a search asks of each implicit. `attempt` constrains the variables, and gives the type that the implicit then has. */
export interface Goal {
  readonly isView: boolean;
  readonly position: Position;
  readonly variables: TypeVariables;
  readonly depth: number;
  attempt(implicit: Implicit): Attempt | undefined;
}

interface Attempt {
  readonly fits: Answer;
  readonly type: () => Type;
  readonly application?: Application;
  /** A conversion that takes the very type of the value is as specific as any other that takes it. */
  readonly isExact?: boolean;
}

const MAX_DEPTH = 3;

/** A type that is still open fits hundreds of a library's instances, and each of those looks for instances of its own. */
const MAX_NESTED_SEARCHES = 100;
/** Each is ranked against every other. */
const MAX_RANKED = 40;

/** How many searches the outermost one that constrains these variables has led to. */
const effortOf = memoized((_variables: TypeVariables) => ({ searches: 0 }));

/** The compiler makes these itself. */
const SYNTHESIZED = /^scala\.(?:reflect\.|deriving\.|ValueOf|CanEqual|util\.NotGiven)/;

export function searchImplicit(
  view: View,
  wanted: Type,
  position: Position,
  variables: TypeVariables,
  depth: number = 0,
): Search {
  const [definition] = classesOf(view, wanted);
  const unknown: Search = { kind: 'unknown', methods: [] };
  if (!definition || wanted.kind !== 'class' || depth > MAX_DEPTH) {
    variables.obscure([wanted]);
    return unknown;
  }
  const attempt: Goal['attempt'] = (implicit) => {
    if (implicit.candidate && explicitLists(implicit.candidate.method).length > 0) return undefined;
    if (!mayGive(view, implicit, (each) => derivesFrom(view, each, definition))) return undefined;
    const application = implicit.candidate && new Application(view, implicit.candidate, [], variables);
    const type = application?.resultPattern() ?? implicit.type?.() ?? UNKNOWN;
    return { fits: variables.constrain(type, wanted), type: () => variables.solve(type), application };
  };
  const found = searchScopes(view, { isView: false, position, variables, depth, attempt }, [
    variables.prototype(wanted),
  ]);
  const wantedFunction = found.kind === 'none' ? functionParts(wanted) : undefined;
  if (wantedFunction) {
    // A conversion serves where an implicit function is wanted, as for `flatten` on a list of arrays.
    const [from, second] = wantedFunction.parameters;
    const isTried = from && !second && depth === 0 && !variables.occurIn(from);
    if (!isTried || searchView(view, from, wantedFunction.result, position, variables).kind !== 'found')
      variables.obscure([wanted]);
    return unknown;
  }
  if (found.kind === 'none' && SYNTHESIZED.test(qualifiedName(definition))) return unknown;
  if (found.kind === 'unknown' && !SYNTHESIZED.test(qualifiedName(definition))) variables.obscure([wanted]);
  return found;
}

/** None if they are not known; `null` for a type that is out of sight. */
function classesGivenBy(view: View, { candidate, type }: Implicit): readonly Definition[] | null {
  const result = candidate ? resultType(view, candidate.method, candidate.site) : type?.();
  if (result?.kind === 'library') return null;
  return result && result.kind !== 'parameter' ? classesOf(view, result) : [];
}

/** A result that is written, as all are in a stub, is the same whenever it is asked for. */
const writtenClasses = new WeakMap<Implicit, readonly Definition[] | null>();

/** Whether the class of an implicit's result passes a test, or is not known. It rules out nearly all at little cost. */
function mayGive(view: View, implicit: Implicit, test: (definition: Definition) => boolean): boolean {
  const isWritten = isCompiled(implicit.owner.file) || implicit.candidate?.method.result !== undefined;
  const classes = isWritten
    ? getOrCreate(writtenClasses, implicit, () => classesGivenBy(view, implicit))
    : classesGivenBy(view, implicit);
  return classes !== null && (classes.length === 0 || classes.some(test));
}

const conversionClass = (view: View): Definition | undefined =>
  standardClass(view, view.version === '3' ? 'scala.Conversion' : 'scala.Function1');

/** An implicit as a function: a method with one parameter, or a value of a function type. */
export function asConversion(
  view: View,
  implicit: Implicit,
  variables: TypeVariables,
): { from: Type; to: Type; application?: Application } | undefined {
  const { candidate } = implicit;
  const [list, another] = candidate ? explicitLists(candidate.method) : [];
  const application = candidate && new Application(view, candidate, [], variables);
  const [parameter, second] = list?.parameters ?? [];
  if (list)
    return application && parameter && !second && !another
      ? { from: valueTypeOf(application.typeOfParameter(parameter)), to: application.resultPattern(), application }
      : undefined;
  const function1 = conversionClass(view);
  const [from, to] =
    (function1 && baseTypeOf(view, application?.resultPattern() ?? implicit.type?.() ?? UNKNOWN, function1)?.args) ??
    [];
  return from && to && { from, to, application };
}

/** A conversion that takes a `from` as it is, and whose result passes a test. */
export function viewGoal(
  view: View,
  from: Type,
  position: Position,
  variables: TypeVariables,
  gives: (definition: Definition) => boolean,
  accepts: (result: Type) => Answer,
  isLiteral: boolean = false,
): Goal {
  const functionClass = conversionClass(view);
  const isFunction = (each: Definition): boolean => !functionClass || derivesFrom(view, each, functionClass);
  const attempt: Goal['attempt'] = (implicit) => {
    const isMethod = implicit.candidate && explicitLists(implicit.candidate.method).length > 0;
    // `$conforms` is the identity, which converts nothing.
    if (
      ['$conforms', 'refl', 'tpEquals'].includes(implicit.name) ||
      !mayGive(view, implicit, isMethod ? gives : isFunction)
    )
      return undefined;
    const conversion = asConversion(view, implicit, variables);
    if (!conversion) return undefined;
    // Scala 2 widens any number for a method that converts it, and Scala 3 a literal.
    const isWidened = (view.version !== '3' || isLiteral) && isMethod && widensTo(widened(from), conversion.from);
    const takes = isWidened ? 'yes' : variables.constrain(from, conversion.from);
    if (takes === 'no') return undefined;
    const fits = all(takes, accepts(conversion.to));
    if (fits !== 'no') variables.settle(conversion.from);
    return {
      fits,
      type: () => variables.solve(conversion.to),
      application: conversion.application,
      isExact: sameType(view, widened(from), conversion.from) === 'yes',
    };
  };
  return { isView: true, position, variables, depth: 0, attempt };
}

export function searchView(
  view: View,
  from: Type,
  to: Type,
  position: Position,
  variables: TypeVariables,
  isLiteral: boolean = false,
): Search {
  const [definition] = classesOf(view, to);
  if (['scala.Null', 'scala.Nothing'].includes(standardNameOf(from))) return { kind: 'none', methods: [] };
  // The result of a conversion must be more specific than these.
  if (['java.lang.Object', 'scala.AnyVal'].includes(standardNameOf(to))) return { kind: 'none', methods: [] };
  const gives = (each: Definition): boolean => !definition || derivesFrom(view, each, definition);
  const goal = viewGoal(view, from, position, variables, gives, (result) => variables.constrain(result, to), isLiteral);
  const found = searchScopes(view, goal, [from, variables.prototype(to)]);
  // No library converts to a class of the project, or to a type parameter.
  const isOwn = to.kind === 'parameter' || (to.kind === 'class' && !isCompiled(to.definition.file));
  return isOwn && found.kind === 'unknown' && found.methods.length === 0 ? { kind: 'none', methods: [] } : found;
}

/** First what is in scope, and only then the companions of the types. */
export function searchScopes(view: View, goal: Goal, types: readonly Type[]): Search {
  const effort = effortOf(goal.variables);
  effort.searches = goal.depth === 0 ? 0 : effort.searches + 1;
  if (effort.searches > MAX_NESTED_SEARCHES) return { kind: 'unknown', methods: [] };
  const lexical = lexicalScopeAt(view, goal.position);
  const near = searchIn(view, goal, lexical);
  if (near.kind === 'found' || near.kind === 'ambiguous') return near;
  const companions = implicitScopeOf(view, types);
  const far =
    near.kind === 'none'
      ? searchIn(view, goal, companions)
      : goal.variables.probe(() => searchIn(view, goal, companions));
  if (near.kind === 'unknown')
    return {
      kind: 'unknown',
      methods: [...near.methods, ...(far.kind === 'found' ? (far.method ? [far.method] : []) : far.methods)],
    };
  return far.kind === 'none' && (lexical.isOpen || companions.isOpen) ? { kind: 'unknown', methods: [] } : far;
}

interface Eligible {
  readonly implicit: Implicit;
  readonly level: number;
  readonly fits: Answer;
  readonly isExact?: boolean;
}

/** Tries an implicit with its own implicit parameters. One that only a library could supply is taken to be found. */
function attempted(view: View, goal: Goal, implicit: Implicit): Attempt | undefined {
  const outcome = goal.attempt(implicit);
  if (!outcome || outcome.fits === 'no') return undefined;
  const nested =
    outcome.fits === 'yes' ? [...(outcome.application?.findImplicits(goal.position, goal.depth + 1) ?? [])] : [];
  return nested.some(([parameter, { kind }]) => kind === 'none' && !parameter.default) ? undefined : outcome;
}

function searchIn(view: View, goal: Goal, { levels }: ImplicitScope): Search {
  const eligible: Eligible[] = [];
  const seen = new Set<unknown>();
  for (const [level, implicits] of levels.entries()) {
    for (const implicit of implicits) {
      const identity = implicit.candidate?.method ?? implicit.type;
      // On Scala 2, an implicit hides those of its name further out.
      const isHidden = (): boolean =>
        view.version !== '3' &&
        implicit.name !== '' &&
        levels.slice(0, level).some((inner) => inner.some(({ name }) => name === implicit.name));
      const outcome = seen.has(identity) ? undefined : goal.variables.probe(() => attempted(view, goal, implicit));
      seen.add(identity);
      if (outcome && !isHidden()) eligible.push({ implicit, level, fits: outcome.fits, isExact: outcome.isExact });
    }
  }
  // Those whose own implicits were not looked for may not be eligible after all.
  if (eligible.length > (effortOf(goal.variables).searches > MAX_NESTED_SEARCHES ? 0 : MAX_RANKED))
    return { kind: 'unknown', methods: eligible.flatMap(({ implicit }) => implicit.candidate?.method ?? []) };
  const beats = (one: Eligible, other: Eligible): Answer => {
    const answer = ranksAbove(view, goal.isView, one, other);
    return answer === 'maybe' && one.isExact && !other.isExact ? 'yes' : answer;
  };
  const left = eligible.filter(
    (each) => !eligible.some((other) => other !== each && other.fits === 'yes' && beats(other, each) === 'yes'),
  );
  const methods = left.flatMap(({ implicit }) => implicit.candidate?.method ?? []);
  const [best, second] = left;
  if (!best) return { kind: eligible.length > 0 ? 'ambiguous' : 'none', methods: [] };
  const isSure = left.every(
    (one) => one.fits === 'yes' && left.every((other) => other === one || beats(one, other) === 'no'),
  );
  if (!isSure || second) return { kind: isSure ? 'ambiguous' : 'unknown', methods };
  // The winner is tried again for its type, which costs no more than it did.
  if (goal.depth === 0) effortOf(goal.variables).searches = 0;
  return { kind: 'found', method: methods[0], type: attempted(view, goal, best.implicit)?.type() ?? UNKNOWN };
}

function ranksAbove(view: View, isView: boolean, one: Eligible, other: Eligible): Answer {
  if (view.version === '3' && one.level !== other.level) return one.level < other.level ? 'yes' : 'no';
  const lead = leadOf(view, one.implicit.owner, other.implicit.owner);
  return outweighs(
    isAsNarrow(view, isView, one.implicit, other.implicit),
    isAsNarrow(view, isView, other.implicit, one.implicit),
    lead,
  );
}

/** Conversions compare by what they take, and values by their types. Scala 3 takes a contravariant argument as covariant. */
function isAsNarrow(view: View, isView: boolean, one: Implicit, other: Implicit): Answer {
  const variables = new TypeVariables(view);
  const { candidate } = one;
  if (isView) {
    const [parameter] = (candidate && explicitLists(candidate.method)[0]?.parameters) ?? [];
    const mine =
      candidate && parameter
        ? parameterType(view, candidate.method, parameter, candidate.site)
        : asConversion(view, one, variables)?.from;
    const theirs = asConversion(view, other, variables)?.from ?? UNKNOWN;
    return widensTo(mine ?? UNKNOWN, theirs) ? 'yes' : variables.constrain(valueTypeOf(mine ?? UNKNOWN), theirs);
  }
  const mine = (candidate ? resultType(view, candidate.method, candidate.site) : one.type?.()) ?? UNKNOWN;
  const theirs = other.candidate
    ? new Application(view, other.candidate, [], variables).resultPattern()
    : (other.type?.() ?? UNKNOWN);
  const [first, second] = [mine, theirs].map((type) =>
    type.kind === 'intersection' && type.parts.length === 1 ? (type.parts[0] ?? type) : type,
  );
  if (
    view.version !== '3' ||
    first?.kind !== 'class' ||
    second?.kind !== 'class' ||
    first.definition !== second.definition
  )
    return variables.constrain(first ?? UNKNOWN, second ?? UNKNOWN);
  const { typeParameters } = headerOf(first.definition);
  return every(first.args, (arg, index) => {
    const wider = second.args[index] ?? UNKNOWN;
    return all(
      variables.constrain(arg, wider),
      typeParameters[index]?.variance ? 'yes' : variables.constrain(wider, arg),
    );
  });
}
