// What had to be assumed to call a collision a clash.
import { distinct } from '../../model/collections';
import type { Finding } from '../../model/finding';
import type { Method } from '../../model/method';
import { isStandard, isTemplate, outwardsFrom } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { quoteMethod } from '../../model/wording';
import {
  type View,
  Token,
  ancestorsOf,
  erasedParameters,
  hasUnseenSignature,
  haveSameParameters,
  headerOf,
  isName,
  lookUpPath,
  resultType,
  sameType,
  signaturePosition,
  simpleName,
  substitute,
  tokenize,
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

function pathsIn(text: string): string[] {
  const tokens = tokenize(text);
  const paths: string[] = [];
  for (let at = 0; at < tokens.count; at++) {
    if (!isName(tokens.kind(at))) continue;
    paths.push(tokens.kind(at - 1) === Token.Dot ? `${paths.pop()}.${tokens.name(at)}` : tokens.name(at));
  }
  return paths;
}

/** What is out of sight, and may bring a name into scope for a method. */
function unseenSourceAround(view: View, method: Method): string | undefined {
  const wildcard = unknownWildcardAt(view, signaturePosition(method));
  if (wildcard) return `the import of \`${wildcard}._\``;
  const [parent] = [...outwardsFrom(method.owner)]
    .filter(isTemplate)
    .flatMap((each) => ancestorsOf(view, each).unknown);
  return parent && `\`${parent}\``;
}

/** `Array` and `scala.Array` are one type, unless an import or a parent that cannot be seen into has an `Array`. */
function mayBeShadowed(view: View, methods: readonly Method[], index: number, count: number): string | undefined {
  const paths = methods.map((method) => pathsIn(method.parameters[index]?.type.text ?? '').slice(0, count));
  const qualified = new Set(
    paths
      .flat()
      .filter((path) => path.includes('.'))
      .map(simpleName),
  );
  return methods.flatMap((method, at) => {
    const short = paths[at]?.find((name) => qualified.has(name));
    const source = short && unseenSourceAround(view, method);
    return source ? `that ${source} brings in no \`${short}\`` : [];
  })[0];
}

function guessesOnParameters(view: View, methods: readonly Method[]): (string | undefined)[] {
  const erased = methods.map((method) => erasedParameters(view, method));
  return (erased[0] ?? []).map((_, index) => {
    const guess = erased.find((parameters) => parameters[index]?.guess)?.[index]?.guess;
    const typeAt = (method: Method): Type | undefined => typedLists(view, method).flatMap(({ types }) => types)[index];
    return guess && !isSameEverywhere(view, methods, typeAt) ? guess : mayBeShadowed(view, methods, index, 1);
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
    one !== other &&
    (one.owner === other.owner || one.name !== other.name || haveSameParameters(view, owner, one, other) === 'no');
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
function guessesOnMacros(view: View, { owner, occupants }: Collision): string[] {
  const unknown = occupants.flatMap(({ signature }) =>
    headerOf(signature.definition).annotations.filter(({ name }) => {
      const binding = lookUpPath(view, name.split('.'), 'types', signaturePosition(signature));
      const isBuiltIn = binding.kind === 'definition' && isStandard(binding.definition.file);
      return !isBuiltIn && /^\p{Ll}/u.test(simpleName(name));
    }),
  );
  // If it is one, no Scala 3 builds the file as it stands, whatever the build says.
  const mayBeScala2 = owner.file.scala.versions[0] !== '3';
  return mayBeScala2 && unknown[0] ? [`that \`@${unknown[0].name}\` is no macro that renames its method`] : [];
}

/** The guesses, and whether a classpath could settle any. */
type Guesses = Pick<Finding, 'guesses' | 'needsLibraries'>;

const definite = (guesses: readonly (string | undefined)[]): string[] =>
  distinct(guesses.filter((guess) => guess !== undefined));

function guessing(view: View, methods: readonly Method[], onTypes: readonly (string | undefined)[]): Guesses {
  const guesses = definite(onTypes);
  const isUnseen = (method: Method): boolean =>
    hasUnseenSignature(view, method) || unseenSourceAround(view, method) !== undefined;
  return { guesses, needsLibraries: guesses.length > 0 && methods.slice(0, 20).some(isUnseen) };
}

export function guessesBehindDuplicate(view: View, clash: Collision): Guesses {
  const methods = clash.occupants.map(({ signature }) => signature);
  const shadowed = definite(
    (methods[0]?.parameters ?? []).map((_, index) => mayBeShadowed(view, methods, index, Infinity)),
  );
  return { guesses: [...guessesOnMacros(view, clash), ...shadowed], needsLibraries: shadowed.length > 0 };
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
