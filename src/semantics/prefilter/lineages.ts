// A class with its ancestors: guessed where the names of the parents leave no choice, and else resolved.
import { NONE } from '../../model/collections';
import type { Definition } from '../../model/outline';
import { type View, oncePerView, perView } from '../project';
import { standardClass, standardNameOf } from '../standard/types';
import { ancestorsOf } from '../types/hierarchy';
import { type Guesses, possibleParents } from './parent-guesses';

export type Lineage = readonly Definition[];

/** Guesses may lead in a circle, and only resolving tells whether a hierarchy is bad input. */
const MAX_DEPTH = 8;
const MAX_GUESSED = 60;

/** The class may be no parent after all, so its bad input costs its own file alone. */
export const lineageOf = perView(
  (view, type: Definition): Lineage => view.project.guarded(type.file, () => ancestorsOf(view, type).classes) ?? [type],
);

/** `Object` and what is above it. */
export const rootsIn = oncePerView((view): Lineage => {
  const object = standardClass(view, 'java.lang.Object');
  return object ? lineageOf(view, object) : NONE;
});

const possibleLineages = oncePerView(() => new Map<Definition, Lineage>());

/** It includes every true ancestor that has members, in no particular order. */
export function possibleLineageOf(view: View, type: Definition): Lineage {
  return guessLineage(view, type, 0) ?? lineageOf(view, type);
}

/** What extends `Any` or `AnyVal` is no `Object`. */
const isPlainParent = (guesses: Guesses): boolean =>
  guesses.length === 1 && !guesses.some((each) => ['scala.Any', 'scala.AnyVal'].includes(standardNameOf(each)));

/** Nothing where it gets too deep. */
function guessLineage(view: View, type: Definition, depth: number): Lineage | undefined {
  if (type.file.language !== 'scala') return lineageOf(view, type);
  const known = possibleLineages(view);
  if (known.has(type) || depth > MAX_DEPTH) return known.get(type);
  const parents = view.project.guarded(type.file, () => possibleParents(view, type));
  const lineage = parents?.every(isPlainParent) ? joinLineages(view, type, parents, depth) : lineageOf(view, type);
  if (lineage) known.set(type, lineage);
  return lineage;
}

function joinLineages(view: View, type: Definition, parents: readonly Guesses[], depth: number): Lineage | undefined {
  const lineage = [type, ...rootsIn(view)];
  for (const parent of parents.flat()) {
    const inherited = guessLineage(view, parent, depth + 1);
    if (!inherited || lineage.length + inherited.length > MAX_GUESSED) return undefined;
    for (const ancestor of inherited) if (!lineage.includes(ancestor)) lineage.push(ancestor);
  }
  return lineage;
}
