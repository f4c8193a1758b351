import { distinct } from '../src/model/collections';
import type { Finding } from '../src/model/finding';
import { Decline, type Fix } from '../src/model/fix';
import { CONSTRUCTOR, type Method } from '../src/model/method';
import { enumerate, quoteMethod } from '../src/model/wording';
import { alternativesOf, visibleMethods } from '../src/semantics/methods/alternatives';
import { hasSignature } from '../src/semantics/methods/declared';
import { optionalParameters } from '../src/semantics/methods/defaults';
import { familyAcross } from '../src/semantics/methods/families';
import type { View } from '../src/semantics/project';
import type { Form } from './form';
import { keepersAmong } from './forwarding/keepers';
import { untypedLiftingsOf } from './forwarding/lifted';
import { overlapOf } from './forwarding/overlap';
import { type Contender, type Plan, planFor } from './forwarding/plan';
import type { Neighbour } from './forwarding/rivalry';
import { optionalIndexes, shortcutsOf, shortened } from './forwarding/shortcuts';
import { callLosingTypes } from './forwarding/untyped-functions';
import { outranks, usesOf } from './forwarding/uses';
import { placeOf } from './support/calls';
import { suffixesFor, wordFor } from './support/names';
import { templatesWith } from './support/separation';

/** Every forwarder is compared with every namesake, for each choice of who keeps the defaults. */
const MAX_NAMESAKES = 64;

export const forwarders: Form = {
  id: 'forwarders',
  manual: {
    summary: 'Keeps the defaults on one overload, and turns those of the others into shorter overloads.',
    details: `Each forwarder passes the default on, with its type written where the value alone would have another. An overload that needs no default beats one that does, so the defaults stay on an alternative from which no forwarder takes a call, or else on none. A case class's \`apply\` keeps its defaults, and gets a forwarder too where it would lose calls.

A call that skips a default by name gets a forwarder of its own. Where that would collide with a namesake, and for calls on \`super\` and recursive calls, the call is given the default, or a new method that returns it. Forwarders that erase alike get a \`DummyImplicit\`.

A default that a subclass overrides, or whose names a parameter would capture, becomes a method of its own. Where a result is inferred and not plain from the body, the body moves to a private method that the overloads call.

Scala 2 chooses by the first list, so no forwarder can stand for a default in a later one. If all alternatives share that default, the form declines in favour of a magnet; if their values differ, the calls are given them. It also declines where two alternatives have defaults for implicit parameters.`,
    example: {
      scala: '2.13',
      rule: 'default-clash',
      form: 'forwarders',
      before: `object Journal {
  def note(text: String, level: Long = 1): String = text + " @" + level
  def note(value: Any, level: Long = 2): String = note(value.toString, level)
}
`,
      after: `object Journal {
  def note(text: String): String = note(text, level = 1L)
  def note(text: String, level: Long): String = text + " @" + level
  def note(value: Any, level: Long = 2): String = note(value.toString, level)
}
`,
    },
  },
  fix(finding, project) {
    const view = project.mainViewOf(finding.at.file);
    const views = project.viewsOf(finding.at.file);
    if (alternativesOf(view, finding.owner, finding.name).length > MAX_NAMESAKES)
      throw new Decline(`there are more than ${MAX_NAMESAKES} overloads to check the forwarders against`);
    const contenders = contendersOf(view, views, finding);
    let best: { losers: Contender[]; plan: Plan; cost: number } | undefined;
    let firstDecline: Decline | undefined;
    for (const keeper of keepersAmong(view, contenders)) {
      const losers = contenders.filter((contender) => contender !== keeper);
      try {
        const untyped = keeper && callLosingTypes(views, keeper, contenders);
        if (untyped)
          throw new Decline(
            `beside a forwarder, Scala 2.12 could not type the function at ${placeOf(untyped.call)}; write its parameter types`,
          );
        const plan = planFor(view, views, losers, (loser) => neighboursOf(view, loser, contenders, keeper));
        const cost =
          costOf(finding, losers, plan) + (keeper && hasIdleDefault(view, views, keeper, contenders) ? 3 : 0);
        if (!best || cost < best.cost) best = { losers, plan, cost };
      } catch (error) {
        if (!(error instanceof Decline)) throw error;
        firstDecline ??= error;
      }
    }
    if (!best) throw firstDecline ?? new Decline('there is no default to forward');
    checkLiftings(view, views, contenders);
    return describe(view, contenders, best.losers, best.plan);
  },
};

function contendersOf(view: View, views: readonly View[], { methods, name }: Finding): Contender[] {
  const suffixes = suffixesFor(methods.map((method) => shortened(method, optionalIndexes(view, method))));
  return methods.map((method, index) => {
    const family = familyAcross(views, method);
    const shortcuts = shortcutsOf(view, family.members, usesOf(views, family.members));
    return { method, family, shortcuts, bodyName: wordFor(name) + suffixes[index] };
  });
}

/** The alternatives of every template that will have a loser's forwarders, the loser among them. */
function neighboursOf(view: View, loser: Contender, contenders: readonly Contender[], keeper?: Contender): Neighbour[] {
  const neighbours = new Map<Method | Contender, Neighbour>();
  const { name } = loser.method;
  const holders = distinct(loser.shortcuts.flatMap((shortcut) => shortcut.holders));
  for (const template of name === CONSTRUCTOR ? [loser.method.owner] : templatesWith(view, holders)) {
    const unread = visibleMethods(view, template, name).find((method) => !hasSignature(method));
    if (unread) throw new Decline(`a forwarder could collide with \`${unread.owner.name}.${name}\``);
    for (const { method } of alternativesOf(view, template, name)) {
      const contender = contenders.find(({ family }) => family.members.includes(method));
      if (neighbours.has(contender ?? method)) continue;
      const shortcuts =
        contender?.shortcuts ?? (optionalParameters(view, method).length > 0 ? shortcutsOf(view, [method], []) : []);
      neighbours.set(contender ?? method, {
        method,
        template,
        shortcuts,
        keepsDefaults: !contender || contender === keeper,
      });
    }
  }
  return [...neighbours.values()];
}

/** Lowest for the plan that adds least, and that leaves parents and callers alone. */
function costOf({ owner }: Finding, losers: readonly Contender[], plan: Plan): number {
  const inParents = losers.filter(({ shortcuts }) => shortcuts.some(({ holders }) => holders[0].owner !== owner));
  return plan.forwarders + 2 * plan.newNames.size + 4 * (plan.mendedCalls + plan.losses + inParents.length);
}

/** Whether an overload without defaults takes all calls of a shortcut, so that the keeper would keep a dead default. */
function hasIdleDefault(
  view: View,
  views: readonly View[],
  keeper: Contender,
  contenders: readonly Contender[],
): boolean {
  const plain = neighboursOf(view, keeper, contenders).filter(({ shortcuts }) => shortcuts.length === 0);
  const namesOf = ({ parameters }: Method): string => parameters.map(({ name }) => name).join();
  return keeper.shortcuts.some((shortcut) =>
    plain.some(
      ({ method, template }) =>
        namesOf(method) === namesOf(shortcut.short) &&
        views.every((each) => overlapOf(each, shortcut, method, template)?.within === 'yes'),
    ),
  );
}

function checkLiftings(view: View, views: readonly View[], contenders: readonly Contender[]): void {
  const methods = contenders.flatMap(({ family }) => family.members);
  const lifted = untypedLiftingsOf(views, methods).find(({ candidates }) =>
    candidates.some((one) => candidates.every((other) => one === other || outranks(view, one, other))),
  );
  if (lifted)
    throw new Decline(
      `a forwarder would change which overload is made a function at ${placeOf(lifted)}; write its type`,
    );
}

function describe(view: View, contenders: readonly Contender[], losers: readonly Contender[], plan: Plan): Fix {
  const count = (number: number, noun: string): string => (number === 1 ? `a ${noun}` : `${number} ${noun}s`);
  const methods = enumerate(losers.map(({ method }) => quoteMethod(method)));
  const change =
    plan.forwarders > 0
      ? `turns the defaults of ${methods} into ${count(plan.forwarders, 'forwarder')}`
      : `removes the defaults of ${methods}`;
  const members = contenders.flatMap(({ family }) => family.members);
  const library = losers.find(({ family }) => family.unknownParent)?.family.unknownParent;
  return {
    summary: plan.mendedCalls > 0 ? `${change}, and mends ${count(plan.mendedCalls, 'call')}` : change,
    edits: plan.edits,
    notes: distinct([
      ...plan.notes,
      ...(library ? [`if \`${library}\` has overloads of this name, the forwarders compete with them`] : []),
    ]),
    claims: templatesWith(view, members).flatMap((template) => visibleMethods(view, template, members[0]?.name ?? '')),
  };
}
