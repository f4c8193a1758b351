// Picks the few names of a scope that may stand for more than one signature. It sees every member of a project,
// so it reads no header and keeps nothing.
import { memoized } from '../../model/collections';
import { type Definition, Modifier, has, isTemplate } from '../../model/outline';
import { forEachMethodSource, methodNamesOf, methodTableOf } from '../methods/sources';
import { type View, perView } from '../project';
import { type Heritage, declarersOf } from './heritage';

/** One map serves all scopes: a name repeats in a scope if that scope was the last to have it. */
const lastOwners = perView((_view, _none: null) => new Map<string, Definition>());

const contestedAmongParents = memoized((heritage: Heritage) =>
  heritage.mixedNames.filter((name) => !isOneSignature(undefined, declarersOf(heritage, name), name)),
);

/** The scope's own names in source order, then those that it only inherits. */
export function contestedNames(view: View, owner: Definition, heritage: Heritage): readonly string[] {
  const lastOwnerOf = lastOwners(view, null);
  const isClass = owner.kind === 'class' || owner.kind === 'trait';
  const signature = isClass ? owner.file.text.slice(owner.nameEnd, owner.headerEnd) : '';
  const hasParameters = signature.includes(':');
  let contested: Set<string> | undefined;
  forEachMethodSource(owner, (name, _origin, definition) => {
    if (
      lastOwnerOf.get(name) === owner ||
      (hasParameters && mayHaveParameter(signature, name)) ||
      !isOneSignature(definition, declarersOf(heritage, name), name)
    )
      (contested ??= new Set()).add(name);
    lastOwnerOf.set(name, owner);
  });
  const mixed = heritage.mixedNames.length > 0 ? contestedAmongParents(heritage) : heritage.mixedNames;
  const inherited = mixed.filter((name) => lastOwnerOf.get(name) !== owner);
  return contested ? [...methodNamesOf(owner)].filter((name) => contested?.has(name)).concat(inherited) : inherited;
}

/** Whether a class's header may declare the parameter that a getter or a setter of this name would be for. */
function mayHaveParameter(signature: string, accessor: string): boolean {
  const name = accessor.endsWith('_=') ? accessor.slice(0, -2) : accessor;
  for (let at = signature.indexOf(name); at >= 0; at = signature.indexOf(name, at + 1))
    if (!/\w/.test(signature.charAt(at - 1)) && /[\s:`/]/.test(signature.charAt(at + name.length))) return true;
  return false;
}

/** The text of a method's type parameters and parameter lists. `f()` counts as `f`. */
function clausesOf({ file: { text }, nameEnd, headerEnd }: Definition): string {
  let depth = 0;
  let end = nameEnd;
  for (; end < headerEnd && (depth > 0 || text[end] !== ':'); end++) {
    if (text[end] === '(' || text[end] === '[') depth++;
    else if (text[end] === ')' || text[end] === ']') depth--;
  }
  return end - nameEnd <= 2 ? '' : text.slice(nameEnd, end);
}

/** Whether a name stands for one method, or for overrides that repeat it to the letter, as most namesakes do. */
function isOneSignature(own: Definition | undefined, declarers: readonly Definition[], name: string): boolean {
  if (declarers.length === 0) return true;
  const definitions = own ? [own] : [];
  for (const declarer of declarers) {
    const sources = methodTableOf(declarer).get(name);
    if (!sources?.[0] || sources.length > 1) return false;
    definitions.push(sources[0].definition);
  }
  let shared: string | undefined;
  let freshBodies = 0;
  for (const definition of definitions) {
    const clauses = clausesOf(definition);
    if (clauses !== (shared ??= clauses) || isTemplate(definition) || definition.parent?.kind === 'extension')
      return false;
    if (definition.bodyStart >= 0 && !has(definition, Modifier.Override)) freshBodies++;
  }
  // Two bodies without `override` may be overloads whose types are only spelt alike.
  return !shared || freshBodies < 2;
}
