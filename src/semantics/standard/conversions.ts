import type { Type } from '../../model/types';
import { widened } from '../names/terms';
import type { View } from '../project';
import { PRIMITIVES, standardNameOf, standardType } from './types';

/** The wrappers whose methods `Predef` lends to a type: `StringOps` to a `String`, `ArrowAssoc` to anything. */
export function standardConversionsOf(view: View, receiver: Type): Type[] {
  const type = widened(receiver);
  const name = standardNameOf(type);
  const wrappers: Type[] = [];
  if (name === 'java.lang.String')
    wrappers.push(standardType(view, `scala.collection.${view.version === '2.12' ? 'immutable.' : ''}StringOps`));
  else if (PRIMITIVES.has(name)) wrappers.push(standardType(view, name.replace('scala.', 'scala.runtime.Rich')));
  else if (name === 'scala.Array' && type.kind === 'class') {
    wrappers.push(
      standardType(view, `scala.collection.${view.version === '2.12' ? 'mutable.' : ''}ArrayOps`, type.args),
    );
  }
  const predef = standardType(view, 'scala.Predef.ArrowAssoc');
  return predef.kind === 'class' ? [...wrappers, { ...predef, args: [type] }] : wrappers;
}
