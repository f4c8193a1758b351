// Rules out, by names, the liftings of methods that are not overloaded, and those that are passed where a function is
// expected. Reading the code around each is costly.
import { CONSTRUCTOR, type Method } from '../../model/method';
import { type Lifting, Modifier, type SourceFile, has, isTemplate, outwardsFrom, ownerOf } from '../../model/outline';
import { enclosingBracket, tokensNamed } from '../../syntax/bodies/mentions';
import { Token, type Tokens, endsOperand } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { visibleMethods } from '../methods/alternatives';
import { caseClassApply } from '../methods/declared';
import { type Binding, positionAt } from '../names/binding';
import { companionObjectOf } from '../names/declarations';
import { lookUpPath } from '../names/scopes';
import type { Project, View } from '../project';
import { methodsOfType } from '../typer/references';

export function liftingSuspects(project: Project, file: SourceFile): readonly Lifting[] {
  return project.hasPrefilter ? file.liftings.filter((each) => isSuspect(project, file, each)) : file.liftings;
}

function isSuspect(project: Project, file: SourceFile, { nameStart }: Lifting): boolean {
  const tokens = tokensOf(file);
  const name = tokens.indexAt(nameStart);
  const first = startOfPath(tokens, name);
  // In `a + f(_)` and `_.f(_)`, the function is more than the call.
  const isOperand = tokens.kind(first - 1) === Token.Operator && !tokens.startsLine(first);
  const isOnPlaceholder = tokens.kind(first - 1) === Token.Dot && tokens.kind(first - 2) === Token.Underscore;
  if ((isOperand || isOnPlaceholder) && tokens.kind(name + 1) === Token.OpenParen) return false;
  const argument = argumentAround(tokens, first, name);
  return project.viewsOf(file).some((view) => {
    const takers = argument && methodsNamedAt(view, file, argument.callee);
    if (argument && takers?.every((method) => takesFunctionAt(method, argument.index))) return false;
    return methodsNamedAt(view, file, name)?.length !== 1;
  });
}

function startOfPath(tokens: Tokens, last: number): number {
  let first = last;
  while (tokens.kind(first - 1) === Token.Dot && tokens.kind(first - 2) === Token.Identifier) first -= 2;
  return first;
}

/** Where a lifting is a whole argument of a name, and no argument is named: the token of that name, and which it is. */
function argumentAround(tokens: Tokens, first: number, name: number): { callee: number; index: number } | undefined {
  const open = enclosingBracket(tokens, first);
  const isCall = tokens.kind(open) === Token.OpenParen && tokens.kind(open - 1) === Token.Identifier;
  const items = isCall && !tokens.startsLine(open) ? tokens.items(open) : [];
  const start = tokens.kind(first - 1) === Token.New ? first - 1 : first;
  const index = items.findIndex(([from, to]) => from === start && to === tokens.after(name + 1));
  const isPositional = items.every(([from]) => tokens.kind(from + 1) !== Token.Equals);
  return index >= 0 && isPositional ? { callee: open - 1, index } : undefined;
}

function takesFunctionAt({ lists: [first], extension }: Method, index: number): boolean {
  return !extension && (first?.parameters[index]?.type.text.includes('=>') ?? false);
}

/** What a call of the path that ends in a token chooses from: at least one. Nothing if names alone do not tell. */
function methodsNamedAt(view: View, file: SourceFile, last: number): readonly Method[] | undefined {
  const tokens = tokensOf(file);
  const first = startOfPath(tokens, last);
  if (tokens.kind(first - 1) === Token.Dot) return undefined;
  const path: string[] = [];
  for (let at = first; at <= last; at += 2) path.push(tokens.name(at));
  const offset = tokens.start(last);
  const position = positionAt(file, offset);
  // In a header, a name may not see the parameter that the look-up finds.
  const isInHeader = [...outwardsFrom(position.scope)].some(({ headerEnd }) => offset < headerEnd);
  const isCreation = tokens.kind(first - 1) === Token.New;
  // In `a f (b)`, the name is selected from what precedes it.
  const isInfix = endsOperand(tokens.kind(first - 1)) && !tokens.startsLine(first);
  if (!isCreation && (isInHeader || isInfix || mayBeBound(tokens, first))) return undefined;
  const methods = methodsOf(view, lookUpPath(view, path, isCreation ? 'types' : 'terms', position), isCreation);
  return methods.length > 0 && methods.every(({ lists }) => lists[0]?.kind === 'explicit') ? methods : undefined;
}

function methodsOf(view: View, binding: Binding, isCreation: boolean): readonly Method[] {
  if (binding.kind !== 'definition') return [];
  const { definition, site } = binding;
  if (isCreation) return definition.kind === 'class' ? visibleMethods(view, definition, CONSTRUCTOR) : [];
  const owner = ownerOf(definition);
  if (definition.kind === 'def' && owner)
    return site && isTemplate(owner)
      ? methodsOfType(view, site, definition.name)
      : visibleMethods(view, owner, definition.name);
  const isCaseClass = definition.kind === 'class' && has(definition, Modifier.Case);
  const object = definition.kind === 'object' ? definition : isCaseClass ? companionObjectOf(definition) : undefined;
  return object ? visibleMethods(view, object, 'apply') : isCaseClass ? [caseClassApply(definition)] : [];
}

const AFTER_USE = [Token.Dot, Token.OpenParen, Token.OpenBracket, Token.Underscore];
const AFTER_BINDER = [Token.Arrow, Token.ContextArrow, Token.At, Token.Colon, Token.LeftArrow, Token.Equals];
const BEFORE_NO_BINDER = [Token.Dot, Token.Def, Token.Class, Token.Object];

/** Whether a lambda or a pattern may bind the name at a token, which only reading the code would show. */
function mayBeBound(tokens: Tokens, use: number): boolean {
  const name = tokens.name(use);
  const mayBind = (at: number): boolean => {
    const next = tokens.kind(at + 1);
    if (BEFORE_NO_BINDER.includes(tokens.kind(at - 1))) return false;
    // A pattern compares with a name that starts with a capital.
    if (!/^[A-Z]/.test(name)) return !AFTER_USE.includes(next) || tokens.startsLine(at + 1);
    if (next !== Token.Comma && next !== Token.CloseParen) return AFTER_BINDER.includes(next);
    return [Token.Arrow, Token.ContextArrow].includes(tokens.kind(tokens.after(enclosingBracket(tokens, at))));
  };
  return tokensNamed(tokens, name).some(mayBind);
}
