// Goes through the calls of the overloads. Each stays as it is, is mended, or is the reason to decline.
import { distinct } from '../../src/model/collections';
import { Decline, type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists } from '../../src/model/method';
import { Modifier, enclosingTemplate, has, outwardsFrom } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import type { Call } from '../../src/semantics/calls';
import { derivesFrom } from '../../src/semantics/types/hierarchy';
import { isSuperCall, placeOf, receiverOf, isTailRecursive } from '../support/calls';
import type { Rival } from '../support/separation';
import { type Trouble, needsToStandAlone } from './arguments';
import { checkDelegation, checkUnseenCalls, isLikelyOurs } from './doubt';
import { chooseByHand } from './explicit-choice';
import { callsWithoutArguments, isAppliedOrLifted, takesNothing } from './function-values';
import { checkJavaCallers } from './java-callers';
import type { Plan } from './plan';
import { isOverridable } from './renaming';
import { passingsIn, troublesOf } from './troubles';
import { type FoundCalls, type Use, matchedIn, scopeOf } from './uses';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly count: number;
  readonly notes: readonly string[];
  /** The parameters whose defaults a call that now names its overload still needs. */
  readonly usedDefaults: ReadonlySet<Parameter>;
}

function implementsMacro(call: Call): boolean {
  const scope = scopeOf(call);
  return has(scope, Modifier.Inline) && /^\$\{\s*$/.test(call.file.text.slice(scope.bodyStart, call.mention.start));
}

/** A direct call would have to keep that default, which is an unused one wherever implicit search finds a value. */
function hasImplicitDefault({ lists }: Method): boolean {
  return lists.some(({ kind, parameters }) => kind !== 'explicit' && parameters.some((each) => each.default));
}

class Mender {
  readonly edits: Edit[] = [];
  readonly usedDefaults = new Set<Parameter>();
  count = 0;

  constructor(private readonly plan: Plan) {}

  mend(use: Use): void {
    const merged = use.targets.filter((target) => this.rivalOf(target));
    if (merged.length === 0) return this.checkNeighbourCall(use);
    if (callsWithoutArguments(use)) return;
    if (implementsMacro(use.call))
      throw new Decline(`the call at ${placeOf(use.call)} implements a macro, which takes only quoted arguments`);
    const needsName = this.whyItMustNameItsOverload(use, merged);
    const troubles = needsName ? [needsName] : troublesOf(this.plan, { ...use, targets: merged });
    const isBetterDirect = troubles.length > 0 && (needsName !== undefined || !merged.some(hasImplicitDefault));
    if ((isBetterDirect || this.isRecursive(use)) && this.callDirectly(use)) return;
    const contenders = use.targets.filter((target) => use.call.mention.lists.length > 0 || !takesNothing(target));
    const isSettled = merged.length === contenders.length && !needsName;
    const mended = troubles.map(({ mend }) => (isSettled ? attempt(mend) : undefined));
    const unmended = troubles[mended.indexOf(undefined)];
    const edits = unmended
      ? isSettled && attempt(() => chooseByHand(this.plan, use, troubles))
      : mended.flatMap((each) => each ?? []);
    if (!edits) throw new Decline(`the call at ${placeOf(use.call)} ${unmended?.reason}`);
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
    const isLoop = (method: Method): boolean => around.includes(method.definition) && isTailRecursive(method);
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
    for (const [index, parameter] of target.parameters.entries()) {
      const isImplicit = index >= explicitLists(target).flatMap(({ parameters }) => parameters).length;
      const isPassed = isImplicit ? passesImplicits : passed.includes(parameter);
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

function attempt(mend: Trouble['mend']): Edit[] | undefined {
  try {
    return mend?.();
  } catch (error) {
    if (error instanceof Decline) return undefined;
    throw error;
  }
}

export function mendCalls(plan: Plan, { certain, possible }: FoundCalls): MendedCalls {
  checkUnseenCalls(plan, certain);
  checkDelegation(plan, certain);
  checkJavaCallers(plan);
  const mender = new Mender(plan);
  for (const use of certain) mender.mend(use);
  const doubtful = possible.filter(isAppliedOrLifted).flatMap((use) => {
    const troubles = troublesOf(plan, use);
    const grave =
      troubles.find(({ isSilent }) => isSilent) ?? (troubles[0] && isLikelyOurs(plan, use) ? troubles[0] : undefined);
    if (grave) throw new Decline(`the call at ${placeOf(use.call)} may be of this method, and ${grave.reason}`);
    return troubles.length > 0 ? placeOf(use.call) : [];
  });
  const notes =
    doubtful.length > 0
      ? [`if these calls are of this method, they may stop compiling: ${enumerate(distinct(doubtful))}`]
      : [];
  return { edits: mender.edits, count: mender.count, notes, usedDefaults: mender.usedDefaults };
}
