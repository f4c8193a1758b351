// A type as source, for a place where its names may mean other things.
import type { Method } from '../../src/model/method';
import { Modifier, has, isObject, qualifiedName } from '../../src/model/outline';
import { type Type, containsType } from '../../src/model/types';
import {
  type Position,
  type View,
  functionParts,
  onOneLine,
  resolveType,
  resultType,
  sameType,
  showType,
  signaturePosition,
  standardNameOf,
} from '../../src/semantics';
import { functionType } from './source';

/** With `isElsewhere`, the type comes from another file. */
export function meansType(view: View, text: string, type: Type, position: Position, isElsewhere: boolean): boolean {
  return (
    sameType(view, resolveType(view, text, position), type) === 'yes' &&
    // A name that nothing declares may have come from an import that only the other file has.
    !(isElsewhere && containsType(type, (part) => part.kind === 'library' && !part.name.includes('.')))
  );
}

/** By the shortest paths that mean it there; nothing if none do. */
export function spellType(view: View, type: Type, position: Position, isElsewhere: boolean): string | undefined {
  const isTuple = (part: Type): boolean => /^scala\.Tuple(?!1$)\d/.test(standardNameOf(part));
  const spell = (part: Type): string => {
    if (part.kind !== 'class' && part.kind !== 'library') return showType(part);
    const args = part.args.map(spell);
    if (functionParts(part)) return functionType(args.slice(0, -1), args.at(-1) ?? '');
    if (isTuple(part) && args.length > 0) return `(${args.join(', ')})`;
    const name = part.kind === 'class' ? qualifiedName(part.definition) : part.name;
    const tail =
      args.length > 0 ? `[${args.join(', ')}]` : part.kind === 'class' && isObject(part.definition) ? '.type' : '';
    const paths = name.split('.').map((_, index, path) => path.slice(-1 - index).join('.') + tail);
    return paths.find((text) => meansType(view, text, part, position, isElsewhere)) ?? showType(part);
  };
  const text = spell(type);
  return meansType(view, text, type, position, isElsewhere) ? text : undefined;
}

/** A method's result, if it is written, or all versions infer one that can be spelt. `isPlain` rules out unions and the like. */
export function resultText(views: readonly View[], method: Method, isPlain: boolean = false): string | undefined {
  if (method.result) return onOneLine(method.result.text);
  if (has(method, Modifier.Procedure) || method.definition.bodyStart < 0) return 'Unit';
  const isUnfit = ({ kind }: Type): boolean =>
    isPlain ? kind !== 'class' && kind !== 'parameter' : kind === 'unknown' || kind === 'wildcard';
  const [text, ...others] = views.map((view) => {
    const type = resultType(view, method);
    return type && !containsType(type, isUnfit) ? spellType(view, type, signaturePosition(method), false) : undefined;
  });
  return others.every((other) => other === text) ? text : undefined;
}
