// Whether an expression is typed with nothing expected of it. Only the places where that is certain are known here.
import type { Mention } from '../../model/mention';
import { type Method, explicitLists } from '../../model/method';
import {
  type Definition,
  Modifier,
  type SourceFile,
  definitionAt,
  has,
  isPrivate,
  isTemplate,
  outwardsFrom,
  ownerOf,
} from '../../model/outline';
import type { Span } from '../../model/source';
import type { Expression } from '../../model/syntax';
import type { Type } from '../../model/types';
import { enclosingBracket, readMention } from '../../syntax/bodies/mentions';
import { isInfixOperator, operandStart } from '../../syntax/bodies/operands';
import { headerOf } from '../../syntax/headers';
import { precedenceOf, isRightAssociative } from '../../syntax/operators';
import { Token, type Tokens, endsOperand, isName } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { parseExpression } from '../../syntax/trees/expressions';
import { matchArguments, valueTypeOf, shapesOf } from '../calls/applicability';
import { parameterType } from '../methods/signatures';
import { memberOfType } from '../names/members';
import { thisTypeOf } from '../names/terms';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { ancestorsOf } from '../types/hierarchy';
import { type Lifted, calleeOfMention } from './use';

/** The way out from an expression to a place that expects nothing, as far as tokens show it. */
export interface Surroundings {
  /** The calls that it is an argument of. They must pass no type down. */
  readonly calls: readonly { readonly mention: Mention; readonly argument: number }[];
  /** The `val` or `def` without a written type that it may be the result of. Absent where it is a receiver. */
  readonly result?: { readonly definition: Definition; readonly span: Span };
}

const followsOperand = (tokens: Tokens, at: number): boolean =>
  !tokens.startsLine(at) && endsOperand(tokens.kind(at - 1)) && tokens.kind(at - 1) !== Token.Then;

function isReceiver(tokens: Tokens, from: number, to: number): boolean {
  const next = tokens.kind(to);
  if (next === Token.Dot || (next === Token.OpenParen && !tokens.startsLine(to))) return true;
  const isLeftOperand = isName(next) && !tokens.startsLine(to) && !isRightAssociative(tokens.name(to));
  const isAssignment = isLeftOperand && precedenceOf(tokens.name(to)) === 0;
  return isLeftOperand && !isAssignment && !followsOperand(tokens, from) && tokens.kind(from - 1) !== Token.Operator;
}

function resultOf(file: SourceFile, span: Span): Surroundings | undefined {
  const definition = [...outwardsFrom(definitionAt(file, span.start))].find(({ kind }) => kind !== 'block');
  if (!definition || !['val', 'var', 'def'].includes(definition.kind)) return undefined;
  if (span.start < definition.bodyStart || has(definition, Modifier.Pattern | Modifier.Override)) return undefined;
  const { result, problem } = headerOf(definition);
  return result || problem ? undefined : { calls: [], result: { definition, span } };
}

/** `isLambda` is for `f(_, 3)`, which takes in whatever follows it without brackets between. */
function surroundings(file: SourceFile, from: number, to: number, isLambda: boolean): Surroundings | undefined {
  const tokens = tokensOf(file);
  const [previous, next] = [tokens.kind(from - 1), tokens.kind(to)];
  if (isReceiver(tokens, from, to)) return isLambda ? undefined : { calls: [] };
  if (!isLambda && tokens.isOperator(from - 1, '->') && isInfixOperator(tokens, from - 1))
    return surroundings(file, operandStart(tokens, from - 2), to, false);
  const isItem =
    (previous === Token.OpenParen || previous === Token.Comma) && (next === Token.CloseParen || next === Token.Comma);
  if (!isItem) return resultOf(file, tokens.span(from, to));
  const open = enclosingBracket(tokens, from);
  if (!followsOperand(tokens, open) || tokens.isOperator(open - 1, '->'))
    return surroundings(file, open, tokens.after(open), false);
  const mention = isName(tokens.kind(open - 1)) ? readMention(tokens, open - 1) : undefined;
  if (!mention || mention.infix || mention.lists.length !== 1 || mention.role !== 'term') return undefined;
  // Working out the type of a receiver is costly, and a member of a value nearly always expects something.
  if (
    mention.receiver &&
    !/^(?:\w+\.)*(?:\p{Lu}\w*|scala|this)$/u.test(file.text.slice(mention.receiver.start, mention.receiver.end))
  )
    return undefined;
  const outer = surroundings(file, tokens.indexAt(mention.start), tokens.after(open), false);
  const argument = tokens.items(open).findIndex(([start]) => start === from);
  return outer && { ...outer, calls: [{ mention, argument }, ...outer.calls] };
}

export function surroundingsOf({ file, mention }: Lifted): Surroundings | undefined {
  const tokens = tokensOf(file);
  const first = tokens.indexAt(mention.start);
  const from = tokens.kind(first - 1) === Token.New ? first - 1 : first;
  return surroundings(file, from, tokens.indexAt(mention.end), !mention.eta);
}

/** `Any`, a type parameter that the call has yet to infer, or a tuple of those. */
function saysNothing(type: Type, method: Method): boolean {
  if (type.kind === 'parameter') {
    const { upper, lower } = type.parameter;
    return method.typeParameters.includes(type.parameter) && !upper && !lower && type.args.length === 0;
  }
  if (type.kind !== 'class') return false;
  const name = standardNameOf(type);
  return name === 'scala.Any' || (/^scala\.Tuple\d/.test(name) && type.args.every((arg) => saysNothing(arg, method)));
}

function passesNothingDown(view: View, lifted: Lifted, { mention, argument }: Surroundings['calls'][number]): boolean {
  const { file } = lifted;
  const args = mention.lists[0]?.args ?? [];
  const shapes = shapesOf(args);
  const fitting = (calleeOfMention(view, file, mention)?.methods ?? []).flatMap((method) => {
    const [list, ...later] = explicitLists(method);
    const parameters = list ? matchArguments(list, shapes) : [];
    return parameters ? { method, parameter: later.length === 0 ? parameters[argument] : undefined } : [];
  });
  const [only, ...others] = fitting;
  if (!only?.parameter || others.length > 0 || only.method.extension) return false;
  // Scala 3 takes the type of a placeholder from the arguments before it.
  const name = file.text.slice(lifted.mention.start, lifted.mention.name.end);
  const mayLearn = args.slice(0, argument).some(({ start }) => !file.text.startsWith(`${name}(`, start));
  if (view.version === '3' && !lifted.mention.eta && mayLearn) return false;
  return saysNothing(valueTypeOf(parameterType(view, only.method, only.parameter)), only.method);
}

function isResultOf({ file, bodyStart, bodyEnd }: Definition, span: Span): boolean {
  const yields = (expression: Expression): boolean =>
    expression.kind === 'branches'
      ? expression.results.some(yields)
      : span.start <= expression.start && expression.end <= span.end;
  if (bodyStart === span.start && bodyEnd === span.end) return true;
  return yields(parseExpression(file.text, { start: bodyStart, end: bodyEnd }));
}

/** What has to be guessed to say that no type is expected there; nothing if one is, or may well be. */
export function guessesForNoExpectedType(view: View, lifted: Lifted, around: Surroundings): string[] | undefined {
  if (!around.calls.every((call) => passesNothingDown(view, lifted, call))) return undefined;
  if (!around.result) return [];
  const { definition, span } = around.result;
  if (has(definition, Modifier.Procedure) || !isResultOf(definition, span)) return undefined;
  const owner = ownerOf(definition);
  if (!owner || !isTemplate(owner) || isPrivate(definition)) return [];
  // A member is expected to have the type of the one that it implements.
  const { parents, unknown } = ancestorsOf(view, owner);
  if (parents.some((parent) => memberOfType(view, thisTypeOf(parent), definition.name, 'terms'))) return undefined;
  return unknown.slice(0, 1).map((parent) => `that \`${definition.name}\` implements no member of \`${parent}\``);
}
