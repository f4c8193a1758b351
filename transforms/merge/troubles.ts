// What would go wrong if a call of one of the overloads went to the merged method instead.
import { type Edit, insert } from '../../src/model/fix';
import type { ArgumentList } from '../../src/model/mention';
import { type Method, evidenceCount, explicitLists } from '../../src/model/method';
import { type Definition, Modifier, has, isObject, isTemplate, outwardsFrom } from '../../src/model/outline';
import { type Type, UNKNOWN, containsType, partsOf } from '../../src/model/types';
import { type Call, argumentsOf } from '../../src/semantics/calls';
import { isApplicable } from '../../src/semantics/calls/applicability';
import { parameterType } from '../../src/semantics/methods/signatures';
import { widened } from '../../src/semantics/names/terms';
import { standardNameOf } from '../../src/semantics/standard/types';
import { classesOf, derivesFrom } from '../../src/semantics/types/hierarchy';
import { selfTypeOf } from '../../src/semantics/types/self-types';
import { operandStart } from '../../src/syntax/bodies/operands';
import { headerOf } from '../../src/syntax/headers';
import { Token } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
import { type Passing, type Trouble, argumentTrouble } from './arguments';
import { asFunction } from './function-values';
import { nameTroubles } from './named-arguments';
import type { Plan } from './plan';
import { implicitsOf, ownParameters } from './shape';
import { type Use, hasStableReceiver, matchedIn, scopeOf } from './uses';

export function passingsIn(use: Use, list: number, isInTuple: boolean): Passing[] {
  const { view, call } = use;
  const written = call.mention.lists[list];
  if (!written) return [];
  return written.args.map((argument, index) => {
    const targets = use.targets.flatMap((method) => {
      const parameter = matchedIn(call, method, list)?.[index];
      return parameter ? { method, parameter } : [];
    });
    return { view, call, list: written, argument, targets, isInTuple };
  });
}

/** Scala 3 finds the `T` of a `Class[T]` in a `Class[?]` that is passed to it, but not in a tuple or for an instance. */
function mayPassWildcard({ form, shape }: Plan, { view, call, targets }: Use): boolean {
  if (!call.file.scala.versions.includes('3')) return false;
  const args = argumentsOf(view, call, shape.pivot);
  if (form === 'magnet' && (shape.slot !== undefined || args.length < 2)) return false;
  return targets.some((method) =>
    ownParameters(shape, method).some((parameter) => {
      const type = parameterType(view, method, parameter);
      const isOwn = (part: Type): boolean =>
        part.kind === 'parameter' && method.typeParameters.includes(part.parameter);
      if (!partsOf(type).some(isOwn)) return false;
      const index = matchedIn(call, method, shape.pivot)?.indexOf(parameter) ?? -1;
      const actual = partsOf(widened(args[index]?.type ?? UNKNOWN));
      const start = call.mention.lists[shape.pivot]?.args[index]?.value.start;
      if (standardNameOf(type) !== 'java.lang.Class' || call.file.text.startsWith('classOf[', start))
        return actual.some(({ kind }) => kind === 'wildcard');
      return !actual.some(({ kind }) => kind !== 'wildcard' && kind !== 'unknown');
    }),
  );
}

function pivotTroubles(plan: Plan, use: Use, list: ArgumentList): Trouble[] {
  const { shape } = plan;
  const isInTuple = shape.slot === undefined && list.args.length > 1;
  const troubles = passingsIn(use, shape.pivot, isInTuple)
    .filter(({ targets }) => targets.some(({ method, parameter }) => ownParameters(shape, method).includes(parameter)))
    .flatMap((passing) => argumentTrouble(plan, passing) ?? []);
  if (!isInTuple || plan.neighbours.length === 0) return troubles;
  const { file } = use.call;
  const hasPlaceholder = list.args.some(({ value }) => file.text[value.start] === '_');
  const mend = (): Edit[] | undefined =>
    hasPlaceholder ? undefined : [insert(file, list.start, '('), insert(file, list.end, ')')];
  return [
    ...troubles,
    {
      reason: 'passes several arguments, which the compiler makes no tuple of for an overloaded method',
      isAboutChoice: plan.form === 'magnet',
      mend,
    },
  ];
}

/** The end of the parentheses around a call whose result is applied: `(store get key)(0)`. */
function endOfAppliedGroup({ file, mention }: Call): number | undefined {
  const tokens = tokensOf(file);
  const [open, close] = [tokens.indexAt(mention.start) - 1, tokens.indexAt(mention.end)];
  const isGroup = tokens.kind(open) === Token.OpenParen && tokens.kind(close) === Token.CloseParen;
  const isApplied = isGroup && tokens.kind(close + 1) === Token.OpenParen && !tokens.startsLine(close + 1);
  return isApplied && operandStart(tokens, close) === open ? tokens.end(close) : undefined;
}

/** The list after the explicit ones either passes implicit arguments by hand, or applies the result. */
function trailingTroubles(plan: Plan, { call, view }: Use, target: Method): Trouble[] {
  const { file, mention } = call;
  const count = explicitLists(target).length;
  const list = mention.lists[count];
  const swallowsList = plan.form === 'typeclass' && plan.implicitKeyword === 'implicit';
  if (!list) {
    const end = swallowsList && mention.lists.length === count ? endOfAppliedGroup(call) : undefined;
    if (end === undefined) return [];
    const mend = (): Edit[] | undefined => (implicitsOf(target).length > 0 ? undefined : [insert(file, end, '.apply')]);
    return [{ reason: 'applies the result at once', mend }];
  }
  const takesPlainList =
    target.lists.at(-1)?.kind === 'implicit' || (evidenceCount(target) > 0 && view.version !== '3');
  if (list.using || takesPlainList) {
    const isKept =
      plan.shape.sharesImplicits &&
      implicitsOf(target).every(({ clause }) => clause === 0) &&
      !list.args.some(({ name }) => name);
    if (isKept && plan.form === 'magnet') return [];
    const last = list.args.at(-1);
    const isComplete =
      isKept && plan.results.common && list.style === 'parens' && list.args.length === implicitsOf(target).length;
    return [
      {
        reason: 'passes implicit arguments by hand',
        isAboutChoice: !plan.shape.sharesImplicits,
        mend: () => (isComplete && last ? [insert(file, last.end, ', implicitly')] : undefined),
      },
    ];
  }
  if (!swallowsList) return [];
  const isAssignedTo = /^\s*[-+*/%|&^:]*=(?![=>])/.test(file.text.slice(list.end, list.end + 40));
  const end = mention.lists[count - 1]?.end ?? list.start;
  return [
    { reason: 'applies the result at once', mend: () => (isAssignedTo ? undefined : [insert(file, end, '.apply')]) },
  ];
}

/** In the companion, a type parameter of the class is any type, so its overload no longer counts as the more specific. */
function losesSpecificity({ home, host, rivals }: Plan, { view, call, targets }: Use): boolean {
  const roots = rivals
    .filter(({ family }) => family.members.some((member) => targets.includes(member)))
    .map(({ method }) => method);
  const isGeneric = (method: Method): boolean =>
    method.parameters.some((parameter) =>
      containsType(parameterType(view, method, parameter), (part) => part.kind === 'parameter' && part.owner === host),
    );
  if (!home.isCompanion || !call.site || !roots.some(isGeneric)) return false;
  return rivals.some(
    ({ method }) => !roots.includes(method) && isApplicable(view, method, argumentsOf(view, call), call.site) === 'yes',
  );
}

/** Each instance of an outer class has a magnet or typeclass of its own, which code outside it must name by a stable path. */
function isOutsideOuterClass({ host }: Plan, { view, call }: Use): boolean {
  const outer = [...outwardsFrom(host.parent)].find((scope) => !isObject(scope));
  if (!outer || !isTemplate(outer) || has(host, Modifier.Implicit)) return false;
  const isInside = (scope: Definition): boolean =>
    isTemplate(scope) && classesOf(view, selfTypeOf(view, scope)).some((each) => derivesFrom(view, each, outer));
  return ![...outwardsFrom(scopeOf(call))].some(isInside);
}

/** The conversions and instances repeat the bounds of the class, which a wildcard in the receiver's type does not show. */
function hidesBounds({ home, host }: Plan, { call: { site } }: Use): boolean {
  const { typeParameters } = headerOf(host);
  const args = home.isCompanion && site ? partsOf(widened(site)) : [];
  return typeParameters.some(({ upper }) => upper) && args.some(({ kind }) => kind === 'wildcard');
}

export function troublesOf(plan: Plan, use: Use): Trouble[] {
  const { shape, results } = plan;
  const { lists, typeArguments, eta } = use.call.mention;
  const pivot = lists[shape.pivot];
  if (mayPassWildcard(plan, use))
    return [{ reason: 'may pass a type with a wildcard, which would no longer be captured' }];
  if (lists.length === 0) return [asFunction(plan, use)];
  const isPartial = eta !== undefined || use.targets.every((method) => lists.length < explicitLists(method).length);
  if (!pivot || (isPartial && (plan.form === 'typeclass' || !results.common || shape.isCurried)))
    return [{ reason: 'leaves out an argument list' }];
  const keepsTypeParameters =
    plan.form === 'magnet' &&
    !results.unknown &&
    use.targets.every(({ typeParameters }) => typeParameters.length === shape.passed.length + shape.linked.length) &&
    shape.methods.every((method) =>
      method.typeParameters.every(({ name }, index) => name === shape.first.typeParameters[index]?.name),
    );
  const trailing = use.targets.map((target) => trailingTroubles(plan, use, target));
  const agree = trailing.every(([trouble]) => trouble?.reason === trailing[0]?.[0]?.reason);
  const explicit = Math.max(...use.targets.map((method) => explicitLists(method).length));
  return [
    ...(typeArguments && !keepsTypeParameters ? [{ reason: 'gives type arguments', isAboutChoice: true }] : []),
    ...((plan.home.needsStableReceiver || isOutsideOuterClass(plan, use)) && !hasStableReceiver(use)
      ? [{ reason: 'has a receiver that is no stable value' }]
      : []),
    ...(hidesBounds(plan, use) ? [{ reason: 'has a receiver with a wildcard in its type' }] : []),
    ...(losesSpecificity(plan, use)
      ? [{ reason: 'fits two overloads, and the other would win', isSilent: true, isAboutChoice: true }]
      : []),
    ...lists.slice(0, explicit).flatMap((_, list) => nameTroubles(plan, use, list)),
    ...pivotTroubles(plan, use, pivot),
    ...(agree ? (trailing[0] ?? []) : trailing.flat().map(({ reason }) => ({ reason }))),
  ];
}
