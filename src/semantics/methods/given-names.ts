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

/** Inside an argument, only its head counts. It is nothing for the rarer shapes of type. */
function nameOf(type: TypeSyntax, withArguments: boolean): string | undefined {
  const heads = (types: readonly TypeSyntax[]): (string | undefined)[] => types.map((each) => nameOf(each, false));
  switch (type.kind) {
    case 'name':
    case 'singleton':
      return type.path.at(-1);
    case 'applied':
      return joined([nameOf(type.base, false), ...(withArguments ? heads(type.args) : [])]);
    case 'tuple':
      return joined(heads(type.elements));
    case 'lambda':
      return nameOf(type.body, withArguments);
    case 'function':
      if (type.parameters.length === 0) return undefined;
      return withArguments ? joined([...heads(type.parameters), 'to', nameOf(type.result, true)]) : 'Function';
    case 'union':
      return withArguments ? undefined : '|';
    case 'literal':
      return withArguments ? undefined : '';
    default:
      return undefined;
  }
}
