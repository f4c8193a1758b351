// Writes the dummy parameters into a header.
import { type Edit, insert } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, isAbstract } from '../../src/model/method';
import { type View, alternativeFor, headerOf, inHeaderOf, tokensNamed, tokensOf } from '../../src/semantics';
import { type Imported, importStandard } from '../support/imports';
import { appendItems } from '../support/layout';
import { targetsInside } from './ambiguity';
import { type Dummies, spellDummies } from './dummies';

/** How the dummies of one family are written. */
interface Style {
  readonly dummies: Dummies;
  readonly family: readonly Method[];
  readonly withDefault: boolean;
  /** Parameters that take the place of context bounds. */
  readonly evidence: readonly string[];
}

/** Code for Scala 3 alone gets `using`, unless the method has an `implicit` list, which must stay the last. */
export function takesUsing(family: readonly Method[]): boolean {
  return family.every(
    ({ definition, lists }) =>
      definition.file.scala.versions.every((version) => version === '3') && lists.at(-1)?.kind !== 'implicit',
  );
}

function namesFor({ definition }: Method, count: number): string[] {
  const isFree = (name: string): boolean =>
    !definition.file.text.slice(definition.start, definition.end).includes(name) ||
    tokensNamed(tokensOf(definition.file), name, definition).length === 0;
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

/**
 * The annotation that keeps 2.12 from reporting a witness as unused. It spares abstract methods, constructors and those
 * that pass the witness on to themselves, and an annotation that is not needed is a warning too.
 */
function silencerFor(view: View, method: Method, family: readonly Method[]): Imported | undefined {
  const { versions } = method.definition.file.scala;
  if (!versions.includes('2.12') || isAbstract(method) || method.name === CONSTRUCTOR) return undefined;
  const recursive = targetsInside(view, method, family).filter((targets) => targets.includes(method));
  if (recursive.some((targets) => targets.length === 1)) return undefined;
  if (versions.length === 1) return importStandard(view, inHeaderOf(method.definition), 'scala.annotation.nowarn');
  // The later versions have nothing to suppress here, so they would object to `@nowarn`.
  return recursive.length === 0 ? { spelling: 'deprecated("unused", "")', edits: [] } : undefined;
}

export function addDummies(view: View, method: Method, { dummies, family, withDefault, evidence }: Style): Edit[] {
  // An override inherits the default, and none of its parameters counts as unused.
  const isRoot = (alternativeFor(view, method.owner, method)?.overridden.length ?? 0) === 0;
  const hasDefault = withDefault && isRoot;
  const silencer = isRoot && dummies.witnesses > 0 ? silencerFor(view, method, family) : undefined;
  const spelt = spellDummies(view, inHeaderOf(method.definition), dummies);
  const names = namesFor(method, spelt.length);
  const named = spelt.map(({ type, value }, index) => {
    const annotation = silencer && index >= dummies.plain ? `@${silencer.spelling} ` : '';
    return `${annotation}${names[index]}: ${type}${hasDefault ? ` = ${value}` : ''}`;
  });
  if (takesUsing(family)) return [addList(method, 'using', hasDefault ? named : spelt.map(({ type }) => type))];
  return [...(silencer?.edits ?? []), ...addImplicits(method, evidence, named)];
}
