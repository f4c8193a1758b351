// Rules out, by their names, the liftings of methods that are not overloaded. Reading the code around each is costly.
import {
  type Definition,
  type Lifting,
  Modifier,
  type SourceFile,
  has,
  isTemplate,
  outwardsFrom,
  ownerOf,
} from '../../model/outline';
import { enclosingBracket, tokensNamed } from '../../syntax/bodies/mentions';
import { headerOf } from '../../syntax/headers';
import { Token, type Tokens } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { visibleMethods } from '../methods/alternatives';
import { type Binding, positionAt } from '../names/binding';
import { companionObjectOf } from '../names/declarations';
import { lookUpPath } from '../names/scopes';
import type { Project, View } from '../project';
import { methodsOfType } from '../typer/references';

export function liftingSuspects(project: Project, file: SourceFile): readonly Lifting[] {
  return project.hasPrefilter ? file.liftings.filter((each) => mayBeOverloaded(project, file, each)) : file.liftings;
}

function mayBeOverloaded(project: Project, file: SourceFile, { nameStart }: Lifting): boolean {
  const tokens = tokensOf(file);
  const name = tokens.indexAt(nameStart);
  let first = name;
  const path = [tokens.name(first)];
  while (tokens.kind(first - 1) === Token.Dot && tokens.kind(first - 2) === Token.Identifier)
    path.unshift(tokens.name((first -= 2)));
  // In `a + f(_)` and `_.f(_)`, the function is more than the call.
  const isOperand = tokens.kind(first - 1) === Token.Operator && !tokens.startsLine(first);
  const isOnPlaceholder = tokens.kind(first - 1) === Token.Dot && tokens.kind(first - 2) === Token.Underscore;
  if ((isOperand || isOnPlaceholder) && tokens.kind(name + 1) === Token.OpenParen) return false;
  if ([Token.Dot, Token.New].includes(tokens.kind(first - 1))) return true;
  const position = positionAt(file, nameStart);
  // In a header, a name may not see the parameter that the look-up finds.
  const isInHeader = [...outwardsFrom(position.scope)].some(({ headerEnd }) => nameStart < headerEnd);
  return (
    isInHeader ||
    mayBeBound(tokens, first) ||
    project.viewsOf(file).some((view) => !isOneMethod(view, lookUpPath(view, path, 'terms', position)))
  );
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

function isOneMethod(view: View, binding: Binding): boolean {
  if (binding.kind !== 'definition') return false;
  const { definition, site } = binding;
  if (definition.kind !== 'def') return hasOneApply(view, definition);
  const owner = ownerOf(definition);
  if (!owner || headerOf(definition).lists[0]?.kind !== 'explicit') return false;
  const { name } = definition;
  return (site && isTemplate(owner) ? methodsOfType(view, site, name) : visibleMethods(view, owner, name)).length === 1;
}

function hasOneApply(view: View, definition: Definition): boolean {
  const isCaseClass = definition.kind === 'class' && has(definition, Modifier.Case);
  const object = definition.kind === 'object' ? definition : isCaseClass ? companionObjectOf(definition) : undefined;
  return object ? visibleMethods(view, object, 'apply').length === 1 : isCaseClass;
}
