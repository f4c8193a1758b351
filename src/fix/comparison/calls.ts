// Compares what one call means before and after a rewrite.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import { type Expression, childrenOf, outcomesOf, unwrapped } from '../../model/expression';
import type { Fault, Intent } from '../../model/intent';
import type { Method } from '../../model/method';
import type { Definition } from '../../model/outline';
import { type Type, containsType, isIllTyped, isVague } from '../../model/types';
import { quoteMethod } from '../../model/wording';
import {
  type Resolution,
  type View,
  assuming,
  assumingMemberOf,
  isFullyKnown,
  positionOf,
  resolveAsMeant,
  resolvedAs,
  showType,
  typeOf,
  widened,
} from '../../semantics';
import { type Pair, isAdapted, losesExpectedType, losesInputs, resultLostBy, typeLostBy } from './expectations';
import { type Hypothesis, hypothesesFor, mayBeConverted } from './hypotheses';
import { IntentReader, type Meaning, type Outcome, type Value, meaningOf } from './meaning';
import type { Rewrite } from './rewrite';
import { ValueComparer } from './values';

interface Mismatch extends Pick<Fault, 'isSilent' | 'outcome' | 'remedy'> {
  /** The argument that does not fit. */
  readonly argument?: Expression;
}

/** Each is tried as a hypothesis, under which all are ranked again. */
const MAX_MEANINGS = 24;

const argumentsOf = ({ lists }: Call): Expression[] => lists.flatMap(({ args }) => args.map(({ value }) => value));

/** Of two faults, a silent one counts first, since it cannot be left to a note. */
const gravest = (faults: readonly (Fault | undefined)[]): Fault | undefined =>
  faults.find((fault) => fault?.isSilent) ?? faults.find((fault) => fault !== undefined);

const isBroken = ({ kind }: Resolution): boolean => kind === 'ambiguous' || kind === 'inapplicable';

export class CallComparer {
  private readonly reader: IntentReader;
  private readonly values: ValueComparer;

  constructor(
    private readonly view: View,
    private readonly rewrite: Rewrite,
    private readonly intent: Intent,
    compared: readonly Call[],
  ) {
    this.reader = new IntentReader(rewrite, intent);
    this.values = new ValueComparer(view, rewrite, intent, compared);
  }

  /**
   * For a call that is tied to its candidates. `broken` says that it did not compile, and still does not; `decided`, that
   * it was ambiguous and no longer is.
   */
  compare(call: Call): Fault | 'broken' | 'decided' | undefined {
    const pair = this.pairFor(call);
    if (!pair) return { call, isSilent: true, dependsOn: undefined, suspects: [], outcome: 'be lost' };
    const { settles } = this.intent;
    if (settles?.call === call) return this.checkSettled(pair, settles.method);
    const before = resolveAsMeant(this.view, call);
    if (!isBroken(before)) return this.faultOf(pair, before);
    if (this.reader.outcomeOf(pair.viewAfter, pair.callAfter).kind === 'fails') return 'broken';
    return before.kind === 'ambiguous' ? 'decided' : undefined;
  }

  /** For a call whose receiver is unknown, as if that were each of the classes. */
  compareAsMemberOf(call: Call, owners: readonly Definition[], name: string): Fault | undefined {
    const pair = this.pairFor(call);
    const faults = owners.map((owner) => {
      const ownerAfter = this.rewrite.definitionAfter(owner);
      if (!pair || !ownerAfter) return undefined;
      const view = assumingMemberOf(this.view, call, owner, name);
      const before = resolveAsMeant(view, call);
      if (isBroken(before)) return undefined;
      return this.faultOf(
        { ...pair, view, viewAfter: assumingMemberOf(pair.viewAfter, pair.callAfter, ownerAfter, name) },
        before,
      );
    });
    const fault = gravest(faults);
    return fault && { ...fault, dependsOn: call.receiver ?? call.head };
  }

  private pairFor(call: Call): Pair | undefined {
    const viewAfter = this.rewrite.after.view(this.view.version);
    const callAfter = this.rewrite.callAfter(viewAfter, call);
    return callAfter && { view: this.view, call, viewAfter, callAfter };
  }

  private checkSettled({ call, viewAfter, callAfter }: Pair, method: Method): Fault | undefined {
    const outcome = this.reader.outcomeOf(viewAfter, callAfter);
    const reaches =
      outcome.kind === 'means' && outcome.meanings.length > 0 && outcome.meanings.every(({ body }) => body === method);
    return reaches
      ? undefined
      : {
          call,
          isSilent: false,
          dependsOn: undefined,
          suspects: [],
          outcome: `not be sure to reach ${quoteMethod(method)}, even with types`,
        };
  }

  /** Each old argument with what it is in the new call. */
  private counterparts({ call, callAfter }: Pair): Map<Expression, Expression> {
    const inside = (expression: Expression): Expression[] =>
      this.rewrite.offsetBefore(expression.file, expression.start) === undefined
        ? [expression, ...childrenOf(expression).flatMap(inside)]
        : [expression];
    const candidates = [...argumentsOf(callAfter).flatMap(inside), ...(callAfter.receiver ? [callAfter.receiver] : [])];
    const found = new Map<Expression, Expression>();
    for (const old of [...argumentsOf(call), ...(call.receiver ? [call.receiver] : [])]) {
      const cores = candidates.flatMap((candidate) => this.values.coreFor(old, candidate) ?? []);
      const core = cores.find(({ start }) => start === this.rewrite.offsetAfter(old.file, old.start)) ?? cores[0];
      if (core) found.set(old, core);
    }
    return found;
  }

  private faultOf(pair: Pair, before: Resolution): Fault | undefined {
    const { view, call, viewAfter, callAfter } = pair;
    const counterparts = this.counterparts(pair);
    const typeAfter = (old: Expression): Type => typeOf(viewAfter, counterparts.get(old) ?? old);
    const kept = argumentsOf(call).filter((old) => counterparts.has(old));
    const isSuspect = (old: Expression): boolean =>
      isAdapted(view, before, old) ||
      outcomesOf(old).length > 1 ||
      showType(widened(typeOf(view, old))) !== showType(widened(typeAfter(old))) ||
      isIllTyped(typeAfter(old));
    const sure = ({ isSilent, outcome, remedy }: Mismatch): Fault => ({
      call,
      dependsOn: undefined,
      isSilent,
      outcome,
      remedy,
      suspects: kept.filter(isSuspect),
    });
    if (call.receiver && !counterparts.has(call.receiver))
      return sure({ isSilent: true, outcome: 'have another receiver' });
    if (argumentsOf(call).some((old) => isIllTyped(typeOf(view, old)) && unwrapped(old).kind === 'placeholder'))
      return undefined;
    const untyped = kept.find(
      (old) =>
        (isIllTyped(typeAfter(old)) && !isIllTyped(typeOf(view, old))) ||
        losesInputs(pair, old, counterparts.get(old) ?? old),
    );
    if (untyped) {
      const fault = sure({ isSilent: false, outcome: 'pass an argument whose type could no longer be inferred' });
      return { ...fault, suspects: distinct([untyped, ...fault.suspects]) };
    }

    const after = this.reader.outcomeOf(viewAfter, callAfter);
    const meanings = this.meaningsBefore(view, call, before);
    const [meant] = meanings;
    const isKnown = before.kind === 'resolved' && !before.doubt;
    if (isKnown && meant && (after.kind === 'fails' || !after.doubt)) {
      const lost = typeLostBy(pair, meant, after) ?? resultLostBy(pair, meant, after);
      const mismatch =
        this.mismatch(call, meant, after, counterparts) ?? (lost ? { isSilent: false, outcome: lost } : undefined);
      // An implicit argument that is not found before either is out of sight, rather than lost.
      const isBlind =
        mismatch &&
        !mismatch.isSilent &&
        [...before.application.findImplicits(positionOf(call)).values()].some(({ kind }) => kind === 'none');
      return mismatch && (isBlind ? { ...sure(mismatch), dependsOn: call.head } : sure(mismatch));
    }

    if (meanings.length > MAX_MEANINGS && before.kind === 'unknown')
      return {
        call,
        isSilent: true,
        dependsOn: before.missing,
        suspects: [],
        outcome: `mean any of ${meanings.length} overloads`,
      };
    const isOpen = (old: Expression): boolean =>
      [typeOf(view, old), typeAfter(old)].some(isVague) ||
      containsType(typeOf(view, old), (part) => part.kind !== 'class' && part.kind !== 'singleton') ||
      !isFullyKnown(view, typeOf(view, old));
    const open = [
      ...kept,
      ...(call.receiver && meanings.some(({ body }) => body.extension) ? [call.receiver] : []),
    ].filter(isOpen);
    const possible = [
      ...meanings,
      ...(after.kind === 'means' ? after.meanings.map((each) => withOldValues(each, counterparts)) : []),
    ];
    const faults = possible.flatMap((meaning) =>
      hypothesesFor(view, call, meaning, open).map((hypothesis, index) =>
        this.faultIf(
          pair,
          hypothesis,
          counterparts,
          index === 0 && meanings.includes(meaning) ? meaning : undefined,
          before,
        ),
      ),
    );
    const reliant = kept.find((old) => {
      const rewritten = counterparts.get(old) ?? old;
      return isVague(typeAfter(old))
        ? losesExpectedType(pair, old, rewritten)
        : rewritten.parent?.kind !== 'ascription' && this.mayLoseConversion(pair, old, meanings);
    });
    const doubt = reliant && {
      call,
      isSilent: false,
      dependsOn: reliant,
      suspects: [reliant],
      outcome: 'need the expected type of its argument',
    };
    // Every type is known, so a doubt is about what the compilers make of the new call, or about a merge's search.
    const unsure = isKnown && open.length === 0 && !this.isMerge() && after.kind === 'means' && after.doubt;
    const refusal = unsure ? sure({ isSilent: false, outcome: 'not be sure to compile' }) : undefined;
    const fault = gravest([...faults, doubt, refusal]);
    return (
      fault && {
        ...fault,
        suspects: distinct([...fault.suspects, ...kept.filter(isSuspect), ...(reliant ? [reliant] : [])]),
      }
    );
  }

  /** An argument that only may fit its parameter, and has a conversion to it, cannot get that and a magnet's too. */
  private mayLoseConversion({ view, call }: Pair, old: Expression, meanings: readonly Meaning[]): boolean {
    return this.isMerge() && mayBeConverted(view, call, meanings, old);
  }

  private isMerge(): boolean {
    return this.intent.standIns?.some(({ chosenBy }) => chosenBy) ?? false;
  }

  private meaningsBefore(view: View, call: Call, before: Resolution): Meaning[] {
    if (before.kind === 'resolved') return [meaningOf(before)];
    const possible =
      before.kind === 'unknown' ? before.methods.flatMap((method) => resolvedAs(view, call, method) ?? []) : [];
    // A name without arguments, where one alternative takes none, is a call of that unless a function is seen to be wanted.
    const complete = call.lists.length === 0 ? possible.filter(({ lists }) => lists.rest.length === 0) : [];
    return (complete.length > 0 ? complete : possible).map((each) => meaningOf(each));
  }

  /** `meant` is given where the hypothesis is that the arguments have exactly its types, so that nothing can outrank it. */
  private faultIf(
    pair: Pair,
    hypothesis: Hypothesis,
    counterparts: ReadonlyMap<Expression, Expression>,
    meant: Meaning | undefined,
    unassumed: Resolution,
  ): Fault | undefined {
    const { call, callAfter } = pair;
    const view = assuming(pair.view, call, hypothesis);
    const carried = [...hypothesis].map(
      ([old, type]) => [counterparts.get(old) ?? old, this.rewrite.typeAfter(type)] as const,
    );
    const before = resolveAsMeant(view, call);
    const meaning = before.kind === 'resolved' ? meaningOf(before) : before.kind === 'unknown' ? meant : undefined;
    const after = meaning && this.reader.outcomeOf(assuming(pair.viewAfter, callAfter, new Map(carried)), callAfter);
    if (!meaning || !after) return undefined;
    const lost = resultLostBy(pair, meaning, after);
    const mismatch: Mismatch | undefined =
      this.mismatch(call, meaning, after, counterparts) ?? (lost ? { isSilent: false, outcome: lost } : undefined);
    if (!mismatch) return undefined;
    // What fails for the very types of the only method that it can mean fails for certain.
    const isCertain = meant !== undefined && unassumed.kind === 'resolved' && !mismatch.argument;
    const [first] = hypothesis.keys();
    const culprit = [...hypothesis.keys()].find((each) => each === mismatch.argument) ?? first;
    const dependsOn = isCertain
      ? undefined
      : (culprit ?? (unassumed.kind === 'unknown' ? unassumed.missing : undefined));
    const suspects = meant ? [] : [...hypothesis.keys()].filter((old) => isAdapted(view, before, old));
    const { isSilent, outcome, remedy } = mismatch;
    return { call, isSilent, outcome, remedy, suspects, dependsOn };
  }

  /** Where several meanings are left, one that matches is taken for the right one: it has the arguments' very types. */
  private mismatch(
    call: Call,
    meant: Meaning,
    after: Outcome,
    counterparts: ReadonlyMap<Expression, Expression>,
  ): Mismatch | undefined {
    if (after.kind === 'fails') {
      const blamed = after.argument;
      const argument = [...counterparts].find(
        ([, now]) => blamed && blamed.start === now.start && blamed.end === now.end,
      )?.[0];
      return { isSilent: after.isSilent ?? false, outcome: after.how, remedy: after.remedy, argument };
    }
    const differences = after.meanings.map((meaning) => this.values.difference(call, meant, meaning));
    if (differences.includes(undefined)) return undefined;
    const [outcome] = differences;
    return { isSilent: outcome !== undefined, outcome: outcome ?? 'no longer find its method' };
  }
}

function withOldValues(meaning: Meaning, counterparts: ReadonlyMap<Expression, Expression>): Meaning {
  const oldOf = (value: Value): Value[] =>
    [...counterparts]
      .filter(([, now]) => value !== 'input' && value.start <= now.start && now.end <= value.end)
      .map(([old]) => old);
  return {
    ...meaning,
    values: new Map([...meaning.values].map(([parameter, values]) => [parameter, values.flatMap(oldOf)])),
  };
}
