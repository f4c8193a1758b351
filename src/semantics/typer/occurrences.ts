// What each occurrence of a name inside a method refers to.
import type { Definition } from '../../model/outline';
import { type Span, covers } from '../../model/source';
import { nameAt } from '../../syntax/bodies/code';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { Token } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import type { Binding } from '../names/binding';
import type { View } from '../project';
import { meaningOfName } from './references';

/** A name that is declared inside the method, or is one of its parameters. */
export interface Local {
  /** Where its declaration spells it. */
  readonly declaredAt: number;
  readonly scope: Span;
  /** The definition that it is, or is a parameter of. */
  readonly definition?: Definition;
}

export interface Occurrence {
  readonly token: number;
  readonly offset: number;
  /** Nothing for a name from outside the method. */
  readonly local: Local | undefined;
}

/** What a name would mean at an offset: a local of the method, or else whatever is known to declare it. */
export function meaningWithin(
  view: View,
  method: Definition,
  name: string,
  offset: number,
): Local | Binding | undefined {
  const { file } = method;
  const binding = meaningOfName(view, file, name, offset);
  if (binding && 'holder' in binding)
    return covers(method, binding.name.start) ? { declaredAt: binding.name.start, scope: binding.extent } : undefined;
  if (binding?.kind !== 'parameter' && binding?.kind !== 'definition') return binding;
  const definition = binding.kind === 'parameter' ? binding.owner : binding.definition;
  if (definition.file !== file || !covers(method, definition.nameStart)) return binding;
  if (binding.kind === 'parameter')
    return { declaredAt: binding.parameter.nameSpan.start, scope: definition, definition };
  const isSibling = definition.parent && !covers(method, definition.parent.start);
  return isSibling ? binding : { declaredAt: definition.nameStart, scope: definition.parent ?? method, definition };
}

export function isLocal(meaning: Local | Binding | undefined): meaning is Local {
  return meaning !== undefined && 'declaredAt' in meaning;
}

/** Whether a name that is spelt at a token is looked up as a value: in code, or at the start of a path in a type or an import. */
function namesValue({ file }: Definition, token: number): boolean {
  const tokens = tokensOf(file);
  const use = nameAt(file, tokens.start(token));
  if (use) return use.kind === 'name';
  return (
    tokens.kind(token - 1) !== Token.Dot &&
    tokens.kind(token + 1) === Token.Dot &&
    tokens.kind(token + 2) !== Token.This
  );
}

/** The tokens in a method, its header included, that declare or use a value of this name. */
export function occurrencesOf(view: View, method: Definition, name: string): Occurrence[] {
  const tokens = tokensOf(method.file);
  const start = method.kind === 'extension' ? method.keywordStart : method.nameEnd;
  return tokensNamed(tokens, name, { start, end: method.end }).flatMap((token) => {
    const offset = tokens.start(token);
    const meaning = meaningWithin(view, method, name, offset);
    const local = isLocal(meaning) ? meaning : undefined;
    return local?.declaredAt === offset || namesValue(method, token) ? { token, offset, local } : [];
  });
}
