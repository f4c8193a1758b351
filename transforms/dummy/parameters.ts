// Writes the dummy parameters into a header.
import { type Edit, insert } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { type View, alternativeFor, headerOf, inHeaderOf, tokensNamed, tokensOf } from '../../src/semantics';
import { appendItems } from '../support/layout';
import { isForScala3 } from '../support/style';
import { type Dummies, spellDummies } from './dummies';
import { type Takers, silencerFor } from './silencers';

/** How the dummies of one family are written. */
interface Style {
  readonly dummies: Dummies;
  readonly family: readonly Method[];
  readonly withDefault: boolean;
  /** Parameters that take the place of context bounds. */
  readonly evidence: readonly string[];
  readonly takers: Takers;
}

/** Code for Scala 3 alone gets `using`, unless the method has an `implicit` list, which must stay the last. */
export function takesUsing(family: readonly Method[]): boolean {
  return family.every((method) => isForScala3(method) && method.lists.at(-1)?.kind !== 'implicit');
}

function namesFor({ definition }: Method, count: number): string[] {
  const isFree = (name: string): boolean => tokensNamed(tokensOf(definition.file), name, definition).length === 0;
  for (let prefix = 'dummy'; ; prefix += 'Implicit') {
    const names = count === 1 ? [prefix] : Array.from({ length: count }, (_, index) => prefix + (index + 1));
    if (names.every(isFree)) return names;
  }
}

function addList({ origin, definition }: Method, keyword: string, parameters: readonly string[]): Edit {
  const { lists, listsEnd } = headerOf(definition);
  // A class without parameters has an empty list, which must be written once another follows it.
  const emptyList = origin === 'primaryConstructor' && lists.length === 0 ? '()' : '';
  return insert(definition.file, listsEnd, `${emptyList}(${keyword} ${parameters.join(', ')})`);
}

/** Adds parameters to a method's `implicit` list, or gives it one. `leading` go before those that it has. */
export function addImplicits(method: Method, leading: readonly string[], trailing: readonly string[]): Edit[] {
  const { file } = method.definition;
  const list = method.lists.at(-1);
  const [first] = list?.kind === 'implicit' ? list.parameters : [];
  if (!list || !first) return [addList(method, 'implicit', [...leading, ...trailing])];
  return [
    ...(leading.length > 0 ? [insert(file, first.start, `${leading.join(', ')}, `)] : []),
    ...(trailing.length > 0 ? appendItems(file, list.parameters, list.end, trailing) : []),
  ];
}

export function addDummies(view: View, method: Method, style: Style): Edit[] {
  const { dummies, family, withDefault, evidence, takers } = style;
  // An override inherits the default, and none of its parameters counts as unused.
  const isRoot = (alternativeFor(view, method.owner, method)?.overridden.length ?? 0) === 0;
  const hasDefault = withDefault && isRoot;
  const spelt = spellDummies(view, inHeaderOf(method.definition), dummies);
  // For 2.12, the `implicitly` in a default uses the very parameter.
  const silencers = spelt.map((_, index) =>
    isRoot && !hasDefault && index >= dummies.plain
      ? silencerFor(view, method, index - dummies.plain, takers)
      : undefined,
  );
  const names = namesFor(method, spelt.length);
  const named = spelt.map(({ type, value }, index) => {
    const annotation = silencers[index] ? `@${silencers[index].spelling} ` : '';
    return `${annotation}${names[index]}: ${type}${hasDefault ? ` = ${value}` : ''}`;
  });
  if (takesUsing(family)) return [addList(method, 'using', hasDefault ? named : spelt.map(({ type }) => type))];
  return [...(silencers.find(Boolean)?.edits ?? []), ...addImplicits(method, evidence, named)];
}
