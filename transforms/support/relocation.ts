// A type or a default that is written in one place, spelt so that it means the same in another.
import { Decline } from '../../src/model/fix';
import { type Definition, outwardsFrom } from '../../src/model/outline';
import {
  type Binding,
  type Namespace,
  type Position,
  Token,
  type View,
  ancestorsOf,
  declarationsOf,
  isArgumentName,
  isName,
  isStatic,
  lookUp,
  lookUpPath,
  nameOf,
  onOneLine,
  sameBinding,
  templateAround,
  tokenize,
  unknownWildcardAt,
} from '../../src/semantics';

export interface Move {
  readonly view: View;
  readonly from: Position;
  readonly to: Position;
  /** Names that the new code declares again, as they were. */
  readonly redeclared: readonly string[];
}

/** The scopes around the old place that are not around the new one. */
function scopesLeft({ from, to }: Move): Definition[] {
  const kept = new Set(outwardsFrom(to.scope));
  return [...outwardsFrom(from.scope)].filter((scope) => !kept.has(scope));
}

/** Whether a name that nothing known declares comes from a place that the move leaves. */
function mayBeLeftBehind(move: Move): boolean {
  const { view, from, to } = move;
  return (
    unknownWildcardAt(view, from) !== unknownWildcardAt(view, to) ||
    scopesLeft(move).some((scope) => scope.kind !== 'def' && ancestorsOf(view, scope).unknown.length > 0)
  );
}

/** The shortest path that reaches a binding from the new place. */
function pathTo({ view, to }: Move, binding: Binding, namespace: Namespace): string | undefined {
  const isReachable = binding.kind === 'definition' ? isStatic(binding.definition) : 'name' in binding;
  const names = isReachable ? nameOf(binding).split('.') : [];
  const paths = [...names.map((_, index) => names.slice(-index - 1)), ['_root_', ...names]];
  return paths.find((path) => isReachable && sameBinding(lookUpPath(view, path, namespace, to), binding))?.join('.');
}

function respell(move: Move, name: string, namespaces: readonly Namespace[]): string | undefined {
  const { view, from, to } = move;
  for (const namespace of namespaces) {
    const binding = lookUp(view, name, namespace, from);
    if (binding)
      return sameBinding(binding, lookUp(view, name, namespace, to)) ? name : pathTo(move, binding, namespace);
  }
  return mayBeLeftBehind(move) || namespaces.some((namespace) => lookUp(view, name, namespace, to)) ? undefined : name;
}

function relocate(move: Move, text: string, isType: boolean): string {
  const tokens = tokenize(text).keep();
  let result = '';
  let copied = 0;
  for (let at = 0; at < tokens.count; at++) {
    const kind = tokens.kind(at);
    const isSelf = kind === Token.This || kind === Token.Super;
    const isSelected = [Token.Dot, Token.Hash, Token.Type].includes(tokens.kind(at - 1));
    const name = tokens.name(at);
    if (!(isSelf || isName(kind)) || isSelected || isArgumentName(tokens, at) || move.redeclared.includes(name))
      continue;
    const isQualifier = tokens.kind(at + 1) === Token.Dot;
    let spelling: string | undefined;
    if (isSelf || (isQualifier && tokens.kind(at + 2) === Token.This)) {
      const template = templateAround(move.from, isSelf ? undefined : name);
      const isInside = template?.name && kind !== Token.Super && !scopesLeft(move).includes(template);
      spelling = !isInside ? undefined : isSelf ? `${template.name}.this` : name;
    } else if (kind === Token.Operator && !lookUp(move.view, name, isType ? 'types' : 'terms', move.from)) continue;
    else spelling = respell(move, name, isQualifier ? ['terms'] : isType ? ['types'] : ['terms', 'types']);
    if (spelling === undefined) throw new Decline(`\`${name}\` in \`${text}\` cannot be named where the new code goes`);
    if (spelling === name) continue;
    result += text.slice(copied, tokens.start(at)) + spelling;
    copied = tokens.end(at);
  }
  return result + text.slice(copied);
}

/** Declines where a name in it has no spelling at the new place. */
export function relocateType(move: Move, text: string): string {
  return relocate(move, onOneLine(text), true);
}

/** An expression may also rely on conversions that an import brings in, which no name in it shows. */
export function relocateExpression(move: Move, text: string): string {
  const losesImports = scopesLeft(move).some((scope) => declarationsOf(scope).imports.length > 0);
  const tokens = tokenize(text);
  const selects = Array.from({ length: tokens.count }, (_, at) => tokens.kind(at)).includes(Token.Dot);
  if (losesImports && selects)
    throw new Decline(`\`${text}\` may need an import that it would leave behind`, mayBeLeftBehind(move));
  return relocate(move, text, false);
}
