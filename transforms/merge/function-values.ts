// A method that is named without arguments is used as a function, which the merged method can no longer be by itself.
import { isInfix } from '../../src/model/call';
import { type Edit, insert, replace } from '../../src/model/fix';
import { explicitLists } from '../../src/model/method';
import { expectedInputs, surrounding } from '../../src/semantics';
import type { Plan } from './plan';
import { parametersAt } from './shape';
import { type Use, hasStableReceiver } from './uses';

/** `xs.map(f)` becomes `xs.map(f(_))`, where the expected type gives the argument a type to choose by. */
export function applyToPlaceholders({ shape, neighbours }: Plan, use: Use): Edit[] | undefined {
  const { view, call, targets } = use;
  const { file, head, name, typeArguments } = call;
  const { outer, inner } = surrounding(call.eta && head.parent ? head.parent : head);
  const list = outer?.kind === 'call' && outer.callee !== inner ? outer.list : undefined;
  const [sole, other] = new Set([...targets, ...neighbours].map((method) => parametersAt(method, 0).length));
  const arity = expectedInputs(view, head)?.length ?? (list && other === undefined ? sole : undefined) ?? 0;
  const fitting = targets.filter((method) => parametersAt(method, 0).length === arity);
  const isPlain = !isInfix(call) && !typeArguments && fitting.every((method) => explicitLists(method).length === 1);
  const needsTuple = arity > 1 && shape.slot === undefined && neighbours.length > 0;
  if (fitting.length === 0 || arity === 0 || !isPlain || needsTuple || !hasStableReceiver(use)) return undefined;
  const applied = replace(file, { start: name.end, end: call.end }, `(${Array(arity).fill('_').join(', ')})`);
  // The placeholders of a bare operand would belong to the whole operation.
  const isBare = list?.style === 'operand' && inner.kind !== 'parens';
  return isBare ? [insert(file, call.start, '('), { ...applied, text: `${applied.text})` }] : [applied];
}
