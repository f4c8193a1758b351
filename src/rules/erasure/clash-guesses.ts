// What had to be assumed to call a collision a clash.
import { distinct } from '../../model/collections';
import type { Finding } from '../../model/finding';
import type { Method } from '../../model/method';
import { isStandard } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { quoteMethod } from '../../model/wording';
import {
  type View,
  constructorText,
  erasedParameters,
  hasUnseenSignature,
  haveSameParameters,
  headerOf,
  lookUpPath,
  resultType,
  sameType,
  signaturePosition,
  simpleName,
  substitute,
  typedLists,
  unknownWildcardAt,
} from '../../semantics';
import type { Collision, Occupant } from './collisions';
import { keepOneName } from './expanded-names';

/** Whatever a library's type is, it erases alike in two places that give it the same arguments. */
function isSameEverywhere(
  view: View,
  methods: readonly Method[],
  typeOf: (method: Method) => Type | undefined,
): boolean {
  const [first, ...rest] = methods.map((method) => {
    const bounds = method.typeParameters.map(({ upper }): Type => ({
      kind: 'library',
      name: `<: ${upper?.text ?? ''}`,
      args: [],
    }));
    return substitute(typeOf(method) ?? UNKNOWN, method.typeParameters, bounds);
  });
  return rest.every((type) => sameType(view, first ?? UNKNOWN, type) === 'yes');
}

/** `Array` and `scala.Array` are one type, unless a wildcard import that cannot be seen into has an `Array`. */
function mayBeShadowed(view: View, methods: readonly Method[], index: number): string | undefined {
  const spellings = methods.map((method) => constructorText(method.parameters[index]?.type.text ?? '') ?? '');
  const qualified = distinct(spellings).filter((spelling) => spelling.includes('.'));
  const short = spellings.findIndex((one) => one !== '' && qualified.some((other) => other.endsWith(`.${one}`)));
  const method = methods[short];
  const wildcard = method && unknownWildcardAt(view, signaturePosition(method));
  return wildcard && `that the import of \`${wildcard}._\` brings in no \`${spellings[short]}\``;
}

function guessesOnParameters(view: View, methods: readonly Method[]): (string | undefined)[] {
  const erased = methods.map((method) => erasedParameters(view, method));
  return (erased[0] ?? []).map((_, index) => {
    const guess = erased.find((parameters) => parameters[index]?.guess)?.[index]?.guess;
    const typeAt = (method: Method): Type | undefined => typedLists(view, method).flatMap(({ types }) => types)[index];
    return guess && !isSameEverywhere(view, methods, typeAt) ? guess : mayBeShadowed(view, methods, index);
  });
}

function guessesOnResults(view: View, occupants: readonly Occupant[]): (string | undefined)[] {
  const inferred = occupants.filter(({ result }) => !result).map(({ signature }) => quoteMethod(signature));
  if (inferred.length > 0)
    return inferred
      .slice(0, 3)
      .map(
        (method) => `that the inferred result of ${method} erases like that of its namesake; write it out to be sure`,
      );
  const guess = occupants.find(({ result }) => result?.guess)?.result?.guess;
  const methods = occupants.map(({ signature }) => signature);
  return guess && !isSameEverywhere(view, methods, (method) => resultType(view, method)) ? [guess] : [];
}

function guessOnOverriding(view: View, { owner, occupants }: Collision): string | undefined {
  const methods = distinct(occupants.map(({ alternative }) => alternative.method)).slice(0, 20);
  const areApart = (one: Method, other: Method): boolean =>
    one !== other && (one.owner === other.owner || haveSameParameters(view, owner, one, other) === 'no');
  if (methods.some((one) => methods.some((other) => areApart(one, other)))) return undefined;
  return 'that their parameter types differ, so that one does not override the other';
}

function guessOnExpansion(view: View, all: readonly Method[]): string | undefined {
  const methods = distinct(all).slice(0, 20);
  const answers = methods.flatMap((one, index) =>
    methods.slice(index + 1).map((other) => keepOneName(view, one, other)),
  );
  return answers.includes('maybe') && !answers.includes('yes')
    ? 'that no private one is used from another class, such as a companion or a partial function, for which Scala 2 would rename it'
    : undefined;
}

/** On Scala 2 a macro annotation, which by custom has a lower-case name, can make several methods of one template. */
export function guessesBehindDuplicate(view: View, { occupants }: Collision): string[] {
  const unknown = occupants.flatMap(({ signature }) =>
    headerOf(signature.definition).annotations.filter(({ name }) => {
      const binding = lookUpPath(view, name.split('.'), 'types', signaturePosition(signature));
      const isBuiltIn = binding.kind === 'definition' && isStandard(binding.definition.file);
      return !isBuiltIn && /^\p{Ll}/u.test(simpleName(name));
    }),
  );
  return view.version !== '3' && unknown[0] ? [`that \`@${unknown[0].name}\` is no macro that renames its method`] : [];
}

/** The guesses, and whether a classpath could settle any. */
type Guesses = Pick<Finding, 'guesses' | 'needsLibraries'>;

const definite = (guesses: readonly (string | undefined)[]): string[] =>
  distinct(guesses.filter((guess) => guess !== undefined));

function guessing(view: View, methods: readonly Method[], onTypes: readonly (string | undefined)[]): Guesses {
  const guesses = definite(onTypes);
  const isUnseen = (method: Method): boolean =>
    hasUnseenSignature(view, method) || unknownWildcardAt(view, signaturePosition(method)) !== undefined;
  return { guesses, needsLibraries: guesses.length > 0 && methods.slice(0, 20).some(isUnseen) };
}

/** Results that differ by name, as `Task[A]` and `UIO[A]` do, may be aliases of one class. */
export function guessesBehindResults(view: View, { occupants }: Collision): Guesses {
  const methods = occupants.map(({ signature }) => signature);
  const onResults = definite(occupants.map(({ result }) => result?.guess)).slice(0, 3);
  return guessing(view, methods, [...guessesOnParameters(view, methods), ...onResults]);
}

export function guessesBehind(view: View, clash: Collision): Guesses {
  const methods = clash.occupants.map(({ signature }) => signature);
  const { guesses, needsLibraries } = guessing(view, methods, [
    ...guessesOnParameters(view, methods),
    ...guessesOnResults(view, clash.occupants),
    guessOnOverriding(view, clash),
  ]);
  return { guesses: definite([...guesses, guessOnExpansion(view, methods)]), needsLibraries };
}
