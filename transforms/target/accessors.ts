// Scala 3 names an accessor after the source name of its method, so a `@targetName` does not keep two accessors apart.
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import {
  type Definition,
  Modifier,
  definitionAt,
  enclosingTemplate,
  has,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
} from '../../src/model/outline';
import { type Call, type MentionFilter, callsOf, targetsOf } from '../../src/semantics/calls';
import type { View } from '../../src/semantics/project';
import { mayBeInHiddenClass } from '../../src/syntax/bodies/closures';
import { placeOf } from '../support/calls';
import { templatesWith } from '../support/separation';

const isOnSuper: MentionFilter = ({ receiver }, { text }) =>
  receiver !== undefined && /\bsuper\s*(?:\[[^\]]*\])?$/.test(text.slice(receiver.start, receiver.end));

const isInlined: MentionFilter = ({ start }, file) =>
  [...outwardsFrom(definitionAt(file, start))].some((scope) => has(scope, Modifier.Inline));

const templateAround = ({ file, mention }: Call): Definition | undefined =>
  enclosingTemplate(definitionAt(file, mention.start));

function packageOf(definition: Definition | undefined): string {
  const scope = [...outwardsFrom(definition)].find(isTopLevelScope);
  return scope ? qualifiedName(scope) : '';
}

function usesOf(view: View, methods: readonly Method[], filter?: MentionFilter): Call[] {
  const { certain, possible } = methods.length > 0 ? callsOf(view, methods, filter) : { certain: [], possible: [] };
  return [...certain, ...possible].filter(({ mention }) => mention.role !== 'import');
}

/** Only a class can call its own parent without an accessor. */
function superUses(view: View, methods: readonly Method[]): Call[] {
  return usesOf(view, methods, isOnSuper).filter(
    (call) =>
      templateAround(call)?.kind === 'trait' ||
      !call.file.text.startsWith('super', call.mention.receiver?.start) ||
      mayBeInHiddenClass(call.file, call.mention),
  );
}

/** The JVM lets a subclass and the same package call a protected method, but no class inside a subclass. */
function protectedUses(view: View, methods: readonly Method[]): Call[] {
  const guarded = methods.filter((method) => has(method, Modifier.Protected));
  const heirs = new Set<Definition | undefined>(templatesWith(view, guarded));
  return usesOf(view, guarded).filter(
    (call) =>
      guarded.some(({ owner }) => packageOf(owner) !== packageOf(templateAround(call))) &&
      (!heirs.has(templateAround(call)) || mayBeInHiddenClass(call.file, call.mention)),
  );
}

/** Declines if uses of two of the families may go through accessors of one kind. */
export function checkAccessors(view: View, families: readonly (readonly Method[])[]): void {
  const methods = families.flat();
  const hidden = methods.filter((method) => has(method, Modifier.Private | Modifier.Protected));
  const familiesMeant = (call: Call): number[] => {
    const targets = call.candidates.length > 0 ? targetsOf(view, call) : methods;
    return targets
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
        `calls ${kind}, as at ${placeOf(first)}, may get one accessor for two overloads, whatever their \`@targetName\``,
      );
  }
}
