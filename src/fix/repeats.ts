// A fault between methods comes up again in each class that overrides or exports them. It is one problem, with one fix.
import { distinct, groupBy } from '../model/collections';
import { type Finding, locateMethod } from '../model/finding';
import type { Method } from '../model/method';
import type { Definition, SourceFile } from '../model/outline';
import { enumerate, showPlace } from '../model/wording';
import {
  type Project,
  type View,
  alternativeFor,
  ancestorsOf,
  derivesFrom,
  descendantsOf,
  methodOf,
} from '../semantics';

/** These rules are about how methods stand to each other. The others report a call, a default or an override. */
const REPEATING: readonly Finding['rule'][] = [
  'erasure-clash',
  'result-only-overload',
  'default-clash',
  'ambiguous-overload',
];

/** The topmost method that it overrides, or the one that it is exported from. */
function rootOf(view: View, method: Method): Method {
  const original = (method.exported && methodOf(method.definition)) ?? method;
  return alternativeFor(view, original.owner, original)?.overridden.at(-1)?.method ?? original;
}

function problemOf(project: Project, { rule, level, version, methods }: Finding): string {
  const roots = methods.map((method) => {
    const root = rootOf(project.view(version), method);
    return `${locateMethod(root).file.source.path} ${root.span.start} ${root.origin}`;
  });
  return [rule, level, ...roots.sort()].join('\n');
}

/** Whether mending one mends the other. Two classes that each override a library's methods are mended one by one. */
function covers(project: Project, first: Finding, later: Finding): boolean {
  const view = project.view(later.version);
  if (later.methods.every((method) => method.exported) || derivesFrom(view, later.owner, first.owner)) return true;
  const isShared = (method: Method): boolean => rootOf(view, method).definition.file.language === 'scala';
  return first.unfixable === undefined && later.methods.some(isShared);
}

/** For each finding that others repeat, those others. It is the one that is highest in the hierarchy. */
export function repeatsAmong(project: Project, findings: readonly Finding[]): Map<Finding, Finding[]> {
  const repeats = new Map<Finding, Finding[]>();
  const byName = groupBy(
    findings.filter(({ rule }) => REPEATING.includes(rule)),
    ({ name }) => name,
  );
  for (const namesakes of byName.values()) {
    if (namesakes.length < 2) continue;
    for (const alike of groupBy(namesakes, (finding) => problemOf(project, finding)).values()) {
      const ownRoots = ({ methods, owner, version }: Finding): number =>
        methods.filter((method) => rootOf(project.view(version), method).owner === owner).length;
      const isBelow = (one: Finding): boolean =>
        alike.some(({ owner }) => owner !== one.owner && derivesFrom(project.view(one.version), one.owner, owner));
      const [first] = alike.filter((each) => !isBelow(each)).sort((one, other) => ownRoots(other) - ownRoots(one));
      const later = alike.filter((each) => first && each.owner !== first.owner && covers(project, first, each));
      if (first && later.length > 0) repeats.set(first, later);
    }
  }
  return repeats;
}

/** The files that may have the same fault: in an ancestor, in an heir, or wherever else the same methods meet. */
export function filesThatMayRepeat(project: Project, { rule, version, owner, name, methods }: Finding): SourceFile[] {
  if (!REPEATING.includes(rule)) return [];
  const view = project.view(version);
  const declarers = distinct(methods.map((method) => rootOf(view, method).owner));
  const top = declarers.find(({ file }) => file.language === 'scala') ?? owner;
  const meets = (each: Definition): boolean => declarers.every((one) => one === each || derivesFrom(view, each, one));
  const others = [...ancestorsOf(view, owner).classes, ...descendantsOf(view, top)].filter(
    (each) => meets(each) && (declarers.length > 1 || each.file.text.includes(name)),
  );
  return distinct([...declarers, ...others].map(({ file }) => file));
}

export function withRepeats(finding: Finding, repeats: readonly Finding[] | undefined): Finding {
  if (!repeats) return finding;
  const places = repeats.map(({ owner, at }) => (owner.name ? `\`${owner.name}\` (${showPlace(at)})` : showPlace(at)));
  return { ...finding, notes: [...finding.notes, `the same holds in ${enumerate(places)}`] };
}
