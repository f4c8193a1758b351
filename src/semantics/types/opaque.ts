// Where an opaque type is what it hides (Scala 3 reference, "Opaque Type Aliases").
import type { Location } from '../../model/finding';
import {
  type Definition,
  Modifier,
  definitionAt,
  has,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
} from '../../model/outline';
import { type AbstractType, type Type, containsType } from '../../model/types';
import { widened } from '../names/terms';
import type { View } from '../project';
import { expansionOf } from './resolve-type';
import { applyTo, mapType } from './substitution';

/** Inside the template that declares it; for a top-level one, in its file's top-level definitions and its companion. */
function isTransparentAt(type: Definition, { file, start }: Location): boolean {
  const { parent } = type;
  if (file !== type.file || !parent || start < parent.start || parent.end <= start) return false;
  const outermost = [...outwardsFrom(definitionAt(file, start))].findLast((scope) => !isTopLevelScope(scope));
  return (
    !isTopLevelScope(parent) ||
    !outermost ||
    !isTemplate(outermost) ||
    outermost.kind === 'instance' ||
    outermost.name === type.name
  );
}

/** A type as the code at a place sees it. */
export function revealedAt(view: View, type: Type, place: Location): Type {
  const isRevealed = (part: Type): part is AbstractType =>
    part.kind === 'abstract' && has(part.definition, Modifier.Opaque) && isTransparentAt(part.definition, place);
  const bare = widened(type);
  if (view.version !== '3' || !containsType(bare, isRevealed)) return type;
  return mapType(bare, (part) => (isRevealed(part) ? applyTo(expansionOf(view, part.definition), part.args) : part));
}

/** As `revealedAt`, but for the type's arguments, which inference passes on as they are written. */
export function headRevealedAt(view: View, type: Type, place: Location): Type {
  return widened(type).kind === 'abstract' ? revealedAt(view, type, place) : type;
}
