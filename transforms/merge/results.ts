// The result types of the overloads, as source.
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { quoteMethod } from '../../src/model/wording';
import { type View, hasUnseenResult, mentionsAny } from '../../src/semantics';
import { functionType } from '../support/source';
import { resultText } from '../support/type-spelling';
import { type Shape, compact, curriedLists, needsStage, ownTypeParameters, typesOf } from './shape';

export interface Results {
  /** What the merged method returns for each overload, to be read in its signature. One that is not plain is missing. */
  readonly types: ReadonlyMap<Method, string>;
  /** The type, if all have the same. */
  readonly common: string | undefined;
  readonly unknown: Method | undefined;
}

export function resultsOf(views: readonly View[], shape: Shape): Results {
  const types = new Map<Method, string>();
  for (const method of shape.methods) {
    const text = resultText(views, method);
    const lists = (needsStage(shape, method) ? [] : curriedLists(shape, method)).map(typesOf);
    if (text !== undefined)
      types.set(
        method,
        lists.reduceRight((result, inputs) => functionType(inputs, result), text),
      );
  }
  const first = types.get(shape.first);
  const isCommon = shape.methods.every((method) => {
    const text = needsStage(shape, method) ? undefined : types.get(method);
    return text && first && compact(text) === compact(first) && !mentionsAny([text], ownTypeParameters(shape, method));
  });
  return { types, common: isCommon ? first : undefined, unknown: shape.methods.find((method) => !types.has(method)) };
}

export function needsResultType(view: View, method: Method): Decline {
  return new Decline(`${quoteMethod(method)} needs a written result type`, hasUnseenResult(view, method));
}
