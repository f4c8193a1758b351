// What a template may inherit. Templates with the same parents share the answer.
import { NONE, distinct, getOrCreate } from '../../model/collections';
import { CONSTRUCTOR } from '../../model/method';
import { type Definition, isCompiled, isTemplate } from '../../model/outline';
import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';
import type { MethodTable } from '../methods/sources';
import { type View, perView } from '../project';
import { standardClass } from '../standard/types';
import { ancestorsOf } from '../types/hierarchy';
import { memberTableOf } from './member-names';
import { type Guesses, possibleParents } from './parent-guesses';

export interface Heritage {
  /** Those that have members. */
  readonly ancestors: readonly Definition[];
  /** One for each of `ancestors`. */
  readonly tables: readonly MethodTable[];
  /** The names that may come from two classes of which no one parent has both. */
  readonly mixedNames: readonly string[];
  /** Those that build every ancestor, with or without members. Another may have other ancestors in their place. */
  readonly versions: readonly ScalaVersion[];
}

const NOTHING: Heritage = { ancestors: [], tables: [], mixedNames: [], versions: SCALA_VERSIONS };

/** A tree of lists of parents. */
interface Mix {
  longer?: Map<Definition | Guesses, Mix>;
  heritage?: Heritage;
}

const newMix = (): Mix => ({ longer: undefined, heritage: undefined });
const emptyMix = perView((_view, _none: null) => newMix());

export function heritageOf(view: View, owner: Definition): Heritage {
  if (!isTemplate(owner)) return NOTHING;
  const parents = possibleParents(view, owner);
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

/**
 * A class and its ancestors. They are resolved, since a wrong guess would make two methods
 * seem to have met in a parent. The class may be no parent after all, so its bad input costs its own file alone.
 */
const lineageOf = perView((view, parent: Definition): readonly Definition[] => {
  return view.project.guarded(parent.file, () => ancestorsOf(view, parent).classes) ?? [parent];
});

function heritageFrom(view: View, parents: readonly Guesses[]): Heritage {
  const roots = ['java.lang.Object', 'scala.Any'].flatMap((name) => standardClass(view, name) ?? []);
  const ancestors = new Set<Definition>();
  const mixedNames: string[] = [];
  parents.forEach((guesses, index) => {
    for (const parent of guesses) {
      for (const ancestor of lineageOf(view, parent)) ancestors.add(ancestor);
      for (const earlier of parents.slice(0, index))
        for (const other of earlier) mixedNames.push(...namesInCommon(view, other, parent));
    }
  });
  for (const root of roots) ancestors.add(root);
  const files = [...ancestors].map(({ file }) => file).filter(({ language }) => language === 'scala');
  const withMembers = [...ancestors].filter((each) => memberTableOf(each).size > 0);
  return {
    ancestors: withMembers,
    tables: withMembers.map(memberTableOf),
    mixedNames: distinct(mixedNames),
    versions: SCALA_VERSIONS.filter((version) => files.every(({ scala }) => scala.versions.includes(version))),
  };
}

const namesByPartner = perView((_view, _parent: Definition) => new Map<Definition, readonly string[]>());

/** The names that each of two parents has from a class that the other lacks. */
function namesInCommon(view: View, one: Definition, other: Definition): readonly string[] {
  return getOrCreate(namesByPartner(view, one), other, () => {
    const [these, those] = [lineageOf(view, one), lineageOf(view, other)];
    const theirs = those.filter((each) => !these.includes(each));
    const names: string[] = [];
    for (const mine of theirs.length > 0 ? these : NONE)
      if (!those.includes(mine)) for (const each of theirs) addNamesOfBoth(names, mine, each);
    return names;
  });
}

function addNamesOfBoth(names: string[], one: Definition, other: Definition): void {
  // No rule reports a fault between two methods of libraries.
  if (isCompiled(one.file) && isCompiled(other.file)) return;
  const [these, those] = [memberTableOf(one), memberTableOf(other)];
  const [smaller, larger] = these.size < those.size ? [these, those] : [those, these];
  for (const name of smaller.keys()) if (name !== CONSTRUCTOR && larger.has(name)) names.push(name);
}
