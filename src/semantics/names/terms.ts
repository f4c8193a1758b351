// The types of the values that names refer to.
import { memoized } from '../../model/collections';
import { type Definition, Modifier, has, isTemplate } from '../../model/outline';
import type { ClassType, SingletonType, Type } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { inferredResultOf } from '../calls/inference';
import { type View, perView } from '../project';
import { standardType } from '../standard/types';
import { resolveType } from '../types/resolve-type';
import { selfTypeOf } from '../types/self-types';
import { asSeenFrom } from '../types/substitution';
import { type Binding, inHeaderOf } from './binding';
import { companionObjectOf } from './declarations';

/** A template applied to its own type parameters. */
export const classTypeOf = memoized((definition: Definition): ClassType => {
  const isGeneric =
    definition.kind !== 'anonymous' && definition.kind !== 'object' && definition.headerEnd > definition.nameEnd;
  const parameters = isGeneric ? headerOf(definition).typeParameters : [];
  const args = parameters.map((parameter): Type => ({ kind: 'parameter', parameter, owner: definition, args: [] }));
  return { kind: 'class', definition, args, prefix: undefined };
});

export const thisTypeOf = memoized((template: Definition): SingletonType => ({
  kind: 'singleton',
  target: template,
  underlying: classTypeOf(template),
}));

const pending = perView((_, _definition: Definition) => ({ type: undefined as Type | undefined, started: false }));

/** The type of a value or of a method's result, written or plain from its body. A definition may need its own. */
function declaredTypeOf(view: View, definition: Definition): Type | undefined {
  const entry = pending(view, definition);
  if (entry.started || has(definition, Modifier.Pattern)) return entry.type;
  entry.started = true;
  const { result } = headerOf(definition);
  return (entry.type = result
    ? resolveType(view, result.text, inHeaderOf(definition))
    : inferredResultOf(view, definition));
}

function typeOfDefinition(view: View, definition: Definition, site: Type | undefined): Type | undefined {
  const { kind, parent } = definition;
  if (kind === 'enumCase' && parent)
    return headerOf(definition).lists.length === 0 ? { ...classTypeOf(parent), args: [] } : undefined;
  const object =
    kind === 'class' || kind === 'enum' ? companionObjectOf(definition) : isTemplate(definition) && definition;
  if (object !== false) return object && classTypeOf(object);
  if (
    kind === 'def' &&
    (parent?.kind === 'extension' || headerOf(definition).lists.some((list) => list.kind === 'explicit'))
  )
    return undefined;
  const type = declaredTypeOf(view, definition);
  return type && site ? asSeenFrom(view, type, site) : type;
}

/** The singleton type of what a term refers to, or the object that it is; nothing where its type is not known. */
export function typeOfTerm(view: View, binding: Binding): Type | undefined {
  if (binding.kind === 'this') return selfTypeOf(view, binding.template);
  if (binding.kind === 'parameter') {
    const { parameter, owner, site } = binding;
    const written = resolveType(view, parameter.type.text, { scope: owner, offset: parameter.start });
    const type = parameter.repeated ? standardType(view, 'scala.Seq', [written]) : written;
    return { kind: 'singleton', target: parameter, underlying: site ? asSeenFrom(view, type, site) : type };
  }
  if (binding.kind !== 'definition') return undefined;
  const { definition, site } = binding;
  const type = typeOfDefinition(view, definition, site);
  const isItself = type?.kind === 'singleton' || (type?.kind === 'class' && type.definition.kind === 'object');
  return !type || isItself ? type : { kind: 'singleton', target: definition, underlying: type };
}

/** A type without its singleton, as a `val` without a written type would have it. */
export function widened(type: Type): Type {
  return type.kind === 'singleton' ? widened(type.underlying) : type;
}
