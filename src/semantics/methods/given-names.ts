import type { Definition } from '../../model/outline';
import type { TypeSyntax } from '../../model/syntax';
import { headerOf } from '../../syntax/headers';
import { parseType } from '../../syntax/trees/types';

/** The name that Scala 3 gives an anonymous given: `given_Ordering_List` for an `Ordering[List[Int]]`. */
export function generatedGivenName(given: Definition): string | undefined {
  const { result, parents } = headerOf(given);
  const names = (result ? [result] : parents.map(({ type }) => type)).map(({ text }) => nameOf(parseType(text), true));
  const name = joined(names);
  return name && `given_${name}`;
}

function joined(names: readonly (string | undefined)[]): string | undefined {
  return names.includes(undefined) ? undefined : names.join('_');
}

/** It is nothing for the rarer shapes of type, whose names have changed between versions. */
function nameOf(type: TypeSyntax, withArguments: boolean): string | undefined {
  const heads = (types: readonly TypeSyntax[]): (string | undefined)[] => types.map((each) => nameOf(each, false));
  if (type.kind === 'name') return type.path.at(-1);
  if (type.kind === 'applied') return joined([nameOf(type.base, false), ...(withArguments ? heads(type.args) : [])]);
  return type.kind === 'tuple' ? joined(heads(type.elements)) : undefined;
}
