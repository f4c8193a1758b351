import { distinct } from '../src/model/collections';
import type { Finding } from '../src/model/finding';
import { Decline, type Fix } from '../src/model/fix';
import { type Fault, type StandIn, isDoubt } from '../src/model/intent';
import { CONSTRUCTOR, type Method } from '../src/model/method';
import { counted, enumerate, quoteMethod } from '../src/model/wording';
import {
  type View,
  alternativesOf,
  familyAcross,
  namesakesOf,
  optionalParameters,
  overlapOf,
  targetsOf,
  templatesWith,
} from '../src/semantics';
import type { Form } from './form';
import { defaultOwnersAmong, shareLaterDefaults } from './forwarding/default-owner';
import { Draft, type Restrictions } from './forwarding/draft';
import { shortenFacades } from './forwarding/facades';
import type { Neighbour } from './forwarding/obstacles';
import { type Contender, planFor } from './forwarding/plan';
import { optionalIndexes, shortcutsOf, shortened } from './forwarding/shortcuts';
import { usesOf } from './forwarding/uses';
import { keyOfEdits, orDecline } from './support/attempts';
import { wordFor } from './support/names';
import { withinWidth } from './support/overflow';
import { suffixesFor } from './support/suffixes';

/** Every forwarder is compared with every namesake, for each choice of who keeps the defaults. */
const MAX_NAMESAKES = 64;

export const forwarders: Form = {
  id: 'forwarders',
  manual: {
    summary: 'Keeps the defaults on one overload, and turns those of the others into shorter overloads.',
    details: `Each forwarder passes the default on, with its type written only where that may matter: the value depends on the expected type, is out of sight, or would let another overload in. An overload that needs no default beats one that does, so the defaults stay on an alternative from which no forwarder takes a call, or else on none. A case class's \`apply\` keeps its defaults, and gets a forwarder too where it would lose calls.

A call that skips a default by name gets a forwarder of its own. Where that would collide with a namesake, and for calls on \`super\` and recursive calls, the call is given the default, or a new method that returns it. It goes in the order of the parameters, or last where that would change the order of evaluation. Forwarders that erase alike get a \`DummyImplicit\`.

A default that a subclass overrides, or whose names a parameter would capture, becomes a method of its own. So does one that no call uses but that needs a view, whose import would else be unused; other deleted defaults can leave an import unused. Where a result type is neither written nor inferred, the body moves to a private method that the overloads call.

In a Scala.js facade the shorter overloads are \`= js.native\` too, since JavaScript never gets a default. Other methods that JavaScript calls keep their defaults.

Scala 2 chooses by the first list, so no forwarder can stand for a default in a later one. The calls are given such a default; if all alternatives share it, \`auto\` first tries a magnet and a typeclass, which keep it. The form declines where two alternatives have defaults for implicit parameters.`,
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
    const planned = (owner: Contender | undefined, restrictions: Restrictions): Choice | Decline =>
      orDecline(() => {
        const losers = contenders.filter((contender) => contender !== owner);
        const draft = new Draft(view, views, restrictions);
        const neighbours = (loser: Contender): Neighbour[] => neighboursOf(view, loser, contenders, owner);
        if (losers.some(({ family }) => family.contract?.kind === 'facade'))
          return { fix: shortenFacades(draft, losers, neighbours), cost: losers.length, owner, restrictions };
        planFor(draft, losers, neighbours);
        const cost = costOf(finding, losers, draft) + (owner && hasIdleDefault(draft, owner, contenders) ? 3 : 0);
        return { fix: describe(contenders, losers, draft), cost, owner, restrictions };
      });
    const first = defaultOwnersAmong(view, contenders).map((owner) =>
      planned(owner, { bypassing: [], withoutLaterLists: [], typed: [], positional: [] }),
    );
    const queue = first.filter(isChoice);
    const cheapest = (): Fix | undefined => {
      const choice = queue.sort((one, other) => one.cost - other.cost).shift();
      const mend = (faults: readonly Fault[], falseStandIns: readonly StandIn[]): Fix | undefined => {
        if (!choice || (faults.every(isDoubt) && falseStandIns.length === 0)) return undefined;
        const stricter = tightened(view, choice.restrictions, faults, falseStandIns).map((each) =>
          planned(choice.owner, each),
        );
        const isNew = ({ fix }: Choice): boolean => keyOfEdits(fix.edits) !== keyOfEdits(choice.fix.edits);
        queue.unshift(...stricter.filter(isChoice).filter(isNew));
        return cheapest();
      };
      return choice && { ...choice.fix, mend, otherwise: cheapest, isLastResort: shareLaterDefaults(contenders) };
    };
    const fix = cheapest();
    if (!fix) throw first[0];
    return withinWidth(fix);
  },
};

/** A plan in which one alternative keeps its defaults, or none does. */
interface Choice {
  readonly fix: Fix;
  readonly cost: number;
  readonly owner: Contender | undefined;
  readonly restrictions: Restrictions;
}

const isChoice = (planned: Choice | Decline): planned is Choice => !(planned instanceof Decline);

function tightened(
  view: View,
  old: Restrictions,
  faults: readonly Fault[],
  standIns: readonly StandIn[],
): Restrictions[] {
  const called = faults.flatMap(({ call }) => targetsOf(view, call));
  const forwarded = standIns.map(({ original }) => original);
  return [
    { ...old, withoutLaterLists: [...old.withoutLaterLists, ...called] },
    { ...old, bypassing: [...old.bypassing, ...faults.map(({ call }) => call.head)] },
    { ...old, typed: [...old.typed, ...called, ...forwarded] },
    { ...old, positional: [...old.positional, ...forwarded] },
  ];
}

function contendersOf(view: View, views: readonly View[], { methods, name }: Finding): Contender[] {
  const suffixes = suffixesFor(methods.map((method) => shortened(method, optionalIndexes(view, method))));
  return methods.map((method, index) => {
    const family = familyAcross(views, method);
    const shortcuts = shortcutsOf(view, family.members, usesOf(views, family.members));
    return { method, family, shortcuts, bodyName: wordFor(name) + suffixes[index] };
  });
}

/** The alternatives of every template that will have a loser's forwarders, the loser among them. */
function neighboursOf(view: View, loser: Contender, contenders: readonly Contender[], owner?: Contender): Neighbour[] {
  const neighbours = new Map<Method | Contender, Neighbour>();
  const { name } = loser.method;
  const holders = distinct(loser.shortcuts.flatMap((shortcut) => shortcut.holders));
  for (const template of name === CONSTRUCTOR ? [loser.method.owner] : templatesWith(view, holders)) {
    for (const { method } of alternativesOf(view, template, name)) {
      const contender = contenders.find(({ family }) => family.members.includes(method));
      if (neighbours.has(contender ?? method)) continue;
      const shortcuts =
        contender?.shortcuts ?? (optionalParameters(view, method).length > 0 ? shortcutsOf(view, [method], []) : []);
      neighbours.set(contender ?? method, {
        method,
        template,
        shortcuts,
        keepsDefaults: !contender || contender === owner,
      });
    }
  }
  return [...neighbours.values()];
}

/** Lowest for the plan that adds least, and that leaves parents and callers alone. */
function costOf({ owner }: Finding, losers: readonly Contender[], draft: Draft): number {
  const inParents = losers.filter(({ shortcuts }) => shortcuts.some(({ holders }) => holders[0].owner !== owner));
  return draft.forwarders + 2 * draft.additions.names.size + 4 * (draft.mendedCalls + draft.losses + inParents.length);
}

/** Whether an overload without defaults takes all calls of a shortcut, so that the owner of the defaults would keep a dead default. */
function hasIdleDefault({ view, views }: Draft, owner: Contender, contenders: readonly Contender[]): boolean {
  const plain = neighboursOf(view, owner, contenders).filter(({ shortcuts }) => shortcuts.length === 0);
  const namesOf = ({ parameters }: Method): string => parameters.map(({ name }) => name).join();
  return owner.shortcuts.some(({ short, listIndex }) =>
    plain.some(
      ({ method, template }) =>
        namesOf(method) === namesOf(short) &&
        views.every((each) => overlapOf(each, short, method, listIndex, template)?.within === 'yes'),
    ),
  );
}

function describe(contenders: readonly Contender[], losers: readonly Contender[], draft: Draft): Fix {
  const methods = enumerate(losers.map(({ method }) => quoteMethod(method)));
  const change =
    draft.forwarders > 0
      ? `turns the defaults of ${methods} into ${counted(draft.forwarders, 'forwarder')}`
      : `removes the defaults of ${methods}`;
  const members = contenders.flatMap(({ family }) => family.members);
  const library = losers.find(({ family }) => family.unknownParent)?.family.unknownParent;
  return {
    summary: draft.mendedCalls > 0 ? `${change}, and mends ${counted(draft.mendedCalls, 'call')}` : change,
    edits: draft.edits,
    intent: { standIns: draft.standIns, defaults: draft.defaults },
    notes: distinct([
      ...draft.notes,
      ...(library ? [`if \`${library}\` has overloads of this name, the forwarders compete with them`] : []),
    ]),
    claims: namesakesOf(draft.view, members, members[0]?.name ?? ''),
  };
}
