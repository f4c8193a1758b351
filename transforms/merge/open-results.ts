// A generic method takes from the expected type what its own arguments leave open, and a merged method expects another type.
import { type Method, evidenceCount, explicitLists } from '../../src/model/method';
import { Modifier, type SourceFile, has } from '../../src/model/outline';
import type { Expression } from '../../src/model/syntax';
import { type Type, partsOf } from '../../src/model/types';
import { calleeOf } from '../../src/semantics/calls/callees';
import { resultType } from '../../src/semantics/methods/signatures';
import type { View } from '../../src/semantics/project';
import { headerOf } from '../../src/syntax/headers';
import { mentionsAny, typesOf } from './shape';

/** The methods that an expression may be a call of, unless it gives them their type arguments. */
export function inferringMethodsOf(view: View, file: SourceFile, expression: Expression): readonly Method[] {
  if (expression.kind === 'call') return inferringMethodsOf(view, file, expression.callee);
  const isPath = expression.kind === 'name' || expression.kind === 'select';
  return isPath
    ? (calleeOf(view, file, expression)?.methods ?? []).filter((each) => each.typeParameters.length > 0)
    : [];
}

const isFinal = (type: Type): boolean => type.kind === 'class' && has(type.definition, Modifier.Final);

/** Whether only the expected type says what it returns: `cast[A](x: Any): A`, `toSet[B >: A]: Set[B]`. */
export function hasOpenResult(view: View, method: Method, expected: readonly Type[]): boolean {
  const written = explicitLists(method).flatMap(({ parameters }) => typesOf(parameters));
  const open = method.typeParameters.filter((parameter) => !mentionsAny(written, [parameter]));
  const isOpen = (type: Type, mayWiden: boolean): boolean =>
    type.kind === 'parameter' && open.includes(type.parameter) && (mayWiden || !type.parameter.lower);
  const result = resultType(view, method);
  if (result?.kind !== 'class') return result !== undefined && isOpen(result, false);
  const { typeParameters } = headerOf(result.definition);
  const mayWiden = !expected.flatMap(partsOf).every(isFinal);
  return result.args.some((arg, index) => typeParameters[index]?.variance !== '+' && isOpen(arg, mayWiden));
}

/** Whether its result is a type parameter that is free to become a magnet. */
export function returnsAnything(view: View, method: Method): boolean {
  const result = resultType(view, method);
  return result?.kind === 'parameter' && method.typeParameters.includes(result.parameter) && !result.parameter.lower;
}

/** Whether it would then look for implicits of the magnet: `top[A: Ordering](xs: List[A]): A`. */
export function adoptsExpectedType(view: View, method: Method): boolean {
  const hasImplicits = evidenceCount(method) > 0 || method.lists.some(({ kind }) => kind !== 'explicit');
  return hasImplicits && returnsAnything(view, method);
}
