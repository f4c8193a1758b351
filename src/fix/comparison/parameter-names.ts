// The names of parameters mean nothing to a call that names no argument.
import { type Call, hasNamedArgument, nameCalled } from '../../model/call';
import { distinct } from '../../model/collections';
import type { Fix } from '../../model/fix';
import type { Parameter } from '../../model/header';
import type { Fault } from '../../model/intent';
import type { Method } from '../../model/method';
import type { Definition } from '../../model/outline';
import { type View, headerOf, isRefinedIn, tokensOf, typeOf } from '../../semantics';
import type { Rewrite } from './rewrite';

/** A header's tokens without the names that its parameters declare. A mention of one says which it is. */
function namelessHeader(definition: Definition): string {
  const { file, start, headerEnd } = definition;
  const tokens = tokensOf(file);
  const parameters = headerOf(definition).lists.flatMap((list) => list.parameters);
  const words: string[] = [];
  for (let at = tokens.indexAt(start); at < tokens.count && tokens.start(at) < headerEnd; at++) {
    const isDeclared = parameters.some(({ name, nameSpan }) => name !== '' && nameSpan.start === tokens.start(at));
    const mentioned = parameters.findIndex(({ name }) => name === tokens.name(at));
    words.push(isDeclared ? '' : `${file.text.slice(tokens.start(at), tokens.end(at))} ${mentioned}`);
  }
  return words.join('\n');
}

/** Whether a fix adds no method, and leaves each position of the changed ones with its type and its default. */
export function changesParameterNamesOnly(
  { edits, intent }: Fix,
  changed: readonly Method[],
  rewrite: Rewrite,
): boolean {
  const isKept = ({ origin, extension, definition }: Method): boolean => {
    const after = origin === 'def' && !extension ? rewrite.definitionAfter(definition) : undefined;
    return after !== undefined && namelessHeader(after) === namelessHeader(definition);
  };
  return (
    changed.length > 0 &&
    !intent?.standIns &&
    !intent?.settles &&
    changed.every(isKept) &&
    edits.every((edit) => rewrite.methodsWrittenBy(edit).length === 0)
  );
}

export function namesBeforeAndAfter(methods: readonly Method[], rewrite: Rewrite): string[] {
  const parametersAfter = ({ definition }: Method): Parameter[] =>
    headerOf(rewrite.definitionAfter(definition) ?? definition).lists.flatMap((list) => list.parameters);
  const all = methods.flatMap((method) => [...method.parameters, ...parametersAfter(method)]);
  return distinct(all.map(({ name }) => name));
}

export function namesOneOf({ lists }: Call, names: readonly string[]): boolean {
  return lists.some(({ args }) => args.some(({ name }) => name !== undefined && names.includes(name.text)));
}

/** A refinement that repeats a method gives its parameters names of its own, or those of an anonymous class. */
export function faultOfRefinement(view: View, call: Call): Fault | undefined {
  const { receiver } = call;
  if (!receiver || !hasNamedArgument(call)) return undefined;
  if (!isRefinedIn(typeOf(view, receiver), nameCalled(call))) return undefined;
  const outcome = 'take the names of its arguments from a refinement';
  return { call, isSilent: true, dependsOn: undefined, suspects: [], outcome };
}
