// The calls of the overloads, each with those that it may mean.
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists } from '../../src/model/method';
import { type Definition, Modifier, definitionAt, enclosingTemplate, has } from '../../src/model/outline';
import { type Call, argumentsOf, callsOf, targetsOf } from '../../src/semantics/calls';
import { chooseAmong, isApplicable, matchArguments } from '../../src/semantics/calls/applicability';
import { positionAt, typeOfSpan } from '../../src/semantics/calls/inference';
import { isConversionTarget } from '../../src/semantics/calls/reach';
import { alternativesOf } from '../../src/semantics/methods/alternatives';
import { declaredMethods } from '../../src/semantics/methods/declared';
import { parameterType } from '../../src/semantics/methods/signatures';
import { lookUp } from '../../src/semantics/names/scopes';
import type { View } from '../../src/semantics/project';
import { derivesFrom } from '../../src/semantics/types/hierarchy';
import { isSubtype } from '../../src/semantics/types/subtyping';
import { parseExpression } from '../../src/syntax/trees/expressions';
import { isSuperCall } from '../support/calls';
import type { Rival } from '../support/separation';
import { isStable } from '../support/stability';
import { instantiated } from './variants';

/** A call, with the overloads that it may mean. These may be overrides, with parameter names of their own. */
export interface Use {
  readonly view: View;
  readonly call: Call;
  readonly targets: readonly Method[];
}

/** The parameter that each argument of one of a call's lists goes to. */
export function matchedIn({ mention }: Call, method: Method, list: number): Parameter[] | undefined {
  const declared = explicitLists(method)[list];
  const args = mention.lists[list]?.args.map(({ name, spliced }) => ({ name: name?.text, spliced }));
  // An override inherits the defaults that it does not repeat.
  return declared && args && matchArguments(declared, args, () => true);
}

export interface FoundCalls {
  readonly certain: readonly Use[];
  readonly possible: readonly Use[];
}

export function hasStableReceiver({ view, call }: Use): boolean {
  const { receiver } = call.mention;
  return !receiver || isStable(view, call.file, parseExpression(call.file.text, receiver));
}

export const scopeOf = ({ file, mention }: Call): Definition => definitionAt(file, mention.name.start);

/** Later lists decide where the first leaves a choice. */
function narrowed(view: View, call: Call, methods: readonly Method[]): readonly Method[] {
  return call.mention.lists.reduce((left, { using }, index) => {
    if (index === 0 || using || left.length < 2 || left.some((method) => !explicitLists(method)[index])) return left;
    const byList = new Map<Method, Method>(
      left.map((method) => [{ ...method, lists: explicitLists(method).slice(index) }, method]),
    );
    const chosen = chooseAmong(view, [...byList.keys()], argumentsOf(view, call, index), call.site);
    return chosen.length > 0 ? chosen.flatMap((method) => byList.get(method) ?? []) : left;
  }, methods);
}

/** A call on `super` is not tied to a method where some parent is unknown, but inside a subclass it is the group's. */
function tiedToSuper(view: View, call: Call, { owner, name }: Method): Call | undefined {
  const template = isSuperCall(call) ? enclosingTemplate(scopeOf(call)) : undefined;
  if (!template || template === owner || !derivesFrom(view, template, owner)) return undefined;
  return { ...call, candidates: alternativesOf(view, template, name).map(({ method }) => method) };
}

/** A call on a value that an implicit class in scope wraps is a call of that class. */
function tiedToWrapper(view: View, call: Call, { owner, name }: Method): Call | undefined {
  const { file, mention } = call;
  const [wrap] = has(owner, Modifier.Implicit) && owner.parent ? declaredMethods(owner.parent, owner.name) : [];
  const [wrapped] = wrap?.parameters ?? [];
  const receiver = wrapped && mention.receiver && typeOfSpan(view, file, mention.receiver);
  if (!wrap || !wrapped || !receiver) return undefined;
  const seen = lookUp(view, owner.name, 'types', positionAt(file, mention.start));
  const expected = instantiated(view, wrap, parameterType(view, wrap, wrapped), receiver);
  if (seen?.kind !== 'definition' || seen.definition !== owner || isSubtype(view, receiver, expected) !== 'yes')
    return undefined;
  return { ...call, candidates: alternativesOf(view, owner, name).map(({ method }) => method) };
}

/** A method may have the name of the type that it makes. Without arguments, that name is the type. */
function namesAType(view: View, { file, mention: { name, lists, eta } }: Call): boolean {
  const text = file.text.slice(name.start, name.end);
  if (lists.length > 0 || eta) return false;
  return (
    /^\p{Lu}/u.test(text) &&
    (/[:[]\s*$/.test(file.text.slice(name.start - 2, name.start)) ||
      !!lookUp(view, text, 'types', positionAt(file, name.start)))
  );
}

function fittingAmong(view: View, call: Call, rivals: readonly Rival[]): readonly Method[] {
  const methods = rivals.map(({ method }) => method);
  if (call.mention.lists.length === 0) return methods;
  const args = argumentsOf(view, call);
  const fitting = methods.filter((method) => isApplicable(view, method, args) !== 'no');
  if (fitting.length === 0) return methods.filter((method) => mayFitByConversion(view, call, method));
  return narrowed(view, call, chooseAmong(view, fitting, args));
}

/** Whether each argument fits its parameter, or the project converts something to that parameter's class. */
function mayFitByConversion(view: View, call: Call, method: Method): boolean {
  const args = argumentsOf(view, call);
  const fits = (parameter: Parameter, index: number): boolean => {
    const [actual, expected] = [args[index]?.type, parameterType(view, method, parameter)];
    if (!actual || isSubtype(view, actual, expected) !== 'no') return true;
    return (
      expected.kind === 'class' &&
      expected.definition.file.language === 'scala' &&
      isConversionTarget(view, expected.definition)
    );
  };
  return matchedIn(call, method, 0)?.every(fits) ?? false;
}

export function findCalls(views: readonly View[], rivals: readonly Rival[]): FoundCalls {
  const members = rivals.flatMap(({ family }) => family.members);
  const certain = new Map<string, Use>();
  const possible = new Map<string, Use>();
  const keyOf = ({ file, mention }: Call): string => `${file.source.path} ${mention.name.start}`;
  for (const view of views) {
    const found = callsOf(view, members);
    const add = (call: Call): void => {
      if (call.mention.role === 'term' && !namesAType(view, call))
        certain.set(keyOf(call), {
          view,
          call,
          targets: narrowed(view, call, targetsOf(view, call)),
        });
    };
    found.certain.forEach(add);
    for (const call of found.possible) {
      const tied =
        rivals[0] && (tiedToSuper(view, call, rivals[0].method) ?? tiedToWrapper(view, call, rivals[0].method));
      if (tied) add(tied);
      else if (!possible.has(keyOf(call)))
        possible.set(keyOf(call), { view, call, targets: fittingAmong(view, call, rivals) });
    }
  }
  // What is inserted at one offset keeps its order, so a call inside another comes first.
  const inOrder = [...certain.values()].sort(
    (one, other) => one.call.mention.end - other.call.mention.end || other.call.mention.start - one.call.mention.start,
  );
  return { certain: inOrder, possible: [...possible.values()].filter(({ targets }) => targets.length > 0) };
}
