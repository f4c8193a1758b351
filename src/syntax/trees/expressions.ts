import { indentationAt } from '../../model/lines';
import type { Span } from '../../model/source';
import type { Expression, ExpressionShape, LambdaParameter } from '../../model/syntax';
import { foldInfix, isRightAssociative } from '../operators';
import { type TreeNode, fieldOf, literalClassOf, parseFragment, unquoted } from './tree';

const PLAIN_PATH = /^[A-Za-z]\w*(?:\.[A-Za-z]\w*)*$/;
const MAX_LENGTH = 20_000;

/** Parses the expression, or the statements, in a span of a file. What the grammar rejects is of kind `other`. */
export function parseExpression(text: string, { start, end }: Span): Expression {
  const fragment = text.slice(start, end);
  if (PLAIN_PATH.test(fragment) && !/^(?:true|false|null)$/.test(fragment)) return fromPath(fragment, start);
  const tree =
    fragment.length < MAX_LENGTH && parseFragment(`val v = {\n${indentationAt(text, start)}`, fragment, '\n}\n');
  return tree ? new Converter(start).convert(tree) : { kind: 'other', start, end };
}

function fromPath(path: string, start: number): Expression {
  const dot = path.lastIndexOf('.');
  const end = start + path.length;
  if (dot < 0) return { kind: 'name', name: path, start, end };
  return { kind: 'select', target: fromPath(path.slice(0, dot), start), name: path.slice(dot + 1), start, end };
}

const UNIT: ExpressionShape = { kind: 'literal', className: 'Unit' };
const OTHER: ExpressionShape = { kind: 'other' };

class Converter {
  constructor(private readonly offset: number) {}

  readonly convert = (node: TreeNode): Expression => {
    const [only, second] = node.children;
    const isWrapper = ['parenthesized_expression', 'block', 'indented_block'].includes(node.type);
    if (isWrapper && only && !second && !isDefinition(only)) return this.convert(only);
    if (node.type === 'infix_expression') return foldInfix(node, this.convert, this.operation);
    return this.placed(node, this.shapeOf(node));
  };

  private placed(node: TreeNode, shape: ExpressionShape): Expression {
    return { ...shape, start: node.start + this.offset, end: node.end + this.offset };
  }

  private readonly operation = (left: Expression, operator: TreeNode, right: Expression): Expression => {
    const name = unquoted(operator.text);
    const [target, argument] = isRightAssociative(name) ? [right, left] : [left, right];
    const span = { start: left.start, end: right.end };
    return { kind: 'call', callee: { kind: 'select', target, name, ...span }, args: [argument], ...span };
  };

  private shapeOf(node: TreeNode): ExpressionShape {
    const className = literalClassOf(node);
    if (className) return { kind: 'literal', className };
    const { children } = node;
    const [first, second] = children;
    switch (node.type) {
      case 'identifier':
      case 'operator_identifier':
        return { kind: 'name', name: unquoted(node.text) };
      case 'wildcard':
        return { kind: 'placeholder' };
      case 'field_expression':
        return first && second ? { kind: 'select', target: this.convert(first), name: unquoted(second.text) } : OTHER;
      case 'prefix_expression':
        return first ? { kind: 'select', target: this.convert(first), name: `unary_${node.text.charAt(0)}` } : OTHER;
      case 'call_expression':
        return first && second ? { kind: 'call', callee: this.convert(first), args: this.argumentsOf(second) } : OTHER;
      case 'generic_function':
        return first && second
          ? { kind: 'typeApplication', callee: this.convert(first), types: second.children.map((type) => type.text) }
          : OTHER;
      case 'instance_expression': {
        const list = fieldOf(node, 'arguments');
        return first?.type.includes('type')
          ? { kind: 'new', type: first.text, args: list ? this.argumentsOf(list) : [] }
          : OTHER;
      }
      case 'lambda_expression':
        return first
          ? {
              kind: 'lambda',
              parameters: lambdaParameters(first),
              body: second && this.convert(children.at(-1) ?? second),
            }
          : OTHER;
      case 'case_block':
        return { kind: 'cases' };
      case 'tuple_expression':
        return { kind: 'tuple', elements: children.map(this.convert) };
      case 'ascription_expression':
        return first && second ? { kind: 'ascription', value: this.convert(first), type: second.text } : OTHER;
      case 'assignment_expression':
        return first && second
          ? { kind: 'assignment', target: this.convert(first), value: this.convert(second) }
          : OTHER;
      case 'throw_expression':
        return { kind: 'throw' };
      default:
        return this.controlShapeOf(node);
    }
  }

  private controlShapeOf(node: TreeNode): ExpressionShape {
    const [first] = node.children;
    switch (node.type) {
      case 'block':
      case 'indented_block':
        return first?.type === 'lambda_expression'
          ? this.shapeOf({ ...first, children: [...first.children, ...node.children.slice(1)] })
          : this.branches([node]);
      case 'if_expression': {
        const results = node.children.filter((child) => child.field === 'consequence' || child.field === 'alternative');
        const converted = results.map(this.convert);
        return {
          kind: 'branches',
          results: results.length === 2 ? converted : [...converted, this.placed(node, UNIT)],
        };
      }
      case 'match_expression':
        return this.branches(fieldOf(node, 'body')?.children ?? []);
      case 'try_expression':
        return first && !node.children.some((child) => child.type === 'catch_clause') ? this.convert(first) : OTHER;
      case 'while_expression':
      case 'do_while_expression':
        return UNIT;
      case 'for_expression':
        return /\byield\b/.test(node.text) ? OTHER : UNIT;
      default:
        return OTHER;
    }
  }

  /** The last statements of blocks or of case clauses. */
  private branches(sequences: readonly TreeNode[]): ExpressionShape {
    const results = sequences.map((sequence) => {
      const last = sequence.children.at(-1);
      const isEmpty = !last || (sequence.type === 'case_clause' && last.field !== 'body');
      return isEmpty || isDefinition(last) ? this.placed(sequence, UNIT) : this.convert(last);
    });
    return results.length > 0 ? { kind: 'branches', results } : OTHER;
  }

  private argumentsOf(list: TreeNode): Expression[] {
    return list.type === 'arguments' ? list.children.map(this.convert) : [this.convert(list)];
  }
}

function isDefinition({ type }: TreeNode): boolean {
  return type.endsWith('_definition') || type.endsWith('_declaration');
}

function lambdaParameters(node: TreeNode): LambdaParameter[] {
  if (node.type !== 'bindings') return [{ name: unquoted(node.text), type: undefined }];
  return node.children.map((binding) => ({
    name: unquoted(fieldOf(binding, 'name')?.text ?? '_'),
    type: fieldOf(binding, 'type')?.text,
  }));
}
