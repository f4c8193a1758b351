// The calls that Scala 3 may compile to a call of a generated accessor, since the JVM would not allow them as they are.
import { type Call, isOnSuper } from '../../model/call';
import type { Method } from '../../model/method';
import {
  type Definition,
  Modifier,
  enclosingTemplate,
  has,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
} from '../../model/outline';
import { templatesWith } from '../methods/families';
import type { View } from '../project';
import { mayBeInHiddenClass } from '../typer/closures';
import { type CallFilter, callsOf } from './search';

const isInlined = ({ head }: Call): boolean =>
  [...outwardsFrom(head.owner)].some((scope) => has(scope, Modifier.Inline));

const templateAround = ({ head }: Call): Definition | undefined => enclosingTemplate(head.owner);

function packageOf(definition: Definition | undefined): string {
  const scope = [...outwardsFrom(definition)].find(isTopLevelScope);
  return scope ? qualifiedName(scope) : '';
}

function usesOf(view: View, methods: readonly Method[], filter?: CallFilter): Call[] {
  const { certain, possible } = methods.length > 0 ? callsOf(view, methods, filter) : { certain: [], possible: [] };
  return [...certain, ...possible];
}

/** Only a class can call its own parent without an accessor. */
function superUses(view: View, methods: readonly Method[]): Call[] {
  return usesOf(view, methods, isOnSuper).filter(
    (call) =>
      templateAround(call)?.kind === 'trait' ||
      (call.receiver?.kind === 'self' && call.receiver.outer !== undefined) ||
      mayBeInHiddenClass(view, call),
  );
}

/** The JVM lets a subclass and the same package call a protected method, but no class inside a subclass. */
function protectedUses(view: View, methods: readonly Method[]): Call[] {
  const guarded = methods.filter((method) => has(method, Modifier.Protected));
  const heirs = new Set<Definition | undefined>(templatesWith(view, guarded));
  return usesOf(view, guarded).filter(
    (call) =>
      guarded.some(({ owner }) => packageOf(owner) !== packageOf(templateAround(call))) &&
      (!heirs.has(templateAround(call)) || mayBeInHiddenClass(view, call)),
  );
}

/** By the kind of accessor, as words that follow "calls". */
export function callsThroughAccessors(view: View, methods: readonly Method[]): Map<string, Call[]> {
  const hidden = methods.filter((method) => has(method, Modifier.Private | Modifier.Protected));
  return new Map([
    ['through `super`', superUses(view, methods)],
    ['from an `inline` method', usesOf(view, hidden, isInlined)],
    ['to a protected method from an inner class', protectedUses(view, methods)],
  ]);
}
