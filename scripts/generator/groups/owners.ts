// Puts a group's methods into their owner, and finds ways for calls to reach them.
import type { Sources } from '../../compilers';
import { type Dice, itemAt } from '../dice';
import { type Code, callsObject, sourceFile, spaced } from '../layout';
import { drawBinding } from '../receivers';
import type { Alternative, Group } from './model';
import type { GroupWriter, Route } from './writer';

export const SECOND_NAME = 'remove';

/** The choices that a program and its twin have in common. */
export interface Placement {
  readonly hasCompanion: boolean;
  /** In a family, the subclass has no name. */
  readonly isAnonymous: boolean;
  /** The owner has the same overloads under `SECOND_NAME` too, so that two fixes meet. */
  readonly hasSecondGroup: boolean;
  /** The order in which the alternatives are declared. */
  readonly order: readonly number[];
  /** One for each call. */
  readonly routes: readonly Route[];
}

interface Instance {
  readonly type: string;
  readonly creation: string;
}

/** Seen from the subclass, an override gains rank, and may tie with or beat an inherited overload that a call means. */
function overridesOutrank({ alternatives }: Group): boolean {
  const mayRival = ({ key, lists }: Alternative): boolean =>
    key !== undefined && (key.type.isGeneral === true || !lists[0]?.includes(key));
  return (
    alternatives.some(({ override }) => override === 'none') &&
    alternatives.some((each) => each.override !== 'none' && mayRival(each))
  );
}

function instanceOf(group: Group, { hasCompanion, isAnonymous }: Omit<Placement, 'order' | 'routes'>): Instance {
  const { owner, layout } = group;
  switch (owner) {
    case 'trait':
      return { type: 'Store', creation: 'new Store {}' };
    case 'case class':
      // Before Scala 3, the generated companion is a function.
      return {
        type: 'Store',
        creation: hasCompanion || layout.versions.includes('3') ? 'Store(1, "a")' : 'Store.tupled((1, "a"))',
      };
    case 'enum':
      return { type: 'Store', creation: 'Store.Main' };
    case 'value class':
      return { type: 'Store', creation: 'new Store(1)' };
    case 'generic class':
      return { type: 'Store[Char]', creation: 'new Store[Char]()' };
    case 'family':
      if (isAnonymous) return { type: 'Store', creation: 'Depot.store' };
      return { type: 'Store', creation: overridesOutrank(group) ? '(new Depot(): Store)' : 'new Depot()' };
    default:
      return { type: 'Store', creation: 'new Store()' };
  }
}

function drawRoute(dice: Dice, group: Group, { type, creation }: Instance): Route {
  const { owner, name, layout, trial } = group;
  const wildcard = layout.isScala3 ? '*' : '_';
  const bound = (value: string): Route => ({ receiver: 'store', binding: drawBinding(dice, 'store', value) });
  switch (owner) {
    case 'constructor':
      return {};
    case 'private':
      return dice.pick([{}, { receiver: 'this' }, { receiver: '(new Store())' }, bound(creation)]);
    case 'given':
      return { receiver: 'depot' };
    case 'nested object':
      return dice.pick([{ receiver: 'Shop.Store' }, { prelude: 'import Shop.Store', receiver: 'Store' }]);
    case 'extension':
      return { prelude: `import Store.${wildcard}` };
    case 'implicit class':
      return { prelude: `import Syntax.${wildcard}`, receiver: 'Square(1)' };
    case 'top level':
    case 'package object':
      return dice.chance(70) ? {} : { receiver: name === 'apply' ? undefined : trial };
    case 'object':
      return dice.pick([
        ...Array<Route>(5).fill({ receiver: 'Store' }),
        { prelude: `import Store.${wildcard}` },
        { prelude: `import Store.{${name} ${layout.isScala3 ? 'as' : '=>'} renamed}`, alias: 'renamed' },
        { prelude: 'val store = Store', receiver: 'store' },
        bound('Store'),
      ]);
    default:
      return dice.pick([
        ...Array<Route>(4).fill({ prelude: `val store = ${creation}`, receiver: 'store' }),
        ...Array<Route>(4).fill({ prelude: `val store: ${type} = ${creation}`, receiver: 'store' }),
        ...Array<Route>(2).fill({ receiver: `(${creation})` }),
        { prelude: `val store: ${type} = ${creation}; import store.${wildcard}` },
        { receiver: `Trace.same(${creation}).head` },
        ...Array<Route>(5).fill(bound(creation)),
      ]);
  }
}

export function drawPlacement(dice: Dice, group: Group): Placement {
  // The compilers take a default in an anonymous class for unused.
  const needsName = group.alternatives.some(({ lists }) =>
    lists.flat().some(({ overridingDefault }) => overridingDefault),
  );
  const choices = {
    hasCompanion: /^(?:class|trait|case class|value class|generic class)$/.test(group.owner) && dice.chance(35),
    hasSecondGroup: !/^(?:family|constructor|private|local class)$/.test(group.owner) && dice.chance(8),
    isAnonymous: !needsName && dice.chance(30),
  };
  const instance = instanceOf(group, choices);
  return {
    ...choices,
    order: dice.shuffled(group.alternatives.map(({ index }) => index)),
    routes: group.calls.map(() => drawRoute(dice, group, instance)),
  };
}

const template = (head: string, name: string, members: readonly Code[]): Code =>
  members.length > 0 ? { head, name, body: spaced(members) } : head;

const HEADS: Partial<Record<Group['owner'], string>> = {
  object: 'object Store',
  extension: 'object Store',
  trait: 'trait Store',
  family: 'trait Store',
  'case class': 'final case class Store(id: Int, place: String)',
  'value class': 'final class Store(val id: Int) extends AnyVal',
  'generic class': 'class Store[T]',
  constructor: 'class Store private ()',
};

function definitionsOf(
  writer: GroupWriter,
  { order, hasCompanion, hasSecondGroup }: Placement,
  reports: readonly string[],
): Code[] {
  const { owner, alternatives, trial } = writer.group;
  const writers = hasSecondGroup ? [writer, writer.named(SECOND_NAME)] : [writer];
  const declare = (indices: readonly number[]): Code[] =>
    writers.flatMap((each) => indices.map((index) => each.declaration(itemAt(alternatives, index))));
  switch (owner) {
    case 'top level':
      return declare(order);
    case 'package object':
      return [template(`package object ${trial}`, trial, declare(order))];
    case 'implicit class':
      return [
        template('object Syntax', 'Syntax', [
          template('implicit class Store(val shape: Square)', 'Store', declare(order)),
        ]),
      ];
    case 'nested object':
      return [template('object Shop', 'Shop', [template('object Store', 'Store', declare(order))])];
    case 'enum':
      return [template('enum Store', 'Store', ['case Main, Branch', ...declare(order)])];
    case 'given':
      return ['trait Marker', template('given depot: Marker with', 'depot', declare(order))];
    case 'private':
      return [template('class Store', 'Store', [...declare(order), { head: 'def run(): Unit =', body: reports }])];
    case 'heir':
      return [
        template('class Base', 'Base', declare([0])),
        template('class Store extends Base', 'Store', declare(order.filter((index) => index > 0))),
      ];
    default: {
      const companion = hasCompanion ? [template('object Store', 'Store', ['val capacity: Int = 10'])] : [];
      return [template(HEADS[owner] ?? 'class Store', 'Store', declare(order)), ...companion];
    }
  }
}

function subclassOf(writer: GroupWriter, { isAnonymous }: Placement): Code {
  const overrides = writer.group.alternatives
    .filter(({ override }) => override !== 'none')
    .map((each) => writer.override(each));
  if (!isAnonymous) return template('class Depot extends Store', 'Depot', overrides);
  const head = 'val store: Store = new Store';
  return template('object Depot', 'Depot', [overrides.length > 0 ? template(head, '', overrides) : `${head} {}`]);
}

export function filesOf(writer: GroupWriter, placement: Placement): Sources {
  const { owner, trial, layout, calls } = writer.group;
  const reports = calls.map((call, index) => writer.report(call, placement.routes[index] ?? {}));
  const definitions = definitionsOf(writer, placement, reports);
  if (owner === 'local class')
    return { [`${trial}/Calls.scala`]: sourceFile(layout, trial, [callsObject([...definitions, ...reports])]) };
  return {
    [`${trial}/Store.scala`]: sourceFile(layout, owner === 'package object' ? undefined : trial, definitions),
    ...(owner === 'family' && { [`${trial}/Depot.scala`]: sourceFile(layout, trial, [subclassOf(writer, placement)]) }),
    [`${trial}/Calls.scala`]: sourceFile(layout, trial, [
      callsObject(owner === 'private' ? ['new Store().run()'] : reports),
    ]),
  };
}
