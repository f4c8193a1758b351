import type { Parameter } from '../../src/model/header';
import type { Definition, SourceFile } from '../../src/model/outline';
import { headerOf } from '../../src/syntax/headers';
import { type Entry, type ParameterTexts, signatureText } from './entry';

export function outlineEntries({ root }: SourceFile): Entry[] {
  return root.children.flatMap((definition) => entriesOf(definition, 0));
}

function entriesOf(definition: Definition, depth: number): Entry[] {
  const { kind, name, start, children } = definition;
  if (kind === 'block') return children.flatMap((child) => entriesOf(child, depth));
  // To scalameta, an end marker is a statement of its own.
  const end = definition.endMarker < 0 ? definition.end : Math.max(definition.headerEnd, definition.bodyEnd);
  const signature = headerOf(definition).problem ?? (kind === 'def' ? signatureOf(definition) : '');
  return [{ kind, name, start, end, depth, signature }, ...children.flatMap((child) => entriesOf(child, depth + 1))];
}

function signatureOf(method: Definition): string {
  const { typeParameters, lists, result } = headerOf(method);
  return signatureText(
    typeParameters.map(({ name }) => name),
    lists.map(({ kind, parameters }) => ({ kind, parameters: parameters.map(textsOf) })),
    result?.text,
  );
}

function textsOf(parameter: Parameter): ParameterTexts {
  const { name, byName, type, repeated } = parameter;
  return { name, type: `${byName ? '=> ' : ''}${type.text}${repeated ? '*' : ''}`, default: parameter.default?.text };
}
