// The words that tell a group's methods apart, for the names that a form gives them.
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists, writtenType } from '../../src/model/method';
import { capitalized } from '../../src/model/wording';
import { headerOf } from '../../src/semantics';
import { freshName, wordFor, wordForType } from './names';

/** Names that would fit any parameter. */
const VAGUE = /^(?!to$|id$|at$|by$)(?:.{1,2}|that|other|value|args?|elem|input|obj)\d*$/;
/** A name of three letters is often short for its class, as `fos` is. Beside these types it says more. */
const PLAIN = /^(?:String|Int|Long|Double|Boolean|Any)$|\[/;
const LONGEST = 32;

const parametersOf = (method: Method): Parameter[] => explicitLists(method).flatMap(({ parameters }) => parameters);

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
  const all = methods.map(parametersOf);
  const isLevel = all.every(({ length }) => length === all[0]?.length);
  return methods.map((method) => {
    const peers = all.filter(({ length }) => length === parametersOf(method).length);
    const words = parametersOf(method).map((parameter, index) => {
      const { name, type } = parameter;
      const column = all.map((parameters) => parameters[index]);
      const hasType = (other: Parameter | undefined): boolean =>
        !!other && writtenType(other) === writtenType(parameter);
      const isTelling =
        byName &&
        !VAGUE.test(name) &&
        (name.length > 3 || PLAIN.test(type.text)) &&
        peers.every((others) => others[index]?.name !== name || hasType(others[index]));
      const word = isTelling ? capitalized(wordFor(name)) : wordForTypeIn(method, parameter);
      return { word, isShared: isLevel && column.every(hasType) };
    });
    const own = words.filter(({ isShared }) => !isShared);
    return (own.length > 0 ? own : words).map(({ word }) => word);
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
  const isTaken = (suffix: string): boolean => [...suffixes.values()].includes(suffix);
  // The short ones have fewer words to choose from.
  const byLength = [...methods.entries()].sort(([, one], [, other]) => one.parameters.length - other.parameters.length);
  for (const [index, method] of byLength) {
    const [named, typed] = [byName, byType].map((words) =>
      phrasesOf(words[index] ?? [], hasRivalRun, parametersOf(method).length),
    );
    const wishes = [...(named ?? []), ...(typed ?? []), ...(byName[index] ?? []), capitalized(nameOfFirst(method))];
    suffixes.set(method, wishes.find((wish) => wish && !isTaken(wish)) ?? freshName(wishes[0] || 'Default', isTaken));
  }
  return methods.map((method) => suffixes.get(method) ?? '');
}

function nameOfFirst(method: Method): string {
  const name = parametersOf(method)[0]?.name ?? '';
  return name.length > 2 ? wordFor(name) : '';
}

/** A name and a suffix without the words that they would repeat: `withSeedOption` from `withSeed` and `SeedOption`. */
export function joined(name: string, suffix: string): string {
  const cuts = [...suffix.matchAll(/(?<=.)(?=\p{Lu}|$)/gu)].map(({ index }) => index);
  const repeated = cuts.findLast((cut) => capitalized(name).endsWith(suffix.slice(0, cut))) ?? 0;
  return name + (suffix.slice(repeated).replace(/^And(?=\p{Lu})/u, 'With') || 'Impl');
}
