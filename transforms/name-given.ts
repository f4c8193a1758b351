import type { Finding } from '../src/model/finding';
import { Decline, type Edit, insert, replace } from '../src/model/fix';
import { type Method, isAbstract, isAnonymousGiven } from '../src/model/method';
import { isTemplate } from '../src/model/outline';
import type { TypeSyntax } from '../src/model/syntax';
import { type Type, UNKNOWN } from '../src/model/types';
import { capitalized, quoteNames, showPlace } from '../src/model/wording';
import {
  type Project,
  Token,
  type View,
  familyOf,
  haveSameParameters,
  isReserved,
  parseType,
  sameType,
  shapeOf,
  tokensNamed,
  tokensOf,
  visibleMethods,
} from '../src/semantics';
import type { Form } from './form';
import { Names, wordFor } from './support/names';

export const nameGiven: Form = {
  id: 'name-given',
  manual: {
    summary: 'Gives a name to all but one of the anonymous givens for which Scala 3 generates the same.',
    details: `The generated name has only the outer type and the heads of its arguments, so \`Ordering[List[Int]]\` and \`Ordering[List[String]]\` both get \`given_Ordering_List\`. Givens are found by type, so no use changes.

The new name reads the type from the inside out, and occurs nowhere else in the project. The form declines where code mentions the generated name, and where the givens have the same type, since every search for it would be ambiguous.`,
    example: {
      scala: '3',
      rule: 'erasure-clash',
      form: 'name-given',
      before: `object Orders:
  given Ordering[List[Int]] = Ordering.by(_.sum)
  given Ordering[List[String]] = Ordering.by(_.mkString)
`,
      after: `object Orders:
  given Ordering[List[Int]] = Ordering.by(_.sum)
  given stringListOrdering: Ordering[List[String]] = Ordering.by(_.mkString)
`,
    },
  },
  isFor: ({ methods }) => methods.some(isAnonymousGiven),
  fix(finding, project) {
    const view = project.view('3');
    checkMentions(project, finding);
    checkTypesDiffer(view, finding);
    const { methods, owner } = finding;
    const isBound = (method: Method): boolean =>
      !isAnonymousGiven(method) ||
      method.definition.file.language !== 'scala' ||
      familyOf(view, method).members.some(isAbstract);
    const [kept = methods.find((method) => method.owner !== owner) ?? methods[0], another] = methods.filter(isBound);
    if (another) throw new Decline('they override givens or methods of that name; name them together with those');
    const isInUse = (name: string): boolean =>
      isReserved(name) ||
      mentionOf(project, name) !== undefined ||
      (isTemplate(owner) && visibleMethods(view, owner, name).length > 0);
    const free = new Names([], isInUse);
    const named = methods.filter((method) => method !== kept);
    const names = named.map((method) => free.take(nameFor(method, methods)));
    const edits = named.flatMap((method, index) => giveName(method, names[index] ?? ''));
    const summary = `names ${names.length > 1 ? 'the givens' : 'a given'} ${quoteNames(names)}`;
    return { summary, edits, claims: names.map((name) => `${owner.file.source.path} ${name}`) };
  },
};

function mentionOf(project: Project, name: string): string | undefined {
  for (const file of project.names.filesWith(name)) {
    const [token] = tokensNamed(tokensOf(file), name);
    if (token !== undefined) return showPlace({ file, ...tokensOf(file).span(token) });
  }
  return undefined;
}

function checkMentions(project: Project, { name, methods }: Finding): void {
  const place = methods.every(isAnonymousGiven) ? mentionOf(project, name) : undefined;
  if (place) throw new Decline(`${place} mentions \`${name}\`, which could mean either; name the given that it means`);
}

function checkTypesDiffer(view: View, { owner, methods }: Finding): void {
  const typeOf = (method: Method): Type => shapeOf(view, owner, method).result() ?? UNKNOWN;
  // A type that has no model here, such as a match type, is still the same as its own text.
  const areSame = (one: Method, other: Method): boolean =>
    haveSameParameters(view, owner, one, other) === 'yes' &&
    (one.result?.text === other.result?.text || sameType(view, typeOf(one), typeOf(other)) === 'yes');
  if (methods.some((one, index) => methods.slice(0, index).some((other) => areSame(one, other))))
    throw new Decline('two of them have the same type, so every search for it would be ambiguous; delete one');
}

/** The names in a type, arguments before what they are applied to. */
function namesIn(type: TypeSyntax, withQualifiers: boolean): string[] {
  const within = (types: readonly TypeSyntax[]): string[] => types.flatMap((each) => namesIn(each, withQualifiers));
  if (type.kind === 'name' || type.kind === 'singleton') return type.path.slice(withQualifiers ? -2 : -1);
  if (type.kind === 'applied') return within([...type.args, type.base]);
  if (type.kind === 'function') return [...within(type.parameters), 'To', ...within([type.result])];
  if (type.kind === 'lambda') return within([type.body]).filter((name) => !type.parameters.includes(name));
  if (type.kind === 'literal') return [type.text];
  return within(type.kind === 'tuple' ? type.elements : 'parts' in type ? type.parts : []);
}

/** `stringListOrdering` for `Ordering[List[String]]`. Where rivals read alike, qualifiers tell them apart. */
function nameFor(method: Method, rivals: readonly Method[]): string {
  const wordsOf = ({ result, typeParameters }: Method, withQualifiers: boolean): string[] =>
    namesIn(parseType(result?.text ?? ''), withQualifiers).filter(
      (name) => !typeParameters.some((each) => each.name === name),
    );
  const readsAlike = rivals.some(
    (other) => other !== method && wordsOf(other, false).join() === wordsOf(method, false).join(),
  );
  const name =
    wordsOf(method, readsAlike)
      .map((word) => capitalized(wordFor(word)))
      .join('') || 'Instance';
  return (/^\d/.test(name) ? `Of${name}` : name).replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (start) =>
    start.toLowerCase(),
  );
}

/** `given [A]: T` takes the name before its clauses. `given T` and `given [A] => T` take it with a colon. */
function giveName({ definition }: Method, name: string): Edit[] {
  const { file, keywordStart, endMarker } = definition;
  const tokens = tokensOf(file);
  const first = tokens.indexAt(keywordStart) + 1;
  let next = first;
  while (tokens.kind(next) === Token.OpenBracket || tokens.kind(next) === Token.OpenParen) next = tokens.after(next);
  const hasClauses = next > first && tokens.kind(next) === Token.Colon;
  const gap = { start: tokens.end(first - 1), end: tokens.start(first) };
  const isPlainGap = file.text.slice(gap.start, gap.end).trim() === '';
  const text = hasClauses ? ` ${name}` : ` ${name}: `;
  const marker = endMarker < 0 ? [] : [replace(file, tokens.span(tokens.indexAt(endMarker)), name)];
  return [isPlainGap ? replace(file, gap, text) : insert(file, gap.start, text.trimEnd()), ...marker];
}
