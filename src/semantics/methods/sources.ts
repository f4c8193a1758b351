// The names of a scope's methods, and what each is written as or generated from. No header of the project is read for this.
import { addTo } from '../../model/collections';
import { CONSTRUCTOR, type MethodOrigin } from '../../model/method';
import { type Definition, Modifier, has, isCompiled, perDefinition } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { companionClassOf, membersOf } from '../names/declarations';
import { beanPropertiesOf } from './bean-properties';
import { generatedGivenName } from './given-names';

export interface MethodSource {
  readonly origin: MethodOrigin;
  readonly definition: Definition;
}

export type MethodTable = ReadonlyMap<string, readonly MethodSource[]>;

const isCaseClass = (definition: Definition | undefined): definition is Definition =>
  definition?.kind === 'class' && has(definition, Modifier.Case) && !has(definition, Modifier.Abstract);

/** A stub spells out what the compiler generated. */
const hasConversion = (owner: Definition, name: string): boolean =>
  owner.children.some((member) => member.kind === 'def' && member.name === name);

type Visitor = (name: string, origin: MethodOrigin, definition: Definition) => void;

function visitBeans(definition: Definition, visit: Visitor): void {
  for (const { getter, setter } of beanPropertiesOf(definition)) {
    visit(getter, 'bean', definition);
    if (setter) visit(setter, 'bean', definition);
  }
}

/** Accessors of class parameters are not visited, but for those that `@BeanProperty` adds. */
export function forEachMethodSource(owner: Definition, visit: Visitor): void {
  const isScala = owner.file.language === 'scala';
  if (isScala) {
    if (owner.kind === 'class' || owner.kind === 'enum') visit(CONSTRUCTOR, 'primaryConstructor', owner);
    if (isCaseClass(owner)) visit('copy', 'copy', owner);
    visitBeans(owner, visit);
    const companion = companionClassOf(owner);
    if (isCaseClass(companion)) visit('apply', 'apply', companion);
  } else if (isCompiled(owner.file) && owner.kind === 'class' && headerOf(owner).lists.length > 0)
    visit(CONSTRUCTOR, 'primaryConstructor', owner);
  for (const member of membersOf(owner)) {
    const { kind } = member;
    const isGiven = kind === 'given' || kind === 'instance';
    const name = isGiven ? member.name || generatedGivenName(member) : member.name;
    if (!name) continue;
    if (kind === 'def') visit(name, 'def', member);
    else if (kind === 'val' || kind === 'var') visit(name, 'getter', member);
    else if (isGiven) visit(name, 'given', member);
    else if (kind === 'class' && has(member, Modifier.Implicit) && (isScala || !hasConversion(owner, name)))
      visit(name, 'implicitClass', member);
    if (kind === 'var') visit(`${name}_=`, 'setter', member);
    if (isScala && (kind === 'val' || kind === 'var')) visitBeans(member, visit);
  }
}

export const methodTableOf = perDefinition((owner: Definition): MethodTable => {
  const table = new Map<string, MethodSource[]>();
  forEachMethodSource(owner, (name, origin, definition) => addTo(table, name, { origin, definition }));
  return table;
});

export function methodNamesOf(owner: Definition): Iterable<string> {
  return methodTableOf(owner).keys();
}

/** How many methods of a name a scope declares, without those for class parameters. */
export function declaredCount(owner: Definition, name: string): number {
  return methodTableOf(owner).get(name)?.length ?? 0;
}
