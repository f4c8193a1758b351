// Whether the skimmer and the parsers read a stub as it was meant.
import type { Declaration } from '../../src/libraries/declarations';
import type { Header, Snippet, TypeParameter } from '../../src/model/header';
import type { Definition } from '../../src/model/outline';
import { membersOf } from '../../src/semantics/names/declarations';
import { headerOf } from '../../src/syntax/headers';
import { parseType } from '../../src/syntax/trees/types';

/** What a stub writes for a type that has no model. */
const LEFT_OUT = /^\(`[^`]*` match \{\}\)$/;

/** One line for each declaration that the outline of its stub has lost or garbled. */
export function stubFaults(declarations: readonly Declaration[], scope: Definition): string[] {
  const members = membersOf(scope);
  const describe = (all: readonly { kind: string; name: string }[]): string[] =>
    all.map(({ kind, name }) => `${kind} ${name}`);
  const [wanted, found] = [describe(declarations), describe(members)];
  const first = [...wanted, ''].findIndex((each, index) => each !== (found[index] ?? ''));
  if (first >= 0) return [`\`${wanted[first] ?? 'nothing'}\` is read as \`${found[first] ?? 'nothing'}\``];
  return members.flatMap((member, index) => {
    const declaration = declarations[index];
    const clause = member.parent?.kind === 'extension' ? [member.parent] : [];
    const faults = [...clause, member].flatMap((each) => headerFaults(headerOf(each)));
    if (declaration) faults.push(...shapeFaults(declaration, member));
    const inner = declaration && 'members' in declaration ? stubFaults(declaration.members, member) : [];
    return [...faults, ...inner].map((fault) => `${member.name}: ${fault}`);
  });
}

function shapeFaults(declaration: Declaration, definition: Definition): string[] {
  if ('members' in declaration) {
    const self = definition.self && definition.file.text.slice(definition.self.start, definition.self.end);
    if (!declaration.self) return [];
    return self === undefined ? ['its self type is lost'] : typeFaults(self.slice(self.indexOf(':') + 1).trim());
  }
  if (declaration.kind !== 'def') return [];
  const names = ({ lists }: { lists: readonly { parameters: readonly { name: string }[] }[] }): string =>
    lists.map(({ parameters }) => `(${parameters.map(({ name }) => name).join()})`).join('');
  const [wanted, found] = [names(declaration), names(headerOf(definition))];
  return wanted === found ? [] : [`\`${wanted}\` is read as \`${found}\``];
}

function headerFaults(header: Header): string[] {
  if (header.problem) return [header.problem];
  const boundsOf = ({ lower, upper, parameters }: TypeParameter): (Snippet | undefined)[] => [
    lower,
    upper,
    ...parameters.flatMap(boundsOf),
  ];
  return [
    header.result,
    header.lower,
    header.upper,
    ...header.typeParameters.flatMap(boundsOf),
    ...header.parents.map(({ type }) => type),
    ...header.lists.flatMap(({ parameters }) => parameters.map(({ type }) => type)),
  ].flatMap((type) => (type ? typeFaults(type.text) : []));
}

function typeFaults(text: string): string[] {
  return LEFT_OUT.test(text) || isUnderstood(parseType(text)) ? [] : [`the type \`${text}\` is not understood`];
}

function isUnderstood(syntax: unknown): boolean {
  if (typeof syntax !== 'object' || syntax === null) return true;
  return !('kind' in syntax && syntax.kind === 'other') && Object.values(syntax).every(isUnderstood);
}
