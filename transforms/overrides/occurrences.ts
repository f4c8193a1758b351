// What each occurrence of a name inside a method refers to.
import { locate } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import { type Definition, definitionAt, isTemplate } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { showPlace } from '../../src/model/wording';
import { referenceToName } from '../../src/semantics/calls/callees';
import { positionAt } from '../../src/semantics/calls/inference';
import type { Binding } from '../../src/semantics/names/binding';
import { lookUp } from '../../src/semantics/names/scopes';
import type { View } from '../../src/semantics/project';
import { enclosingBracket, tokensNamed } from '../../src/syntax/bodies/mentions';
import { namesType, standsAlone } from '../../src/syntax/bodies/term-names';
import { headerOf } from '../../src/syntax/headers';
import { Token } from '../../src/syntax/tokens';
import { binderAt, tokensOf } from '../../src/syntax/tokens/file-tokens';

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

export const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** A parameter is in scope in the later lists, the result and the body. In its own list, only types see it. */
function isOutOfScope({ parameter, owner }: Binding & { kind: 'parameter' }, offset: number): boolean {
  const list = headerOf(owner).lists.find(({ parameters }) => parameters.includes(parameter));
  if (!list || offset === parameter.nameSpan.start || offset >= list.end) return false;
  return offset < list.start || !list.parameters.some(({ type }) => covers(type, offset));
}

/** What a name would mean at an offset: a local of the method, or else whatever is known to declare it. */
export function meaningAt(view: View, method: Definition, name: string, offset: number): Local | Binding | undefined {
  const { file } = method;
  const binder = binderAt(file, name, offset);
  const reference = referenceToName(view, file, name, offset);
  if (binder && (binder.nameSpan.start === offset || (reference && 'type' in reference)))
    return covers(method, binder.nameSpan.start)
      ? { declaredAt: binder.nameSpan.start, scope: binder.extent }
      : undefined;
  let binding = lookUp(view, name, 'terms', positionAt(file, offset));
  while (binding?.kind === 'parameter' && binding.owner.parent && covers(binding.owner, offset)) {
    if (binding.owner.file !== file || !isOutOfScope(binding, offset)) break;
    binding = lookUp(view, name, 'terms', { scope: binding.owner.parent, offset });
  }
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

function isInWrittenType(definition: Definition, offset: number): boolean {
  if (definition.kind === 'type') return true;
  if (definition.kind === 'block' || offset >= definition.headerEnd) return false;
  const { lists, result } = headerOf(definition);
  const types = lists.flatMap(({ parameters }) => parameters.map(({ type }) => type));
  return [...types, result].some((type) => type && covers(type, offset));
}

function namesValue(view: View, method: Definition, token: number): boolean {
  const { file } = method;
  const tokens = tokensOf(file);
  const [name, offset] = [tokens.name(token), tokens.start(token)];
  const around = definitionAt(file, offset);
  if (around.kind === 'import' || around.kind === 'export')
    return tokens.kind(token - 1) !== Token.Dot && tokens.kind(token + 1) === Token.Dot;
  if (around.nameStart === offset && around.name === name)
    return around !== method && around.kind !== 'type' && (!isTemplate(around) || around.kind === 'object');
  if (!standsAlone(tokens, token)) return false;
  // The parameter of a dependent function type.
  if (tokens.kind(token + 1) === Token.Colon && isInWrittenType(around, offset)) return false;
  const mayBeType =
    tokens.kind(enclosingBracket(tokens, token)) === Token.OpenBracket ||
    /^\p{Lu}/u.test(name) ||
    lookUp(view, name, 'types', positionAt(file, offset)) !== undefined;
  if (!mayBeType) return true;
  const isType =
    isInWrittenType(around, offset) && tokens.kind(token + 1) !== Token.Dot ? 'yes' : namesType(tokens, token);
  if (isType === 'maybe')
    throw new Decline(`\`${name}\` at ${showPlace(locate(file, tokens.span(token)))} could be a type or a value`);
  return isType === 'no';
}

/** The tokens in a method, its header included, that declare or use a value of this name. */
export function occurrencesOf(view: View, method: Definition, name: string): Occurrence[] {
  const tokens = tokensOf(method.file);
  const start = method.kind === 'extension' ? method.keywordStart : method.nameEnd;
  return tokensNamed(tokens, name, { start, end: method.end }).flatMap((token) => {
    const offset = tokens.start(token);
    const meaning = meaningAt(view, method, name, offset);
    const local = isLocal(meaning) ? meaning : undefined;
    return local?.declaredAt === offset || namesValue(view, method, token) ? { token, offset, local } : [];
  });
}
