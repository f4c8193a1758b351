import { type Definition, isStandard } from '../../model/outline';
import type { LiteralClass } from '../../model/syntax';
import type { Type } from '../../model/types';
import { memberOfType } from '../names/members';
import { thisTypeOf } from '../names/terms';
import { type View, perView, standardView } from '../project';
import { typeOfBinding } from '../types/resolve-type';
import { applyTo } from '../types/substitution';
import { standardDefinition } from './library';

const constructorOf = perView((view, name: string): Type => {
  const dot = name.lastIndexOf('.');
  const [packageName, simpleName] = [name.slice(0, dot), name.slice(dot + 1)];
  const definition = standardDefinition(view.version, packageName, simpleName, 'types');
  if (definition) return typeOfBinding(view, { kind: 'definition', definition, site: undefined });
  const owner =
    packageName === 'scala.Predef'
      ? standardDefinition(view.version, 'scala', 'Predef', 'terms')
      : standardDefinition(view.version, packageName, 'package', 'terms');
  const member = owner && memberOfType(view, thisTypeOf(owner), simpleName, 'types');
  return typeOfBinding(view, member ?? { kind: 'library', name });
});

/** A type of the standard library by its full name, which may be that of an alias: `scala.Seq`. */
export function standardType(view: View, name: string, args: readonly Type[] = []): Type {
  return applyTo(constructorOf(standardView(view), name), args);
}

export function standardClass(view: View, name: string): Definition | undefined {
  const type = constructorOf(standardView(view), name);
  return type.kind === 'class' ? type.definition : undefined;
}

export function literalType(view: View, className: LiteralClass): Type {
  return standardType(view, className === 'String' ? 'java.lang.String' : `scala.${className}`);
}

/** The full name of a top-level class of the standard library; else the empty string. */
export function standardNameOf(type: Type | Definition): string {
  const definition = 'file' in type ? type : type.kind === 'class' && type.definition;
  if (!definition || !isStandard(definition.file) || definition.parent?.kind !== 'package') return '';
  return definition.kind === 'object' ? '' : definition.file.source.path;
}

export const PRIMITIVES: ReadonlySet<string> = new Set(
  ['Boolean', 'Byte', 'Char', 'Short', 'Int', 'Long', 'Float', 'Double', 'Unit'].map((name) => `scala.${name}`),
);

/** The parameter and result types of a function type. */
export function functionParts(type: Type): { parameters: readonly Type[]; result: Type } | undefined {
  const result =
    type.kind === 'class' && /^scala\.Function\d+$/.test(standardNameOf(type)) ? type.args.at(-1) : undefined;
  return result && type.kind === 'class' ? { parameters: type.args.slice(0, -1), result } : undefined;
}
