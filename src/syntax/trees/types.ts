import type { TypeSyntax } from '../../model/syntax';
import { foldInfix } from '../operators';
import { readPlainType } from './plain-types';
import { type TreeNode, fieldOf, literalClassOf, parseFragment, unquoted } from './tree';

const PLAIN_PATH = /^(?:_root_\.)?[A-Za-z][\w$]*(?:\.[A-Za-z][\w$]*)*$/;
const APPLIED_PATH = /^((?:_root_\.)?[A-Za-z][\w$]*(?:\.[A-Za-z][\w$]*)*)\[/;
/** Valid types that the grammar may reject: match types, capture sets, splices, kind-projector's `+_`. */
const EXOTIC = /\bmatch\b|\^|\$\{|->|=>>|@|\bthis\b|\bsuper\b|\{|forSome|\berased\b|[+-]\s*_|\s\*\s|\P{ASCII}/u;
/** The grammar takes these for names. */
const RESERVED = /^(?:=>|=|:|<-)$/;

/** Parsing takes more than linear time. A longer type is left unknown. */
const MAX_TYPE_LENGTH = 8_000;

const parsed = new Map<string, TypeSyntax>();
const MAX_REMEMBERED = 100_000;

/** Parses a type. A project spells few distinct ones, so each text is parsed once. */
export function parseType(text: string): TypeSyntax {
  let syntax = parsed.get(text);
  if (!syntax) {
    if (parsed.size >= MAX_REMEMBERED) parsed.clear();
    parsed.set(text, (syntax = parseNewType(text)));
  }
  return syntax;
}

/** The `a.B` of a type that is just `a.B` or `a.B[...]`. It often settles a question without a parse. */
export function constructorText(text: string): string | undefined {
  if (text.length > MAX_TYPE_LENGTH) return undefined;
  if (PLAIN_PATH.test(text)) return text;
  const path = APPLIED_PATH.exec(text)?.[1];
  if (path === undefined) return undefined;
  let depth = 0;
  for (let at = path.length; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']' && --depth === 0) return at === text.length - 1 ? path : undefined;
  }
  return undefined;
}

function parseNewType(text: string): TypeSyntax {
  if (text.length > MAX_TYPE_LENGTH) return { kind: 'other', text, broken: false };
  if (PLAIN_PATH.test(text) && text !== 'true' && text !== 'false') return fromPath(text.split('.'));
  return readPlainType(text) ?? parseByGrammar(text);
}

export function parseByGrammar(text: string): TypeSyntax {
  const indented = /^([^{:\n]*):[ \t]*\r?\n([^]*)$/.exec(text);
  if (indented) return { kind: 'intersection', parts: [parseType(indented[1] ?? '')], refinement: `{${indented[2]}}` };
  const existential = /^([^{]*)\bforSome\s*\{([^{}]*)\}$/.exec(text);
  if (existential) return fromExistential(existential[1] ?? '', existential[2] ?? '');
  const oneLine = text.includes('{') ? text : text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ').replace(/\s+/g, ' ');
  const tree = parseFragment('type T = ', oneLine.replaceAll('⇒', '=>'), '\n');
  return tree ? fromTree(tree) : { kind: 'other', text, broken: !EXOTIC.test(text) };
}

function fromPath(path: readonly string[]): TypeSyntax {
  if (path.length > 1 && path.at(-1) === 'type') return { kind: 'singleton', path: path.slice(0, -1) };
  return path.length === 1 && path[0] === '?' ? { kind: 'wildcard' } : { kind: 'name', path };
}

/** `F[A] forSome { type A <: B }` is read as `F[_ <: B]`. */
function fromExistential(body: string, declarations: string): TypeSyntax {
  let text = body.trim();
  for (const declaration of declarations.trim().split(/[;\n]/)) {
    const [, name, bounds] = /^\s*type\s+(\w+)([^[]*(?:[<>]:.*)?)$/.exec(declaration) ?? [];
    if (name === undefined || text === name)
      return { kind: 'other', text: `${body}forSome {${declarations}}`, broken: false };
    text = text.replace(new RegExp(`(?<![\\w.])${name}\\b`, 'g'), () => `_${bounds}`);
  }
  return parseType(text);
}

function pathOf(node: TreeNode): string[] {
  return (node.text.match(/`[^`]*`|[^.\s]+/g) ?? []).map(unquoted);
}

function fromTree(node: TreeNode): TypeSyntax {
  const { children } = node;
  const [first, second] = children;
  const other: TypeSyntax = { kind: 'other', text: node.text, broken: false };
  switch (node.type) {
    case 'type_identifier':
    case 'stable_type_identifier':
    case 'singleton_type':
      return RESERVED.test(node.text) ? { ...other, broken: true } : fromPath(pathOf(node));
    case 'wildcard':
      return { kind: 'wildcard' };
    case 'generic_type':
      return first && second ? applied(fromTree(first), second.children.map(fromTree)) : other;
    case 'function_type':
      return fromFunction(node) ?? other;
    case 'tuple_type':
    case 'named_tuple_type':
      return first && node.type === 'tuple_type' && !second
        ? fromTree(first)
        : { kind: 'tuple', elements: children.map(fromTree) };
    case 'name_and_type':
      return second ? fromTree(second) : other;
    case 'annotated_type':
      return first ? fromTree(first) : other;
    case 'lazy_parameter_type':
      return first ? { kind: 'byName', type: fromTree(first) } : other;
    case 'compound_type': {
      const refinement = children.find((child) => child.type === 'refinement');
      return {
        kind: 'intersection',
        parts: children.filter((child) => child !== refinement).map(fromTree),
        refinement: refinement?.text ?? '',
      };
    }
    case 'structural_type':
      return { kind: 'intersection', parts: [fromPath(['_root_', 'java', 'lang', 'Object'])], refinement: node.text };
    case 'infix_type':
      return fromInfix(node);
    case 'projected_type':
      return first && second
        ? (fromTypeLambdaProjection(first, second.text) ?? {
            kind: 'projection',
            prefix: fromTree(first),
            name: unquoted(second.text),
          })
        : other;
    case 'literal_type': {
      const className = first && literalClassOf(first);
      return className ? { kind: 'literal', text: node.text, className } : other;
    }
    case 'type_lambda':
      return lambda(node, fieldOf(node, 'return_type')) ?? other;
    default:
      return other;
  }
}

/** `Either[E, *]` is kind-projector's spelling of a type lambda. */
function applied(base: TypeSyntax, args: readonly TypeSyntax[]): TypeSyntax {
  const parameters: string[] = [];
  const named = args.map((arg): TypeSyntax => {
    if (arg.kind !== 'name' || !/^[+-]?\*$/.test(arg.path.join('.'))) return arg;
    return { kind: 'name', path: [`*${parameters.push(`*${parameters.length + 1}`)}`] };
  });
  const body: TypeSyntax = { kind: 'applied', base, args: named };
  return parameters.length > 0 ? { kind: 'lambda', parameters, body } : body;
}

function lambda(clause: TreeNode, body: TreeNode | undefined): TypeSyntax | undefined {
  const parameters = clause.children.filter((child) => child.field === 'name').map((child) => child.text);
  return body && { kind: 'lambda', parameters, body: fromTree(body) };
}

/** `({ type L[A] = Either[E, A] })#L` is Scala 2's spelling of a type lambda. */
function fromTypeLambdaProjection(prefix: TreeNode, name: string): TypeSyntax | undefined {
  const alias = prefix.children[0]?.children[0];
  if (alias?.type !== 'type_definition' || fieldOf(alias, 'name')?.text !== name) return undefined;
  const clause = fieldOf(alias, 'type_parameters');
  return clause && lambda(clause, fieldOf(alias, 'type'));
}

function fromFunction(node: TreeNode): TypeSyntax | undefined {
  const [left, right] = node.children;
  if (!left || !right) return undefined;
  if (left.type === 'type_parameters') return { kind: 'intersection', parts: [fromTree(right)], refinement: left.text };
  const [only] = left.children;
  // The grammar takes the one pair of parentheses in `(A, B) => C` or `(a: A) => B` for a tuple's at times.
  const isList = only?.type.endsWith('tuple_type') === true && only.start === left.start && only.end === left.end;
  const contextual = node.text.slice(left.end - node.start, right.start - node.start).includes('?');
  return {
    kind: 'function',
    parameters: (isList ? only : left).children.map(fromTree),
    result: fromTree(right),
    contextual,
  };
}

function fromInfix(node: TreeNode): TypeSyntax {
  return foldInfix<TypeSyntax>(node, fromTree, (left, { text: operator }, right) => {
    if (operator === '&') return { kind: 'intersection', parts: [left, right], refinement: '' };
    if (operator === '|') return { kind: 'union', parts: [left, right] };
    if (left.kind === 'wildcard' && operator === '<:') return { ...left, upper: right };
    if (left.kind === 'wildcard' && operator === '>:') return { ...left, lower: right };
    return { kind: 'applied', base: fromPath([unquoted(operator)]), args: [left, right] };
  });
}
