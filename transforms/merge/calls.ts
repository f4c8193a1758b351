// Goes through the calls of the overloads. Each stays as it is, is mended, or is the reason to decline.
import { type Call, isInfix, isInside, isOnSuper, isOnThis, nameCalled } from '../../src/model/call';
import { Decline, type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Fault } from '../../src/model/intent';
import type { Method } from '../../src/model/method';
import { Modifier, has, isObject, isPrivate, isTemplate, outwardsFrom } from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { derivesFrom, isTailRecursive, pairLists, parametersPassed, tokensOf } from '../../src/semantics';
import { orDecline } from '../support/attempts';
import type { Rival } from '../support/separation';
import { type Adaptation, adaptationsFor } from './adaptations';
import { typeTheArguments } from './arguments';
import { chooseByHand } from './explicit-choice';
import { checkJavaCallers } from './java-callers';
import type { Plan } from './plan';
import { checkUnseenParents } from './receivers';
import { isOverridable } from './renaming';
import type { FoundCalls, Use } from './uses';

export interface MendedCalls {
  readonly edits: readonly Edit[];
  readonly count: number;
  /** The parameters whose defaults a call that now names its overload still needs. */
  readonly usedDefaults: ReadonlySet<Parameter>;
}

function implementsMacro({ head, file, start }: Call): boolean {
  const tokens = tokensOf(file);
  const first = tokens.indexAt(head.owner.bodyStart);
  return has(head.owner, Modifier.Inline) && tokens.spelling(first) === '$' && tokens.start(first + 2) === start;
}

/** A direct call would have to keep that default, which is an unused one wherever implicit search finds a value. */
function hasImplicitDefault({ lists }: Method): boolean {
  return lists.some(({ kind, parameters }) => kind !== 'explicit' && parameters.some((each) => each.default));
}

function attempt(mend: Adaptation['mend']): Edit[] | undefined {
  const edits = mend && orDecline(mend);
  return edits instanceof Decline ? undefined : edits;
}

class Mender {
  readonly edits: Edit[] = [];
  readonly usedDefaults = new Set<Parameter>();
  count = 0;
  /** The calls that name their overload, and no longer go through the merged method. */
  directCount = 0;

  constructor(private readonly plan: Plan) {}

  /** `faults` are what the engine found in this call, round by round. */
  mend(use: Use, faults: readonly Fault[]): void {
    const { view, call, targets } = use;
    const merged = targets.filter((target) => this.rivalOf(target));
    const takesNothing = (method: Method): boolean =>
      call.lists.length === 0 && !call.eta && pairLists(view, method, call).rest.length === 0;
    if (merged.length === 0 || targets.some(takesNothing)) return;
    if (implementsMacro(call))
      throw new Decline(`the call at ${showPlace(call)} implements a macro, which takes only quoted arguments`);
    const loops = merged.some((method) => isInside(call, method) && isTailRecursive(method));
    const written = loops
      ? [{ reason: 'may be the tail call that `@tailrec` asks for' }]
      : adaptationsFor(this.plan, { ...use, targets: merged });
    const isBetterDirect =
      written.length + faults.length > 0 && (loops || isOnSuper(call) || !merged.some(hasImplicitDefault));
    // A method that calls itself last runs in constant stack space, and would not through the merged method.
    if ((isBetterDirect || targets.some((method) => isInside(call, method))) && this.callDirectly(use)) return;
    checkUnseenParents(this.plan, use);
    const isSettled = merged.length === targets.length && !loops;
    const [first, second] = faults;
    const retyping = first && {
      reason: '',
      isAboutChoice: true,
      mend: () => (second ? undefined : typeTheArguments(this.plan, use, first)),
    };
    const edits =
      (isSettled && retyping && this.editsFor(use, [...written, retyping])) ||
      (isSettled ? this.editsFor(use, written) : written.length === 0 && []);
    const unmended = written.find(({ mend }) => !isSettled || !attempt(mend));
    if (!edits) throw new Decline(`the call at ${showPlace(call)} ${unmended?.reason}`);
    this.edits.push(...edits);
    this.count += Math.min(edits.length, 1);
  }

  /** Each adaptation by itself, or else all at once by naming the conversion or instance. */
  private editsFor(use: Use, adaptations: readonly Adaptation[]): Edit[] | undefined {
    const mended = adaptations.map(({ mend }) => attempt(mend));
    return mended.includes(undefined)
      ? attempt(() => chooseByHand(this.plan, use, adaptations))
      : mended.flatMap((each) => each ?? []);
  }

  private rivalOf(method: Method | undefined): Rival | undefined {
    return this.plan.rivals.find(({ family }) => method && family.members.includes(method));
  }

  /** Where the renamed overload can be seen, a call can simply name it. */
  private callDirectly({ view, call, targets }: Use): boolean {
    const [target, other] = targets;
    const rival = this.rivalOf(target);
    const name = rival && this.plan.renamed.get(rival.method)?.name;
    if (!target || other || !name || isInfix(call) || nameCalled(call) !== target.name) return false;
    const { host } = this.plan;
    const isOnItself = isOnSuper(call) || isOnThis(call);
    const nearest = [...outwardsFrom(call.head.owner)].find(
      (scope) => scope === host || (isTemplate(scope) && derivesFrom(view, scope, host)),
    );
    if (!isOnItself || !(isOverridable(rival) ? nearest : nearest === host && target.owner === host)) return false;
    const passed = parametersPassed(view, target, call);
    for (const [index, parameter] of target.parameters.entries()) {
      const declared = rival.method.parameters[index];
      if (declared && !passed.includes(parameter)) this.usedDefaults.add(declared);
    }
    this.edits.push(replace(call.file, call.name, name));
    this.count++;
    this.directCount++;
    return true;
  }
}

export function mendCalls(plan: Plan, { certain, possible }: FoundCalls, faults: readonly Fault[]): MendedCalls {
  const { host, shape } = plan;
  if (shape.first.name === 'apply' && has(host, Modifier.Implicit) && !isObject(host))
    throw new Decline('the calls of an `apply` that an implicit class adds cannot be found');
  checkJavaCallers(plan);
  const mender = new Mender(plan);
  for (const use of certain)
    mender.mend(
      use,
      faults.filter(({ call }) => call.head === use.call.head),
    );
  const isMerged = (method: Method): boolean => plan.rivals.some(({ family }) => family.members.includes(method));
  const uses = certain.filter(({ targets }) => targets.some(isMerged)).length + possible.length;
  if (uses > 0 && uses === mender.directCount && shape.methods.every(isPrivate))
    throw new Decline('every call would have to name its overload, and the private merged method would be unused');
  return mender;
}
