// What a call does, in terms that hold on both sides of a rewrite: the old method that it runs, and with which values.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import { type Expression, unwrapped } from '../../model/expression';
import type { Parameter } from '../../model/header';
import { type Declaration, type Intent, type StandIn } from '../../model/intent';
import {
  type Method,
  explicitLists,
  firstCalledList,
  isExplicit,
  writtenType,
  explicitParametersOf,
} from '../../model/method';
import {
  type Passing,
  type Resolved,
  type Search,
  type View,
  callOf,
  declaredMethods,
  headOf,
  isExpression,
  isSubtype,
  matchArguments,
  optionalIn,
  pairLists,
  parameterType,
  positionOf,
  resolveCall,
  resolvedAs,
  standardNameOf,
  typeOf,
} from '../../semantics';
import type { Rewrite } from './rewrite';

/** An argument; or, where the call makes a function, that function's own. */
export type Value = Expression | 'input';

export interface Meaning {
  /** A method of the project as it was. */
  readonly body: Method;
  /** By explicit parameter of `body`. One that is left out gets its default. */
  readonly values: ReadonlyMap<Parameter, readonly Value[]>;
  /** The implicit arguments that it passes by hand. */
  readonly byHand: readonly Expression[];
  /** The method that it names, if that is not a stand-in. */
  readonly direct: Method | undefined;
}

/** What becomes of a call. */
export type Outcome =
  /** With several meanings, or with a `doubt`, the type of some expression is out of sight. */
  | { readonly kind: 'means'; readonly meanings: readonly Meaning[]; readonly doubt: Expression | undefined }
  | {
      readonly kind: 'fails';
      readonly how: string;
      readonly remedy?: string;
      readonly argument?: Expression;
      readonly isSilent?: boolean;
    };

const valuesIn = ({ operand, tupled }: Passing): Value[] =>
  (tupled ?? [operand]).map(({ value }) => (isExpression(value) ? value : 'input'));

/** The values of a call by the position of their parameter among the explicit ones. */
function valuesByPosition({ method, application, lists }: Resolved): Value[][] {
  const open = lists.rest.flatMap(({ parameters }) => parameters);
  return explicitParametersOf(method).map((parameter) =>
    open.includes(parameter)
      ? ['input']
      : application.passings.filter((each) => each.parameter === parameter).flatMap(valuesIn),
  );
}

function byHandIn({ lists }: Resolved): Expression[] {
  return lists.pairs.flatMap(({ declared, written }) =>
    isExplicit(declared) ? [] : (written?.args ?? []).map(({ value }) => value),
  );
}

/** `body` is the method itself before a rewrite, and what it was before for a call after one. */
export function meaningOf(resolved: Resolved, body: Method = resolved.method): Meaning {
  const values = valuesByPosition(resolved);
  const entries = explicitParametersOf(body).map((parameter, index) => [parameter, values[index] ?? []] as const);
  return { body, values: new Map(entries), byHand: byHandIn(resolved), direct: resolved.method };
}

/** Reads the calls of a rewritten project through the intent of the fix. */
export class IntentReader {
  constructor(
    private readonly rewrite: Rewrite,
    private readonly intent: Intent,
  ) {}

  /** Whether a method of the new project is the one that a declaration describes. */
  declares({ edit, name, among }: Declaration, method: Method): boolean {
    const place = this.rewrite.placeOf(edit);
    const isWritten = ({ definition: { file, nameStart } }: Method): boolean =>
      place?.file === file && place.start <= nameStart && nameStart < place.end;
    if (method.name !== name || !isWritten(method)) return false;
    const hasNames = (each: Method): boolean =>
      explicitParametersOf(each)
        .map((parameter) => parameter.name)
        .join() === among?.parameters.join();
    return !among || declaredMethods(method.owner, name).filter(isWritten).filter(hasNames)[among.rank] === method;
  }

  standInsFor(method: Method): StandIn[] {
    return (this.intent.standIns ?? []).filter(({ declaration }) => this.declares(declaration, method));
  }

  outcomeOf(view: View, call: Call): Outcome {
    const resolution = resolveCall(view, call);
    if (resolution.kind === 'ambiguous') return { kind: 'fails', how: 'be ambiguous' };
    if (resolution.kind === 'inapplicable')
      return { kind: 'fails', ...howItFails(view, call, resolution.methods), argument: resolution.misfit };
    if (resolution.kind === 'resolved') return this.outcomeOfResolved(view, call, resolution);
    const outcomes = resolution.methods
      .flatMap((method) => resolvedAs(view, call, method) ?? [])
      .map((each) => this.outcomeOfResolved(view, call, each));
    const meanings = outcomes.flatMap((each) => (each.kind === 'means' ? each.meanings : []));
    return meanings.length === 0 && outcomes[0] ? outcomes[0] : { kind: 'means', meanings, doubt: resolution.missing };
  }

  private outcomeOfResolved(view: View, call: Call, resolved: Resolved): Outcome {
    const { method, application, doubt } = resolved;
    const standIns = this.standInsFor(method);
    const original = standIns.length === 0 ? this.rewrite.methodBefore(method) : undefined;
    const isMerged = standIns.some(({ chosenBy }) => chosenBy);
    const isNew = ({ start }: Parameter): boolean =>
      this.rewrite.offsetBefore(method.definition.file, start) === undefined;
    const implicits = method.parameters.some(isNew) ? [...application.findImplicits(positionOf(call))] : [];
    if (isMerged)
      return this.outcomeOfMerged(
        view,
        call,
        resolved,
        standIns,
        implicits.map(([, search]) => search),
      );
    if (implicits.some(([parameter, { kind }]) => isNew(parameter) && kind === 'ambiguous' && original))
      return { kind: 'fails', how: 'find more than one value for a new implicit parameter' };
    const meaning = standIns[0]
      ? this.through(view, call, standIns[0], resolved, valuesByPosition(resolved), byHandIn(resolved))
      : original && meaningOf(resolved, original);
    return meaning
      ? { kind: 'means', meanings: [meaning], doubt }
      : { kind: 'fails', how: 'reach another body', isSilent: true };
  }

  /** A merged method stands for the overload whose conversion or instance the call takes, or names. */
  private outcomeOfMerged(
    view: View,
    call: Call,
    resolved: Resolved,
    standIns: readonly StandIn[],
    implicits: readonly Search[],
  ): Outcome {
    const casesOf = (methods: readonly Method[]): StandIn[] =>
      standIns.filter(({ chosenBy }) => chosenBy && methods.some((method) => this.declares(chosenBy, method)));
    const named: StandIn[] = [];
    const byHand: Expression[] = [];
    const opened = (value: Value, isImplicit: boolean): Value[] => {
      const inner = value === 'input' ? undefined : callOf(headOf(unwrapped(value)));
      const resolution =
        inner && this.rewrite.offsetBefore(inner.file, inner.name.start) === undefined
          ? resolveCall(view, inner)
          : undefined;
      const [own] = resolution?.kind === 'resolved' ? casesOf([resolution.method]) : [];
      if (resolution?.kind !== 'resolved' || !own) return [value];
      named.push(own);
      byHand.push(...byHandIn(resolution));
      return isImplicit ? [] : valuesByPosition(resolution).flat();
    };
    const values = valuesByPosition(resolved).map((each) => each.flatMap((value) => opened(value, false)));
    const byInstance = named.length === 0;
    byHand.unshift(...byHandIn(resolved).filter((value) => opened(value, true).length > 0));

    const searches = [
      ...resolved.application.passings.flatMap(({ conversions }) => conversions.map(({ search }) => search)),
      ...implicits,
    ];
    const methodsIn = (search: Search): readonly Method[] =>
      search.kind === 'found'
        ? search.method
          ? [search.method]
          : []
        : search.kind === 'unknown'
          ? search.methods
          : [];
    const choices = searches.map((search) => casesOf(methodsIn(search))).filter(({ length }) => length > 0);
    const argument = values
      .flat()
      .find((value): value is Expression => value !== 'input' && this.isChoosing(resolved, standIns, value));
    // `null` fits every case that takes a class, and Scala 2 looks for one before the expected type decides the result.
    const { typeParameters, result } = resolved.method;
    const isNull = argument && standardNameOf(typeOf(view, argument)) === 'scala.Null';
    if (named.length === 0 && isNull && typeParameters.some(({ name }) => name === result?.text))
      return { kind: 'fails', how: 'be ambiguous', argument };
    const cases =
      named.length > 0 ? named : (choices[0] ?? []).filter((each) => choices.every((other) => other.includes(each)));
    if (choices.length > 1 && cases.length === 0)
      return { kind: 'fails', how: 'pick an overload for each branch', argument, isSilent: true };
    if (cases.length === 0) {
      const isAccepted =
        resolved.application.fits === 'yes' &&
        implicits.every(({ kind }) => kind === 'found') &&
        resolved.lists.rest.length === 0;
      return {
        kind: 'fails',
        how: isAccepted ? 'reach none of the overloads' : 'no longer compile',
        argument,
        isSilent: isAccepted,
      };
    }
    const meanings = cases.flatMap((each) => this.through(view, call, each, resolved, values, byHand) ?? []);
    const misfit = named.length > 0 && byInstance && meanings.map((each) => this.misfitIn(view, each)).find(Boolean);
    if (misfit) return { kind: 'fails', how: 'no longer compile', argument: misfit };
    const isOpen =
      named.length === 0 && searches.some((search) => search.kind === 'unknown' && casesOf(search.methods).length > 0);
    if (meanings.length === 0) return { kind: 'fails', how: 'no longer compile' };
    return { kind: 'means', meanings, doubt: isOpen ? (resolved.doubt ?? argument ?? call.head) : undefined };
  }

  /** An instance that is passed by hand comes after the argument has its type, and so converts and widens nothing. */
  private misfitIn(view: View, { body, values }: Meaning): Expression | undefined {
    const before = this.rewrite.before.view(view.version);
    const isMisfit = (parameter: Parameter, value: Expression): boolean => {
      const declared = this.rewrite.typeAfter(parameterType(before, body, parameter));
      const isPlain = declared.kind === 'class' && declared.args.length === 0;
      return isPlain && isSubtype(view, typeOf(view, value), declared) === 'no';
    };
    const first = firstCalledList(body)?.parameters ?? [];
    return first
      .flatMap((parameter) =>
        (values.get(parameter) ?? []).filter((value) => value !== 'input' && isMisfit(parameter, value)),
      )
      .find((value) => value !== 'input');
  }

  /** Whether a value is the only one that goes to the parameter in which the overloads differ. */
  private isChoosing(resolved: Resolved, standIns: readonly StandIn[], value: Expression): boolean {
    const index = valuesByPosition(resolved).findIndex((values) => values.length === 1 && values[0] === value);
    return distinct(standIns.map(({ takes }) => takes[index]?.map(writtenType).join())).length > 1;
  }

  /** Nothing if the values do not fit what the stand-in takes. */
  private through(
    view: View,
    call: Call,
    standIn: StandIn,
    resolved: Resolved,
    given: readonly (readonly Value[])[],
    byHand: readonly Expression[],
  ): Meaning | undefined {
    const { original, takes, keepsLaterNames } = standIn;
    const values = new Map<Parameter, readonly Value[]>(
      explicitParametersOf(original).map((parameter) => [parameter, []]),
    );
    for (const [index, parameters] of takes.entries()) {
      const passed = given[index] ?? [];
      const parts = parameters.length > 1 ? partsOfTuple(passed, parameters.length) : [passed];
      if (parts.length !== parameters.length) return undefined;
      parameters.forEach((parameter, part) => values.set(parameter, parts[part] ?? []));
    }
    const later = explicitLists(original).slice(explicitLists(resolved.method).length);
    for (const [index, list] of later.entries()) {
      const args = call.lists[resolved.lists.taken + index]?.args;
      const operands = args?.map(({ name, spliced }) => ({ name: name?.text, spliced }));
      const matched =
        operands &&
        matchArguments(
          list,
          operands,
          (each) => !!keepsLaterNames && optionalIn(this.rewrite.before.view(view.version), original)(each),
          view.version,
        );
      if (args && (!matched || (!keepsLaterNames && args.some(({ name }) => name)))) return undefined;
      for (const parameter of list.parameters)
        values.set(
          parameter,
          args ? args.filter((_, at) => matched?.[at] === parameter).map(({ value }) => value) : ['input'],
        );
    }
    return { body: original, values, byHand, direct: undefined };
  }
}

/** The values that make up a tuple: those that the compiler gathers, or those between a pair of parentheses. */
function partsOfTuple(passed: readonly Value[], count: number): (readonly Value[])[] {
  const [only, second] = passed;
  if (!only || second) return passed.map((value) => [value]);
  if (only === 'input') return Array<Value[]>(count).fill([only]);
  const tuple = unwrapped(only);
  return tuple.kind === 'parens' ? tuple.list.args.map(({ value }) => [value]) : [];
}

/** Names the parameter that a call gives no value, where that is why its only candidate does not fit. */
function howItFails(view: View, call: Call, [method, other]: readonly Method[]): { how: string; remedy?: string } {
  if (!method || other) return { how: 'no longer compile' };
  const [left] = pairLists(view, method, call).pairs.flatMap(({ declared, operands }) => {
    const given = matchArguments(declared, operands, () => true, view.version);
    return declared.parameters.filter(
      (each) => given && !given.includes(each) && !each.repeated && !optionalIn(view, method)(each),
    );
  });
  return left
    ? { how: `be left without a value for \`${left.name}\``, remedy: 'pass it too' }
    : { how: 'no longer compile' };
}
