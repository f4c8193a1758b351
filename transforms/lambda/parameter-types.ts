// Writes a parameter's type for a place where other names may be in scope.
import { Decline } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { type Type } from '../../src/model/types';
import { type Position, type View, parameterType, valueTypeOf } from '../../src/semantics';
import { meansType, spellType } from '../support/type-spelling';

/** As the method writes it, if that means the same there; else by the shortest path that does. */
export function spellParameterType(
  view: View,
  method: Method,
  parameter: Parameter,
  site: Type | undefined,
  position: Position,
): string {
  const isElsewhere = position.scope.file !== method.definition.file;
  const type = valueTypeOf(parameterType(view, method, parameter, site));
  const written = parameter.type.text.replace(/\s+/g, ' ');
  const spelling = meansType(view, written, type, position, isElsewhere)
    ? written
    : spellType(view, type, position, isElsewhere);
  if (spelling === undefined)
    throw new Decline(`the type of \`${parameter.name}\`, \`${parameter.type.text}\`, cannot be written at this use`);
  return spelling;
}
