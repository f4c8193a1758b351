import type { Expression } from '../../model/expression';
import { Modifier, has } from '../../model/outline';
import type { View } from '../project';
import { referenceOf } from './references';

/** Whether evaluating it again is sure to give the same value, and to do nothing else. */
export function isStable(view: View, expression: Expression): boolean {
  if (expression.kind === 'self') return true;
  if (expression.kind !== 'name' && (expression.kind !== 'select' || !isStable(view, expression.target))) return false;
  const reference = referenceOf(view, expression);
  if (reference.kind !== 'value') return reference.kind === 'package';
  const { binding, binder } = reference;
  if (binding?.kind === 'parameter') return !binding.parameter.byName && !has(binding.parameter, Modifier.Var);
  return binding ? binding.kind !== 'definition' || binding.definition.kind !== 'var' : binder !== undefined;
}

/** Whether it makes no difference when it is evaluated. */
export const isInert = (view: View, expression: Expression): boolean =>
  expression.kind === 'literal' || isStable(view, expression);
