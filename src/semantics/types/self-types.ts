// What `self: T =>` makes of `this`.
import { memoized } from '../../model/collections';
import { type Definition } from '../../model/outline';
import type { Type } from '../../model/types';
import { inHeaderOf } from '../names/binding';
import { classTypeOf, thisTypeOf } from '../names/terms';
import { type View, perView } from '../project';
import { resolveType } from './resolve-type';

const selfParts = memoized((template: Definition): readonly [name: string, type: string] => {
  const text = template.self ? template.file.text.slice(template.self.start, template.self.end) : '';
  const colon = text.indexOf(':');
  return colon < 0 ? [text, ''] : [text.slice(0, colon).trim(), text.slice(colon + 1).trim()];
});

export function selfNameOf(template: Definition): string | undefined {
  return template.self && selfParts(template)[0];
}

const selfTypes = perView((_, template: Definition) => ({ type: thisTypeOf(template) as Type, started: false }));

/** The type of `this`, with what `self: T =>` adds to it. */
export function selfTypeOf(view: View, template: Definition): Type {
  if (!template.self) return thisTypeOf(template);
  const entry = selfTypes(view, template);
  const [, text] = selfParts(template);
  if (entry.started || text === '') return entry.type;
  entry.started = true;
  const parts = [classTypeOf(template), resolveType(view, text, inHeaderOf(template))];
  return (entry.type = {
    kind: 'singleton',
    target: template,
    underlying: { kind: 'intersection', parts, refinement: '' },
  });
}
