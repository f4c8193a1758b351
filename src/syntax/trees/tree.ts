// The one place that talks to tree-sitter. It parses fragments only: the grammar rejects too many whole files.
import type Parser from 'tree-sitter';
import { ScalaOverloadsError } from '../../model/error';
import type { LiteralClass } from '../../model/syntax';

/** A copy of a named node. Native trees are freed only when the event loop turns, so none is kept. */
export interface TreeNode {
  readonly type: string;
  readonly field: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly TreeNode[];
}

const MAX_TREE_DEPTH = 200;

let parser: Parser | undefined;

function loadBinaries(): [typeof Parser, Parser.Language] {
  try {
    return [require('tree-sitter'), require('tree-sitter-scala')];
  } catch (error) {
    const cause = (error as Error).message.trim().split('\n')[0];
    throw new ScalaOverloadsError(
      `cannot load the binaries of tree-sitter: ${cause}. On Linux they need glibc, and a libstdc++ with ` +
        'GLIBCXX_3.4.29, as Debian 12 and Ubuntu 22.04 have and Alpine has not. See "Installing" in the manual',
    );
  }
}

function createParser(): Parser {
  // Loaded on first use: a run that meets only plain type names never needs it.
  const [TreeSitter, { language }] = loadBinaries();
  const created = new TreeSitter();
  // Without the grammar's table of node types, the binding spares itself making a class for each.
  created.setLanguage({ language } as Parser.Language);
  return created;
}

/** The last part of the definition `prefix + fragment + suffix`, with offsets into `fragment`; nothing on a syntax error. */
export function parseFragment(prefix: string, fragment: string, suffix: string): TreeNode | undefined {
  const source = prefix + fragment + suffix;
  const root = (parser ??= createParser()).parse(source).rootNode;
  const last = root.hasError || root.namedChildCount !== 1 ? null : root.firstNamedChild?.lastNamedChild;
  if (!last) return undefined;
  const cursor = last.walk();
  const copy = (depth: number): TreeNode => {
    const { nodeType, currentFieldName, startIndex, endIndex } = cursor;
    const children: TreeNode[] = [];
    if (
      depth < MAX_TREE_DEPTH &&
      !nodeType.endsWith('type_identifier') &&
      nodeType !== 'identifier' &&
      cursor.gotoFirstChild()
    ) {
      do if (cursor.nodeIsNamed) children.push(copy(depth + 1));
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return {
      type: depth < MAX_TREE_DEPTH ? nodeType : 'too_deep',
      field: currentFieldName,
      start: startIndex - prefix.length,
      end: endIndex - prefix.length,
      text: source.slice(startIndex, endIndex),
      children: children.filter((child) => !child.type.endsWith('comment')),
    };
  };
  return copy(0);
}

export function fieldOf(node: TreeNode, field: string): TreeNode | undefined {
  return node.children.find((child) => child.field === field);
}

export function unquoted(name: string): string {
  return name.startsWith('`') ? name.slice(1, -1) : name;
}

export function literalClassOf({ type, text }: TreeNode): LiteralClass | undefined {
  if (type === 'integer_literal') return /l$/i.test(text) ? 'Long' : 'Int';
  if (type === 'floating_point_literal') return /f$/i.test(text) ? 'Float' : 'Double';
  if (type === 'interpolated_string_expression') return /^(?:s|f|raw)"/.test(text) ? 'String' : undefined;
  return OTHER_LITERALS[type];
}

const OTHER_LITERALS: Readonly<Record<string, LiteralClass>> = {
  boolean_literal: 'Boolean',
  character_literal: 'Char',
  string: 'String',
  unit: 'Unit',
  null_literal: 'Null',
};
