// Who may call a method (Scala specification 5.2). An overload that is out of reach does not compete.
import type { Location } from '../../model/finding';
import type { Method } from '../../model/method';
import {
  type Definition,
  Modifier,
  has,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
  ownerOf,
} from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { Token } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { companionClassOf } from '../names/declarations';
import type { View } from '../project';
import { positionOf } from '../typer/type-of';
import { classesOf, derivesFrom } from '../types/hierarchy';
import { selfTypeOf } from '../types/self-types';

/** A method, or any other definition as far as its access goes. */
type Member = Pick<Method, 'origin' | 'owner' | 'definition' | 'modifiers' | 'span'>;

export function isDefinitionAccessible(view: View, definition: Definition, use: Location): boolean {
  const [owner, { modifiers }] = [ownerOf(definition), definition];
  return !owner || isAccessible(view, { origin: 'def', owner, definition, modifiers, span: definition }, use);
}

export function isAccessible(view: View, method: Member, use: Location): boolean {
  const modifiers =
    method.origin === 'apply' && view.version === '3'
      ? headerOf(method.definition).constructorModifiers
      : method.modifiers;
  if (!has({ modifiers }, Modifier.Private | Modifier.Protected)) return true;
  const { owner } = method;
  const around = [...outwardsFrom(positionOf(use).scope)];
  const isOwnerOrCompanion = (scope: Definition): boolean =>
    scope === owner ||
    (scope.name === owner.name && scope.parent === owner.parent && !has({ modifiers }, Modifier.Local));
  if (around.some(isOwnerOrCompanion)) return true;
  const qualifier = isTopLevelScope(owner) ? owner.name.split('.').at(-1) : qualifierOfAccess(method);
  const names = (scope: Definition): string[] => (scope.kind === 'package' ? scope.name.split('.') : [scope.name]);
  if (qualifier !== undefined && around.flatMap(names).includes(qualifier)) return true;
  const isHeir = (scope: Definition): boolean =>
    isTemplate(scope) &&
    [scope, companionClassOf(scope) ?? scope].some((each) =>
      classesOf(view, selfTypeOf(view, each)).some((part) => derivesFrom(view, part, owner)),
    );
  return has({ modifiers }, Modifier.Protected) && around.some(isHeir);
}

/** The `shop` of `private[shop]`. */
export function qualifierOfAccess({ definition, modifiers, origin, span }: Member): string | undefined {
  if (!has({ modifiers }, Modifier.Qualified) || definition.file.language === 'java') return undefined;
  const tokens = tokensOf(definition.file);
  const isInHeader = origin === 'primaryConstructor' || (origin === 'getter' && isTemplate(definition));
  const from = tokens.indexAt(isInHeader ? span.start : definition.start);
  return tokens.name(tokens.find(from, tokens.count, (kind) => kind === Token.Private || kind === Token.Protected) + 2);
}
