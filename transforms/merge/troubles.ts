// What would go wrong if a call of one of the overloads went to the merged method instead.
import { type Edit, insert, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { ArgumentList } from '../../src/model/mention';
import { type Method, evidenceCount, explicitLists } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import type { Expression } from '../../src/model/syntax';
import { containsType } from '../../src/model/types';
import { isApplicable, matchArguments } from '../../src/project/applicability';
import { referenceOf } from '../../src/project/callees';
import { type Call, argumentsOf } from '../../src/project/calls';
import type { View } from '../../src/project/project';
import { parameterType } from '../../src/project/signatures';
import { parseExpression } from '../../src/syntax/expressions';
import { type Passing, type Trouble, argumentTrouble } from './arguments';
import type { Plan } from './plan';
import { implicitsOf, keptLists, ownParameters, parametersAt } from './shape';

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
  return declared && args && matchArguments({ ...declared, parameters: declared.parameters.map(optional) }, args);
}

/** An override inherits the defaults that it does not repeat. */
const optional = (parameter: Parameter): Parameter => ({ ...parameter, default: parameter.default ?? parameter.type });

/** The position in its list of the parameter that each argument goes to, if every target agrees. */
function positionsIn({ call, targets }: Use, list: number): number[] | undefined {
  const [first, ...rest] = targets.map((method) =>
    matchedIn(call, method, list)?.map(({ start }) =>
      parametersAt(method, list).findIndex((each) => each.start === start),
    ),
  );
  return rest.every((other) => other?.join() === first?.join()) ? first : undefined;
}

export function passingsIn(use: Use, list: number, isInTuple: boolean): Passing[] {
  const { view, call } = use;
  const written = call.mention.lists[list];
  if (!written) return [];
  return written.args.map((argument, index) => {
    const targets = use.targets.flatMap((method) => {
      const start = matchedIn(call, method, list)?.[index]?.start;
      const parameter = method.parameters.find((each) => each.start === start);
      return parameter ? { method, parameter } : [];
    });
    return { view, call, list: written, argument, targets, isInTuple };
  });
}

function isStable(view: View, file: SourceFile, expression: Expression): boolean {
  const reference = referenceOf(view, file, expression);
  if (
    !reference ||
    (expression.kind === 'select' && expression.name !== 'this' && !isStable(view, file, expression.target))
  )
    return false;
  return (
    !('binding' in reference && reference.binding.kind === 'definition') ||
    !['def', 'var'].includes(reference.binding.definition.kind)
  );
}

function hasStableReceiver({ view, call }: Use): boolean {
  const { receiver } = call.mention;
  return !receiver || isStable(view, call.file, parseExpression(call.file.text, receiver));
}

/** `xs.map(f)` becomes `xs.map(f(_))`, where the expected type gives the argument a type to choose by. */
function asFunction({ shape, neighbours }: Plan, use: Use): Trouble {
  const { file, mention } = use.call;
  const isArgument = /[(,]\s*$/.test(file.text.slice(Math.max(mention.start - 80, 0), mention.start));
  const isUnary = shape.methods.every(
    (method) => explicitLists(method).length === 1 && parametersAt(method, 0).length === 1,
  );
  const isPlain = isArgument && isUnary && neighbours.length === 0 && !mention.infix && !mention.typeArguments;
  return {
    reason: 'uses it as a function',
    mend: () =>
      isPlain && hasStableReceiver(use)
        ? [replace(file, { start: mention.name.end, end: mention.end }, '(_)')]
        : undefined,
  };
}

function nameTroubles(plan: Plan, use: Use, list: number): Trouble[] {
  const { shape } = plan;
  const { file, mention } = use.call;
  const args = mention.lists[list]?.args ?? [];
  if (!args.some(({ name }) => name)) return [];
  const positions = positionsIn(use, list);
  const isPositional =
    list >= keptLists(shape, shape.first).length || (list === shape.pivot && shape.slot === undefined);
  return args.flatMap(({ name, value }, index): Trouble | [] => {
    if (!name) return [];
    const reason = `names the argument \`${name.text}\``;
    const position = positions?.[index];
    if (position === undefined) return { reason };
    if (isPositional)
      return {
        reason,
        mend: () => (position === index ? [replace(file, { start: name.start, end: value.start }, '')] : undefined),
      };
    const parameter = parametersAt(shape.first, list)[position];
    const isMerged = list === shape.pivot && position === shape.slot;
    const spelling =
      isMerged || !parameter
        ? plan.parameterName
        : shape.first.owner.file.text.slice(parameter.nameSpan.start, parameter.nameSpan.end);
    return spelling.replaceAll('`', '') === name.text ? [] : { reason, mend: () => [replace(file, name, spelling)] };
  });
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
    { reason: 'passes several arguments, which the compiler makes no tuple of for an overloaded method', mend },
  ];
}

/** The list after the explicit ones either passes implicit arguments by hand, or applies the result. */
function trailingTroubles(plan: Plan, { call: { file, mention }, view }: Use, target: Method): Trouble[] {
  const count = explicitLists(target).length;
  const list = mention.lists[count];
  if (!list) return [];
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
        mend: () => (isComplete && last ? [insert(file, last.end, ', implicitly')] : undefined),
      },
    ];
  }
  if (plan.form === 'magnet' || plan.implicitKeyword === 'using') return [];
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

export function troublesOf(plan: Plan, use: Use): Trouble[] {
  const { shape, results } = plan;
  const { lists, typeArguments, eta } = use.call.mention;
  const pivot = lists[shape.pivot];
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
    ...(typeArguments && !keepsTypeParameters ? [{ reason: 'gives type arguments' }] : []),
    ...(plan.home.needsStableReceiver && !hasStableReceiver(use)
      ? [{ reason: 'has a receiver that is no stable value' }]
      : []),
    ...(losesSpecificity(plan, use) ? [{ reason: 'fits two overloads, and the other would win', isSilent: true }] : []),
    ...lists.slice(0, explicit).flatMap((_, list) => nameTroubles(plan, use, list)),
    ...pivotTroubles(plan, use, pivot),
    ...(agree ? (trailing[0] ?? []) : trailing.flat().map(({ reason }) => ({ reason }))),
  ];
}
