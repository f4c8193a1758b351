// Writes the dummy parameters into a header.
import { type Edit, insert } from '../../src/model/fix';
import type { ParameterList } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { inHeaderOf } from '../../src/project/binding';
import type { Erased } from '../../src/project/erased';
import { erase } from '../../src/project/erasure';
import type { Project, View } from '../../src/project/project';
import { resolveType } from '../../src/project/resolve-type';
import type { Position } from '../../src/project/binding';
import { sameType } from '../../src/project/same-type';
import { standardType } from '../../src/project/standard-types';
import { tokensOf } from '../../src/syntax/file-tokens';
import { headerOf } from '../../src/syntax/header';
import { tokensNamed } from '../../src/syntax/mentions';
import { fromRoot, importStandard } from '../support/imports';
import { appendParameters } from '../support/layout';

/** The first `plain` of them are `DummyImplicit`; the rest are each of another type, so that none is ambiguous. */
export interface Dummies {
  readonly count: number;
  readonly plain: number;
}

const WITNESSES = ['Unit', 'Boolean', 'Char', 'Byte', 'Short', 'Float', 'Double', 'Long'];
export const MAX_DUMMIES = WITNESSES.length;

const pathOf = (view: View, name: string): string =>
  view.version === '2.12' ? `scala.Predef.${name}` : `scala.${name}`;

export function erasedDummies(view: View, { count, plain }: Dummies): Erased[] {
  return Array.from({ length: count }, (_, index) =>
    erase(view, standardType(view, pathOf(view, index < plain ? 'DummyImplicit' : '=:='))),
  );
}

export function dummyCount({ parameters }: Pick<Method, 'parameters'>): number {
  return parameters.filter(({ type }) => /(?:^|\.)DummyImplicit$/.test(type.text)).length;
}

function dummyType(view: View, position: Position): string {
  const path = pathOf(view, 'DummyImplicit');
  return sameType(view, resolveType(view, 'DummyImplicit', position), standardType(view, path)) === 'no'
    ? fromRoot(view, position, path)
    : 'DummyImplicit';
}

function typesOf(view: View, position: Position, { count, plain }: Dummies): string[] {
  return Array.from({ length: count }, (_, index) =>
    index < plain ? dummyType(view, position) : `${WITNESSES[index - plain]} =:= ${WITNESSES[index - plain]}`,
  );
}

/** What a call passes for the dummies by hand. A default is spelt the same. */
export function dummyArguments(view: View, position: Position, dummies: Dummies): string[] {
  return typesOf(view, position, dummies).map((type, index) =>
    index < dummies.plain ? `${type}.dummyImplicit` : `implicitly[${type}]`,
  );
}

/** Code for Scala 3 alone gets `using`, unless the method has an `implicit` list, which must stay the last. */
export function takesUsing(family: readonly Method[]): boolean {
  return family.every(
    ({ definition, lists }) =>
      definition.file.scala.versions.every((version) => version === '3') && lists.at(-1)?.kind !== 'implicit',
  );
}

function namesFor({ definition }: Method, count: number): string[] {
  const isFree = (name: string): boolean =>
    !definition.file.text.slice(definition.start, definition.end).includes(name) ||
    tokensNamed(tokensOf(definition.file), name, definition).length === 0;
  for (let prefix = 'dummy'; ; prefix += 'Implicit') {
    const names = count === 1 ? [prefix] : Array.from({ length: count }, (_, index) => prefix + (index + 1));
    if (names.every(isFree)) return names;
  }
}

/** Adds parameters to a method's `implicit` list, or gives it one. `leading` go before those that it has. */
export function addImplicits(method: Method, leading: readonly string[], trailing: readonly string[]): Edit[] {
  const { file } = method.definition;
  const list: ParameterList | undefined = method.lists.at(-1);
  const [first] = list?.kind === 'implicit' ? list.parameters : [];
  if (!list || !first)
    return [
      insert(
        file,
        headerOf(method.definition).listsEnd,
        `${missingList(method)}(implicit ${[...leading, ...trailing].join(', ')})`,
      ),
    ];
  return [
    ...(leading.length > 0 ? [insert(file, first.start, `${leading.join(', ')}, `)] : []),
    ...(trailing.length > 0 ? [appendParameters(file, list, trailing)] : []),
  ];
}

/** A class without parameters has an empty list, which must be written once another follows it. */
function missingList({ origin, definition }: Method): string {
  return origin === 'primaryConstructor' && headerOf(definition).lists.length === 0 ? '()' : '';
}

interface Style {
  readonly withDefault: boolean;
  readonly family: readonly Method[];
  /** Parameters that take the place of context bounds. */
  readonly evidence: readonly string[];
}

export function addDummies(
  project: Project,
  method: Method,
  dummies: Dummies,
  { withDefault, family, evidence }: Style,
): Edit[] {
  const { definition } = method;
  const { file } = definition;
  const view = project.mainViewOf(file);
  const position = inHeaderOf(definition);
  const types = typesOf(view, position, dummies);
  const defaults = withDefault ? dummyArguments(view, position, dummies).map((value) => ` = ${value}`) : [];
  const isUsing = takesUsing(family);
  // Only 2.12 takes an `=:=` that is never used for a mistake, and the later versions a `@nowarn` that is never needed.
  const silencer =
    file.scala.versions.join() === '2.12' && dummies.count > dummies.plain
      ? importStandard(view, position, 'scala.annotation.nowarn')
      : undefined;
  const named = namesFor(method, dummies.count).map(
    (name, index) =>
      `${silencer && index >= dummies.plain ? `@${silencer.spelling} ` : ''}${name}: ${types[index]}${defaults[index] ?? ''}`,
  );
  if (!isUsing) return [...(silencer?.edits ?? []), ...addImplicits(method, evidence, named)];
  return [
    insert(
      file,
      headerOf(definition).listsEnd,
      `${missingList(method)}(using ${(withDefault ? named : types).join(', ')})`,
    ),
  ];
}
