import { isObject } from '../../model/outline';
import type { Type } from '../../model/types';
import { functionParts, standardNameOf } from '../standard/types';

/** A type for a message, by its simple names. It is not source: the names may not be in scope. */
export function showType(type: Type): string {
  const applied = (name: string, args: readonly Type[]): string =>
    args.length > 0 ? `${name}[${args.map(showType).join(', ')}]` : name;
  switch (type.kind) {
    case 'class': {
      const parts = functionParts(type);
      if (parts) return `(${parts.parameters.map(showType).join(', ')}) => ${showType(parts.result)}`;
      if (/^scala\.Tuple\d/.test(standardNameOf(type)) && type.args.length > 1)
        return `(${type.args.map(showType).join(', ')})`;
      return isObject(type.definition) ? `${type.definition.name}.type` : applied(type.definition.name, type.args);
    }
    case 'abstract':
      return applied(type.definition.name, type.args);
    case 'parameter':
      return applied(type.parameter.name, type.args);
    case 'library':
      return applied(type.name.slice(type.name.lastIndexOf('.') + 1), type.args);
    case 'singleton':
      return typeof type.target === 'string' ? type.target : `${type.target.name}.type`;
    case 'intersection':
      return `${type.parts.map(showType).join(' with ')} ${type.refinement}`.trim();
    case 'union':
      return type.parts.map(showType).join(' | ');
    case 'wildcard':
      return `_${type.lower ? ` >: ${showType(type.lower)}` : ''}${type.upper ? ` <: ${showType(type.upper)}` : ''}`;
    case 'lambda':
      return `[${type.parameters.map(({ name }) => name).join(', ')}] =>> ${showType(type.body)}`;
    case 'byName':
      return `=> ${showType(type.type)}`;
    case 'repeated':
      return `${showType(type.type)}*`;
    case 'unknown':
      return type.text;
  }
}
