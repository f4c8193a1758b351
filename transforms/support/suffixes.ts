// The words that tell a group's methods apart, for the names that a form gives them.
import { groupBy } from '../../src/model/collections';
import type { Parameter } from '../../src/model/header';
import { type Method, writtenType, explicitParametersOf } from '../../src/model/method';
import { capitalized } from '../../src/model/wording';
import { headerOf } from '../../src/semantics';
import { freshName, wordFor, wordForType } from './names';

/** Names that would fit any parameter. */
const VAGUE = /^(?!to$|id$|at$|by$)(?:.{1,2}|that|other|value|args?|elem|input|obj)\d*$/;
/** A name of three letters is often short for its class, as `fos` is. Beside these types it says more. */
const PLAIN = /^(?:String|Int|Long|Double|Boolean|Any)$|\[/;
const LONGEST = 32;

/** Type parameters say little: `List[A]` is a `List`, and `A => F[B]` a `Function`. */
function wordForTypeIn({ typeParameters, owner }: Method, parameter: Parameter): string {
  const text = writtenType({ ...parameter, byName: false });
  const variables = new Set([...typeParameters, ...headerOf(owner).typeParameters].map(({ name }) => name));
  const word = wordForType(text.replace(/\w+/g, (name) => (variables.has(name) ? '_' : name)));
  if (/=>|⇒/.test(text) && (/^To|To$/.test(word) || word.length > LONGEST / 2)) return 'Function';
  return word || (variables.has(text) ? 'Value' : wordForType(text));
}

/** A word for each parameter that sets a method apart: its name if that says something, and else its type. */
function wordsOf(methods: readonly Method[], byName: boolean): string[][] {
  const all = methods.map(explicitParametersOf);
  const isLevel = all.every(({ length }) => length === all[0]?.length);
  const isShared = (all[0] ?? []).map(
    (first, index) =>
      isLevel && all.every((parameters) => writtenType(parameters[index] ?? first) === writtenType(first)),
  );
  const placed = all.flatMap((parameters) =>
    parameters.map((parameter, index) => ({ parameter, place: `${parameters.length} ${index} ${parameter.name}` })),
  );
  // One name for two types in one place tells nothing apart.
  const ambiguous = new Set(
    [...groupBy(placed, ({ place }) => place).values()]
      .filter((namesakes) => new Set(namesakes.map(({ parameter }) => writtenType(parameter))).size > 1)
      .flatMap((namesakes) => namesakes.map(({ parameter }) => parameter)),
  );
  return methods.map((method) => {
    const words = explicitParametersOf(method).map((parameter) => {
      const { name, type } = parameter;
      const isTelling =
        byName && !VAGUE.test(name) && (name.length > 3 || PLAIN.test(type.text)) && !ambiguous.has(parameter);
      return isTelling ? capitalized(wordFor(name)) : wordForTypeIn(method, parameter);
    });
    const own = words.filter((_, index) => !isShared[index]);
    return own.length > 0 ? own : words;
  });
}

const isRun = (words: readonly string[]): boolean => words.length > 1 && new Set(words).size === 1;

/** The ways to say some words, best first: `HostAndPort`, `FileWithModeAndEncoding`. */
function phrasesOf(words: readonly string[], hasRivalRun: boolean, arity: number): string[] {
  const [first = 'Default', second, third] = words;
  if (second === undefined) return [first];
  const tuple = `Tuple${arity}`;
  if (isRun(words)) return hasRivalRun ? [tuple] : [first === 'Value' ? tuple : `${first}s`, tuple];
  const whole = third === undefined ? `${first}And${second}` : `${first}With${second}And${third}`;
  const phrases = [...(words.length <= 3 ? [whole] : []), `${first}With${words.at(-1)}`, `${first}With${second}`];
  return [...phrases.filter(({ length }) => length <= LONGEST), tuple];
}

/** A capitalized word for each of a group's methods, all different: `Names` and `Codes`, or `IntList` and `StringList`. */
export function suffixesFor(methods: readonly Method[]): string[] {
  const [byName, byType] = [wordsOf(methods, true), wordsOf(methods, false)];
  const hasRivalRun = byName.filter(isRun).length > 1;
  const suffixes = new Map<Method, string>();
  const taken = new Set<string>();
  const isTaken = (suffix: string): boolean => taken.has(suffix);
  // The short ones have fewer words to choose from.
  const byLength = [...methods.entries()].sort(([, one], [, other]) => one.parameters.length - other.parameters.length);
  for (const [index, method] of byLength) {
    const [named, typed] = [byName, byType].map((words) =>
      phrasesOf(words[index] ?? [], hasRivalRun, explicitParametersOf(method).length),
    );
    const wishes = [...(named ?? []), ...(typed ?? []), ...(byName[index] ?? []), capitalized(nameOfFirst(method))];
    const suffix = wishes.find((wish) => wish && !isTaken(wish)) ?? freshName(wishes[0] || 'Default', isTaken);
    suffixes.set(method, suffix);
    taken.add(suffix);
  }
  return methods.map((method) => suffixes.get(method) ?? '');
}

function nameOfFirst(method: Method): string {
  const name = explicitParametersOf(method)[0]?.name ?? '';
  return name.length > 2 ? wordFor(name) : '';
}

/** A name and a suffix without the words that they would repeat: `withSeedOption` from `withSeed` and `SeedOption`. */
export function joined(name: string, suffix: string): string {
  const cuts = [...suffix.matchAll(/(?<=.)(?=\p{Lu}|$)/gu)].map(({ index }) => index);
  const repeated = cuts.findLast((cut) => capitalized(name).endsWith(suffix.slice(0, cut))) ?? 0;
  return name + (suffix.slice(repeated).replace(/^And(?=\p{Lu})/u, 'With') || 'Impl');
}
