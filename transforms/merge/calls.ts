// Goes through the calls of the overloads. Each stays as it is, is mended, or is the reason to decline.
import { distinct } from '../../src/model/collections';
import { locate } from '../../src/model/finding';
import { Decline, type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists } from '../../src/model/method';
import { type Definition, Modifier, definitionAt, enclosingTemplate, has, outwardsFrom } from '../../src/model/outline';
import { enumerate, quoteMethod, showPlace } from '../../src/model/wording';
import { alternativesOf } from '../../src/project/alternatives';
import { chooseAmong, isApplicable } from '../../src/project/applicability';
import { type Call, argumentsOf, callsOf, targetsOf } from '../../src/project/calls';
import { derivesFrom } from '../../src/project/hierarchy';
import { positionAt } from '../../src/project/inference';
import { lookUp } from '../../src/project/scopes';
import type { View } from '../../src/project/project';
import { headerOf } from '../../src/syntax/header';
import type { Rival } from '../support/separation';
import { type Trouble, needsToStandAlone } from './arguments';
import type { Plan } from './plan';
import { isOverridable } from './renaming';
import { type Use, matchedIn, passingsIn, troublesOf } from './troubles';

export interface FoundCalls {
  readonly certain: readonly Use[];
  readonly possible: readonly Use[];
}

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly count: number;
  readonly notes: readonly string[];
  /** The parameters whose defaults a call that now names its overload still needs. */
  readonly usedDefaults: ReadonlySet<Parameter>;
}

const placeOf = ({ file, mention }: Call): string => showPlace(locate(file, mention));

const receiverOf = ({ file, mention: { receiver } }: Call): string =>
  receiver ? file.text.slice(receiver.start, receiver.end) : '';

const isSuperCall = (call: Call): boolean => /(?:^|\.)super(?:\[.*\])?$/.test(receiverOf(call));

const scopeOf = ({ file, mention }: Call): Definition => definitionAt(file, mention.name.start);

function implementsMacro(call: Call): boolean {
  const scope = scopeOf(call);
  return has(scope, Modifier.Inline) && /^\$\{\s*$/.test(call.file.text.slice(scope.bodyStart, call.mention.start));
}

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

export function findCalls(views: readonly View[], rivals: readonly Rival[]): FoundCalls {
  const members = rivals.flatMap(({ family }) => family.members);
  const certain = new Map<string, Use>();
  const possible = new Map<string, Use>();
  const keyOf = ({ file, mention }: Call): string => `${file.source.path} ${mention.name.start}`;
  for (const view of views) {
    const found = callsOf(view, members);
    const add = (call: Call): void => {
      if (call.mention.role === 'term' && !namesAType(view, call))
        certain.set(keyOf(call), { view, call, targets: narrowed(view, call, targetsOf(view, call)) });
    };
    found.certain.forEach(add);
    for (const call of found.possible) {
      const tied = rivals[0] && tiedToSuper(view, call, rivals[0].method);
      if (tied) add(tied);
      else if (call.mention.lists.length > 0 && !possible.has(keyOf(call))) {
        const args = argumentsOf(view, call);
        const fitting = rivals
          .map(({ method }) => method)
          .filter((method) => isApplicable(view, method, args) !== 'no');
        if (fitting.length > 0) possible.set(keyOf(call), { view, call, targets: chooseAmong(view, fitting, args) });
      }
    }
  }
  // What is inserted at one offset keeps its order, so a call inside another comes first.
  const inOrder = [...certain.values()].sort(
    (one, other) => one.call.mention.end - other.call.mention.end || other.call.mention.start - one.call.mention.start,
  );
  return { certain: inOrder, possible: [...possible.values()] };
}

class Mender {
  readonly edits: Edit[] = [];
  readonly usedDefaults = new Set<Parameter>();
  count = 0;

  constructor(private readonly plan: Plan) {}

  mend(use: Use): void {
    const merged = use.targets.filter((target) => this.rivalOf(target));
    if (merged.length === 0) return this.checkNeighbourCall(use);
    const isParameterless =
      use.call.mention.lists.length === 0 && use.targets.some((target) => !explicitLists(target)[0]?.parameters.length);
    if (isParameterless) return;
    if (implementsMacro(use.call))
      throw new Decline(`the call at ${placeOf(use.call)} implements a macro, which takes only quoted arguments`);
    const needsName = this.whyItMustNameItsOverload(use, merged);
    const troubles = needsName ? [needsName] : troublesOf(this.plan, { ...use, targets: merged });
    if ((troubles.length > 0 || this.isRecursive(use)) && this.callDirectly(use)) return;
    const edits = troubles.flatMap((trouble) => {
      const mended = merged.length === use.targets.length ? attempt(trouble) : undefined;
      if (!mended) throw new Decline(`the call at ${placeOf(use.call)} ${trouble.reason}`);
      return mended;
    });
    this.edits.push(...edits);
    this.count += Math.min(edits.length, 1);
  }

  private rivalOf(method: Method | undefined): Rival | undefined {
    return this.plan.rivals.find(({ family }) => method && family.members.includes(method));
  }

  /** A method that calls itself last runs in constant stack space, and would not through the merged method. */
  private isRecursive({ call, targets }: Use): boolean {
    const around = [...outwardsFrom(scopeOf(call))];
    return targets.some(({ definition }) => around.includes(definition));
  }

  private whyItMustNameItsOverload({ call }: Use, merged: readonly Method[]): Trouble | undefined {
    const isOverridden = merged.some((method) => (this.rivalOf(method)?.family.members.length ?? 0) > 1);
    if (isSuperCall(call) && isOverridden)
      return { reason: 'goes to `super`, and the source does not show to which overload' };
    const around = [...outwardsFrom(scopeOf(call))];
    const isLoop = ({ definition }: Method): boolean =>
      around.includes(definition) && headerOf(definition).annotations.some(({ name }) => name.endsWith('tailrec'));
    return merged.some(isLoop) ? { reason: 'may be the tail call that `@tailrec` asks for' } : undefined;
  }

  /** Where the renamed overload can be seen, a call can simply name it. */
  private callDirectly({ view, call, targets }: Use): boolean {
    const { file, mention } = call;
    const [target, other] = targets;
    const rival = this.rivalOf(target);
    const name = rival && this.plan.renamed.get(rival.method)?.name;
    if (!target || other || !name || mention.infix) return false;
    if (file.text.slice(mention.name.start, mention.name.end).replaceAll('`', '') !== target.name) return false;
    const { host } = this.plan;
    const around = [...outwardsFrom(scopeOf(call))];
    const isOnItself = isSuperCall(call) || ['', 'this'].includes(receiverOf(call));
    const nearest = around.find(
      (scope) => scope === host || (scope === enclosingTemplate(scope) && derivesFrom(view, scope, host)),
    );
    if (!(isOverridable(rival) ? nearest && isOnItself : nearest === host && target.owner === host && isOnItself))
      return false;
    const passed = explicitLists(target).flatMap((_, list) => matchedIn(call, target, list) ?? []);
    const passesImplicits = mention.lists.length > explicitLists(target).length;
    for (const [index, { start }] of target.parameters.entries()) {
      const isImplicit = index >= explicitLists(target).flatMap(({ parameters }) => parameters).length;
      const isPassed = isImplicit ? passesImplicits : passed.some((parameter) => parameter.start === start);
      const declared = rival.method.parameters[index];
      if (declared && !isPassed) this.usedDefaults.add(declared);
    }
    this.edits.push(replace(file, mention.name, name));
    this.count++;
    return true;
  }

  private checkNeighbourCall(use: Use): void {
    const neighbour = use.targets.find((target) => this.plan.closeNeighbours.includes(target));
    if (neighbour && passingsIn(use, 0, false).some((passing) => needsToStandAlone(this.plan, passing)))
      throw new Decline(
        `the call at ${placeOf(use.call)} could no longer tell ${quoteMethod(neighbour)} from the merged method`,
      );
  }
}

function attempt({ mend }: Trouble): Edit[] | undefined {
  try {
    return mend?.();
  } catch (error) {
    if (error instanceof Decline) return undefined;
    throw error;
  }
}

export function mendCalls(plan: Plan, { certain, possible }: FoundCalls): MendedCalls {
  const mender = new Mender(plan);
  for (const use of certain) mender.mend(use);
  const doubtful = possible.flatMap((use) => {
    const troubles = troublesOf(plan, use);
    const silent = troubles.find(({ isSilent }) => isSilent);
    if (silent) throw new Decline(`the call at ${placeOf(use.call)} may be of this method, and ${silent.reason}`);
    return troubles.length > 0 ? placeOf(use.call) : [];
  });
  const notes =
    doubtful.length > 0
      ? [`if these calls are of this method, they may stop compiling: ${enumerate(distinct(doubtful))}`]
      : [];
  return { edits: mender.edits, count: mender.count, notes, usedDefaults: mender.usedDefaults };
}
