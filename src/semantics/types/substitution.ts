import type { TypeParameter } from '../../model/header';
import { type Definition, isTemplate } from '../../model/outline';
import { type ParameterType, type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { memberOfType } from '../names/members';
import { widened } from '../names/terms';
import type { View } from '../project';
import { baseTypeOf } from './base-types';
import { classesOf, derivesFrom } from './hierarchy';
import { isRefinedIn, typeOfBinding } from './resolve-type';

/** The commonest kind is written out, since a spread is slow and gives its copy a shape of its own in V8. */
function withTypeArguments(type: Extract<Type, { args: unknown }>, args: readonly Type[]): Type {
  return type.kind === 'class'
    ? { kind: 'class', definition: type.definition, args, prefix: type.prefix }
    : { ...type, args };
}

/** Rebuilds a type from the bottom up. What `change` returns is not visited again. */
export function mapType(type: Type, change: (part: Type) => Type): Type {
  if ('args' in type && type.args.length === 0) return change(type);
  const map = (part: Type): Type => mapType(part, change);
  if ('args' in type) return change(withTypeArguments(type, type.args.map(map)));
  if ('parts' in type) return change({ ...type, parts: type.parts.map(map) });
  if ('type' in type) return change({ ...type, type: map(type.type) });
  if (type.kind === 'lambda') return change({ ...type, body: map(type.body) });
  return change(
    type.kind === 'wildcard'
      ? { kind: 'wildcard', lower: type.lower && map(type.lower), upper: type.upper && map(type.upper) }
      : type,
  );
}

export function substitute(type: Type, parameters: readonly TypeParameter[], args: readonly Type[]): Type {
  if (parameters.length === 0) return type;
  return mapType(type, (part) => {
    const index = part.kind === 'parameter' ? parameters.indexOf(part.parameter) : -1;
    return index >= 0 && part.kind === 'parameter' ? applyTo(args[index] ?? UNKNOWN, part.args) : part;
  });
}

/** A type constructor with its arguments. */
export function applyTo(constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0) return constructor;
  if (constructor.kind === 'lambda') return substitute(constructor.body, constructor.parameters, args);
  return 'args' in constructor && constructor.args.length === 0 ? withTypeArguments(constructor, args) : UNKNOWN;
}

const MAX_REBINDING = 20;
let rebinding = 0;

/**
 * A member's type as the type `site` has it: the type parameters of its class become `site`'s arguments, `this` becomes
 * `site`, and an abstract type becomes what `site` defines it as. With `only`, just that class is looked at.
 */
export function asSeenFrom(view: View, type: Type, site: Type, only?: Definition): Type {
  const seenPrefix = (prefix: Type): Type => {
    const self =
      prefix.kind === 'singleton' && typeof prefix.target === 'object' && 'kind' in prefix.target
        ? prefix.target
        : undefined;
    if (!self || !isTemplate(self)) return prefix.kind === 'singleton' ? prefix : asSeenFrom(view, prefix, site, only);
    return only === self ? prefix : (instanceOf(view, site, self, only) ?? prefix);
  };
  return mapType(type, (part) => {
    if (part.kind === 'parameter') return isTemplate(part.owner) ? argumentFor(view, part, site, only) : part;
    if (part.kind === 'singleton') return seenPrefix(part);
    if ((part.kind !== 'class' && part.kind !== 'abstract') || !part.prefix) return part;
    const prefix = seenPrefix(part.prefix);
    if (prefix === part.prefix) return part;
    if (part.kind === 'abstract' && isRefinedIn(prefix, part.definition.name)) return UNKNOWN;
    const member =
      part.kind === 'abstract' && rebinding < MAX_REBINDING
        ? memberOfType(view, prefix, part.definition.name, 'types')
        : undefined;
    if (!member) return { ...part, prefix };
    rebinding++;
    try {
      return applyTo(typeOfBinding(view, member), part.args);
    } finally {
      rebinding--;
    }
  });
}

/** `site` itself, or the instance that it is an inner class of, whichever is a `template`. */
function instanceOf(view: View, site: Type, template: Definition, only: Definition | undefined): Type | undefined {
  const classes = classesOf(view, site);
  if (classes.some((each) => (only ? each === template : derivesFrom(view, each, template)))) return site;
  if (only)
    return site.kind === 'class' && site.prefix ? instanceOf(view, site.prefix, template, undefined) : undefined;
  const outer = widened(site);
  const isOuter = outer.kind === 'class' && outer.prefix && instanceOf(view, outer.prefix, template, undefined);
  if (isOuter) return isOuter;
  for (const each of classes) {
    const inner = innerAncestorOf(view, each, template);
    const prefix = inner && baseTypeOf(view, site, inner)?.prefix;
    if (prefix && classesOf(view, prefix).some((outer) => derivesFrom(view, outer, template))) return prefix;
  }
  return undefined;
}

function innerAncestorOf(view: View, template: Definition, outer: Definition): Definition | undefined {
  return outer.children.find((child) => isTemplate(child) && derivesFrom(view, template, child));
}

function argumentFor(view: View, type: ParameterType, site: Type, only: Definition | undefined): Type {
  const { owner, parameter } = type;
  const index = headerOf(owner).typeParameters.indexOf(parameter);
  const instance = index < 0 ? undefined : instanceOf(view, site, owner, only);
  return instance ? applyTo(baseTypeOf(view, instance, owner)?.args[index] ?? UNKNOWN, type.args) : type;
}
