// Writes a parameter's type for a place where other names may be in scope.
import { Decline } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { qualifiedName } from '../../src/model/outline';
import { type Type, containsType } from '../../src/model/types';
import {
  type Position,
  type View,
  parameterType,
  resolveType,
  sameType,
  showType,
  valueTypeOf,
} from '../../src/semantics';

/** As the method writes it, if that means the same there; else by the shortest path that does. */
export function spellParameterType(
  view: View,
  method: Method,
  parameter: Parameter,
  site: Type | undefined,
  position: Position,
): string {
  const isElsewhere = position.scope.file !== method.definition.file;
  const means = (text: string, type: Type): boolean =>
    sameType(view, resolveType(view, text, position), type) === 'yes' &&
    // A name that nothing declares may have come from an import that only the method's file has.
    !(isElsewhere && containsType(type, (part) => part.kind === 'library' && !part.name.includes('.')));
  const spell = (type: Type): string => {
    const simple = showType(type);
    if (means(simple, type) || (type.kind !== 'class' && type.kind !== 'library')) return simple;
    const name = type.kind === 'class' ? qualifiedName(type.definition) : type.name;
    const args = type.args.length > 0 ? `[${type.args.map(spell).join(', ')}]` : '';
    const suffixes = name.split('.').map((_, index, path) => path.slice(-1 - index).join('.') + args);
    return suffixes.find((text) => means(text, type)) ?? simple;
  };
  const type = valueTypeOf(parameterType(view, method, parameter, site));
  const spelling = [parameter.type.text.replace(/\s+/g, ' '), spell(type)].find((text) => means(text, type));
  if (spelling === undefined)
    throw new Decline(`the type of \`${parameter.name}\`, \`${parameter.type.text}\`, cannot be written at this use`);
  return spelling;
}
