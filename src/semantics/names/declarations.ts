import { NONE, addTo, trimmed } from '../../model/collections';
import { type Definition, Modifier, has, perDefinition } from '../../model/outline';

export type Namespace = 'types' | 'terms';

/** What one scope declares itself, by name. */
export interface Declarations {
  readonly types: ReadonlyMap<string, readonly Definition[]>;
  readonly terms: ReadonlyMap<string, readonly Definition[]>;
  readonly imports: readonly Definition[];
  readonly exports: readonly Definition[];
}

const NOTHING: ReadonlyMap<string, readonly Definition[]> = new Map();

const isExtension = ({ kind }: Definition): boolean => kind === 'extension';

/** The children of a scope, with extension methods in place of their clauses. */
export function membersOf(scope: Definition): readonly Definition[] {
  const { children } = scope;
  return children.some(isExtension)
    ? children.flatMap((child) => (isExtension(child) ? child.children : child))
    : children;
}

export function isType({ kind }: Definition): boolean {
  return kind === 'class' || kind === 'trait' || kind === 'type' || kind === 'enum' || kind === 'enumCase';
}

/** A case class, an enum and an implicit class are terms too: each stands for what the compiler generates under its name. */
export function isTerm(definition: Definition): boolean {
  const { kind } = definition;
  if (kind === 'class') return has(definition, Modifier.Case | Modifier.Implicit);
  return kind !== 'trait' && kind !== 'type' && kind !== 'package' && kind !== 'packageObject';
}

/** Most scopes are only ever asked for types, and have none. */
class ScopeDeclarations implements Declarations {
  readonly imports: readonly Definition[];
  readonly exports: readonly Definition[];
  readonly types: ReadonlyMap<string, readonly Definition[]>;
  private termsByName: ReadonlyMap<string, readonly Definition[]> | undefined = undefined;

  constructor(private readonly members: readonly Definition[]) {
    this.imports = ofKind(members, 'import');
    this.exports = ofKind(members, 'export');
    this.types = byName(members, isType);
  }

  get terms(): ReadonlyMap<string, readonly Definition[]> {
    return (this.termsByName ??= byName(this.members, isTerm));
  }
}

function ofKind(members: readonly Definition[], kind: Definition['kind']): readonly Definition[] {
  let found: Definition[] | undefined;
  for (const member of members) if (member.kind === kind) (found ??= []).push(member);
  return found ? trimmed(found) : NONE;
}

function byName(members: readonly Definition[], test: (member: Definition) => boolean): Declarations['types'] {
  let found: Map<string, Definition[]> | undefined;
  for (const member of members)
    if (member.name !== '' && test(member)) addTo((found ??= new Map()), member.name, member);
  return found ?? NOTHING;
}

const EMPTY = new ScopeDeclarations(NONE);

const collect = perDefinition((scope: Definition): Declarations => new ScopeDeclarations(membersOf(scope)));

export function declarationsOf(scope: Definition): Declarations {
  return scope.children.length === 0 ? EMPTY : collect(scope);
}

export function declaredUnder(scope: Definition, name: string, namespace: Namespace): readonly Definition[] {
  const declarations = declarationsOf(scope);
  return (namespace === 'types' ? declarations.types : declarations.terms).get(name) ?? NONE;
}

/** Of the definitions that share a term's name, a written object comes before the class that would generate one. */
export function preferredTerm(terms: readonly Definition[]): Definition | undefined {
  return terms.length > 1 ? (terms.find((term) => !isType(term)) ?? terms[0]) : terms[0];
}

/** The object beside a class, trait or enum. */
export function companionObjectOf(type: Definition): Definition | undefined {
  return (
    type.parent &&
    declarationsOf(type.parent)
      .terms.get(type.name)
      ?.find((term) => term.kind === 'object')
  );
}

/** Among more siblings, an index is cheaper than a search. */
const FEW_SIBLINGS = 50;

/** The class, trait or enum of a name that stands beside a definition. */
export function classBeside({ parent }: Definition, name: string): Definition | undefined {
  if (!parent) return undefined;
  const siblings = parent.children.length <= FEW_SIBLINGS ? parent.children : declarationsOf(parent).types.get(name);
  for (const sibling of siblings ?? NONE)
    if (sibling.kind !== 'type' && isType(sibling) && sibling.name === name) return sibling;
  return undefined;
}

export function companionClassOf(object: Definition): Definition | undefined {
  return object.kind === 'object' ? classBeside(object, object.name) : undefined;
}
