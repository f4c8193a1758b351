import type { TreeNode } from './trees/tree';

const LEVELS = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

export function precedenceOf(operator: string): number {
  const first = operator.charAt(0);
  const isAssignment = /^[^=\p{L}_$`].*=$/u.test(operator) && !['<=', '>=', '!='].includes(operator);
  if (isAssignment) return 0;
  if (/[\p{L}_$`]/u.test(first)) return 1;
  const level = LEVELS.findIndex((characters) => characters.includes(first));
  return 2 + (level < 0 ? LEVELS.length : level);
}

export function isRightAssociative(operator: string): boolean {
  return operator.endsWith(':');
}

/** Folds a chain of infix nodes by Scala's precedence. The grammar nests every chain to the left. */
export function foldInfix<Result>(
  chain: TreeNode,
  operand: (node: TreeNode) => Result,
  combine: (left: Result, operator: TreeNode, right: Result) => Result,
): Result {
  const flatten = (node: TreeNode): readonly TreeNode[] =>
    node.type === chain.type && node.children.length === 3 ? node.children.flatMap(flatten) : [node];
  const fold = (nodes: readonly TreeNode[]): Result => {
    let weakest: TreeNode | undefined;
    for (const operator of nodes.filter((_, index) => index % 2 === 1)) {
      const difference = weakest ? precedenceOf(operator.text) - precedenceOf(weakest.text) : -1;
      if (difference < 0 || (difference === 0 && !isRightAssociative(operator.text))) weakest = operator;
    }
    if (!weakest) return operand(nodes[0] ?? chain);
    const split = nodes.indexOf(weakest);
    return combine(fold(nodes.slice(0, split)), weakest, fold(nodes.slice(split + 1)));
  };
  return fold(flatten(chain));
}
