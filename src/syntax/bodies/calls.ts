import type { Call } from '../../model/call';
import { memoized } from '../../model/collections';
import { type ArgumentList, type Expression, unwrapped } from '../../model/expression';
import type { SourceFile } from '../../model/outline';
import { isInPattern, nameAt } from './code';

/** What an expression is directly a part of, past the parentheses around it. */
export function surrounding(expression: Expression): { outer: Expression | undefined; inner: Expression } {
  let inner = expression;
  while (inner.parent?.kind === 'parens' && unwrapped(inner.parent) === unwrapped(inner)) inner = inner.parent;
  return { outer: inner.parent, inner };
}

/** An expression with all that it is applied to. */
export const callOf = memoized((head: Expression): Call => {
  const { parent } = head;
  const typed = parent?.kind === 'typeApplication' ? parent : undefined;
  const stages = [typed ?? head];
  const lists: ArgumentList[] = [];
  let last = typed ?? head;
  for (let { outer, inner } = surrounding(last); outer?.kind === 'call' && outer.callee === inner;) {
    lists.push(outer.list);
    stages.push((last = outer));
    ({ outer, inner } = surrounding(last));
  }
  const eta = last.parent?.kind === 'eta' ? { start: last.parent.end - 1, end: last.parent.end } : undefined;
  const bracket = (lists[0] ?? head).start;
  return {
    file: head.file,
    start: Math.min(head.start, last.start),
    end: (eta ?? last).end,
    head,
    name: 'nameSpan' in head ? head.nameSpan : head.kind === 'name' ? head : { start: bracket, end: bracket + 1 },
    receiver: head.kind === 'select' ? head.target : undefined,
    typeArguments: typed?.typeArguments,
    lists,
    stages,
    eta,
  };
});

/** The head of the chain of applications that an expression is: the `f` of `f[A](x)(y)`. */
export function headOf(expression: Expression): Expression {
  let head = expression;
  for (;;) {
    if (head.kind === 'typeApplication') return head.callee;
    if (head.kind === 'call') head = head.callee;
    else if (head.kind === 'parens' && head.list.args.length === 1 && head.list.args[0] && !head.list.args[0].name)
      head = head.list.args[0].value;
    else return head;
  }
}

/** The call whose name is written at an offset. */
export function callNamedAt(file: SourceFile, offset: number): Call | undefined {
  const head = nameAt(file, offset);
  return head && !isInPattern(head) ? callOf(head) : undefined;
}
