// The type arguments that a type gives one of its ancestors.
import { MAX_NESTING } from '../../model/bad-input';
import { type Definition } from '../../model/outline';
import type { ClassType, Type } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { isSameLibraryType } from '../libraries/stubs';
import { inHeaderOf } from '../names/binding';
import { classTypeOf } from '../names/terms';
import { type View, perView, viewFor } from '../project';
import { classesOf, widerThan, parentWithoutArguments, derivesFrom, impliedParents } from './hierarchy';
import { resolveType } from './resolve-type';
import { asSeenFrom } from './substitution';

const parentTypeOf = perView((view, template: Definition) => {
  const written = headerOf(template).parents;
  const types = [
    ...written.map(({ type }) => memoizedType(() => resolveType(view, type.text, inHeaderOf(template)))),
    ...impliedParents(view, template).map((type) => () => type),
  ];
  const heads = [
    ...written.map(({ type }) => parentWithoutArguments(view, type.text, inHeaderOf(template))),
    ...impliedParents(view, template),
  ];
  // A later parent may narrow a covariant ancestor, as `Seq` does with `Iterable[A] with SeqOps[A, Seq, Seq[A]]`.
  const leadsTo = (ancestor: Definition, head: Type): boolean =>
    classesOf(view, head).some((parent) => derivesFrom(view, parent, ancestor));
  return (ancestor: Definition): Type | undefined => types[heads.findLastIndex((head) => leadsTo(ancestor, head))]?.();
});

function memoizedType(compute: () => Type): () => Type {
  let type: Type | undefined;
  return () => (type ??= compute());
}

/** A type as an instance of one of its ancestors: `List[Int]` as a `Seq` is `Seq[Int]`. */
export function baseTypeOf(view: View, type: Type, ancestor: Definition, depth: number = 0): ClassType | undefined {
  if (depth > MAX_NESTING) return undefined;
  if (type.kind === 'intersection')
    return type.parts.map((part) => baseTypeOf(view, part, ancestor, depth + 1)).find((base) => base !== undefined);
  if (type.kind !== 'class') {
    const wider = widerThan(view, type);
    return wider && baseTypeOf(view, wider, ancestor, depth + 20);
  }
  if (type.definition === ancestor || isSameLibraryType(type.definition, ancestor)) return type;
  if (!derivesFrom(view, type.definition, ancestor)) return undefined;
  const parent = parentTypeOf(viewFor(view, type.definition.file), type.definition)(ancestor);
  const base = parent ? baseTypeOf(view, parent, ancestor, depth + 1) : classTypeOf(ancestor);
  const seen = base && asSeenFrom(view, base, type, type.definition);
  return seen?.kind === 'class' ? seen : undefined;
}
