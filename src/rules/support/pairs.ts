// Looks at a group's methods two at a time, by their text alone.
import { memoized } from '../../model/collections';
import { type Method, isAbstract, writtenType } from '../../model/method';
import { Modifier, has, isJava } from '../../model/outline';

export type Pair = readonly [Method, Method];

const MAX_PAIRED = 60;

/** The pairs that pass a test. Nothing for a group that is too large to take in pairs. */
export function pairsAmong(
  methods: readonly Method[],
  test: (one: Method, other: Method) => boolean,
): Pair[] | undefined {
  if (methods.length > MAX_PAIRED) return undefined;
  const pairs: Pair[] = [];
  for (let first = 0; first < methods.length; first++) {
    for (let second = first + 1; second < methods.length; second++) {
      const one = methods[first];
      const other = methods[second];
      if (one && other && test(one, other)) pairs.push([one, other]);
    }
  }
  return pairs;
}

/** `List[#0]` for the `List[A]` of `f[A]`, so that the names of type parameters make no difference. */
export function withNumberedTypeParameters({ typeParameters }: Method, text: string): string {
  if (typeParameters.length === 0) return text;
  const names = typeParameters.map(({ name }) => name);
  return text.replace(/\w+/g, (word) => (names.includes(word) ? `#${names.indexOf(word)}` : word));
}

/** Without qualifiers, and with the method's own type parameters numbered. */
const spellingOf = memoized((method: Method): string => {
  const written = method.parameters.map(writtenType).join();
  // A Java method's `Object` is overridden by `Any`, as in `equals`.
  const text = (isJava(method.definition.file) ? written.replace(/^(?:java\.lang\.)?Object$/, 'Any') : written).replace(
    /\b[a-z][\w.]*\.(?=[A-Z])| /g,
    '',
  );
  return withNumberedTypeParameters(method, text);
});

/** Whether one of two methods in different classes overrides the other, by their text alone. */
export function isPlainOverride(one: Method, other: Method): boolean {
  const claimsToOverride = [one, other].some((method) => has(method, Modifier.Override) || isAbstract(method));
  return claimsToOverride && one.lists.length === other.lists.length && spellingOf(one) === spellingOf(other);
}
