// A method's types in a form that can be compared with those of its namesakes.
import { type Method, explicitLists } from '../../model/method';
import type { Definition } from '../../model/outline';
import type { Type } from '../../model/types';
import { thisTypeOf } from '../names/terms';
import type { View } from '../project';
import { sameType } from '../types/same-type';
import { showType } from '../types/show-type';
import { substitute } from '../types/substitution';
import { parameterType, resultType } from './signatures';

/** The types are as one template sees them, with the method's type parameters named by position. */
export interface Shape {
  readonly method: Method;
  /** The explicit lists. */
  readonly lists: readonly (readonly Type[])[];
  /** Equal for two methods if the same type arguments fit both. */
  readonly bounds: string;
  result(): Type | undefined;
  /** Whether a type is one of the method's type parameters, and has no upper bound. */
  isUnbounded(type: Type): boolean;
}

export function shapeOf(view: View, owner: Definition, method: Method): Shape {
  const { typeParameters } = method;
  const site = method.owner === owner ? undefined : thisTypeOf(owner);
  const positional = typeParameters.map((_, index): Type => ({ kind: 'library', name: `#${index}`, args: [] }));
  const comparable = (type: Type): Type => substitute(type, typeParameters, positional);
  const positions = new Map(typeParameters.map(({ name }, index) => [name, `#${index}`]));
  const unnamed = (text: string = ''): string =>
    text.replace(/\w+/g, (word) => positions.get(word) ?? word).replace(/\s/g, '');
  return {
    method,
    lists: explicitLists(method).map(({ parameters }) =>
      parameters.map((parameter) => comparable(parameterType(view, method, parameter, site))),
    ),
    bounds: typeParameters
      .map(({ lower, upper, parameters }) => `[${parameters.length} ${unnamed(lower?.text)} ${unnamed(upper?.text)}]`)
      .join(''),
    result() {
      const type = resultType(view, method, site);
      return type && comparable(type);
    },
    isUnbounded: (type) =>
      type.kind === 'library' &&
      type.args.length === 0 &&
      typeParameters.some(({ upper }, index) => !upper && type.name === `#${index}`),
  };
}

/** Equal for lists with the same types, and seldom otherwise. */
export function keyOfTypes(types: readonly Type[]): string {
  return `(${types.map(showType).join()})`;
}

/** Whether an override may have another result than the method that it overrides. */
export function narrowsResult(view: View, member: Method, overridden: Method): boolean {
  const [own, inherited] = [member, overridden].map((each) => shapeOf(view, member.owner, each).result());
  return !!own && !!inherited && sameType(view, inherited, own) !== 'yes';
}
