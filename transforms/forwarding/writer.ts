// Writes the forwarders of one override family.
import { Decline } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { quoteMethod } from '../../src/model/wording';
import {
  dependsOnValue,
  hasContestedImplicits,
  isVariable,
  lookUp,
  narrowsResult,
  overrides,
  positionAt,
} from '../../src/semantics';
import { accessOf, sourceName } from '../support/source';
import { isForScala3 } from '../support/style';
import { resultText } from '../support/type-spelling';
import { standInFor } from './additions';
import type { DefaultValues } from './default-values';
import type { Draft } from './draft';
import type { Contender } from './plan';
import { moveBody } from './results';
import { type Shortcut, shortened } from './shortcuts';
import { declareLists, openingOf, passLists, referTo, typeArgumentsOf, typeClauseOf } from './signatures';

export class ForwarderWriter {
  private readonly movedBodies = new Map<Method, string>();

  constructor(
    private readonly draft: Draft,
    private readonly loser: Contender,
    private readonly values: DefaultValues,
  ) {}

  /** Adds a forwarder to the topmost holder, and again to each override whose callers would notice the difference. */
  write(shortcut: Shortcut, dummies: number): void {
    const [home, ...below] = shortcut.holders;
    if (below.some((member) => !overrides(this.draft.view, member, home)))
      throw new Decline(`unrelated parents each declare the defaults of ${quoteMethod(home)}`);
    // Of two with the same first list, the one in a subclass is chosen without a look at the next.
    const repeatsFirstLists = this.loser.shortcuts.some((each) => each.lastListIndex > 0 && isForScala3(each.short));
    const refined = below.filter((member) => repeatsFirstLists || this.refines(member, shortcut));
    const members = shortcut.holders.filter(
      (member) =>
        member === home ||
        refined.includes(member) ||
        refined.some((other) => overrides(this.draft.view, member, other) && member.result),
    );
    for (const member of members) this.writeBeside(member, shortcut, dummies);
  }

  /** Whether an override has a narrower result, wider access, or other parameter names that a call uses. */
  private refines(member: Method, { holders: [home], uses }: Shortcut): boolean {
    const own = uses.filter(({ callee }) => callee === member);
    const isRenamed = (name: string): boolean =>
      home.parameters[member.parameters.findIndex((each) => each.name === name)]?.name !== name;
    return (
      own.some(({ call }) => call.lists.some(({ args }) => args.some(({ name }) => name && isRenamed(name.text)))) ||
      accessOf(member) !== accessOf(home) ||
      (!!member.result && narrowsResult(this.draft.view, member, home))
    );
  }

  private writeBeside(member: Method, { holders: [home], omitted }: Shortcut, dummies: number): void {
    const { views, additions } = this.draft;
    const short = shortened(member, omitted);
    const result = member.name === CONSTRUCTOR ? undefined : resultText(views, member, true);
    const signature = `${typeClauseOf(member)}${declareLists(short, dummies)}${result ? `: ${result}` : ''}`;
    const missing = member.parameters.filter((_, index) => omitted.includes(index));
    const types = [typeClauseOf(member), result ?? '', ...short.parameters.map(({ type }) => type.text)];
    const dependency = missing.find(({ name }) => types.some((type) => dependsOnValue(type, name)));
    if (dependency) throw new Decline(`a type in ${quoteMethod(member)} depends on \`${dependency.name}\``);
    const isMoved = !result && member.name !== CONSTRUCTOR;
    // Among overloads that start with `using`, Scala 3 makes a tuple of the arguments unless that clause is written.
    const isContested =
      (!isMoved && !member.extension && member.lists[0]?.kind === 'using') ||
      views.some((view) => hasContestedImplicits(view, member));
    const target = isMoved
      ? this.bodyOf(member)
      : member.name === CONSTRUCTOR
        ? CONSTRUCTOR
        : sourceName(member.definition);
    const isNamed = this.mayBeNamed(member) && !this.draft.restrictions.positional.includes(member);
    const fill = (parameter: Parameter): string | undefined =>
      missing.includes(parameter)
        ? this.values.valueFor(member, member.parameters.indexOf(parameter), omitted, !isMoved)
        : undefined;
    const lists = passLists(member, isContested, fill, isNamed);
    additions.add(member, {
      header: openingOf(member, member !== home) + signature,
      body: referTo(member, target) + typeArgumentsOf(member) + lists,
      standsFor: { name: member.name, original: member, omitted },
    });
  }

  /** The bodies of the overrides move too, so that a forwarder still reaches them. */
  private bodyOf(method: Method): string {
    const { view, views, additions } = this.draft;
    const known = this.movedBodies.get(method);
    if (known) return known;
    const overriders = this.loser.family.members.filter((member) => overrides(view, member, method));
    if (overriders.some((member) => this.movedBodies.has(member)))
      throw new Decline(`${quoteMethod(method)} is overridden and its result is inferred; write it out`);
    const name = additions.freshName(method, this.loser.bodyName);
    for (const member of [method, ...overriders]) {
      const modifiers = member !== method ? 'override protected' : overriders.length > 0 ? 'protected' : 'private';
      const isContested = views.some((each) => hasContestedImplicits(each, member));
      const edits = moveBody(member, modifiers, name, isContested);
      this.draft.edits.push(...edits);
      this.draft.standIns.push(
        ...edits.slice(0, 1).map((edit) => standInFor(edit, { name, original: member, omitted: [] })),
      );
      this.movedBodies.set(member, name);
    }
    return name;
  }

  /** Scala 2.12 may take `name = value` for an assignment to a variable in scope. */
  private mayBeNamed(method: Method): boolean {
    const view = this.draft.views.find(({ version }) => version === '2.12');
    const outside = positionAt(method.definition.file, method.definition.start - 1);
    return !view || !method.parameters.some(({ name }) => isVariable(lookUp(view, name, 'terms', outside)));
  }
}
