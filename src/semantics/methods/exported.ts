// The forwarders that `export` adds to a scope (Scala 3 reference, "Export Clauses").
import { NONE, distinct, getOrCreate } from '../../model/collections';
import type { ImportClause } from '../../model/header';
import { CONSTRUCTOR, type Method, isAbstract } from '../../model/method';
import { type Definition, Modifier, has, isTemplate } from '../../model/outline';
import type { Type } from '../../model/types';
import { declarationsOf } from '../names/declarations';
import { clausesOf, qualifierOf } from '../names/imports';
import { isRootClass } from '../names/members';
import { typeOfTerm } from '../names/terms';
import { type View, perView } from '../project';
import { ancestorsOf, classesOf, derivesFrom } from '../types/hierarchy';
import { alternativesOf, methodsOf } from './alternatives';
import { withLists } from './declared';
import { methodNamesOf } from './sources';

interface Exporting {
  readonly definition: Definition;
  readonly clause: ImportClause;
  readonly site: Type;
  readonly source: Definition;
}

export const hasExports = ({ children, file }: Definition): boolean =>
  file.language === 'scala' && children.some(({ kind }) => kind === 'export');

/** The clauses that export from a value of one known class. */
const exportingsOf = perView((view, owner: Definition): readonly Exporting[] =>
  declarationsOf(owner).exports.flatMap((definition) =>
    clausesOf(definition).flatMap((clause) => {
      const qualifier = qualifierOf(view, definition, clause);
      const site = qualifier && typeOfTerm(view, qualifier);
      const [source, second] = site ? classesOf(view, site) : [];
      return site && source && !second && source !== owner ? { definition, clause, site, source } : [];
    }),
  ),
);

/** The names that a scope's exports may give to methods. */
export function exportedNames(view: View, owner: Definition): string[] {
  if (view.version !== '3') return [];
  const names = exportingsOf(view, owner).flatMap(({ clause, source }) => [
    ...clause.selectors.map(({ alias }) => alias),
    ...(clause.wildcard ? ancestorsOf(view, source).classes : [])
      .filter((each) => !isRootClass(each))
      .flatMap((each) => [...methodNamesOf(each)]),
  ]);
  return distinct(names).filter((name) => name !== '_' && name !== CONSTRUCTOR);
}

function originalNames({ selectors, wildcard }: ImportClause, name: string): string[] {
  const selected = selectors.filter(({ alias }) => alias === name).map((selector) => selector.name);
  const isTaken = selectors.some((selector) => selector.name === name || selector.alias === name);
  return wildcard && !isTaken ? [name] : selected;
}

/** Neither a member of a class that the scope extends is exported, nor one that overrides a concrete member of such a class. */
function forwardersOf(view: View, owner: Definition, exporting: Exporting, name: string): Method[] {
  const { definition, clause, site, source } = exporting;
  const isInherited = (method: Method): boolean =>
    isRootClass(method.owner) || (isTemplate(owner) && derivesFrom(view, owner, method.owner));
  return originalNames(clause, name)
    .flatMap((original) => alternativesOf(view, source, original))
    .filter(({ method }) => method.origin === 'def' && !has(method, Modifier.Private | Modifier.Protected))
    .filter((each) => !methodsOf(each).some((method) => isInherited(method) && !isAbstract(method)))
    .filter(({ method }) => !isInherited(method))
    .map(({ method }) =>
      withLists(
        {
          ...method,
          name,
          owner,
          origin: 'export',
          modifiers: (method.modifiers & ~Modifier.Override) | Modifier.Final,
          exported: { clause: definition, site },
        },
        method.lists,
      ),
    );
}

const forwardersIn = perView((_, _owner: Definition) => new Map<string, readonly Method[]>());

export function exportedMethods(view: View, owner: Definition, name: string): readonly Method[] {
  if (view.version !== '3' || name === CONSTRUCTOR || !hasExports(owner)) return NONE;
  const known = forwardersIn(view, owner);
  return getOrCreate(known, name, () => {
    // Exports may lead in a circle.
    known.set(name, NONE);
    return exportingsOf(view, owner).flatMap((exporting) => forwardersOf(view, owner, exporting, name));
  });
}
