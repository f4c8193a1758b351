// A path to a name from outside a method, for when a parameter hides it.
import { qualifiedName } from '../../src/model/outline';
import {
  type Binding,
  type Position,
  type View,
  holderOf,
  lookUpPath,
  referentOf,
  templateAround,
} from '../../src/semantics';
import { spell } from './spelling';

/** `this.name`, `Outer.this.name`, or the shortest path through objects and packages. A local has none. */
export function pathTo(view: View, name: string, binding: Binding, position: Position): string[] | undefined {
  const holder = holderOf(view, name, binding, position);
  if (holder && holder === templateAround(position)) return ['this', spell(name)];
  if (holder && ['class', 'trait', 'enum'].includes(holder.kind)) return [spell(holder.name), 'this', spell(name)];
  const owner = holder ?? (binding.kind === 'definition' ? binding.definition.parent : undefined);
  if (!owner || owner.kind === 'block') return undefined;
  const full = [
    ...qualifiedName(owner)
      .split('.')
      .filter((part) => part !== '' && part !== 'package'),
    name,
  ];
  return full
    .slice(1)
    .map((_, index) => full.slice(-2 - index))
    .find((path) => referentOf(lookUpPath(view, path, 'terms', position)) === referentOf(binding))
    ?.map(spell);
}
