// What the rules of erasure share.
import { qualifiedName } from '../../model/outline';
import type { AbstractType, Type } from '../../model/types';
import type { View } from '../project';
import { expansionOf } from '../types/resolve-type';
import { applyTo, asSeenFrom } from '../types/substitution';
import type { Erased } from './erased';

export interface Eraser {
  readonly view: View;
  /** Whose rules apply: those of the compiler that wrote the method, which for a library may not be the view's. */
  readonly isScala3: boolean;
  /** Erases a part of the type in hand. */
  readonly inner: (type: Type, unwraps?: boolean) => Erased;
}

/** The right side of an opaque type. */
export function hiddenBy(view: View, type: AbstractType): Type {
  const hidden = applyTo(expansionOf(view, type.definition), type.args);
  return type.prefix ? asSeenFrom(view, hidden, type.prefix) : hidden;
}

/** The marker of capture checking, which must not change what a library erases to. */
export function isPure(type: Type): boolean {
  return (
    type.kind === 'class' && type.definition.name === 'Pure' && qualifiedName(type.definition) === 'scala.caps.Pure'
  );
}
