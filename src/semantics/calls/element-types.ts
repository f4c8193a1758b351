// The type of what a collection hands to a generator or a lambda that has no written type.
import type { Binder } from '../../model/mention';
import type { SourceFile } from '../../model/outline';
import type { Span } from '../../model/source';
import type { Type } from '../../model/types';
import { enclosingBracket, readMention } from '../../syntax/bodies/mentions';
import { Token, isName, isOpening } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { alternativesOf } from '../methods/alternatives';
import { parameterType } from '../methods/signatures';
import type { View } from '../project';
import { functionParts, literalType, standardNameOf } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { classesOf } from '../types/hierarchy';
import { typeOfSpan } from './inference';

/** On the standard collections and `Option`, each takes a function of one element. */
const TRAVERSALS = new Set(['foreach', 'map', 'flatMap', 'filter', 'filterNot', 'exists', 'forall', 'find', 'count']);

function elementTypeOf(view: View, file: SourceFile, collection: Span): Type | undefined {
  const site = typeOfSpan(view, file, collection);
  const [template] = site ? classesOf(view, site) : [];
  if (!site || template?.file.language !== 'standard') return undefined;
  if (standardNameOf(template) === 'java.lang.String') return literalType(view, 'Char');
  if (standardNameOf(template) === 'scala.Array') return known(baseTypeOf(view, site, template)?.args[0]);
  const [foreach, ...others] = alternativesOf(view, template, 'foreach');
  const parameter = others.length === 0 ? foreach?.method.parameters[0] : undefined;
  return (
    foreach && parameter && known(functionParts(parameterType(view, foreach.method, parameter, site))?.parameters[0])
  );
}

const known = (type: Type | undefined): Type | undefined => (type?.kind === 'class' ? type : undefined);

/** The type of the `x` or `_` at an offset that opens the argument of `xs.map(x => ...)` or `xs.map(_.name)`. */
export function typeOfElementAt(view: View, file: SourceFile, offset: number): Type | undefined {
  const tokens = tokensOf(file);
  const open = tokens.indexAt(offset) - 1;
  if (!isOpening(tokens.kind(open)) || !isName(tokens.kind(open - 1)) || !TRAVERSALS.has(tokens.name(open - 1)))
    return undefined;
  const receiver = readMention(tokens, open - 1)?.receiver;
  return receiver && elementTypeOf(view, file, receiver);
}

export function inferredTypeOfBinder(view: View, file: SourceFile, { nameSpan, extent }: Binder): Type | undefined {
  const tokens = tokensOf(file);
  const name = tokens.indexAt(nameSpan.start);
  if (tokens.kind(name + 1) === Token.Arrow) return typeOfElementAt(view, file, nameSpan.start);
  const previous = tokens.kind(name - 1);
  const isWholePattern =
    tokens.startsLine(name) ||
    [Token.For, Token.Semicolon].includes(previous) ||
    name - 1 === enclosingBracket(tokens, name);
  if (tokens.kind(name + 1) !== Token.LeftArrow || !isWholePattern) return undefined;
  const end = tokens.indexAt(extent.start);
  return elementTypeOf(view, file, tokens.span(name + 2, tokens.kind(end - 1) === Token.Semicolon ? end - 1 : end));
}
