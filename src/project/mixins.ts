import { getOrCreate, memoized } from '../model/collections';
import { CONSTRUCTOR } from '../model/method';
import type { Definition } from '../model/outline';
import { methodNamesOf, methodTableOf } from './methods';
import { probableAncestors, probableParents } from './probable-hierarchy';
import type { Project } from './project';

/** A tree of lists of parents: many classes have the same list. */
interface Mix {
  readonly longer: Map<Definition, Mix>;
  names?: readonly string[];
}

const newMix = (): Mix => ({ longer: new Map() });
const mixesIn = memoized((_project: Project) => newMix());
const lineagesIn = memoized((_project: Project) => new Map<Definition, ReadonlySet<Definition>>());

/** The names that a template may inherit from two classes of which no one of its parents has both. */
export function namesMixedIn(project: Project, template: Definition): readonly string[] {
  const parents = probableParents(project, template);
  const mix = parents.reduce((shorter, parent) => getOrCreate(shorter.longer, parent, newMix), mixesIn(project));
  const lineageOf = (parent: Definition): ReadonlySet<Definition> =>
    new Set([parent, ...probableAncestors(project, parent)]);
  return (mix.names ??= namesInCommon(parents.map((parent) => getOrCreate(lineagesIn(project), parent, lineageOf))));
}

function namesInCommon(lineages: readonly ReadonlySet<Definition>[]): string[] {
  const names = new Set<string>();
  const earlier = new Set<Definition>();
  for (const lineage of lineages) {
    const strangers = [...earlier].filter((each) => !lineage.has(each));
    for (const added of lineage) {
      if (!earlier.has(added)) for (const stranger of strangers) addNamesOfBoth(names, added, stranger);
      earlier.add(added);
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
