import type { Expression } from '../../model/expression';
import { Modifier, has } from '../../model/outline';
import type { Binding } from '../names/binding';
import type { View } from '../project';
import { referenceOf } from './references';

export function isVariable(binding: Binding | undefined): boolean {
  if (binding?.kind === 'parameter') return has(binding.parameter, Modifier.Var);
  return binding?.kind === 'definition' && binding.definition.kind === 'var';
}

/** Whether evaluating it again is sure to give the same value, and to do nothing else. */
export function isStable(view: View, expression: Expression): boolean {
  if (expression.kind === 'self') return true;
  if (expression.kind !== 'name' && (expression.kind !== 'select' || !isStable(view, expression.target))) return false;
  const reference = referenceOf(view, expression);
  if (reference.kind !== 'value') return reference.kind === 'package';
  const { binding, binder } = reference;
  if (!binding) return binder !== undefined;
  return !isVariable(binding) && !(binding.kind === 'parameter' && binding.parameter.byName);
}

/** Whether it makes no difference when it is evaluated. */
export const isInert = (view: View, expression: Expression): boolean =>
  expression.kind === 'literal' || isStable(view, expression);
