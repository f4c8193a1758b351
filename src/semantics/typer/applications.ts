// The types of calls, and what a call expects of its arguments.
import { type Call, nameCalled } from '../../model/call';
import { distinct, getOrCreate, memoized } from '../../model/collections';
import { type Expression, type ExpressionOf, isFunctionLiteral, unwrapped } from '../../model/expression';
import { type Method, explicitLists, firstCalledList, isExplicit } from '../../model/method';
import { type Definition, Modifier, type SourceFile, has, isStandard } from '../../model/outline';
import { ANYTHING, ILL_TYPED, type Type, UNKNOWN } from '../../model/types';
import { callNamedAt, callOf, headOf } from '../../syntax/bodies/calls';
import { codeAt } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { type Application, mayTuple } from '../calls/application';
import { listsWithEvidence, pairLists, parametersFor } from '../calls/arguments';
import { calleeOf, isAssignmentOperator, writtenTypeArguments } from '../calls/callee';
import { typeOfOperand } from '../calls/compatibility';
import { deferredShapeOf } from '../calls/function-shapes';
import { apply, candidatesAmong, choose, resolveCall } from '../calls/resolve';
import { fittingByShape } from '../calls/shapes';
import { searchImplicit } from '../implicits/search';
import { valueTypeOf } from '../methods/signatures';
import { classTypeOf, widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { functionType, isPartialFunction, mayBeFunction, signatureOf } from '../types/functions';
import { ancestorsOf } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { applyTo } from '../types/substitution';
import { widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { expectedTypeAt } from './expected-type';
import { perPlace } from './memory';
import { type Candidate, classNamedBy, meaningOfName, referenceOf } from './references';
import { positionOf, writtenIn } from './type-of';

type CallNode = ExpressionOf<'call'>;

const resultCalls = memoized((_call: Call) => new Map<number, Call>());

/** The call of `apply` that the lists after the first `taken` are. */
function callOnResult(call: Call, taken: number): Call {
  return getOrCreate(resultCalls(call), taken, () => {
    const [lists, stages] = [call.lists.slice(taken), call.stages.slice(taken)];
    const start = lists[0]?.start ?? call.end;
    const name = { start, end: start + 1 };
    const typeArguments = undefined;
    return {
      ...call,
      head: stages[0] ?? call.head,
      name,
      receiver: undefined,
      typeArguments,
      lists,
      stages,
      appliesResultOf: call,
    };
  });
}

/** The call that takes the arguments of an application, and which of its lists they are. */
export function callTaking(view: View, application: CallNode): { call: Call; index: number } {
  let call = callOf(headOf(application));
  for (;;) {
    const index = call.stages.indexOf(application) - 1;
    const own = call;
    const [taken = Infinity, other] = distinct(
      contendersFor(view, call, index).map(({ method }) => pairLists(view, method, own).taken),
    );
    // An `apply` without parameters whose result has another one would never end.
    if (other !== undefined || taken > index || (taken === 0 && call.appliesResultOf)) return { call, index };
    call = callOnResult(call, taken);
  }
}

/** The calls of which `callTaking` picks one. Listing them needs no types. */
export function callsThatMayTake(application: CallNode): Call[] {
  const call = callOf(headOf(application));
  const earlier = call.stages.slice(0, Math.max(call.stages.indexOf(application), 0));
  return [call, ...earlier.map((_, taken) => callOnResult(call, taken))];
}

/** The call whose name is written at an offset; or, where an argument list opens there, the one that takes it. */
export function callAt(view: View, file: SourceFile, offset: number): Call | undefined {
  const applied = (): Expression | undefined =>
    codeAt(file, offset).expressions.find((each) => each.kind === 'call' && each.list.start === offset);
  const named = callNamedAt(file, offset);
  const application = named ? undefined : applied();
  return application?.kind === 'call' ? callTaking(view, application).call : named;
}

/** The alternatives that are left when the compiler comes to one of a call's lists. */
function contendersFor(view: View, call: Call, index: number): readonly Candidate[] {
  const shaped = fittingByShape(view, call);
  const isExtension = shaped.some(({ method }) => method.extension) && call.receiver !== undefined;
  if (shaped.length < 2 || (index === 0 && !isExtension)) return shaped;
  const { winners } = choose(view, call, shaped, index);
  return winners.length > 0 ? winners : shaped;
}

export function typeOfApplication(view: View, expression: Expression): Type {
  let call = callOf(headOf(expression));
  if (expression === call.head && expression.kind !== 'new') {
    const reference = referenceOf(view, expression);
    if (reference.kind === 'value') return reference.type;
  }
  for (;;) {
    const resolution = resolveCall(view, call);
    const count = Math.max(call.stages.indexOf(expression), 0);
    if (resolution.kind !== 'resolved' || resolution.lists.taken >= count) return resultOfCall(view, call);
    if (resolution.lists.taken === 0 && call.appliesResultOf) return UNKNOWN;
    call = callOnResult(call, resolution.lists.taken);
  }
}

/** The type of a call with the lists that its method takes. */
export const resultOfCall = perPlace(
  () => UNKNOWN,
  (view, call: Call): Type => {
    const resolution = resolveCall(view, call);
    const isAssignment = (methods: readonly Method[]): boolean =>
      isAssignmentOperator(call) && methods.some(({ name }) => name !== nameCalled(call));
    if (isAssignment(resolution.kind === 'resolved' ? [resolution.method] : resolution.methods))
      return standardType(view, 'scala.Unit');
    const summoned = summonedBy(view, call);
    if (summoned) return summoned;
    if (resolution.kind === 'resolved') return resultOfResolved(view, call, resolution.application);
    const intrinsic = intrinsicResultOf(view, call);
    if (intrinsic) return intrinsic;
    if (resolution.kind === 'inapplicable') return ILL_TYPED;
    // Whichever of them is meant, they may all have one result.
    const results =
      resolution.methods.length > 12 || calleeOf(view, call).isOpen
        ? []
        : candidatesAmong(view, call, resolution.methods).map((candidate) => {
            const { taken, rest } = pairLists(view, candidate.method, call);
            return taken === call.lists.length && rest.length === 0
              ? resultOfResolved(view, call, apply(view, call, candidate, {}))
              : UNKNOWN;
          });
    const [first = UNKNOWN] = results;
    return results.every((type) => sameType(view, type, first) === 'yes') ? first : UNKNOWN;
  },
);

/** What the `apply` of an enum's case makes is typed as the enum, with the traits that the case mixes in. */
function widenedCase(view: View, own: Type, enumCase: Definition): Type {
  const parents = ancestorsOf(view, enumCase).parents.filter(({ file }) => !isStandard(file));
  const parts = parents.map((parent) => baseTypeOf(view, own, parent) ?? UNKNOWN);
  return parts.length > 1 ? { kind: 'intersection', parts, refinement: '' } : (parts[0] ?? UNKNOWN);
}

function resultOfResolved(view: View, call: Call, application: Application): Type {
  const { method, variables } = application;
  // What such a method returns is narrowed where it is expanded.
  const isWhitebox =
    has(method, Modifier.Macro | Modifier.Inline) &&
    (isTransparent(method) || standardNameOf(application.resultPattern()) === 'scala.Any');
  if (isWhitebox) return UNKNOWN;
  if (lacksUnderscore(view, call, method)) return ILL_TYPED;
  const isEnumCase = method.origin === 'apply' && method.definition.kind === 'enumCase';
  const own = application.result(positionOf(call));
  const written =
    call.head.kind === 'new' && !call.appliesResultOf ? writtenIn(view, call.head, call.head.type) : undefined;
  const result = isEnumCase
    ? widenedCase(view, own, method.definition)
    : written?.kind === 'class' && own.kind === 'class'
      ? { ...own, prefix: written.prefix }
      : own;
  return pairLists(view, method, call).rest.reduceRight(
    (inner, { parameters }) =>
      functionType(view, {
        parameters: parameters.map((each) => variables.solve(application.typeOfParameter(each))),
        result: inner,
      }),
    call.eta && explicitLists(method).length === 0 ? functionType(view, { parameters: [], result }) : result,
  );
}

/** Scala 2 makes a function of a method without `_` only where one is expected (Scala specification 6.26.2). */
function lacksUnderscore(view: View, call: Call, method: Method): boolean {
  const { taken, rest } = pairLists(view, method, call);
  const place = call.stages[taken];
  if (view.version === '3' || call.eta || rest.length === 0 || !place) return false;
  const expected = expectedTypeAt(view, place);
  return !signatureOf(view, expected) && !mayBeFunction(view, expected);
}

export function isTransparent({ definition }: Method): boolean {
  if (!has(definition, Modifier.Inline)) return false;
  const tokens = tokensOf(definition.file);
  const keyword = tokens.indexAt(definition.keywordStart);
  return (
    tokens.find(tokens.indexAt(definition.start), keyword, (_, at) => tokens.spelling(at) === 'transparent') < keyword
  );
}

/** `summon[T]` has the type of the instance that it finds, which its signature cannot say. */
function summonedBy(view: View, call: Call): Type | undefined {
  const { head, lists } = call;
  if (call.appliesResultOf || head.kind !== 'name' || !['summon', 'summonInline'].includes(head.name)) return undefined;
  const [wanted] = writtenTypeArguments(view, call);
  const meaning = meaningOfName(view, head.file, head.name, head.start);
  if (!wanted || !meaning || !('definition' in meaning) || !isStandard(meaning.definition.file)) return undefined;
  if (lists.length > 0) return UNKNOWN;
  const search = searchImplicit(view, wanted, positionOf(call), new TypeVariables(view));
  if (search.kind === 'found') return search.type;
  return search.kind === 'unknown' && search.methods.length > 0 ? UNKNOWN : wanted;
}

/** The results that need no resolved method: that of `new`, and that of a case class's `tupled`. */
function intrinsicResultOf(view: View, call: Call): Type | undefined {
  const { head, receiver, lists } = call;
  if (call.appliesResultOf) return undefined;
  if (head.kind === 'new') {
    const type = writtenIn(view, head, head.type);
    const arity = type.kind === 'class' && type.args.length === 0 ? classTypeOf(type.definition).args.length : 0;
    return arity > 0 ? applyTo(type, Array<Type>(arity).fill(UNKNOWN)) : type;
  }
  const owner =
    receiver && nameCalled(call) === 'tupled' && lists.length === 1 ? referenceOf(view, receiver) : undefined;
  const created = owner?.kind === 'value' && owner.binding && classNamedBy(owner.binding);
  return created && has(created, Modifier.Case) && classTypeOf(created).args.length === 0
    ? classTypeOf(created)
    : undefined;
}

/**
 * The type that a generic call would have if a type were expected of it; nothing for any other expression. An argument of
 * an overloaded method is typed with nothing expected, but Scala 3 infers what it leaves open from each alternative.
 */
export function typeIfExpected(view: View, expression: Expression, expected: Type): Type | undefined {
  if (!['name', 'select', 'call'].includes(expression.kind) || view.assumption?.types.has(expression)) return undefined;
  const call = callOf(headOf(expression));
  const resolution = resolveCall(view, call);
  if (
    resolution.kind !== 'resolved' ||
    resolution.lists.taken !== call.lists.length ||
    resolution.lists.rest.length > 0
  )
    return undefined;
  const { application } = resolution;
  const pattern = application.resultPattern();
  const { variables } = application;
  const isOpen = view.version === '3' ? variables.occurIn(pattern) : !variables.hasSolution(pattern);
  if (!isOpen || expected.kind !== 'class') return undefined;
  if (view.version !== '3' && expectedTypeAt(view, expression) === ANYTHING) return typeLeftOpen(view, application);
  const again = apply(view, call, application.candidate, { expected });
  const isPlain = again.passings.every(
    ({ parameter, operand, conversions }) =>
      conversions.length === 0 &&
      !widensTo(
        widened(typeOfOperand(view, operand.value)),
        again.variables.solve(valueTypeOf(again.typeOfParameter(parameter))),
      ),
  );
  return again.fits !== 'no' && isPlain ? again.result(positionOf(call)) : undefined;
}

/** With nothing to infer from, Scala 2 takes `Set.empty` for a `Set[Nothing]` (Scala specification 6.26.4). */
function typeLeftOpen(view: View, application: Application): Type | undefined {
  const { method, passings, variables } = application;
  const pattern = application.resultPattern();
  if (pattern.kind !== 'class' || passings.length > 0 || !listsWithEvidence(method).every(isExplicit)) return undefined;
  const { typeParameters } = headerOf(pattern.definition);
  const args = pattern.args.map((arg, index) =>
    variables.isVariable(arg) && !variables.hasSolution(arg) && typeParameters[index]?.variance !== '-'
      ? standardType(view, 'scala.Nothing')
      : arg,
  );
  return variables.solve({ ...pattern, args });
}

/** What the method that is called expects of an argument. Overloads expect something only where they agree. */
export function expectedOfArgument(view: View, application: CallNode, argument: number): Type {
  const { call, index } = callTaking(view, application);
  const type = expectedByContenders(view, call, index, application, argument);
  return type === ANYTHING && calleeOf(view, call).isOpen ? UNKNOWN : type;
}

function expectedByContenders(view: View, call: Call, index: number, application: CallNode, argument: number): Type {
  const { name, value } = application.list.args[argument] ?? {};
  const shaped = contendersFor(view, call, index);
  const winners =
    value && index === 0 && deferredShapeOf(view, call, shaped, value)
      ? choose(view, call, shaped, call.lists.length > 1 ? 1 : undefined).winners
      : [];
  const contenders = winners.length > 0 ? winners : shaped;
  const types = contenders.map((candidate) => {
    const { pairs } = pairLists(view, candidate.method, call);
    const pair = pairs.findIndex(({ written }) => written === application.list);
    const { declared, operands = [] } = pairs[pair] ?? {};
    const parameter = declared && parametersFor(view, candidate.method, { declared, operands })?.[argument];
    if (!parameter)
      return declared && (contenders.length > 1 || mayTuple(view, declared, operands)) ? ANYTHING : UNKNOWN;
    if (operands[argument]?.spliced) return UNKNOWN;
    const partial = apply(view, call, candidate, { isSole: contenders.length === 1, before: { pair, argument } });
    return partial.variables.prototype(valueTypeOf(partial.typeOfParameter(parameter)));
  });
  const [first = UNKNOWN] = types;
  if (types.length < 2) return first;
  const areAlike = types.every((type) => type === first || sameType(view, type, first) === 'yes');
  const areGeneric = distinct(contenders.map(({ method }) => method.typeParameters.length > 0));
  if (areAlike && view.version === '2.13' && areGeneric.length === 1) return first;
  const core = value && unwrapped(value);
  if (!core || (!isFunctionLiteral(core) && core.kind !== 'name' && core.kind !== 'select' && core.kind !== 'eta'))
    return ANYTHING;
  // Scala 2.12 compares overloads by position, and only if their lists are equally long.
  const isComparable = ({ method }: Candidate): boolean =>
    firstCalledList(method)?.parameters.length ===
    (contenders[0] && firstCalledList(contenders[0].method)?.parameters.length);
  if (view.version === '2.12' && (name || !contenders.every(isComparable) || !isFunctionLiteral(core))) return ANYTHING;
  if (view.version === '2.12' && (core.kind === 'match' || types.some(isPartialFunction))) return ANYTHING;
  if (view.version === '2.13' && !isFunctionLiteral(core) && haveOtherInputs(view, types)) return ANYTHING;
  // Scala 2 infers no inputs if an overload takes the literal as something else than a function: as `A`, or by a view.
  const takesItOtherwise = (type: Type, at: number): boolean =>
    !signatureOf(view, type) &&
    !mayBeFunction(view, type) &&
    (type === ANYTHING ||
      standardNameOf(type) === 'java.lang.Object' ||
      (type.kind === 'class' && !contenders[at]?.method.typeParameters.some(({ upper }) => upper)));
  if (view.version !== '3' && index === 0 && isFunctionLiteral(core) && types.some(takesItOtherwise)) return ANYTHING;
  // Among overloads, Scala 3 gives a function literal's shape to the parameter at its position, whatever it is named.
  const isInPlace = ({ method }: Candidate): boolean =>
    firstCalledList(method)?.parameters[argument]?.name === name?.text;
  return view.version === '3' && name && index === 0 && !contenders.every(isInPlace)
    ? ANYTHING
    : commonInputs(view, types);
}

/** Whether some of the types are sure to be no functions, or functions of other parameters than the rest. */
function haveOtherInputs(view: View, types: readonly Type[]): boolean {
  const lists = types.filter((type) => !mayBeFunction(view, type)).map((type) => signatureOf(view, type)?.parameters);
  const [first = []] = lists;
  return lists.some(
    (list) =>
      list?.length !== first.length || list.some((type, at) => sameType(view, type, first[at] ?? UNKNOWN) === 'no'),
  );
}

/** A function type with the parameters on which all overloads that take a function agree. */
function commonInputs(view: View, types: readonly Type[]): Type {
  const [first, ...rest] = types.flatMap((type) => signatureOf(view, type) ?? []);
  if (types.some((type) => !signatureOf(view, type) && mayBeFunction(view, type))) return UNKNOWN;
  if (!first) return ANYTHING;
  if (rest.some(({ parameters }) => parameters.length !== first.parameters.length)) return UNKNOWN;
  const parameters = first.parameters.map((type, index) =>
    rest.every((other) => sameType(view, type, other.parameters[index] ?? UNKNOWN) === 'yes') ? type : UNKNOWN,
  );
  return functionType(view, { parameters, result: ANYTHING });
}
