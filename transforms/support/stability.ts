import { Modifier, type SourceFile, has } from '../../src/model/outline';
import type { Expression } from '../../src/model/syntax';
import { referenceOf } from '../../src/semantics/calls/callees';
import type { View } from '../../src/semantics/project';

/** Whether evaluating it again is sure to give the same value, and to do nothing else. */
export function isStable(view: View, file: SourceFile, expression: Expression): boolean {
  if (expression.kind === 'select' && expression.name !== 'this' && !isStable(view, file, expression.target))
    return false;
  const reference = referenceOf(view, file, expression);
  if (!reference || !('binding' in reference)) return reference !== undefined;
  const { binding } = reference;
  if (binding.kind === 'parameter') return !binding.parameter.byName && !has(binding.parameter, Modifier.Var);
  return binding.kind !== 'definition' || !['def', 'var'].includes(binding.definition.kind);
}
