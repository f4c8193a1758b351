// What a template probably inherits. Templates with the same parents share the answer.
import { NONE, distinct, getOrCreate } from '../../model/collections';
import { CONSTRUCTOR } from '../../model/method';
import { type Definition, isTemplate } from '../../model/outline';
import { type MethodTable, methodNamesOf, methodTableOf } from '../methods/sources';
import { type View, perView } from '../project';
import { standardClass } from '../standard/types';
import type { Guesses } from './parent-guesses';
import { probableLineage, probableParents } from './probable-hierarchy';

export interface Heritage {
  /** Those that have members. */
  readonly ancestors: readonly Definition[];
  /** One for each of `ancestors`. */
  readonly tables: readonly MethodTable[];
  /** The names that come from two classes of which no one parent has both. */
  readonly mixedNames: readonly string[];
}

const NOTHING: Heritage = { ancestors: [], tables: [], mixedNames: [] };

/** A tree of lists of parents. */
interface Mix {
  longer?: Map<Definition | Guesses, Mix>;
  heritage?: Heritage;
}

const newMix = (): Mix => ({ longer: undefined, heritage: undefined });
const emptyMix = perView((_view, _none: null) => newMix());

export function heritageOf(view: View, owner: Definition): Heritage {
  if (!isTemplate(owner)) return NOTHING;
  const parents = probableParents(view, owner);
  let mix = emptyMix(view, null);
  for (const guesses of parents)
    mix = getOrCreate((mix.longer ??= new Map()), guesses.length === 1 ? guesses[0] : guesses, newMix);
  return (mix.heritage ??= heritageFrom(view, parents));
}

/** The ancestors that have a method of a name. */
export function declarersOf({ ancestors, tables }: Heritage, name: string): readonly Definition[] {
  if (name === CONSTRUCTOR) return NONE;
  let declarers: readonly Definition[] = NONE;
  for (let index = 0; index < tables.length; index++) {
    const ancestor = ancestors[index];
    if (ancestor && tables[index]?.has(name)) declarers = [...declarers, ancestor];
  }
  return declarers;
}

function heritageFrom(view: View, parents: readonly Guesses[]): Heritage {
  const lineages = parents.map((guesses) => guesses.map((parent) => probableLineage(view, parent)));
  const roots = ['java.lang.Object', 'scala.Any'].flatMap((name) => standardClass(view, name) ?? []);
  const ancestors = distinct([...lineages.flat().flatMap((lineage) => [...lineage]), ...roots]).filter(
    ({ children }) => children.length > 0,
  );
  return { ancestors, tables: ancestors.map(methodTableOf), mixedNames: namesInCommon(lineages) };
}

/** Each parent has one lineage for each guess at it. Guesses at the same parent never meet each other. */
function namesInCommon(parents: readonly (readonly ReadonlySet<Definition>[])[]): readonly string[] {
  if (parents.length < 2) return NONE;
  const names = new Set<string>();
  const earlier = new Set<Definition>();
  const certain = new Set<Definition>();
  for (const lineages of parents) {
    for (const lineage of lineages) {
      const strangers = [...earlier].filter((each) => !lineage.has(each));
      for (const added of lineage)
        if (!certain.has(added)) for (const stranger of strangers) addNamesOfBoth(names, added, stranger);
    }
    for (const each of lineages.flatMap((lineage) => [...lineage])) {
      earlier.add(each);
      if (lineages.length === 1) certain.add(each);
    }
  }
  return [...names];
}

function addNamesOfBoth(names: Set<string>, one: Definition, other: Definition): void {
  // The standard library's own classes fit together.
  if (one.file.language === 'standard' && other.file.language === 'standard') return;
  const [smaller, larger] = one.children.length < other.children.length ? [one, other] : [other, one];
  if (smaller.children.length === 0) return;
  const table = methodTableOf(larger);
  for (const name of methodNamesOf(smaller)) if (name !== CONSTRUCTOR && table.has(name)) names.add(name);
}
