// Scala 3 names an accessor after the source name of its method, so a `@targetName` does not keep two accessors apart.
import { type Call, isOnSuper } from '../../src/model/call';
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import {
  type Definition,
  Modifier,
  enclosingTemplate,
  has,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
} from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { type CallFilter, type View, callsOf, mayBeInHiddenClass, targetsOf, templatesWith } from '../../src/semantics';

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

/** Declines if uses of two of the families may go through accessors of one kind. */
export function checkAccessors(view: View, families: readonly (readonly Method[])[]): void {
  const methods = families.flat();
  const hidden = methods.filter((method) => has(method, Modifier.Private | Modifier.Protected));
  const familiesMeant = (call: Call): number[] => {
    const targets = targetsOf(view, call);
    return (targets.length > 0 ? targets : methods)
      .map((target) => families.findIndex((family) => family.includes(target)))
      .filter((index) => index >= 0);
  };
  const kinds = [
    ['through `super`', superUses(view, methods)],
    ['from an `inline` method', usesOf(view, hidden, isInlined)],
    ['to a protected method from an inner class', protectedUses(view, methods)],
  ] as const;
  for (const [kind, all] of kinds) {
    const uses = all.filter((call) => familiesMeant(call).length > 0);
    const [first, second] = uses;
    if (first && second && new Set(uses.flatMap(familiesMeant)).size > 1)
      throw new Decline(
        `calls ${kind}, as at ${showPlace(first)}, may get one accessor for two overloads, whatever their \`@targetName\``,
      );
  }
}
