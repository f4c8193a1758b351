// Picks the few names of a scope that may stand for more than one signature. It sees every member of a project,
// so it reads few headers and keeps little.
import { getOrCreate, memoized } from '../../model/collections';
import { type Definition, Modifier, has, isPrivate, isStandard, perDefinition } from '../../model/outline';
import { mayDeclareInHeader } from '../../syntax/headers';
import { forEachMethodSource } from '../methods/sources';
import { type View } from '../project';
import { type Heritage, declarersOf } from './heritage';
import { accessorNamesOf, memberTableOf } from './member-names';
import { type Spelling, meansOneSignature, spellingOf } from './spelling';
import { viewsFor } from './versions';

/** The answer depends on the versions of the heir, which nearly all heirs of the same parents share. */
const contestedByViews = memoized((_heritage: Heritage) => new Map<readonly View[], readonly string[]>());

function contestedAmongParents(views: readonly View[], heritage: Heritage): readonly string[] {
  return getOrCreate(contestedByViews(heritage), views, () =>
    heritage.mixedNames.filter((name) => !isOneSignature(views, undefined, declarersOf(heritage, name), name)),
  );
}

/** In no particular order. */
export function contestedNames(view: View, owner: Definition, heritage: Heritage): ReadonlySet<string> | undefined {
  const own = new Set<string>();
  const views = viewsFor(view.project, owner.file);
  const isClass = owner.kind === 'class' || owner.kind === 'trait';
  const signature = isClass ? owner.file.text.slice(owner.nameEnd, owner.headerEnd) : '';
  const hasParameters = signature.includes(':');
  let accessors: readonly string[] | undefined;
  const isAccessor = (name: string): boolean =>
    hasParameters && mayHaveParameter(signature, name) && (accessors ??= accessorNamesOf(owner)).includes(name);
  let contested: Set<string> | undefined;
  forEachMethodSource(owner, (name, _origin, definition) => {
    if (own.has(name) || isAccessor(name) || !isOneSignature(views, definition, declarersOf(heritage, name), name))
      (contested ??= new Set()).add(name);
    own.add(name);
  });
  const addIfShared = (name: string): void => {
    if (own.has(name) || declarersOf(heritage, name).length > 0) (contested ??= new Set()).add(name);
  };
  if (hasParameters && mayDeclareInHeader(owner, 'var')) accessorNamesOf(owner).forEach(addIfShared);
  if (hasParameters)
    for (const ancestor of heritage.ancestors)
      for (const name of genericNullaryNamesOf(ancestor)) if (isAccessor(name)) addIfShared(name);
  if (heritage.mixedNames.length > 0)
    for (const name of contestedAmongParents(views, heritage)) if (!own.has(name)) (contested ??= new Set()).add(name);
  return contested;
}

/** Whether a class's header may declare a parameter of this name. */
function mayHaveParameter(signature: string, name: string): boolean {
  for (let at = signature.indexOf(name); at >= 0; at = signature.indexOf(name, at + 1))
    if (/[\s:`/]/.test(signature.charAt(at + name.length))) return true;
  return false;
}

/** A getter overrides an inherited method without parameters, unless that has type parameters: then the two can clash. */
const genericNullaryNamesOf = perDefinition(({ children, file }: Definition): string[] =>
  children
    .filter((member) => member.kind === 'def' && file.text[member.nameEnd] !== '(' && isGenericNullary(member))
    .map(({ name }) => name),
);

function isGenericNullary(member: Definition): boolean {
  if (member.file.language === 'java') return false;
  const { types, parameters } = spellingOf(member);
  return types !== '' && parameters === '';
}

/** Whether a name stands for one method, or for overrides that repeat it to the letter, as most namesakes do. */
function isOneSignature(
  views: readonly View[],
  own: Definition | undefined,
  declarers: readonly Definition[],
  name: string,
): boolean {
  if (declarers.length === 0) return true;
  if (own && isPrivate(own)) return false;
  const definitions = own ? [own] : [];
  for (const declarer of declarers) {
    const sources = memberTableOf(declarer).get(name);
    if (!sources?.[0] || sources.length > 1) return false;
    definitions.push(sources[0].definition);
  }
  let shared: Spelling | undefined;
  let hasDefaults = false;
  for (const definition of definitions) {
    const { kind, parent, file } = definition;
    const isPlain = kind === 'def' || kind === 'val';
    if (!isPlain || parent?.kind === 'extension' || file.language === 'java') return false;
    const spelling = spellingOf(definition);
    shared ??= spelling;
    if (spelling.types !== shared.types) return false;
    // The names of the standard library's parameters bind nobody.
    if (spelling.parameters !== shared.parameters && !isStandard(file)) return false;
    hasDefaults ||= has(definition, Modifier.Defaults);
  }
  if (!shared?.types) return true;
  // A body without `override` beside another body may be an overload, for two libraries' types of one name.
  const bodies = definitions.filter(({ bodyStart }) => bodyStart >= 0);
  const isOverridden = own !== undefined && has(own, Modifier.Override);
  if (!isOverridden && bodies.length > 1 && !bodies.every((each) => has(each, Modifier.Override))) return false;
  return meansOneSignature(views, shared, definitions, !hasDefaults && shared.hasOneList);
}
