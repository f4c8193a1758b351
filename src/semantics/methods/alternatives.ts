// Which methods of one name a template has, and which of them override which.
import { getOrCreate, groupBy } from '../../model/collections';
import { CONSTRUCTOR, type Method, isAbstract, jvmArity, writtenType } from '../../model/method';
import { type Definition, Modifier, has, isPrivate, isTemplate } from '../../model/outline';
import type { Answer } from '../../model/types';
import { type View, perView, viewFor } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { declaredMethods } from './declared';
import { exportedMethods } from './exported';
import { haveSameParameters } from './same-parameters';

export interface Overridden {
  readonly method: Method;
  /** False where a type out of sight leaves it open. */
  readonly certain: boolean;
}

/** One of the methods that a call can choose between. */
export interface Alternative {
  /** The first in the linearization. */
  readonly method: Method;
  /** All that it overrides or implements in this template, nearest first. */
  readonly overridden: readonly Overridden[];
}

/**
 * The methods of a name that a template declares, exports or inherits, overridden ones too, nearest first. An exported
 * method is among them only in the scope that exports it; a name leads from elsewhere straight to the original.
 */
export function visibleMethods(view: View, owner: Definition, name: string): readonly Method[] {
  const visible = [...declaredMethods(owner, name), ...exportedMethods(view, owner, name)];
  if (name === CONSTRUCTOR || !isTemplate(owner)) return visible;
  for (const ancestor of ancestorsOf(view, owner).classes) {
    if (ancestor === owner) continue;
    for (const method of declaredMethods(ancestor, name))
      if (!isPrivate(method) && (method.origin !== 'copy' || view.version === '3')) visible.push(method);
  }
  return visible;
}

/** The compiler leaves out a case class's `apply` or `copy` where the source has its own. */
function replacersOf(view: View, method: Method, visible: readonly Method[]): { method: Method; answer: Answer }[] {
  if (method.origin !== 'apply' && method.origin !== 'copy') return [];
  const answerFor = (other: Method): Answer =>
    method.origin === 'copy' && view.version !== '3' ? 'yes' : haveSameParameters(view, method.owner, other, method);
  return visible
    .filter((other) => other.origin === 'def' && (other.owner === method.owner || !isAbstract(other)))
    .map((other) => ({ method: other, answer: answerFor(other) }))
    .filter(({ answer }) => answer !== 'no');
}

/**
 * A generated method that a written one only may replace is no ground for a finding. But it most likely exists if the
 * two spell their types differently, so a call must reckon with it.
 */
export function likelyAlternativesOf(view: View, owner: Definition, name: string): readonly Alternative[] {
  const alternatives = alternativesOf(view, owner, name);
  if (name !== 'apply' && name !== 'copy') return alternatives;
  const spellingOf = ({ parameters }: Method): string =>
    parameters
      .map(writtenType)
      .join()
      .replace(/\s|\w+\./g, '');
  const visible = visibleMethods(view, owner, name);
  const isLikely = (generated: Method): boolean => {
    const replacers = replacersOf(view, generated, visible);
    return (
      replacers.length > 0 &&
      replacers.every(({ method, answer }) => answer === 'maybe' && spellingOf(method) !== spellingOf(generated))
    );
  };
  return [...alternatives, ...visible.filter(isLikely).map((method) => ({ method, overridden: [] }))];
}

interface Draft extends Alternative {
  readonly overridden: Overridden[];
}

/** Beyond this many pairs, only methods whose types are spelt alike are compared. */
const MAX_PAIRS = 10_000;

function addAncestor(view: View, owner: Definition, alternatives: Draft[], inherited: readonly Method[]): void {
  const isCrowded = alternatives.length * inherited.length > MAX_PAIRS;
  const keyOf = (method: Method): string | number =>
    isCrowded ? method.parameters.map(({ type }) => type.text).join() : jvmArity(method);
  const nearer = groupBy(
    alternatives.filter(({ method }) => !isPrivate(method)),
    ({ method }) => keyOf(method),
  );
  const answers = inherited.map((method) => {
    const candidates = nearer.get(keyOf(method)) ?? [];
    return {
      method,
      matches: groupBy(candidates, (candidate) => haveSameParameters(view, owner, candidate.method, method)),
    };
  });
  const settled = new Set(answers.flatMap(({ matches }) => matches.get('yes') ?? []));
  for (const { method, matches } of answers) {
    const mayOverride = (candidate: Draft): boolean =>
      !settled.has(candidate) &&
      (has(candidate.method, Modifier.Override) || isAbstract(method) || isAbstract(candidate.method));
    const overriders = matches.get('yes') ?? matches.get('maybe')?.filter(mayOverride) ?? [];
    for (const overrider of overriders) overrider.overridden.push({ method, certain: matches.has('yes') });
    if (overriders.length === 0) alternatives.push({ method, overridden: [] });
  }
}

const alternativesIn = perView((_, _owner: Definition) => new Map<string, readonly Alternative[]>());

/** The alternatives of a name in a template, or at the top level of a file: declared ones first, in source order. */
export function alternativesOf(view: View, owner: Definition, name: string): readonly Alternative[] {
  return getOrCreate(alternativesIn(viewFor(view, owner.file), owner), name, () => {
    const visible = visibleMethods(view, owner, name);
    const alternatives: Draft[] = [];
    const methods = visible.filter((method) => replacersOf(view, method, visible).length === 0);
    for (const inherited of groupBy(methods, (method) => method.owner).values())
      addAncestor(view, owner, alternatives, inherited);
    return alternatives;
  });
}

/** The method itself, then all that it overrides. */
export function methodsOf({ method, overridden }: Alternative): Method[] {
  return [method, ...overridden.map((each) => each.method)];
}

const byMethod = perView(
  (_, alternatives: readonly Alternative[]) =>
    new Map(alternatives.flatMap((alternative) => methodsOf(alternative).map((method) => [method, alternative]))),
);

/** The alternative of a template that is a method, or overrides it. */
export function alternativeFor(view: View, owner: Definition, method: Method): Alternative | undefined {
  return byMethod(view, alternativesOf(view, owner, method.name)).get(method);
}

/** Whether one member of a family overrides another. */
export function overrides(view: View, one: Method, other: Method): boolean {
  const alternative = alternativeFor(view, one.owner, one);
  return one !== other && alternative !== undefined && methodsOf(alternative).includes(other);
}
