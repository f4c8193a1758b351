// The types of dummy parameters, and the values that fill them.
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { type Definition } from '../../src/model/outline';
import type { Type } from '../../src/model/types';
import {
  type Position,
  type View,
  erase,
  erasedParameters,
  erasureKey,
  headerOf,
  inHeaderOf,
  resolveType,
  sameType,
  standardType,
} from '../../src/semantics';
import { spellStandard } from '../support/imports';

/** So many `DummyImplicit`, then so many witnesses such as `Unit =:= Unit`, which differ and so are never ambiguous. */
export interface Dummies {
  readonly plain: number;
  readonly witnesses: number;
}

export interface SpeltDummy {
  readonly type: string;
  /** What a call passes by hand, and a default too. */
  readonly value: string;
}

const WITNESSED = ['Unit', 'Boolean', 'Char', 'Byte', 'Short', 'Float', 'Double', 'Long'];
export const MAX_DUMMIES = WITNESSED.length;

const pathOf = (view: View, name: string): string =>
  view.version === '2.12' ? `scala.Predef.${name}` : `scala.${name}`;

/** The erasure that a method would have with these dummies, on each version. */
export function erasuresWith(views: readonly View[], method: Method, { plain, witnesses }: Dummies): string[] {
  const names = [...Array<string>(plain).fill('DummyImplicit'), ...Array<string>(witnesses).fill('=:=')];
  return views.map((view) => {
    const dummies = names.map((name) => erase(view, standardType(view, pathOf(view, name))));
    return `${view.version} ${erasureKey([...erasedParameters(view, method), ...dummies])}`;
  });
}

/** How many `DummyImplicit` parameters some methods, classes or extensions declare. */
export function dummyCount(view: View, definitions: readonly Definition[]): number {
  const dummy = standardType(view, pathOf(view, 'DummyImplicit'));
  const typesIn = (definition: Definition): Type[] =>
    headerOf(definition).lists.flatMap(({ parameters }) =>
      parameters.map(({ type }) => resolveType(view, type.text, inHeaderOf(definition))),
    );
  return definitions.flatMap(typesIn).filter((type) => sameType(view, type, dummy) === 'yes').length;
}

export const hasDummy = (view: View, { definition, extension }: Method): boolean =>
  dummyCount(view, [definition, extension ?? definition]) > 0;

export function spellDummies(view: View, position: Position, { plain, witnesses }: Dummies): SpeltDummy[] {
  const type = spellStandard(view, position, pathOf(view, 'DummyImplicit'));
  const { versions } = position.scope.file.scala;
  if (type !== 'DummyImplicit' && versions.length > 1 && versions.includes('2.12'))
    throw new Decline('the name `DummyImplicit` is taken, and Scala 2.12 has another path to it than later versions');
  return [
    ...Array<SpeltDummy>(plain).fill({ type, value: `${type}.dummyImplicit` }),
    ...WITNESSED.slice(0, witnesses).map((name) => ({
      type: `${name} =:= ${name}`,
      value: `implicitly[${name} =:= ${name}]`,
    })),
  ];
}
