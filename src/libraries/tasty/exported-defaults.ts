// The forwarder of an exported method does not mark its defaults. Their getters are forwarded too, and tell.
import type { MethodDeclaration, ParameterList } from '../declarations';

export interface DefaultGetter {
  /** Which parameter it is for, counted from 0 through all lists. */
  readonly index: number;
  /** It takes the lists before that of its parameter, and mostly has the parameter's type for its result. */
  readonly method: MethodDeclaration;
}

/** Of the forwarders of one name, at most one has defaults. If the getters fit several, none gets them. */
export function withExportedDefaults(
  forwarders: readonly MethodDeclaration[],
  getters: readonly DefaultGetter[],
): readonly MethodDeclaration[] {
  let fitting = forwarders.filter((forwarder) => getters.every((getter) => hasPlaceFor(forwarder, getter)));
  if (fitting.length > 1)
    fitting = fitting.filter((forwarder) => getters.every((getter) => hasTypeOf(forwarder, getter)));
  const indices = new Set(getters.map(({ index }) => index));
  return forwarders.map((each) => (fitting.length === 1 && each === fitting[0] ? withDefaults(each, indices) : each));
}

const allLists = ({ extension, lists }: MethodDeclaration): ParameterList[] => [...(extension?.lists ?? []), ...lists];

function hasPlaceFor(forwarder: MethodDeclaration, { index, method }: DefaultGetter): boolean {
  let before = 0;
  for (const { parameters } of allLists(forwarder)) {
    if (index < before + parameters.length)
      return before === allLists(method).flatMap((list) => list.parameters).length;
    before += parameters.length;
  }
  return false;
}

function hasTypeOf(forwarder: MethodDeclaration, { index, method }: DefaultGetter): boolean {
  const parameter = allLists(forwarder).flatMap((list) => list.parameters)[index];
  return JSON.stringify(parameter?.type) === JSON.stringify(method.result);
}

function withDefaults(method: MethodDeclaration, indices: ReadonlySet<number>): MethodDeclaration {
  let index = (method.extension?.lists ?? []).flatMap((list) => list.parameters).length;
  const lists = method.lists.map(({ keyword, parameters }) => ({
    keyword,
    parameters: parameters.map((parameter) => ({ ...parameter, hasDefault: indices.has(index++) })),
  }));
  return { ...method, lists };
}
