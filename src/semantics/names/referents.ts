// What a binding stands for, so that the meanings of a name in two places can be compared.
import {
  type Definition,
  Modifier,
  has,
  isObject,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
} from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import type { View } from '../project';
import { selfTypeOf } from '../types/self-types';
import { showType } from '../types/show-type';
import type { Binding, Position } from './binding';
import { memberOfType } from './members';
import { nameOf } from './scopes';

/** Whether a path of packages and objects leads to it. An inner class of a class is another type for each instance. */
export function isStatic({ parent }: Definition): boolean {
  return !parent || ((isObject(parent) || isTopLevelScope(parent)) && isStatic(parent));
}

/** A member of an instance is the same only if it is reached through the same one. */
export function sameBinding(one: Binding | undefined, other: Binding | undefined): boolean {
  if (!one || !other || one.kind !== other.kind) return one === other;
  if ('parameter' in one) return 'parameter' in other && one.parameter === other.parameter;
  if (one.kind !== 'definition' || other.kind !== 'definition') return nameOf(one) === nameOf(other);
  const siteOf = ({ site }: typeof one): string | undefined => site && showType(site);
  return one.definition === other.definition && (isStatic(one.definition) || siteOf(one) === siteOf(other));
}

/** The definition or parameter, through whichever instance it is reached. */
export function referentOf(binding: Binding | undefined): unknown {
  if (binding?.kind === 'definition') return binding.definition;
  return binding?.kind === 'parameter' ? binding.parameter : binding?.kind;
}

/** The template around a position that has this as a member. */
export function holderOf(view: View, name: string, binding: Binding, position: Position): Definition | undefined {
  return [...outwardsFrom(position.scope)].find(
    (scope) =>
      isTemplate(scope) &&
      position.offset > scope.headerEnd &&
      referentOf(memberOfType(view, selfTypeOf(view, scope), name, 'terms')) === referentOf(binding),
  );
}

export function isImplicitValue(binding: Binding | undefined): boolean {
  if (binding?.kind === 'definition') return has(binding.definition, Modifier.Implicit);
  if (binding?.kind !== 'parameter') return false;
  const { owner, parameter } = binding;
  return headerOf(owner).lists.some(({ kind, parameters }) => kind === 'implicit' && parameters.includes(parameter));
}
