// What a template may inherit. Templates with the same parents share the answer.
import { NONE, distinct, getOrCreate, trimmed } from '../../model/collections';
import { CONSTRUCTOR } from '../../model/method';
import { type Definition, isCompiled, isTemplate } from '../../model/outline';
import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';
import type { MethodTable } from '../methods/sources';
import { type View, oncePerView, perView } from '../project';
import { type Lineage, lineageOf, possibleLineageOf, rootsIn } from './lineages';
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
const emptyMix = oncePerView(newMix);

export function heritageOf(view: View, owner: Definition): Heritage {
  if (!isTemplate(owner)) return NOTHING;
  const parents = possibleParents(view, owner);
  let mix = emptyMix(view);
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

function sharedBy(these: readonly ScalaVersion[], those: readonly ScalaVersion[]): readonly ScalaVersion[] {
  if (these === SCALA_VERSIONS || these === those) return those;
  return these.filter((version) => those.includes(version));
}

function heritageFrom(view: View, parents: readonly Guesses[]): Heritage {
  const ancestors: Definition[] = [];
  const mixedNames: string[] = [];
  let versions: readonly ScalaVersion[] = SCALA_VERSIONS;
  const add = (ancestor: Definition): void => {
    const { language, scala } = ancestor.file;
    if (language === 'scala') versions = sharedBy(versions, scala.versions);
    if (!ancestors.includes(ancestor) && memberTableOf(ancestor).size > 0) ancestors.push(ancestor);
  };
  parents.forEach((guesses, index) => {
    for (const parent of guesses) {
      possibleLineageOf(view, parent).forEach(add);
      for (let earlier = 0; earlier < index; earlier++)
        for (const other of parents[earlier] ?? NONE) mixedNames.push(...namesInCommon(view, other, parent));
    }
  });
  rootsIn(view).forEach(add);
  return {
    ancestors: trimmed(ancestors),
    tables: ancestors.map(memberTableOf),
    mixedNames: mixedNames.length > 0 ? distinct(mixedNames) : NONE,
    versions,
  };
}

const namesByPartner = perView((_view, _parent: Definition) => new Map<Definition, readonly string[]>());

/** The names that each of two parents has from a class that the other lacks. */
function namesInCommon(view: View, one: Definition, other: Definition): readonly string[] {
  return getOrCreate(namesByPartner(view, one), other, () => {
    const linesOf = mayShareAncestors(view, one, other) ? lineageOf : possibleLineageOf;
    const these = linesOf(view, one);
    const those = linesOf(view, other);
    const theirs = those.filter((each) => !these.includes(each));
    const names: string[] = [];
    for (const mine of theirs.length > 0 ? these : NONE)
      if (!those.includes(mine)) for (const each of theirs) addNamesOfBoth(names, mine, each);
    return names;
  });
}

/** If so, their ancestors are resolved, since a wrong guess would make two methods seem to have met in a parent. */
function mayShareAncestors(view: View, one: Definition, other: Definition): boolean {
  const roots = rootsIn(view);
  const those: Lineage = possibleLineageOf(view, other);
  return possibleLineageOf(view, one).some((each) => those.includes(each) && !roots.includes(each));
}

function addNamesOfBoth(names: string[], one: Definition, other: Definition): void {
  // No rule reports a fault between two methods of libraries.
  if (isCompiled(one.file) && isCompiled(other.file)) return;
  const these = memberTableOf(one);
  const those = memberTableOf(other);
  if (these.size > those.size) addNamesOfBoth(names, other, one);
  else for (const name of these.keys()) if (name !== CONSTRUCTOR && those.has(name)) names.push(name);
}
