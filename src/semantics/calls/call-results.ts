// The type that a call returns, given the methods that it chooses from and its arguments.
import { type Method, explicitLists } from '../../model/method';
import { Modifier, has } from '../../model/outline';
import { type Type } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { parameterType, resultType } from '../methods/signatures';
import { widened } from '../names/terms';
import { type View } from '../project';
import { substitute } from '../types/substitution';
import { widensTo } from '../types/subtyping';
import {
  type TypedArgument,
  chooseAmong,
  firstCalledList,
  inferTypeArguments,
  matchArguments,
  valueTypeOf,
} from './applicability';
import { type Callee, applyOf } from './callees';
import { commonType } from './inference';

/** The result of a call with these argument lists, if every alternative that it may mean has the same. */
export function resultOfApplication(
  view: View,
  callee: Callee,
  typeArguments: readonly Type[],
  lists: readonly (readonly TypedArgument[])[],
): Type | undefined {
  const [first] = lists;
  const generic = callee.methods.filter(({ typeParameters }) => typeParameters.length === typeArguments.length);
  const methods = typeArguments.length > 0 && generic.length > 0 ? generic : callee.methods;
  const unapplied = methods.filter((method) => (firstCalledList(method)?.parameters.length ?? 0) === 0);
  const chosen = first ? chooseAmong(view, methods, first, callee.site) : unapplied;
  if (chosen.length === 0 || chosen.length > 12) return undefined;
  return commonType(
    view,
    chosen.map((method) => resultOfCall(view, method, callee.site, typeArguments, lists)),
  );
}

function resultOfCall(
  view: View,
  method: Method,
  site: Type | undefined,
  typeArguments: readonly Type[],
  lists: readonly (readonly TypedArgument[])[],
): Type | undefined {
  const declared = explicitLists(method);
  const result =
    method.extension || has(method, Modifier.Macro | Modifier.Inline) ? undefined : resultType(view, method, site);
  if (!result || declared.slice(lists.length).some((list) => list.parameters.length > 0)) return undefined;
  const expected: Type[] = [];
  const actual: (Type | undefined)[] = [];
  for (const [index, list] of declared.entries()) {
    const args = lists[index] ?? [];
    expected.push(
      ...(matchArguments(list, args) ?? []).map((parameter) =>
        valueTypeOf(parameterType(view, method, parameter, site)),
      ),
    );
    actual.push(...args.map(({ type }) => type));
  }
  const parameters = method.name === 'this' ? headerOf(method.owner).typeParameters : method.typeParameters;
  const mixesNumbers = actual.some(
    (one) => one && actual.some((other) => other && widensTo(widened(one), widened(other))),
  );
  const found =
    expected.length === actual.length && !mixesNumbers ? inferTypeArguments(view, parameters, expected, actual) : [];
  const type = substitute(result, parameters, typeArguments.length > 0 ? typeArguments : found);
  if (type.kind === 'unknown') return undefined;
  const extra = lists.slice(declared.length);
  if (extra.length === 0) return type;
  return method.lists.length > declared.length ? undefined : resultOfApplication(view, applyOf(view, type), [], extra);
}
