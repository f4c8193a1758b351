// The types of the values that names refer to.
import { type Definition, isObject, isTemplate, perDefinition } from '../../model/outline';
import { type ClassType, type SingletonType, type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { type View, perView } from '../project';
import { standardType } from '../standard/types';
import { inferredResultOf } from '../typer/type-of';
import { resolveType } from '../types/resolve-type';
import { selfTypeOf } from '../types/self-types';
import { asSeenFrom } from '../types/substitution';
import { type Binding, inHeaderOf } from './binding';
import { companionObjectOf } from './declarations';

/** A template applied to its own type parameters. */
export const classTypeOf = perDefinition((definition: Definition): ClassType => {
  const isGeneric =
    definition.kind !== 'anonymous' && definition.kind !== 'object' && definition.headerEnd > definition.nameEnd;
  const parameters = isGeneric ? headerOf(definition).typeParameters : [];
  const args = parameters.map((parameter): Type => ({ kind: 'parameter', parameter, owner: definition, args: [] }));
  return { kind: 'class', definition, args, prefix: undefined };
});

export const thisTypeOf = perDefinition((template: Definition): SingletonType => ({
  kind: 'singleton',
  target: template,
  underlying: classTypeOf(template),
}));

const writtenTypes = perView((_, _definition: Definition) => ({ type: undefined as Type | undefined, started: false }));

/** The type of a value or of a method's result, written or inferred. A written type may need its own definition's. */
function declaredTypeOf(view: View, definition: Definition): Type | undefined {
  const { result } = headerOf(definition);
  if (!result) return inferredResultOf(view, definition);
  const entry = writtenTypes(view, definition);
  if (entry.started) return entry.type;
  entry.started = true;
  return (entry.type = resolveType(view, result.text, inHeaderOf(definition)));
}

function typeOfDefinition(view: View, definition: Definition, site: Type | undefined): Type | undefined {
  const { kind, parent } = definition;
  if (kind === 'enumCase' && parent) {
    const { lists, parents } = headerOf(definition);
    if (lists.length > 0) return undefined;
    const own = classTypeOf(parent);
    const parts = parents.map(({ type }) => resolveType(view, type.text, inHeaderOf(definition)));
    if (parts.length > 1) return { kind: 'intersection', parts, refinement: '' };
    return parts[0] ?? { ...own, args: own.args.map(() => UNKNOWN) };
  }
  const object =
    kind === 'class' || kind === 'enum' ? companionObjectOf(definition) : isTemplate(definition) && definition;
  // The members of an object inside a class have their types from the instance that it belongs to.
  const isInner = site && parent && isTemplate(parent) && !isObject(parent);
  if (object !== false) return object && (isInner ? { ...classTypeOf(object), prefix: site } : classTypeOf(object));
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
